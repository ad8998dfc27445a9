// Keeps non-members out of each clique's convex hull, so that few hulls have to bend in round one.
import { at } from "../../../../grid/at.js";
import type { Node } from "../node.js";
import { direction, norm, reach } from "../shapes.js";
import { move } from "./forces.js";

/** A clique's nodes, and the rest of its component. */
export interface Partition {
  readonly members: readonly Node[];
  readonly others: readonly Node[];
}

/** A non-member in a hull: how deep it is, and the direction of the shortest way out, which leads past `member`. */
interface Intrusion {
  readonly node: Node;
  readonly member: Node;
  readonly depth: number;
  readonly x: number;
  readonly y: number;
}

/** A hull is taken as the region between its extremes along this many axes, which needs no sorting. */
const AXES = 12;
// Successive axes are far apart, so that a distant node is dismissed after one or two.
const DIRECTIONS = Array.from({ length: AXES }, (_, k) => direction((5 * k * Math.PI) / AXES));
/** A hull runs about this far inside its members' margins. */
const INSET = 8;
/** About the height of a card. A node that is deeper than this has members all round it. */
const DEEP = 70;
/** The share of the way out that one push covers. */
const PUSH = 0.8;
/** How many swaps are tried in all, with how many of the nearest members, and what one must gain to be kept. */
const SWAPS = { most: 18, members: 3, leastGain: 0.35 };

function intrusionsInto({ members, others }: Partition): Intrusion[] {
  const first = at(members, 0);
  const slabs = DIRECTIONS.map(({ x, y }) => {
    const slab = { x, y, low: Infinity, high: -Infinity, lowest: first, highest: first };
    for (const member of members) {
      const place = member.x * x + member.y * y;
      const extent = reach(member, x, y) + member.margin - INSET;
      if (place - extent < slab.low) slab.lowest = member;
      if (place + extent > slab.high) slab.highest = member;
      slab.low = Math.min(slab.low, place - extent);
      slab.high = Math.max(slab.high, place + extent);
    }
    return slab;
  });
  const found: Intrusion[] = [];
  for (const node of others) {
    let depth = Infinity;
    let exit = at(slabs, 0);
    for (const slab of slabs) {
      const place = node.x * slab.x + node.y * slab.y;
      const way = Math.min(slab.high - place, place - slab.low) + reach(node, slab.x, slab.y) + node.margin;
      if (way < depth) exit = slab;
      depth = Math.min(depth, way);
      if (depth <= 0) break;
    }
    if (depth <= 0) continue;
    const sign = 2 * (node.x * exit.x + node.y * exit.y) > exit.low + exit.high ? 1 : -1;
    found.push({ node, member: sign > 0 ? exit.highest : exit.lowest, depth, x: sign * exit.x, y: sign * exit.y });
  }
  return found;
}

/** One node deep inside a hull is far worse than a few that graze one. */
export function intrusionCost(partitions: readonly Partition[]): number {
  let cost = 0;
  for (const partition of partitions) for (const { depth } of intrusionsInto(partition)) cost += (depth / DEEP) ** 2;
  return cost;
}

/** Moves each non-member part of the way out. */
export function expel(partitions: readonly Partition[]): void {
  for (const partition of partitions) {
    for (const { node, member, depth, x, y } of intrusionsInto(partition)) {
      const push = PUSH * Math.min(depth, DEEP);
      move(node, x, y, push);
      move(member, x, y, -push / 2);
    }
  }
}

/** No force gets a node past the members round it, so the deepest ones try changing places with one. Gives whether any did. */
export function swapIntruders(partitions: readonly Partition[]): boolean {
  const deepest = partitions
    .flatMap((partition) => intrusionsInto(partition).map(({ node, depth }) => ({ partition, node, depth })))
    .filter(({ depth }) => depth > DEEP)
    .sort((a, b) => b.depth - a.depth)
    .slice(0, SWAPS.most / SWAPS.members);
  let changed = false;
  for (const { partition, node: p } of deepest) {
    const distance = ({ x, y }: Node): number => norm(x - p.x, y - p.y);
    for (const q of partition.members.toSorted((a, b) => distance(a) - distance(b)).slice(0, SWAPS.members)) {
      const swap = (): unknown => ([p.x, p.y, q.x, q.y] = [q.x, q.y, p.x, p.y]);
      // A hull that holds both nodes, or neither, stays much as it was.
      const affected = partitions.filter(({ members }) => members.includes(p) !== members.includes(q));
      const before = intrusionCost(affected);
      swap();
      if (intrusionCost(affected) < before - SWAPS.leastGain) changed = true;
      else swap();
    }
  }
  return changed;
}
