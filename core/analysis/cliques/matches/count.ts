import type { Grid } from "../../../grid/grid.js";
import { bitCount, bitRows, setBit } from "../bits.js";

/** Counts for every pair of constructs, over the elements rated on both. The pair (i, j) is at `i * size + j`. */
export interface Matches {
  readonly size: number;
  /** Elements at the same pole of both. */
  readonly same: Int16Array;
  /** Elements at opposite poles. */
  readonly inverse: Int16Array;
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
  const same = new Int16Array(size * size);
  const inverse = new Int16Array(size * size);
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
