import { hsl } from "d3-color";
import { inkOn } from "../shared/colors.js";
import { themeOf } from "../shared/frame.js";
import { paletteColor } from "../shared/themes.js";
import type { DiagramSettings } from "./network/diagram-options.js";

/** The colours of one clique, which are the same in every figure. */
export interface CliqueColors {
  readonly border: string;
  /** A tint, to be drawn with a low `fill-opacity`. */
  readonly fill: string;
  /** The disc that holds the clique's number, and the number on it. */
  readonly badge: string;
  readonly badgeInk: string;
}

type ColorSettings = Pick<DiagramSettings, "theme" | "background" | "colorizeCliques" | "cliqueBorder" | "cliqueFill">;

/** The two largest cliques mostly overlap, and the palette's first two colours, being opposites, would mix to grey. */
const FIRST_COLORS = [0, 2, 1];

/** A light, pure shade of a colour. Layers of the colour itself would add up to a dark grey. */
function tintOf(color: string): string {
  const { h, s } = hsl(color);
  return hsl(h, Math.min(0.8, 1.6 * s), 0.63).formatHex();
}

/** The colours of the clique with this number, counted from 1. */
export function cliqueColors(clique: number, settings: ColorSettings): CliqueColors {
  const { cliqueBorder, cliqueFill, colorizeCliques } = settings;
  const theme = themeOf(settings);
  const own = colorizeCliques ? paletteColor(theme, FIRST_COLORS[clique - 1] ?? clique - 1) : theme.muted;
  const badge = cliqueBorder === undefined || cliqueBorder === "none" ? own : cliqueBorder.slice(0, 7);
  return { border: cliqueBorder ?? own, fill: cliqueFill ?? tintOf(own), badge, badgeInk: inkOn(badge) };
}
