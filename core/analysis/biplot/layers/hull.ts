import { polygonHull } from "d3-polygon";
import { at } from "../../../grid/at.js";
import type { Position } from "../dimensions.js";

/** An outline: the indices of the points on it and its corners, both in the order of drawing. */
export interface Outline {
  readonly corners: readonly number[];
  readonly path: readonly Position[];
  readonly closed: boolean;
}

/** Points closer than this share of the map's size are one point, whatever rounding error says. */
const RESOLUTION = 2 ** -26;

/** The indices of the corners of the convex hull. Of points that coincide, the first stands for all. */
function hullCorners(points: readonly Position[]): number[] {
  const step = RESOLUTION * Math.max(...points.map(([x, y]) => Math.hypot(x, y))) || 1;
  const indices = new Map<string, number>();
  const distinct: [number, number][] = [];
  points.forEach(([x, y], i) => {
    const snapped: [number, number] = [Math.round(x / step), Math.round(y / step)];
    if (indices.has(String(snapped))) return;
    indices.set(String(snapped), i);
    distinct.push(snapped);
  });
  return (polygonHull(distinct) ?? distinct).map((corner) => indices.get(String(corner)) ?? 0);
}

export function hullOf(points: readonly Position[]): Outline {
  const corners = hullCorners(points);
  return { corners, path: corners.map((i) => at(points, i)), closed: true };
}

/** The convex hull of the points and the origin. If the origin is a corner, the path starts there or is left open there. */
export function coneOf(points: readonly Position[], throughOrigin: boolean): Outline {
  const all: Position[] = [[0, 0], ...points];
  const ring = hullCorners(all);
  const start = Math.max(0, ring.indexOf(0));
  const turned = [...ring.slice(start), ...ring.slice(0, start)];
  const drawn = throughOrigin ? turned : turned.filter((i) => i !== 0);
  return {
    corners: turned.filter((i) => i !== 0).map((i) => i - 1),
    path: drawn.map((i) => at(all, i)),
    closed: drawn.length === ring.length,
  };
}
