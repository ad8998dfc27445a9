// Each force moves nodes a share of the way to mending one kind of fault. Those that return a number give the size of
// the faults they found, so that at a strength of 0 they judge an arrangement without changing it.
import { at } from "../../grid/at.js";
import { type Body, norm, reach } from "./shapes.js";
import type { Pair } from "./sketch.js";

/** A link that is worth keeping clear, and how much. */
export interface Strand {
  readonly p: Body;
  readonly q: Body;
  readonly weight: number;
}

/** A clique's nodes and all the others, as places in the list of bodies. */
export interface Camp {
  readonly members: readonly number[];
  readonly strangers: readonly number[];
}

function move(body: Body, x: number, y: number, distance: number): void {
  body.x += x * distance;
  body.y += y * distance;
}

/** Pushes apart the nodes that are in each other's room, and `slack` further. */
export function separate(pairs: readonly Pair[], slack: number): void {
  for (const { p, q } of pairs) {
    const room = slack + p.room + q.room + p.radius + q.radius;
    const dx = q.x - p.x;
    const outX = Math.abs(dx) - p.a - q.a;
    if (outX >= room) continue;
    const dy = q.y - p.y;
    const outY = Math.abs(dy) - p.b - q.b;
    if (outY >= room) continue;
    const space = outX > 0 && outY > 0 ? norm(outX, outY) : Math.max(outX, outY);
    if (space >= room) continue;
    const x = (outX > 0 && outY > 0 ? outX / space : outX > outY ? 1 : 0) * (dx < 0 ? -1 : 1);
    const y = (outX > 0 && outY > 0 ? outY / space : outX > outY ? 0 : 1) * (dy < 0 ? -1 : 1);
    move(p, x, y, (space - room) / 2);
    move(q, x, y, (room - space) / 2);
  }
}

/** Draws linked nodes together. */
export function contract(strands: readonly Strand[], strength: number): void {
  for (const { p, q, weight } of strands) {
    const dx = q.x - p.x;
    const dy = q.y - p.y;
    move(p, dx, dy, strength * weight);
    move(q, dx, dy, -strength * weight);
  }
}

/** Moves nodes off the links that would pass behind them. */
export function clearStrands(strands: readonly Strand[], bodies: readonly Body[], strength: number): number {
  let faults = 0;
  for (const { p, q, weight } of strands) {
    const length = norm(q.x - p.x, q.y - p.y) || 1;
    const x = (p.y - q.y) / length;
    const y = (q.x - p.x) / length;
    for (const body of bodies) {
      const along = ((body.x - p.x) * y - (body.y - p.y) * x) / length;
      if (along < 0.1 || along > 0.9) continue;
      const aside = (body.x - p.x) * x + (body.y - p.y) * y;
      const depth = reach(body, x, y) + 9 - Math.abs(aside);
      if (depth <= 0) continue;
      faults += weight * Math.min(1, depth / 30);
      const push = Math.min(depth, 30) * strength * weight * (aside < 0 ? -1 : 1);
      move(body, x, y, push);
      move(p, x, y, -push * (1 - along));
      move(q, x, y, -push * along);
    }
  }
  return faults;
}

/** A clique's hull is taken as the region between its extremes in so many directions, which needs no sorting. */
const AXES = 12;

/** Makes the force that moves strangers out of each clique's hull, lanes and all, by the shortest way. */
export function expulsion(bodies: readonly Body[], camps: readonly Camp[]): (strength: number) => number {
  // Successive axes are far apart, so that a distant stranger is dismissed after one or two.
  const axes = Array.from({ length: AXES }, (_, k) => ({
    x: Math.cos((5 * k * Math.PI) / AXES),
    y: Math.sin((5 * k * Math.PI) / AXES),
    low: 0,
    high: 0,
    lowest: at(bodies, 0),
    highest: at(bodies, 0),
  }));
  const sides = camps.map(({ members, strangers }) => ({
    members: members.map((i) => at(bodies, i)),
    strangers: strangers.map((i) => at(bodies, i)),
  }));
  const firstAxis = at(axes, 0);
  return (strength) => {
    let faults = 0;
    for (const { members, strangers } of sides) {
      for (const axis of axes) {
        axis.low = Infinity;
        axis.high = -Infinity;
        for (const body of members) {
          const place = body.x * axis.x + body.y * axis.y;
          const extent = reach(body, axis.x, axis.y) + body.room - 4;
          if (place - extent < axis.low) {
            axis.low = place - extent;
            axis.lowest = body;
          }
          if (place + extent > axis.high) {
            axis.high = place + extent;
            axis.highest = body;
          }
        }
      }
      for (const body of strangers) {
        let depth = Infinity;
        let exit = firstAxis;
        for (const axis of axes) {
          const place = body.x * axis.x + body.y * axis.y;
          const way = Math.min(axis.high - place, place - axis.low) + reach(body, axis.x, axis.y) + body.room - 4;
          if (way >= depth) continue;
          depth = way;
          exit = axis;
          if (depth <= 0) break;
        }
        if (depth <= 0) continue;
        faults += (depth / 60) ** 2;
        const upwards = 2 * (body.x * exit.x + body.y * exit.y) > exit.low + exit.high;
        const push = Math.min(depth, 60) * strength * (upwards ? 1 : -1);
        move(body, exit.x, exit.y, push);
        move(upwards ? exit.highest : exit.lowest, exit.x, exit.y, -push / 2);
      }
    }
    return faults;
  };
}
