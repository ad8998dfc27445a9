import { at } from "../../../grid/at.js";
import type { Distances } from "../../distance/distance-matrix.js";

/** The shortest set of edges that joins all items, as pairs of indices with the lower first, and their total length. */
export interface SpanningTree {
  readonly edges: readonly (readonly [number, number])[];
  readonly length: number;
}

/** Prim's algorithm. Of equally near items the first is joined first. */
export function spanningTree({ size, values }: Distances): SpanningTree {
  const waiting = Array.from({ length: size - 1 }, (_, i) => ({ item: i + 1, from: 0, distance: at(values, i + 1) }));
  const edges: [number, number][] = [];
  let length = 0;
  while (waiting.length > 0) {
    const next = waiting.reduce((best, other) => (other.distance < best.distance ? other : best));
    waiting.splice(waiting.indexOf(next), 1);
    edges.push([Math.min(next.from, next.item), Math.max(next.from, next.item)]);
    length += next.distance;
    for (const other of waiting) {
      const distance = at(values, next.item * size + other.item);
      if (distance >= other.distance) continue;
      other.distance = distance;
      other.from = next.item;
    }
  }
  return { edges: edges.sort((a, b) => a[0] - b[0] || a[1] - b[1]), length };
}
