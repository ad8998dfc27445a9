import { group } from "d3-array";
import { at } from "../../grid/at.js";
import { msg } from "../../text/message.js";
import type { LegendItem } from "../shared/legend.js";
import { textWidth } from "../shared/measure.js";
import { type Content, el, type Markup, type Point, polyline } from "../shared/svg.js";
import { drawText, LINE_HEIGHT, textBlock } from "../shared/text.js";
import { paletteColor, type Theme } from "../shared/themes.js";
import { type DendrogramLayout, isInverted, type Node } from "./dendrogram-layout.js";

/** Where a tree stands: its leaves are on the line x = `base` and it grows right, or on y = `base` and it grows down. */
export interface Stance {
  readonly grows: "right" | "down";
  readonly base: number;
}

/** The space that the brackets and numbers of a cut take before the leaves. */
export const BRACKET_SPACE = 34;

const FONT = { size: 12 };
const HALF_LINE = (FONT.size * LINE_HEIGHT) / 2;
const TICK = 4;

/** The height of an axis that runs to the right, with its numbers. */
export const AXIS_HEIGHT = TICK + 2 + 2 * HALF_LINE;

function pointOf({ grows, base }: Stance, along: number, depth: number): Point {
  return grows === "right" ? [base + depth, along] : [along, base + depth];
}

function colorOf(theme: Theme, cluster: number | undefined, isCut: boolean): string {
  if (cluster !== undefined) return paletteColor(theme, cluster - 1);
  return isCut ? theme.muted : theme.ink;
}

function inversionMark(drawn: Point, real: Point, theme: Theme): Content {
  return [
    el("path", { d: polyline([drawn, real]), stroke: theme.muted, "stroke-width": 1, "stroke-dasharray": "0.5 2.5" }),
    el("circle", { cx: real[0], cy: real[1], r: 2.5, fill: theme.background, stroke: theme.muted, "stroke-width": 1 }),
  ];
}

/** The branches of a tree, coloured by cluster if it was cut. */
export function drawBranches(
  { joins, leaves }: DendrogramLayout,
  stance: Stance,
  shape: "rectangle" | "triangle",
  theme: Theme,
): Markup {
  const point = ({ along, depth }: Omit<Node, "cluster">): Point => pointOf(stance, along, depth);
  const lines = joins.flatMap((join) => {
    const corner = ({ along }: Node): Point => point(shape === "triangle" ? join : { along, depth: join.depth });
    const stems = join.branches.map((branch) => ({ cluster: branch.cluster, points: [point(branch), corner(branch)] }));
    return shape === "triangle" ? stems : [...stems, { cluster: join.cluster, points: join.branches.map(corner) }];
  });
  const isCut = leaves[0]?.cluster !== undefined;
  const paths = [...group(lines, ({ cluster }) => cluster)].map(([cluster, members]) =>
    el("path", {
      d: members.map(({ points }) => polyline(points)).join(""),
      stroke: colorOf(theme, cluster, isCut),
      "stroke-width": cluster !== undefined ? 2 : isCut ? 1 : 1.3,
      "data-cluster": cluster,
    }),
  );
  const marks = joins
    .filter(isInverted)
    .map((join) => inversionMark(point(join), point({ along: join.along, depth: join.trueDepth }), theme));
  return el("g", { fill: "none", "stroke-linecap": "round", "data-part": "dendrogram" }, paths, marks);
}

/**
 * Draws a numbered bracket beside each run of one cluster's leaves, extending `reach` past its ends. In a tree's own
 * order each cluster is one run. A tree that was not cut has no brackets.
 */
export function drawBrackets({ leaves }: DendrogramLayout, stance: Stance, reach: number, theme: Theme): Content {
  const starts = leaves.flatMap(({ cluster }, k) => (cluster === leaves[k - 1]?.cluster ? [] : [k]));
  return starts.map((start, run) => {
    const members = leaves.slice(start, starts[run + 1]);
    const { cluster } = at(members, 0);
    const [from, to] = [at(members, 0).along - reach, at(members, members.length - 1).along + reach];
    const color = colorOf(theme, cluster, true);
    const bar = polyline([pointOf(stance, from, 2 - BRACKET_SPACE), pointOf(stance, to, 2 - BRACKET_SPACE)]);
    const [x, y] = pointOf(stance, (from + to) / 2, 2 - BRACKET_SPACE / 2);
    return el(
      "g",
      { "data-cluster": cluster },
      el("path", { d: bar, stroke: color, "stroke-width": 3 }),
      drawText(
        textBlock(String(cluster), { ...FONT, bold: true }),
        { x, y: y - HALF_LINE, anchor: "middle" },
        { fill: color },
      ),
    );
  });
}

/** The width of the axis's widest number. */
export function tickWidth({ ticks }: DendrogramLayout): number {
  return Math.max(...ticks.map(({ label }) => textWidth(label, FONT)));
}

/** The distance axis at `along`, past the last leaf, with faint rules back across the tree to `from`. */
export function drawAxis(layout: DendrogramLayout, stance: Stance, from: number, along: number, theme: Theme): Markup {
  const { ticks } = layout;
  const across = (start: number, end: number): string =>
    ticks.map(({ depth }) => polyline([pointOf(stance, start, depth), pointOf(stance, end, depth)])).join("");
  const end = at(ticks, ticks.length - 1).depth;
  const line = polyline([pointOf(stance, along, at(ticks, 0).depth), pointOf(stance, along, end)]);
  const labelSpace = stance.grows === "right" ? tickWidth(layout) + 6 : 2 * HALF_LINE;
  const stride = Math.ceil(labelSpace / (at(ticks, 1).depth - at(ticks, 0).depth));
  const labels = ticks.map(({ label, depth }, k) => {
    const [x, y] = pointOf(stance, along + TICK + 2, depth);
    const place = stance.grows === "right" ? ({ x, y, anchor: "middle" } as const) : { x: x + 1, y: y - HALF_LINE };
    return k % stride === 0 && drawText(textBlock(label, FONT), place);
  });
  return el(
    "g",
    { fill: theme.muted, "data-part": "axis" },
    el("path", { d: across(from, along), stroke: theme.rule, "stroke-width": 0.6 }),
    el("path", { d: line + across(along, along + TICK), stroke: theme.muted, fill: "none" }),
    labels,
  );
}

/** The legend's entry for inversions, if any of the trees has one. */
export function inversionLegend(layouts: readonly (DendrogramLayout | undefined)[], theme: Theme): LegendItem[] {
  if (!layouts.some((layout) => layout?.joins.some(isInverted))) return [];
  const label = msg("true distance of a join that is lower than its branch (an inversion) and is drawn level with it");
  return [{ key: inversionMark([11, 0], [-8, 0], theme), label }];
}
