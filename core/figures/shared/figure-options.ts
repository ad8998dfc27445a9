import * as z from "zod/mini";
import { choice, colour, decimal, integer, text } from "../../options/kinds.js";
import { msg } from "../../text/message.js";
import { THEME_NAMES } from "./themes.js";

/** The options of every figure. */
export const figureOptions = z.object({
  width: integer("The picture's width in pixels. The drawing is scaled, not rearranged. Default: its natural width.", {
    min: 50,
    max: 100_000,
  }).optional(),
  maxWidth: integer(
    "The room that the figure has, in pixels, as on a phone. A wider figure is laid out again to fit with legible text. Default: no limit.",
    { min: 240, max: 100_000 },
  ).optional(),
  scale: decimal("PNG only: pixels of the image for each pixel of `width`. Default: 2.", {
    min: 0.1,
    max: 100,
  }).optional(),
  theme: choice([msg("The colours."), "`print` is legible in greyscale."], THEME_NAMES).default("light"),
  background: colour(
    "The background; `none` leaves it clear. One too near the text's colour switches between the light and dark themes. Default: the theme's.",
  ).optional(),
  borderColor: colour("The colour of a border round the picture. Default: no border.").optional(),
  title: text("A heading above the figure. Empty removes a figure's own heading.").optional(),
});

export type FigureSettings = z.output<typeof figureOptions>;
