// The marks that the diagram and its legend share.
import { mix } from "../../../shared/colors.js";
import { themeOf } from "../../../shared/frame.js";
import { type Attributes, el, type Markup } from "../../../shared/svg.js";
import { THEMES, type Theme } from "../../../shared/themes.js";
import { type CliqueColors, cliqueColors } from "../../colors.js";
import type { DiagramSettings } from "../diagram-options.js";
import type { EdgeKind } from "../graph.js";
import { SIGN_RADIUS } from "./labels.js";

/** The colours and line styles that the options ask for. */
export interface Style {
  readonly theme: Theme;
  readonly card: { readonly fill: string; readonly stroke: string };
  readonly preferredInk: string;
  readonly edges: Readonly<Record<EdgeKind, Attributes>>;
  /** For each clique, from 0. */
  readonly cliques: readonly CliqueColors[];
}

export const CHIP_RADIUS = 8.5;
/** The smallest text, which is still 9 px when a full page is shown 1,000 px wide. */
export const SMALL_TEXT = 11.5;
/** From the middle of a digit down to its baseline, as a share of the font size. */
export const DIGIT_DROP = 0.35;
/** The border of a card that has too few ratings. */
export const TOO_FEW_DASHES = "4 3";

export function styleOf(settings: DiagramSettings, cliques: number): Style {
  const { colorizeDirection, colorizePoles, indicateDirection } = settings;
  const theme = themeOf(settings);
  // Cards keep the theme's own ground, so that their text can be read on any background.
  const ground = THEMES[settings.theme].background;
  const positive = { stroke: theme.positive, "stroke-width": 1.3 };
  const negative = (color: string, dashes: Attributes): Attributes => ({
    ...positive,
    ...(colorizeDirection && { stroke: color }),
    ...(indicateDirection && dashes),
  });
  return {
    theme,
    card: { fill: settings.theme === "dark" ? theme.surface : ground, stroke: mix(theme.muted, ground, 0.3) },
    preferredInk: colorizePoles ? theme.preferred : theme.ink,
    edges: {
      positive,
      negative: negative(theme.ink, { "stroke-dasharray": "0.1 4", "stroke-linecap": "round", "stroke-width": 1.6 }),
      tension: negative(theme.negative, { "stroke-dasharray": "6 4", "stroke-width": 1.7 }),
    },
    cliques: Array.from({ length: cliques }, (_, k) => cliqueColors(k + 1, settings)),
  };
}

/** A clique's number on a small disc, solid or hollow. It needs `text-anchor="middle"` from a parent. */
export function drawChip(clique: number, x: number, y: number, hollow: boolean, { cliques, card }: Style): Markup[] {
  const { badge, badgeInk } = cliques[clique - 1] ?? { badge: card.stroke, badgeInk: card.fill };
  const disc = hollow
    ? { r: CHIP_RADIUS - 0.6, fill: card.fill, stroke: badge, "stroke-width": 1.2 }
    : { r: CHIP_RADIUS, fill: badge };
  const font = { "font-size": SMALL_TEXT, "font-weight": "bold", fill: hollow ? badge : badgeInk };
  return [
    el("circle", { cx: x, cy: y, ...disc }),
    el("text", { x, y: y + DIGIT_DROP * SMALL_TEXT, ...font }, String(clique)),
  ];
}

/** A minus sign in a ring. */
export function drawSign(x: number, y: number, { card, edges }: Style, attributes: Attributes = {}): Markup {
  return el(
    "g",
    { ...attributes, stroke: edges.tension.stroke },
    el("circle", { cx: x, cy: y, r: SIGN_RADIUS, fill: card.fill, "stroke-width": 1.2 }),
    el("line", { x1: x - SIGN_RADIUS / 2, y1: y, x2: x + SIGN_RADIUS / 2, y2: y, "stroke-width": 1.8 }),
  );
}
