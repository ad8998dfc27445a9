import { range } from "d3-array";
import type { Group } from "../../../analysis/biplot/groups.js";
import { type Attributes, type Content, el, type Markup, type Point, polyline } from "../svg.js";
import { paletteColor, type Theme } from "../themes.js";

/** A polygon of about the area of the unit circle. Every second corner is at `inner`, if that is given. */
function polygon(corners: number, turn: number, outer: number, inner: number = outer): Point[] {
  return range(corners).map((i) => {
    const [angle, radius] = [2 * Math.PI * (i / corners + turn), i % 2 ? inner : outer];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

/** Shape 0 is the circle, and these are the rest. */
const POLYGONS = [
  polygon(3, 0, 1.4),
  polygon(4, 1 / 8, 1.25),
  polygon(4, 0, 1.3),
  polygon(3, 1 / 2, 1.4),
  polygon(10, 0, 1.5, 0.7),
  polygon(8, 1 / 8, 1.55, 0.6),
];

const DASHES = [undefined, "7 3", "2 3", "9 3 2 3"];

/** The colour, symbol and dash pattern that distinguish a group. */
export interface GroupLook {
  readonly group: Group;
  readonly color: string;
  readonly shape: number;
  readonly dash: string | undefined;
}

/**
 * A look for each group of `count` points, skipping the `used` looks that another set of groups has taken. The
 * circle is kept for points in no group, if there are any.
 */
export function groupLooks(
  groups: readonly Group[],
  count: number,
  theme: Theme,
  dashed: boolean,
  used = 0,
): GroupLook[] {
  const firstShape = new Set(groups.flatMap(({ members }) => members)).size < count ? 1 : 0;
  return groups.map((group, i) => ({
    group,
    color: paletteColor(theme, used + i),
    shape: firstShape + ((used + i) % (POLYGONS.length + 1 - firstShape)),
    dash: dashed ? DASHES[i % DASHES.length] : undefined,
  }));
}

export function drawSymbol(
  shape: number,
  [x, y]: Point,
  radius: number,
  attributes: Attributes,
  ...content: Content[]
): Markup {
  const corners = POLYGONS[shape - 1];
  if (!corners) return el("circle", { cx: x, cy: y, r: radius, ...attributes }, ...content);
  const d = polyline(
    corners.map(([dx, dy]) => [x + dx * radius, y + dy * radius]),
    true,
  );
  return el("path", { d, ...attributes }, ...content);
}

/** A solid arrowhead whose tip is at `tip`, pointing away from (0, 0). */
export function arrowhead(tip: Point, length: number): string {
  const reach = Math.hypot(...tip) || 1;
  const [dx, dy] = [(tip[0] / reach) * length, (tip[1] / reach) * length];
  const barb = (side: number): Point => [tip[0] - dx - side * dy, tip[1] - dy + side * dx];
  return polyline([tip, barb(0.4), barb(-0.4)], true);
}
