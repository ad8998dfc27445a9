// Each force moves nodes a share of the way to mending one kind of fault.
import { type Body, norm, reach } from "./shapes.js";
import type { Pair } from "./sketch.js";

/** A link that is worth keeping clear, and how much. */
export interface Strand {
  readonly p: Body;
  readonly q: Body;
  readonly weight: number;
}

export function move(body: Body, x: number, y: number, distance: number): void {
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

/** Lines up the neighbours that are nearly side by side, or nearly one above the other. */
export function align(pairs: readonly Pair[]): void {
  for (const { p, q } of pairs) {
    const dx = q.x - p.x;
    const dy = q.y - p.y;
    if (Math.abs(dy) < 36 && Math.abs(dx) < 260) {
      p.y += dy / 2;
      q.y -= dy / 2;
    } else if (Math.abs(dx) < 40 && Math.abs(dy) < 190) {
      p.x += dx / 2;
      q.x -= dx / 2;
    }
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

/** Moves nodes off the links that would pass behind them, and gives the size of those faults. A strength of 0 only judges. */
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
