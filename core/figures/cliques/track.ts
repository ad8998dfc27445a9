import { at } from "../../grid/at.js";
import { type Point, round } from "../svg.js";
import { radiusAt, type Stop, wrapAt } from "./belt.js";
import type { Shape } from "./shapes.js";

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

const QUARTER = Math.PI / 2;

export function coordinates([x, y]: Point): string {
  return `${round(x)} ${round(y)}`;
}

/** An arc for each corner that the bends pass, and straight lines between the arcs. */
function follow(bends: readonly Bend[], start: Point | undefined): Track {
  const points: Point[] = start ? [start] : [];
  let path = start ? `M${coordinates(start)}` : "";
  for (const { shape, radius, side, heading, wrap } of bends) {
    // The direction from the corner's centre to the belt, mirrored for left turns so that it always grows.
    const first = side * heading - QUARTER;
    for (let quarter = Math.floor(first / QUARTER); quarter * QUARTER < first + wrap; quarter++) {
      const from = Math.max(first, quarter * QUARTER);
      const sweep = Math.min(first + wrap, (quarter + 1) * QUARTER) - from;
      if (sweep < 1e-4) continue;
      const x = shape.x + ((quarter + 1) & 2 ? -shape.a : shape.a);
      const y = shape.y + side * (quarter & 2 ? -shape.b : shape.b);
      const steps = Math.ceil(sweep / 0.4);
      for (let step = 0; step <= steps; step++) {
        const angle = from + (sweep * step) / steps;
        const point: Point = [x + radius * Math.cos(angle), y + side * radius * Math.sin(angle)];
        if (step === 0) path += (path ? "L" : "M") + coordinates(point);
        if (step === steps) path += `A${round(radius)} ${round(radius)} 0 0 ${side > 0 ? 1 : 0} ${coordinates(point)}`;
        points.push(point);
      }
    }
  }
  return { path, points };
}

function bendAt(before: Stop, stop: Stop): Bend {
  const { peg: shape, side } = stop;
  return { shape, radius: radiusAt(stop), side, heading: before.leg.heading, wrap: wrapAt(before, stop) };
}

function closedTrack(bends: readonly Bend[]): Track {
  const { path, points } = follow(bends, undefined);
  return { path: `${path}Z`, points: [...points, ...points.slice(0, 1)] };
}

/** The line of a closed belt. Its last point is its first. */
export function loopTrack(stops: readonly Stop[]): Track {
  return closedTrack(stops.map((stop, i) => bendAt(at(stops, (i || stops.length) - 1), stop)));
}

/** The line round one shape, at a distance from it. */
export function ringTrack(shape: Shape, offset: number): Track {
  return closedTrack([{ shape, radius: shape.radius + offset, side: 1, heading: 0, wrap: 2 * Math.PI }]);
}

/** The line of an open belt. */
export function openTrack(stops: readonly Stop[]): Track {
  const { x1, y1 } = at(stops, 0).leg;
  const { x2, y2 } = at(stops, stops.length - 2).leg;
  const bends = stops.slice(1, -1).map((stop, i) => bendAt(at(stops, i), stop));
  const { path, points } = follow(bends, [x1, y1]);
  return { path: `${path}L${coordinates([x2, y2])}`, points: [...points, [x2, y2]] };
}
