// What the three figures of the self share, so that a mark means the same in each.
import type { SelfAnalysis } from "../../analysis/self/result.js";
import { elementLabel } from "../../analysis/self/sentences.js";
import { about } from "../../grid/place.js";
import { msg } from "../../text/message.js";
import type { LegendItem } from "../shared/legend.js";
import { drawSymbol } from "../shared/map/symbols.js";
import { type Attributes, type Content, el, type Markup, type Point, polyline } from "../shared/svg.js";
import { paletteColor, type Theme } from "../shared/themes.js";

export type Role = "self" | "ideal";

export const FONT = { size: 12 };
export const SMALL = { size: 11 };

const DIAMOND = 3;

export function roleColor(role: Role, theme: Theme): string {
  return role === "self" ? paletteColor(theme, 0) : theme.preferred;
}

/** The self is a disc, and the ideal an open diamond that is large enough to hold it. */
export function drawRole(role: Role, at: Point, theme: Theme, data: Attributes = {}, ...content: Content[]): Markup {
  const color = roleColor(role, theme);
  return role === "self"
    ? drawSymbol(0, at, 4.8, { fill: color, ...data }, ...content)
    : drawSymbol(DIAMOND, at, 7, { fill: theme.background, stroke: color, "stroke-width": 1.8, ...data }, ...content);
}

export function roleLegend(result: SelfAnalysis, theme: Theme): LegendItem[] {
  return (["self", "ideal"] as const).map((role) => {
    const [word, name] = [role === "self" ? msg("Self") : msg("Ideal"), elementLabel(result, result.options[role])];
    const label = typeof name === "string" && name.toLowerCase() === role ? word : about(word, name);
    return { key: drawRole(role, [0, 0], theme), keyWidth: 18, label };
  });
}

/** A horizontal arrow whose tip is at `to`. */
export function drawArrow(from: number, to: number, y: number, color: string, weight: number, dash?: string): Content {
  const head = Math.sign(to - from) * Math.min(Math.abs(to - from), 5 + 1.5 * weight);
  const barb = (side: number): Point => [to - head, y + side * head * 0.55];
  return [
    el("line", {
      x1: from,
      y1: y,
      x2: to - head,
      y2: y,
      stroke: color,
      "stroke-width": weight,
      "stroke-dasharray": dash,
    }),
    el("path", { d: polyline([[to, y], barb(1), barb(-1)], true), fill: color }),
  ];
}
