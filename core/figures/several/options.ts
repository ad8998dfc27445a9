import * as z from "zod";
import { choice } from "../../options/kinds.js";
import { figureOptions } from "../figure-options.js";
import { MOST_LABELS, mapOptions } from "../map/map-options.js";
import { shownOption } from "../map/option-kinds.js";

const { labelWidth, flip, showVariance } = mapOptions.shape;

/** The options that the four figures share. */
const severalFigureOptions = z.object({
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
  ...severalFigureOptions.shape,
});

export const studyFigureOptions = z.object({
  figure: choice("`consensus` is the elements' shared map; `similarity` shows which grids are alike.", [
    "consensus",
    "similarity",
  ]).default("consensus"),
  ...severalFigureOptions.shape,
});

export type SeveralFigureSettings = z.output<typeof severalFigureOptions>;
export type CompareFigureOptions = z.input<typeof compareFigureOptions>;
export type StudyFigureOptions = z.input<typeof studyFigureOptions>;
