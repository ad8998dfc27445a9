import { at } from "../../grid/at.js";
import type { Point } from "../svg.js";
import { type Peg, tighten } from "./belt.js";
import type { Link } from "./network.js";
import { between, norm, type Shape, touches } from "./shapes.js";
import { coordinates, openTrack, type Track } from "./track.js";

/** The space that a line keeps from the nodes it passes. */
const CLEARANCE = 5;
/** The most that a line bows out, as a share of its length. */
const MOST_BOW = 0.3;

/** The parabola from p to q whose middle is `bow` to the right of the straight line. */
function curve(p: Shape, q: Shape, bow: number): Track {
  const [dx, dy] = [q.x - p.x, q.y - p.y];
  const share = bow / norm(dx, dy);
  const pointAt = (t: number, lift: number): Point => [
    p.x + t * dx - lift * share * dy,
    p.y + t * dy + lift * share * dx,
  ];
  const points: Point[] = [];
  for (let step = 0, steps = bow ? 10 : 1; step <= steps; step++) {
    points.push(pointAt(step / steps, (4 * step * (steps - step)) / steps ** 2));
  }
  const way = bow ? `Q${coordinates(pointAt(0.5, 2))} ` : "L";
  return { path: `M${coordinates([p.x, p.y])}${way}${coordinates([q.x, q.y])}`, points };
}

/** The gentlest bow that misses every node, if there is one. Each corner of a node rules out a range of bows. */
function clearBow(p: Shape, q: Shape, others: readonly Shape[]): number | undefined {
  const length = norm(q.x - p.x, q.y - p.y);
  const [ux, uy] = [(q.x - p.x) / length, (q.y - p.y) / length];
  const barred: { low: number; high: number }[] = [];
  for (const { x, y, a, b, radius } of others) {
    let low = Infinity;
    let high = -Infinity;
    for (let corner = 0; corner < 4; corner++) {
      const dx = x + (corner & 1 ? a : -a) - p.x;
      const dy = y + (corner & 2 ? b : -b) - p.y;
      const t = (dx * ux + dy * uy) / length;
      if (t <= 0 || t >= 1) continue;
      const aside = dy * ux - dx * uy;
      low = Math.min(low, (aside - radius - 2 * CLEARANCE) / (4 * t * (1 - t)));
      high = Math.max(high, (aside + radius + 2 * CLEARANCE) / (4 * t * (1 - t)));
    }
    if (low < MOST_BOW * length && high > -MOST_BOW * length) barred.push({ low, high });
  }
  let best: number | undefined;
  for (const range of barred) {
    for (const bow of [range.low, range.high]) {
      if (Math.abs(bow) > Math.abs(best ?? MOST_BOW * length)) continue;
      if (!barred.some(({ low, high }) => low < bow && bow < high)) best = bow;
    }
  }
  return best;
}

function isClear({ points }: Track, others: readonly Shape[]): boolean {
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [at(points, i - 1), at(points, i)];
    const piece = { x1: from[0], y1: from[1], x2: to[0], y2: to[1] };
    if (others.some((other) => touches(piece, other, 2))) return false;
  }
  return true;
}

/** The shortest way between the nodes that are in the way. Links take different lanes, so that few run as one. */
function weave(p: Shape, q: Shape, others: readonly Shape[], lane: number): Track | undefined {
  const ends = [p, q].map(({ x, y }): Peg => ({ x, y, a: 0, b: 0, radius: 0, belongs: 0 }));
  const clearance = CLEARANCE + 3 * (1 + (lane % 4));
  const pegs = others.map(({ x, y, a, b, radius }): Peg => ({ x, y, a, b, radius: radius + clearance, belongs: 0 }));
  const stops = tighten(ends, pegs, false);
  return stops && openTrack(stops);
}

/**
 * The line for a link, from centre to centre and behind no other node: straight if it can be, else bowed, else woven
 * between the nodes. A positive link that an outline implies is not worth weaving, and gets no line.
 */
export function routeLink(
  { from, to, negative, implied }: Link,
  nodes: readonly Shape[],
  straightOnly: boolean,
): Track | undefined {
  const [p, q] = [at(nodes, from), at(nodes, to)];
  const straight = between(p, q);
  if (!nodes.some((node) => node !== p && node !== q && touches(straight, node, CLEARANCE))) return curve(p, q, 0);
  if (straightOnly) return undefined;
  const others = nodes.filter((node) => node !== p && node !== q);
  const bow = clearBow(p, q, others);
  const bowed = bow === undefined ? undefined : curve(p, q, bow);
  if (bowed && isClear(bowed, others)) return bowed;
  return negative || !implied ? weave(p, q, others, from + to) : undefined;
}
