import { at } from "../../grid/at.js";
import { LIMITS } from "../../grid/limits.js";
import { mix } from "../colors.js";
import { themeOf } from "../frame.js";
import { type Attributes, el, type Markup, type Point } from "../svg.js";
import { THEMES, type Theme } from "../themes.js";
import { type CliqueColors, cliqueColors } from "./colors.js";
import type { DiagramSettings } from "./diagram-options.js";
import { BADGE_RADIUS, SIGN_RADIUS } from "./marks.js";

/** The colours and line styles that the options ask for. */
export interface Look {
  readonly theme: Theme;
  readonly ground: string;
  readonly cardFill: string;
  readonly cardBorder: string;
  /** The border of a construct that is in no clique. */
  readonly quietBorder: string;
  /** For each outlined clique. */
  readonly cliques: readonly CliqueColors[];
  readonly positive: Attributes;
  readonly negative: Attributes;
  readonly negativeColor: string;
  readonly preferredInk: string;
}

const CHIP_RADIUS = 8.5;

export function lookOf(settings: DiagramSettings, cliques: number): Look {
  const { colorizeDirection, colorizePoles, indicateDirection } = settings;
  const theme = themeOf(settings);
  // Boxes keep the theme's own ground, so that their text can be read on any background.
  const ground = THEMES[settings.theme].background;
  const negativeColor = colorizeDirection ? theme.negative : theme.positive;
  return {
    theme,
    ground,
    cardFill: settings.theme === "dark" ? theme.surface : ground,
    cardBorder: mix(theme.muted, ground, 0.25),
    quietBorder: mix(theme.muted, ground, 0.6),
    cliques: Array.from({ length: Math.min(cliques, LIMITS.outlinedCliques) }, (_, k) => cliqueColors(k + 1, settings)),
    positive: { stroke: theme.positive, "stroke-width": 1.3 },
    negative: {
      stroke: negativeColor,
      "stroke-width": indicateDirection || colorizeDirection ? 1.7 : 1.3,
      "stroke-dasharray": indicateDirection ? "5 4" : undefined,
    },
    negativeColor,
    preferredInk: colorizePoles ? theme.preferred : theme.ink,
  };
}

/** A clique's number on a disc, which is hollow for a reversed member. It needs `text-anchor="middle"` from a parent. */
export function drawBadge(
  clique: number,
  [x, y]: Point,
  look: Look,
  kind: "outline" | "member" | "reversed",
  marked = true,
): Markup {
  const { badge, badgeInk } = at(look.cliques, clique - 1);
  const size = kind === "outline" ? 12 : 11.5;
  const disc = {
    outline: { r: BADGE_RADIUS, fill: badge, stroke: look.ground, "stroke-width": 1.5 },
    member: { r: CHIP_RADIUS, fill: badge },
    reversed: { r: CHIP_RADIUS - 0.6, fill: look.cardFill, stroke: badge, "stroke-width": 1.2 },
  }[kind];
  const font = { "font-size": size, "font-weight": "bold", fill: kind === "reversed" ? badge : badgeInk };
  return el(
    "g",
    { "data-clique": marked ? clique : undefined },
    el("circle", { cx: x, cy: y, ...disc }),
    el("text", { x, y: y + 0.35 * size, ...font }, String(clique)),
  );
}

/** A minus sign in a ring. */
export function drawSign([x, y]: Point, { cardFill, negativeColor }: Look, attributes: Attributes = {}): Markup {
  return el(
    "g",
    { ...attributes, stroke: negativeColor },
    el("circle", { cx: x, cy: y, r: SIGN_RADIUS, fill: cardFill, "stroke-width": 1.2 }),
    el("line", { x1: x - 3.4, y1: y, x2: x + 3.4, y2: y, "stroke-width": 1.8 }),
  );
}
