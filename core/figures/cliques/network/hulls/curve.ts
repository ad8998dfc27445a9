// Turns a taut path into a curve to draw.

import { at } from "../../../../grid/at.js";
import { clamp } from "../../../shared/geometry.js";
import { type Point, round } from "../../../shared/svg.js";
import { type FlatSegment, norm, type Shape } from "../shapes.js";
import { around, type Contact, radiusAt, wrapAt } from "./taut-path.js";

export interface Curve {
  /** SVG path data. */
  readonly path: string;
  /** Points along it, such that straight lines between them stay within about a pixel of it. */
  readonly points: readonly Point[];
}

/** Where two straight stretches would meet, and the arc that joins them instead. */
interface Corner {
  readonly x: number;
  readonly y: number;
  /** The heading on arrival, and how much it changes: to the right if `side` is 1. */
  readonly heading: number;
  readonly sweep: number;
  readonly side: number;
  /** From the meeting point to either end of the arc. */
  readonly length: number;
}

/** How much nearer to a node than its taut path a curve may come, for the sake of a gentler bend. */
export const SOFTENING = 3.5;
/** An arc grows by at most this much at each end, and may take between these shares of the straight stretch beside it. */
const GROWTH = { most: 90, leastShare: 0.25, mostShare: 0.75 };
/** An arc of this radius needs one point for each radian; a larger one needs more, by the square root. */
const COARSE_RADIUS = 10;
/** A smaller turn than this cannot be seen. */
const LEAST_SWEEP = 1e-4;
const QUARTER = Math.PI / 2;

export function coordinates([x, y]: Point): string {
  return `${round(x)} ${round(y)}`;
}

export function segmentsOf({ points }: Curve): FlatSegment[] {
  return points.slice(1).map((to, i) => ({ x1: at(points, i)[0], y1: at(points, i)[1], x2: to[0], y2: to[1] }));
}

/** The way round a shape while the heading changes by `wrap`, cut where it passes from one corner to the next. */
function cornersRound(shape: Shape, radius: number, side: number, heading: number, wrap: number): Corner[] {
  const corners: Corner[] = [];
  // The direction from the arc's centre to the path, mirrored for left turns so that it always grows.
  const first = side * heading - QUARTER;
  for (let quarter = Math.floor(first / QUARTER); quarter * QUARTER < first + wrap; quarter++) {
    const from = Math.max(first, quarter * QUARTER);
    const sweep = Math.min(first + wrap, (quarter + 1) * QUARTER) - from;
    if (sweep < LEAST_SWEEP) continue;
    const out = radius / Math.cos(sweep / 2);
    const x = shape.x + ((quarter + 1) & 2 ? -shape.coreX : shape.coreX) + out * Math.cos(from + sweep / 2);
    const y = shape.y + side * ((quarter & 2 ? -shape.coreY : shape.coreY) + out * Math.sin(from + sweep / 2));
    corners.push({ x, y, heading: side * (from + QUARTER), sweep, side, length: radius * Math.tan(sweep / 2) });
  }
  return corners;
}

/** Each arc is widened into the straight stretches beside it, which turns a shallow kink into a long bend. */
function smooth(corners: readonly Corner[], start?: Point, end?: Point): Curve {
  const points: Point[] = start ? [start] : [];
  let path = start ? `M${coordinates(start)}` : "";
  corners.forEach((corner, i) => {
    const { x, y, heading, sweep, side } = corner;
    const spare = (place: number, tip: Point | undefined): number => {
      if (tip && !corners[place]) return norm(tip[0] - x, tip[1] - y) - corner.length;
      const next = around(corners, place);
      const share = clamp(next.sweep / (sweep + next.sweep), GROWTH.leastShare, GROWTH.mostShare);
      return (norm(next.x - x, next.y - y) - corner.length - next.length) * share;
    };
    const growth = Math.min(spare(i - 1, start), spare(i + 1, end), SOFTENING / Math.tan(sweep / 4), GROWTH.most);
    const length = corner.length + Math.max(0, growth);
    const radius = length / Math.tan(sweep / 2);
    const centreX = x - length * Math.cos(heading) - side * radius * Math.sin(heading);
    const centreY = y - length * Math.sin(heading) + side * radius * Math.cos(heading);
    const steps = Math.ceil(sweep * Math.sqrt(radius / COARSE_RADIUS));
    for (let step = 0; step <= steps; step++) {
      const angle = heading + (side * sweep * step) / steps;
      const point: Point = [centreX + side * radius * Math.sin(angle), centreY - side * radius * Math.cos(angle)];
      if (step === 0) path += (path ? "L" : "M") + coordinates(point);
      if (step === steps) path += `A${round(radius)} ${round(radius)} 0 0 ${side > 0 ? 1 : 0} ${coordinates(point)}`;
      points.push(point);
    }
  });
  return { path: path + (end ? `L${coordinates(end)}` : "Z"), points: [...points, end ?? at(points, 0)] };
}

/** The curve of a taut path. A closed one ends at its first point. */
export function curveOf(path: readonly Contact[], closed: boolean): Curve {
  const corners = path.flatMap((contact, i) => {
    if (!closed && (i === 0 || i === path.length - 1)) return [];
    const before = around(path, i - 1);
    return cornersRound(
      contact.obstacle,
      radiusAt(contact),
      contact.side,
      before.tangent.heading,
      wrapAt(before, contact),
    );
  });
  const [first, last] = [at(path, 0).tangent, around(path, -2).tangent];
  return closed ? smooth(corners) : smooth(corners, [first.x1, first.y1], [last.x2, last.y2]);
}

/** The curve round one shape, at a distance from it. */
export function ringRound(shape: Shape, offset: number): Curve {
  return smooth(cornersRound(shape, shape.radius + offset, 1, 0, 2 * Math.PI));
}
