import * as z from "zod";
import { choice, decimal, text } from "../options/kinds.js";

const SCALE_RANGE = { min: -1e9, max: 1e9 };

/** The options that steer reading, on every view. */
export const readOptions = z.object({
  sheet: text(
    "The sheet, or the grid in a file of several, by number or name. Default: the first that holds a grid.",
  ).optional(),
  format: choice("The file's format. Default: recognised from its content.", ["json"]).optional(),
  layout: choice("How a table is laid out. Default: recognised from its header.", [
    "wide",
    "long",
    "construct-columns",
  ]).optional(),
  min: decimal("The rating that stands for the left pole. Default: from the file.", SCALE_RANGE).optional(),
  max: decimal("The rating that stands for the right pole. Default: from the file.", SCALE_RANGE).optional(),
  poleSeparator: text("What stands between the two poles of a construct written as one label.", 10).optional(),
});

export type ReadOptions = z.input<typeof readOptions>;
