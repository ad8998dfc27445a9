import type { Construct, Grid, Rating, Scale } from "./grid.js";

/** The same construct read from its other end. Its ratings must be reversed with it. */
export function reversePoles({ left, right, preferred }: Construct): Construct {
  const mirrored = preferred === "left" ? "right" : preferred === "right" ? "left" : preferred;
  return { left: right, right: left, preferred: mirrored };
}

/** Mirrors ratings about the scale's midpoint. */
export function reverseRatings(row: readonly Rating[], { min, max }: Scale): Rating[] {
  return row.map((rating) => (rating === null ? null : min + max - rating));
}

/** Reverses the constructs with these numbers (from 1): poles, preferred pole and ratings together. */
export function reverseConstructs(grid: Grid, numbers: Iterable<number>): Grid {
  const chosen = new Set(numbers);
  return {
    ...grid,
    constructs: grid.constructs.map((construct, i) => (chosen.has(i + 1) ? reversePoles(construct) : construct)),
    ratings: grid.ratings.map((row, i) => (chosen.has(i + 1) ? reverseRatings(row, grid.scale) : row)),
  };
}
