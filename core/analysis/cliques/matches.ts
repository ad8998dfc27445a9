import type { Grid } from "../../grid/grid.js";
import { type BitRows, bitCount, bitRows, setBit } from "./bits.js";

/** Counts for every pair of constructs, over the elements rated on both. The pair (i, j) is at `i * size + j`. */
export interface Matches {
  readonly size: number;
  /** Elements at the same pole of both. */
  readonly same: Uint16Array;
  /** Elements at opposite poles. */
  readonly inverse: Uint16Array;
}

/** Counts the matches of a binary grid. */
export function countMatches({ ratings, elements }: Grid): Matches {
  const size = ratings.length;
  const rated = bitRows(size, elements.length);
  const right = bitRows(size, elements.length);
  ratings.forEach((row, i) => {
    row.forEach((rating, element) => {
      if (rating !== null) setBit(rated, i, element);
      if (rating === 1) setBit(right, i, element);
    });
  });
  const { words } = rated;
  const same = new Uint16Array(size * size);
  const inverse = new Uint16Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      let shared = 0;
      let opposite = 0;
      for (let w = 0; w < words; w++) {
        const both = (rated.bits[i * words + w] ?? 0) & (rated.bits[j * words + w] ?? 0);
        shared += bitCount(both);
        opposite += bitCount(both & ((right.bits[i * words + w] ?? 0) ^ (right.bits[j * words + w] ?? 0)));
      }
      same[i * size + j] = same[j * size + i] = shared - opposite;
      inverse[i * size + j] = inverse[j * size + i] = opposite;
    }
  }
  return { size, same, inverse };
}

/** The larger of a pair's matches and inverse matches. */
export function bestMatch({ same, inverse }: Matches, pair: number): number {
  return Math.max(same[pair] ?? 0, inverse[pair] ?? 0);
}

/** 1 if a pair reaches the threshold by matches (also on a tie), -1 if by inverse matches, else 0. */
export function relationOf(matches: Matches, pair: number, minMatches: number): number {
  const best = bestMatch(matches, pair);
  if (best < minMatches) return 0;
  return matches.same[pair] === best ? 1 : -1;
}

/** For each construct, the set of those related to it in either direction. */
export function relationGraph(matches: Matches, minMatches: number): BitRows {
  const { size } = matches;
  const graph = bitRows(size, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) if (bestMatch(matches, i * size + j) >= minMatches) setBit(graph, i, j);
  }
  return graph;
}

/** A number for each pair of constructs, with `null` on the diagonal. */
export type PairMatrix = readonly (readonly (number | null)[])[];

export function pairMatrix(size: number, value: (pair: number) => number): PairMatrix {
  const rows: (number | null)[][] = [];
  for (let i = 0; i < size; i++) {
    const row: (number | null)[] = [];
    for (let j = 0; j < size; j++) row.push(i === j ? null : value(i * size + j));
    rows.push(row);
  }
  return rows;
}
