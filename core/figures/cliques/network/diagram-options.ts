import * as z from "zod";
import { badOption } from "../../../grid/errors.js";
import { LIMITS } from "../../../grid/limits.js";
import { FARTHEST_PIN, type Pin, readPins, WIDEST } from "../../../grid/pins.js";
import { counted, quote, thousands } from "../../../grid/wording.js";
import { choice, colour, decimal, flag, integer, text } from "../../../options/kinds.js";
import { figureOptions } from "../../shared/figure-options.js";

/** The options of the clique diagram. */
export const diagramOptions = z.object({
  show: choice("Draw `all` the constructs, or only those in `cliques`.", ["all", "cliques"]).default("all"),
  labels: choice(
    "What a construct's card holds: its two `poles` one above the other, its `full` label as running text, or only its number (`numbers`).",
    ["poles", "full", "numbers"],
  ).default("poles"),
  showEdges: flag("Draw a line between related constructs.").default(true),
  indicateDirection: flag(
    "Draw a tension as a dashed line with a minus sign, and any other negative relation as a dotted line.",
  ).default(true),
  colorizeDirection: flag("Draw tensions in red, and other negative relations in the colour of the text.").default(
    true,
  ),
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
  pins: text(
    "Holds cards of the network at given places, such as `3:120,40;5:300,80`: a construct's number, then the x and y of its card's centre in the diagram's own pixels. The other cards make room.",
    LIMITS.settingLength,
  ).optional(),
  pinsWidth: integer(
    "The `max-width` at which the `pins` were placed. At any other, the whole arrangement is stretched or shrunk to suit the cards. Default: this figure's own.",
    { min: 240, max: WIDEST },
  ).optional(),
  ...figureOptions.shape,
});

export type DiagramOptions = z.input<typeof diagramOptions>;
export type DiagramSettings = z.output<typeof diagramOptions>;

/** The pins that the options give, for a grid of so many constructs. A wrong one is a 400. */
export function pinsOf(settings: DiagramSettings, constructs: number): Pin[] {
  const refusal = (fault: string): Error =>
    badOption("pins", `The option pins ${fault}`, {
      plain: `The list of the cards’ places ${fault}`,
      advice: [{ label: "Put the cards back", options: { pins: null } }],
    });
  const pins = readPins(settings.pins ?? "");
  if (typeof pins === "string") {
    throw refusal(
      `has ${quote(pins)}, which is not a pin. Write a construct’s number, a colon, and an x and y of at most ${thousands(FARTHEST_PIN)}, with semicolons between pins: 3:120,40;5:300,80.`,
    );
  }
  pins.forEach(({ construct }, i) => {
    if (construct > constructs)
      throw refusal(`names construct ${construct}, but the grid has only ${counted(constructs, "construct")}.`);
    if (pins.findIndex((pin) => pin.construct === construct) < i)
      throw refusal(`gives construct ${construct} two places.`);
  });
  return pins;
}
