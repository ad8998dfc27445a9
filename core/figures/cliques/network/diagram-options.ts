import * as z from "zod/mini";
import { badOption } from "../../../grid/errors.js";
import { LIMITS } from "../../../grid/limits.js";
import { FARTHEST_PIN, type Pin, readPins, WIDEST } from "../../../grid/pins.js";
import { choice, colour, decimal, flag, integer, text } from "../../../options/kinds.js";
import { type Message, msg, quote } from "../../../text/message.js";
import { figureOptions } from "../../shared/figure-options.js";

/** The options of the clique diagram. */
export const diagramOptions = z.object({
  show: choice("Draw `all` the constructs, or only those in `cliques`.", ["all", "cliques"]).default("all"),
  labels: choice(
    "What a construct's card holds: its two `poles` one above the other, its `full` label as running text, or only its number (`numbers`).",
    ["poles", "full", "numbers"],
  ).default("poles"),
  showEdges: flag([msg("Draw a line between related constructs.")]).default(true),
  indicateDirection: flag([
    msg("Draw a tension as a dashed line with a minus sign, and any other negative relation as a dotted line."),
  ]).default(true),
  colorizeDirection: flag([
    msg("Draw tensions in red, and other negative relations in the colour of the text."),
  ]).default(true),
  colorizeCliques: flag([msg("Give each clique a colour of its own.")]).default(true),
  colorizePoles: flag([msg("With `labels=poles`, colour the preferred pole, which is also bold.")]).default(true),
  valencePrefix: flag([msg("Write (+) before a preferred pole and (−) before the one opposite it.")]).default(false),
  labelWrapWidth: integer(
    [msg("Wrap labels at about this many characters."), "Default: 20, or more for long labels."],
    {
      min: 1,
      max: LIMITS.labelLength,
    },
  ).optional(),
  labelMaxLength: integer([msg("Cut each pole to this many characters."), "Default: nothing is cut."], {
    min: 1,
    max: LIMITS.labelLength,
  }).optional(),
  alpha: decimal(
    [
      msg("How strongly each clique is tinted, from 0 (clear) to 1 (solid)."),
      "Default: a light tint, lighter where many overlap.",
    ],
    {
      min: 0,
      max: 1,
    },
  ).optional(),
  cliqueBorder: colour([msg("One colour for the outlines of all cliques.")]).optional(),
  cliqueFill: colour([msg("One colour for the tint of all cliques.")]).optional(),
  seed: integer([msg("Another number gives another arrangement of the same diagram.")], {
    min: 0,
    max: 2 ** 31 - 1,
  }).default(0),
  pins: text(
    [
      msg(
        "Holds cards of the network at given places, such as `3:120,40;5:300,80`: a construct's number, then the x and y of its card's centre in the diagram's own pixels.",
      ),
      "The other cards make room.",
    ],
    LIMITS.settingLength,
  ).optional(),
  pinsWidth: integer(
    [
      msg("The `max-width` at which the `pins` were placed."),
      "At any other, the whole arrangement is stretched or shrunk to suit the cards. Default: this figure's own.",
    ],
    { min: 240, max: WIDEST },
  ).optional(),
  ...figureOptions.shape,
});

export type DiagramOptions = z.input<typeof diagramOptions>;
export type DiagramSettings = z.output<typeof diagramOptions>;

function badPins(message: Message, plain: Message): Error {
  return badOption("pins", message, { plain, advice: [{ label: msg("Put the cards back"), options: { pins: null } }] });
}

/** The pins that the options give, checked against the number of constructs. A wrong one is a 400. */
export function pinsOf(settings: DiagramSettings, constructs: number): Pin[] {
  const pins = readPins(settings.pins ?? "");
  if (typeof pins === "string") {
    const [text, most] = [quote(pins), FARTHEST_PIN];
    throw badPins(
      msg(
        "The option pins has {text}, which is not a pin. Write a construct’s number, a colon, and an x and y of at most {most, number}, with semicolons between pins: 3:120,40;5:300,80.",
        { text, most },
      ),
      msg(
        "The list of the cards’ places has {text}, which is not a pin. Write a construct’s number, a colon, and an x and y of at most {most, number}, with semicolons between pins: 3:120,40;5:300,80.",
        { text, most },
      ),
    );
  }
  pins.forEach(({ construct }, i) => {
    if (construct > constructs) {
      throw badPins(
        msg(
          "The option pins names construct {construct}, but the grid has only {constructs, plural, one {# construct} other {# constructs}}.",
          { construct, constructs },
        ),
        msg(
          "The list of the cards’ places names construct {construct}, but the grid has only {constructs, plural, one {# construct} other {# constructs}}.",
          { construct, constructs },
        ),
      );
    }
    if (pins.findIndex((pin) => pin.construct === construct) < i) {
      throw badPins(
        msg("The option pins gives construct {construct} two places.", { construct }),
        msg("The list of the cards’ places gives construct {construct} two places.", { construct }),
      );
    }
  });
  return pins;
}
