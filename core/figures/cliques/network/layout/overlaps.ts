// Forces only make overlaps unlikely. This makes them impossible.

import { clamp } from "../../../shared/geometry.js";
import { LEAST_MARGIN, type Node } from "../node.js";
import { direction, type Span, spaceBetween } from "../shapes.js";

/** The search spiral turns by the golden angle, which covers the plane evenly, and speeds up to get out of a large crowd. */
const SPIRAL = { turn: 2.4, speed: 0.5, acceleration: 0.002 };

/** The whole number nearest to `x` at which a node and its margin are within a span. */
export function within({ left, right }: Span, node: Node, x: number): number {
  const half = node.coreX + node.radius + node.margin;
  return clamp(Math.round(x), Math.ceil(left + half), Math.floor(right - half));
}

/**
 * Leaves each of the `pinned` nodes where it is unless it would touch one before it. Then moves each other node in turn
 * to the nearest place where its margin is free.
 */
export function removeOverlaps(nodes: readonly Node[], span: Span, pinned: readonly Node[] = []): void {
  const placed: Node[] = [];
  for (const node of pinned) {
    if (placed.every((other) => spaceBetween(node, other) >= 2 * LEAST_MARGIN)) placed.push(node);
  }
  for (const node of nodes.filter((each) => !placed.includes(each))) {
    const crowds = (other: Node): boolean => spaceBetween(node, other) < node.margin + other.margin;
    const { x, y } = node;
    let obstacle: Node | undefined;
    for (let step = 0; step === 0 || obstacle; step++) {
      const way = direction(SPIRAL.turn * step);
      const distance = step * (SPIRAL.speed + SPIRAL.acceleration * step);
      node.x = within(span, node, x + distance * way.x);
      node.y = Math.round(y + distance * way.y);
      if (!obstacle || !crowds(obstacle)) obstacle = placed.find(crowds);
    }
    placed.push(node);
  }
}

/** Where pins hold two nodes closer than their margins allow, they share the space that there is. */
export function narrowMargins(nodes: readonly Node[]): void {
  for (const p of nodes) {
    for (const q of nodes) {
      const spare = Math.max(0, spaceBetween(p, q) - 2 * LEAST_MARGIN);
      const wanted = p.margin + q.margin - 2 * LEAST_MARGIN;
      if (p === q || spare >= wanted) continue;
      for (const node of [p, q]) node.margin = LEAST_MARGIN + ((node.margin - LEAST_MARGIN) * spare) / wanted;
    }
  }
}
