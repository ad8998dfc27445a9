// Keeps strangers out of the cliques' hulls, so that most outlines can be convex.
import { at } from "../../grid/at.js";
import { move } from "./forces.js";
import type { Group } from "./network.js";
import { type Body, reach } from "./shapes.js";

/** A clique's nodes and all the others. */
export interface Camp {
  readonly members: readonly Body[];
  readonly strangers: readonly Body[];
}

/** A stranger in a hull: how deep it is, and the shortest way out, which leads past the member `guard`. */
interface Intrusion {
  readonly camp: Camp;
  readonly stranger: Body;
  readonly guard: Body;
  readonly depth: number;
  readonly x: number;
  readonly y: number;
}

/** A hull is taken as the region between its extremes in so many directions, which needs no sorting. */
const AXES = 12;
// Successive directions are far apart, so that a distant stranger is dismissed after one or two.
const DIRECTIONS = Array.from({ length: AXES }, (_, k) => ({
  x: Math.cos((5 * k * Math.PI) / AXES),
  y: Math.sin((5 * k * Math.PI) / AXES),
}));

/** The cliques that have strangers. */
export function campsOf(groups: readonly Group[], bodies: readonly Body[]): Camp[] {
  return groups.flatMap(({ members }) => {
    const inside = new Set(members);
    const strangers = bodies.filter((_, i) => !inside.has(i));
    return strangers.length ? [{ members: members.map((i) => at(bodies, i)), strangers }] : [];
  });
}

/** The strangers that are in a clique's hull, or so near it that their lanes would meet. */
function intrusionsInto(camp: Camp): Intrusion[] {
  const first = at(camp.members, 0);
  const slabs = DIRECTIONS.map(({ x, y }) => {
    let low = Infinity;
    let high = -Infinity;
    let lowest = first;
    let highest = first;
    for (const body of camp.members) {
      const place = body.x * x + body.y * y;
      const extent = reach(body, x, y) + body.room - 8;
      if (place - extent < low) {
        low = place - extent;
        lowest = body;
      }
      if (place + extent > high) {
        high = place + extent;
        highest = body;
      }
    }
    return { x, y, low, high, lowest, highest };
  });
  const found: Intrusion[] = [];
  for (const stranger of camp.strangers) {
    let depth = Infinity;
    let exit = slabs[0];
    for (const slab of slabs) {
      const place = stranger.x * slab.x + stranger.y * slab.y;
      const way = Math.min(slab.high - place, place - slab.low) + reach(stranger, slab.x, slab.y) + stranger.room;
      if (way >= depth) continue;
      depth = way;
      exit = slab;
      if (depth <= 0) break;
    }
    if (depth <= 0 || !exit) continue;
    const way = 2 * (stranger.x * exit.x + stranger.y * exit.y) > exit.low + exit.high ? 1 : -1;
    found.push({
      camp,
      stranger,
      guard: way > 0 ? exit.highest : exit.lowest,
      depth,
      x: way * exit.x,
      y: way * exit.y,
    });
  }
  return found;
}

/** How badly strangers intrude. One deep inside is far worse than a few that graze a hull. */
export function intrusionCost(camps: readonly Camp[]): number {
  let cost = 0;
  for (const camp of camps) for (const { depth } of intrusionsInto(camp)) cost += (depth / 60) ** 2;
  return cost;
}

/** Moves each stranger part of the way out. */
export function expel(camps: readonly Camp[]): void {
  for (const camp of camps) {
    for (const { stranger, guard, depth, x, y } of intrusionsInto(camp)) {
      const push = Math.min(depth, 70) * 0.8;
      move(stranger, x, y, push);
      move(guard, x, y, -push / 2);
    }
  }
}

function swap(p: Body, q: Body): void {
  [p.x, p.y, q.x, q.y] = [q.x, q.y, p.x, p.y];
}

/**
 * No force gets a stranger past the members round it, so the deepest ones try changing places with a member.
 * At most `trials` exchanges are judged. Gives whether any was kept.
 */
export function exchangeIntruders(camps: readonly Camp[], trials: number): boolean {
  const deep = camps.flatMap(intrusionsInto).filter(({ depth }) => depth > 70);
  const exchanges = deep
    .sort((a, b) => b.depth - a.depth)
    .slice(0, trials)
    .flatMap(({ camp, stranger }) => {
      const distance = ({ x, y }: Body): number => (x - stranger.x) ** 2 + (y - stranger.y) ** 2;
      const nearest = camp.members.toSorted((p, q) => distance(p) - distance(q)).slice(0, 3);
      return nearest.map((member) => [stranger, member] as const);
    });
  let changed = false;
  for (const [p, q] of exchanges.slice(0, trials)) {
    // A hull that holds both nodes, or neither, stays much as it was.
    const affected = camps.filter(({ members }) => members.includes(p) !== members.includes(q));
    const before = intrusionCost(affected);
    swap(p, q);
    if (intrusionCost(affected) < before - 0.5) changed = true;
    else swap(p, q);
  }
  return changed;
}
