import * as z from "zod/mini";
import { choice, elementName } from "../../options/kinds.js";
import { figureOptions } from "../shared/figure-options.js";
import { MOST_LABELS, mapOptions } from "../shared/map/map-options.js";
import { shownOption } from "../shared/map/option-kinds.js";

const { labelWidth, flip, showVariance } = mapOptions.shape;

/** The options that all these figures share. */
const sharedOptions = z.object({
  showLabels: shownOption(
    `Which of the shared elements to name on the map. Default: all, or past ${MOST_LABELS} the ten on which the grids differ most.`,
  ).optional(),
  labelWidth,
  flip,
  showVariance,
  ...figureOptions.shape,
});

export const compareFigureOptions = z.object({
  figure: choice(
    "`map` has an arrow from each element's first place to its second; `changes` shows how each rating moved.",
    ["map", "changes"],
  ).default("map"),
  ...sharedOptions.shape,
});

export const studyFigureOptions = z.object({
  figure: choice(
    "`consensus` is the elements' shared map; `means` shows the constructs that every grid has; `similarity` shows which grids are alike.",
    ["consensus", "means", "similarity"],
  ).default("consensus"),
  element: elementName(
    "On the shared map, the element whose poles are listed: its name, or its number among the shared elements.",
  ).optional(),
  ...sharedOptions.shape,
});

export type StudyFigureSettings = z.output<typeof sharedOptions>;
export type CompareFigureOptions = z.input<typeof compareFigureOptions>;
export type StudyFigureOptions = z.input<typeof studyFigureOptions>;
