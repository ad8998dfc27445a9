// Each force moves nodes part of the way to mending one kind of fault.

import type { Node } from "../node.js";
import { norm, reach } from "../shapes.js";
import type { Pair } from "./stress.js";

export interface WeightedEdge {
  readonly p: Node;
  readonly q: Node;
  readonly weight: number;
}

/** Nodes are pushed this much further apart than they must be, so that the next force does not undo it. */
const SLACK = 4;
/** Neighbours within about a card and a half, and less than a third of a card out of line, look better lined up. */
const ROW = { along: 260, off: 36 };
const COLUMN = { along: 190, off: 40 };
/** An edge should pass a node at this distance. Deeper faults than `mostDepth` count alike, or one would upset the layout. */
const PASSING = { distance: 9, mostDepth: 30 };
/** A node beside this share of an edge at either end is left to `separate`. */
const END = 0.1;

export function move(node: Node, x: number, y: number, distance: number): void {
  node.x += x * distance;
  node.y += y * distance;
}

/** Pushes apart the nodes whose margins overlap. */
export function separate(pairs: readonly Pair[]): void {
  for (const { p, q } of pairs) {
    const wanted = SLACK + p.margin + q.margin + p.radius + q.radius;
    const outX = Math.abs(q.x - p.x) - p.coreX - q.coreX;
    const outY = Math.abs(q.y - p.y) - p.coreY - q.coreY;
    if (outX >= wanted || outY >= wanted) continue;
    const diagonal = outX > 0 && outY > 0;
    const space = diagonal ? norm(outX, outY) : Math.max(outX, outY);
    if (space >= wanted) continue;
    const x = (diagonal ? outX / space : outX > outY ? 1 : 0) * (q.x < p.x ? -1 : 1);
    const y = (diagonal ? outY / space : outX > outY ? 0 : 1) * (q.y < p.y ? -1 : 1);
    move(p, x, y, (space - wanted) / 2);
    move(q, x, y, (wanted - space) / 2);
  }
}

/** Lines up the neighbours that are nearly side by side, or nearly one above the other. */
export function align(pairs: readonly Pair[]): void {
  for (const { p, q } of pairs) {
    const dx = Math.abs(q.x - p.x);
    const dy = Math.abs(q.y - p.y);
    if (dy < ROW.off && dx < ROW.along) p.y = q.y = (p.y + q.y) / 2;
    else if (dx < COLUMN.off && dy < COLUMN.along) p.x = q.x = (p.x + q.x) / 2;
  }
}

/** Pulls the ends of each edge together. */
export function attract(edges: readonly WeightedEdge[], strength: number): void {
  for (const { p, q, weight } of edges) {
    const dx = q.x - p.x;
    const dy = q.y - p.y;
    move(p, dx, dy, strength * weight);
    move(q, dx, dy, -strength * weight);
  }
}

/** Moves nodes off the edges that would pass behind them, and gives the size of those faults. A strength of 0 only measures. */
export function clearEdges(edges: readonly WeightedEdge[], nodes: readonly Node[], strength: number): number {
  let faults = 0;
  for (const { p, q, weight } of edges) {
    const length = norm(q.x - p.x, q.y - p.y) || 1;
    const x = (p.y - q.y) / length;
    const y = (q.x - p.x) / length;
    for (const node of nodes) {
      const along = ((node.x - p.x) * y - (node.y - p.y) * x) / length;
      if (along < END || along > 1 - END) continue;
      const aside = (node.x - p.x) * x + (node.y - p.y) * y;
      const depth = Math.min(PASSING.mostDepth, reach(node, x, y) + PASSING.distance - Math.abs(aside));
      if (depth <= 0) continue;
      faults += (weight * depth) / PASSING.mostDepth;
      const push = depth * strength * weight * (aside < 0 ? -1 : 1);
      move(node, x, y, push);
      move(p, x, y, -push * (1 - along));
      move(q, x, y, -push * along);
    }
  }
  return faults;
}
