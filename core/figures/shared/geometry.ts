import { type Box, type Point, polyline } from "./svg.js";

export type Segment = readonly [Point, Point];

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function grow({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function boxAround([x, y]: Point, radius: number): Box {
  return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function holds(outer: Box, { x, y, width, height }: Box): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

/** The point of a box that is nearest to a point. */
export function nearestIn({ x, y, width, height }: Box, point: Point): Point {
  return [Math.min(x + width, Math.max(x, point[0])), Math.min(y + height, Math.max(y, point[1]))];
}

/** The point a share of the way along a segment. */
export function along(segment: Segment, share: number): Point {
  const [from, to] = segment;
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** Positive or negative by the side of the line from `a` to `b` on which a point lies. */
function sideOf(a: Point, b: Point, x: number, y: number): number {
  return (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
}

export function cross(first: Segment, second: Segment): boolean {
  const straddles = (line: Segment, ends: Segment): boolean =>
    sideOf(line[0], line[1], ends[0][0], ends[0][1]) * sideOf(line[0], line[1], ends[1][0], ends[1][1]) < 0;
  return straddles(first, second) && straddles(second, first);
}

/** Whether a segment passes through a box. */
export function cuts(segment: Segment, { x, y, width, height }: Box): boolean {
  const a = segment[0];
  const b = segment[1];
  if (Math.max(a[0], b[0]) <= x || Math.min(a[0], b[0]) >= x + width) return false;
  if (Math.max(a[1], b[1]) <= y || Math.min(a[1], b[1]) >= y + height) return false;
  const reach = (Math.abs(b[0] - a[0]) * height + Math.abs(b[1] - a[1]) * width) / 2;
  return Math.abs(sideOf(a, b, x + width / 2, y + height / 2)) < reach;
}

/** The part of a polygon inside a box (Sutherland and Hodgman 1974). A `clipPath` would need an id. */
export function clipPolygon(corners: readonly Point[], { x, y, width, height }: Box): readonly Point[] {
  const depths = [
    (point: Point): number => point[0] - x,
    (point: Point): number => x + width - point[0],
    (point: Point): number => point[1] - y,
    (point: Point): number => y + height - point[1],
  ];
  return depths.reduce(
    (ring, depth) =>
      ring.flatMap((point, i) => {
        const before = ring.at(i - 1) ?? point;
        const [from, to] = [depth(before), depth(point)];
        const crossing = from < 0 === to < 0 ? [] : [along([before, point], from / (from - to))];
        return to < 0 ? crossing : [...crossing, point];
      }),
    corners,
  );
}

/** The part of a segment inside a box, if there is one. */
function clipSegment(segment: Segment, box: Box): Segment | undefined {
  let [enter, leave] = [0, 1];
  for (const [axis, low, size] of [
    [0, box.x, box.width],
    [1, box.y, box.height],
  ] as const) {
    const [start, step] = [segment[0][axis], segment[1][axis] - segment[0][axis]];
    if (step === 0) {
      if (start < low || start > low + size) return undefined;
      continue;
    }
    const [a, b] = [(low - start) / step, (low + size - start) / step];
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  return enter <= leave ? [along(segment, enter), along(segment, leave)] : undefined;
}

/** Path data for those parts of some segments that are inside a box. A segment that starts where the last ended goes on from it. */
export function pathWithin(segments: readonly Segment[], box: Box): string {
  const runs: Point[][] = [];
  for (const segment of segments) {
    const kept = clipSegment(segment, box);
    if (!kept) continue;
    const end = runs.at(-1)?.at(-1);
    if (end && distance(end, kept[0]) < 1e-6) runs.at(-1)?.push(kept[1]);
    else runs.push([...kept]);
  }
  return runs.map((run) => polyline(run)).join("");
}
