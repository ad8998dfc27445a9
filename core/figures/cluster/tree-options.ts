import * as z from "zod/mini";
import { LIMITS } from "../../grid/limits.js";
import { choice, integer } from "../../options/kinds.js";
import { msg } from "../../text/message.js";
import { figureOptions } from "../shared/figure-options.js";

/** The options of every figure that has cluster trees in it. */
export const treeFigureOptions = z.extend(figureOptions, {
  dendrogram: choice([msg("The shape of the trees' branches.")], ["rectangle", "triangle"]).default("rectangle"),
  trim: integer([msg("Shorten each pole and element name to this many letters."), "Default: labels stay whole."], {
    min: 2,
    max: LIMITS.labelLength,
  }).optional(),
});

export type TreeFigureOptions = z.input<typeof treeFigureOptions>;
