import { msg } from "../../text/message.js";
import type { LegendItem } from "../shared/legend.js";
import { el, type Markup, round } from "../shared/svg.js";
import type { Theme } from "../shared/themes.js";

/** The width that the mark needs, with its margins. */
export const REVERSAL_WIDTH = 18;

/** Two opposed arrows about a point. They are a path, because not every font has this sign. */
export function reversalMark(x: number, y: number, theme: Theme): Markup {
  return el("path", {
    d: `M${round(x - 5)} ${round(y - 1.6)}h10l-3.2-3m3.2 6.2h-10l3.2 3`,
    fill: "none",
    stroke: theme.ink,
    "stroke-width": 1.1,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "data-part": "reversed",
  });
}

/** The legend's entry for the mark. */
export function reversalLegend(theme: Theme): LegendItem {
  return { key: reversalMark(0, 0, theme), keyWidth: 12, label: msg("reversed: poles swapped and ratings mirrored") };
}
