import * as z from "zod/mini";
import { choice, colour, decimal, flag, integer } from "../../../options/kinds.js";
import { msg } from "../../../text/message.js";
import { figureOptions } from "../figure-options.js";
import { numbersOption } from "./option-kinds.js";

/** With more items than this, labels are left off unless they are asked for. */
export const MOST_LABELS = 60;

export const POINT_SIZES = { min: 0, max: 60 };
export const LABEL_SIZES = { min: 4, max: 48 };

/** The options of every map. */
export const mapOptions = z.object({
  highlightColor: colour([msg("The colour of what `highlight` names."), "Default: the theme's."]).optional(),
  avoidOverlap: flag([msg("Moves labels apart."), "If off, each stays at its point and may cover others."]).default(
    true,
  ),
  labelWidth: integer(
    [msg("The width in pixels at which labels wrap."), "Those inside the frame wrap a fifth sooner."],
    {
      min: 40,
      max: 2000,
    },
  ).default(170),
  flip: choice(
    [msg("Mirrors the map: `x` swaps left and right, `y` top and bottom."), "A dimension's sign means nothing."],
    ["none", "x", "y", "both"],
    (text) => (/^(x[ ,]*y|y[ ,]*x)$/i.test(text) ? "both" : undefined),
  ).default("none"),
  zoom: decimal([msg("Magnifies the map about its middle."), "Points that leave the frame are marked at its edge."], {
    min: 0.1,
    max: 20,
  }).default(1),
  padding: decimal(
    [msg("The room between the outermost point and the frame, as a share of that point's distance from the middle.")],
    {
      min: 0,
      max: 5,
    },
  ).default(0.16),
  margins: numbersOption(
    [msg("Extra room in pixels round the map and its labels: one number, or four for top, right, bottom and left.")],
    { min: 0, max: 1000 },
    [1, 4],
  ).optional(),
  showVariance: flag([msg("Gives each axis its explained share.")]).default(true),
  ...figureOptions.shape,
});

export type MapSettings = z.output<typeof mapOptions>;
