import * as z from "zod";
import { LIMITS } from "../../grid/limits.js";
import { choice, colour, decimal, flag, integer } from "../../options/kinds.js";
import { figureOptions } from "../figure-options.js";

/** The options of the clique diagram. */
export const diagramOptions = z.object({
  show: choice("Draw `all` the constructs, or only those in `cliques`.", ["all", "cliques"]).default("all"),
  labels: choice(
    "What a construct's box holds: its two `poles` one above the other, its `full` label as running text, or only its number (`numbers`).",
    ["poles", "full", "numbers"],
  ).default("poles"),
  showEdges: flag("Draw a line between related constructs.").default(true),
  indicateDirection: flag("Draw a negative relation as a dashed line with a minus sign.").default(true),
  colorizeDirection: flag("Give negative relations a colour of their own.").default(true),
  colorizeCliques: flag("Give each clique a colour of its own.").default(true),
  colorizePoles: flag("With `labels=poles`, colour the preferred pole, which is also bold.").default(true),
  valencePrefix: flag("Write (+) before a preferred pole and (−) before the one opposite it.").default(false),
  labelWrapWidth: integer("Wrap labels at about this many characters. Default: 20, or more for long labels.", {
    min: 1,
    max: LIMITS.labelLength,
  }).optional(),
  labelMaxLength: integer("Cut each pole to this many characters. Default: nothing is cut.", {
    min: 1,
    max: LIMITS.labelLength,
  }).optional(),
  alpha: decimal(
    "How strongly each clique is tinted, from 0 (clear) to 1 (solid). Default: a light tint, lighter where many overlap.",
    {
      min: 0,
      max: 1,
    },
  ).optional(),
  cliqueBorder: colour("One colour for the outlines of all cliques.").optional(),
  cliqueFill: colour("One colour for the tint of all cliques.").optional(),
  seed: integer("Another number gives another arrangement of the same diagram.", { min: 0, max: 2 ** 31 - 1 }).default(
    0,
  ),
  ...figureOptions.shape,
});

export type DiagramOptions = z.input<typeof diagramOptions>;
export type DiagramSettings = z.output<typeof diagramOptions>;
