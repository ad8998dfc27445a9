import { at } from "../../grid/at.js";
import { type Point, round } from "../svg.js";
import { radiusAt, type Stop, wrapAt } from "./belt.js";
import { norm, type Shape } from "./shapes.js";

/** A line to draw. */
export interface Track {
  readonly path: string;
  /** Points along it, such that straight lines between them stay within about a unit of it. */
  readonly points: readonly Point[];
}

/** The part of a shape's rim that is passed while the heading changes by `wrap`, to the right if `side` is 1. */
interface Bend {
  readonly shape: Shape;
  readonly radius: number;
  readonly side: number;
  readonly heading: number;
  readonly wrap: number;
}

/** How much nearer to a node than its belt a line may come, for the sake of a gentler curve. */
export const SOFTENING = 3.5;

const QUARTER = Math.PI / 2;

export function coordinates([x, y]: Point): string {
  return `${round(x)} ${round(y)}`;
}

/** Where two straight stretches would meet, and the arc that joins them instead. */
interface Corner {
  readonly x: number;
  readonly y: number;
  /** The heading on arrival, and how much it changes. */
  readonly heading: number;
  readonly sweep: number;
  readonly side: number;
  /** From the meeting point to either end of the arc. */
  readonly tangent: number;
}

/** A bend is cut where it passes from one corner of its shape to the next. */
function cornersOf({ shape, radius, side, heading, wrap }: Bend): Corner[] {
  const corners: Corner[] = [];
  // The direction from the arc's centre to the belt, mirrored for left turns so that it always grows.
  const first = side * heading - QUARTER;
  for (let quarter = Math.floor(first / QUARTER); quarter * QUARTER < first + wrap; quarter++) {
    const from = Math.max(first, quarter * QUARTER);
    const sweep = Math.min(first + wrap, (quarter + 1) * QUARTER) - from;
    if (sweep < 1e-4) continue;
    const out = radius / Math.cos(sweep / 2);
    corners.push({
      x: shape.x + ((quarter + 1) & 2 ? -shape.a : shape.a) + out * Math.cos(from + sweep / 2),
      y: shape.y + side * ((quarter & 2 ? -shape.b : shape.b) + out * Math.sin(from + sweep / 2)),
      heading: side * (from + QUARTER),
      sweep,
      side,
      tangent: radius * Math.tan(sweep / 2),
    });
  }
  return corners;
}

/** Each arc is widened into the straight stretches beside it, which turns a shallow kink into a long curve. */
function follow(bends: readonly Bend[], ends: readonly [Point, Point] | undefined): Track {
  const corners = bends.flatMap(cornersOf);
  const points: Point[] = ends ? [ends[0]] : [];
  let path = ends ? `M${coordinates(ends[0])}` : "";
  corners.forEach((corner, i) => {
    const { x, y, heading, sweep, side } = corner;
    const spare = (other: Corner | undefined, end: Point | undefined, wrapped: Corner): number => {
      if (!other && end) return norm(end[0] - x, end[1] - y) - corner.tangent;
      const next = other ?? wrapped;
      const share = next.sweep / (sweep + next.sweep);
      return (norm(next.x - x, next.y - y) - corner.tangent - next.tangent) * Math.max(0.25, Math.min(0.75, share));
    };
    const before = spare(corners[i - 1], ends?.[0], at(corners, corners.length - 1));
    const after = spare(corners[i + 1], ends?.[1], at(corners, 0));
    const tangent = corner.tangent + Math.max(0, Math.min(before, after, SOFTENING / Math.tan(sweep / 4), 90));
    const radius = tangent / Math.tan(sweep / 2);
    const centreX = x - tangent * Math.cos(heading) - side * radius * Math.sin(heading);
    const centreY = y - tangent * Math.sin(heading) + side * radius * Math.cos(heading);
    const steps = Math.ceil(sweep * Math.sqrt(radius / 10));
    for (let step = 0; step <= steps; step++) {
      const angle = heading + (side * sweep * step) / steps;
      const point: Point = [centreX + side * radius * Math.sin(angle), centreY - side * radius * Math.cos(angle)];
      if (step === 0) path += (path ? "L" : "M") + coordinates(point);
      if (step === steps) path += `A${round(radius)} ${round(radius)} 0 0 ${side > 0 ? 1 : 0} ${coordinates(point)}`;
      points.push(point);
    }
  });
  points.push(ends ? ends[1] : at(points, 0));
  return { path: path + (ends ? `L${coordinates(ends[1])}` : "Z"), points };
}

function bendAt(before: Stop, stop: Stop): Bend {
  const { peg: shape, side } = stop;
  return { shape, radius: radiusAt(stop), side, heading: before.leg.heading, wrap: wrapAt(before, stop) };
}

/** The line of a closed belt. Its last point is its first. */
export function loopTrack(stops: readonly Stop[]): Track {
  return follow(
    stops.map((stop, i) => bendAt(at(stops, (i || stops.length) - 1), stop)),
    undefined,
  );
}

/** The line round one shape, at a distance from it. */
export function ringTrack(shape: Shape, offset: number): Track {
  return follow([{ shape, radius: shape.radius + offset, side: 1, heading: 0, wrap: 2 * Math.PI }], undefined);
}

/** The line of an open belt. */
export function openTrack(stops: readonly Stop[]): Track {
  const { x1, y1 } = at(stops, 0).leg;
  const { x2, y2 } = at(stops, stops.length - 2).leg;
  return follow(
    stops.slice(1, -1).map((stop, i) => bendAt(at(stops, i), stop)),
    [
      [x1, y1],
      [x2, y2],
    ],
  );
}
