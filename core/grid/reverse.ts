import type { Construct, Grid, Rating, Scale } from "./grid.js";

/** The same construct read from its other end. Its ratings must be reversed with it. */
function reversePoles(construct: Construct): Construct {
  const { left, right, preferred } = construct;
  const mirrored = preferred === "left" ? "right" : preferred === "right" ? "left" : preferred;
  return { ...construct, left: right, right: left, preferred: mirrored };
}

/** Mirrors ratings about the scale's midpoint, to the last bit as R does. That decides ties between distances. */
export function reverseRatings(row: readonly Rating[], { min, max }: Scale): Rating[] {
  return row.map((rating) => (rating === null ? null : min + max - rating));
}

/** In binary, 0.1 + 0.7 − 0.7 is 0.0999…, which is off the scale and no number to show anyone. */
function tidy(row: readonly Rating[], { min, max }: Scale): Rating[] {
  const digits = Math.min(100, 13 - Math.ceil(Math.log10(Math.max(-min, max))));
  return row.map((rating) =>
    rating === null || Number.isInteger(rating)
      ? rating
      : Math.max(min, Math.min(max, Number(rating.toFixed(digits)) + 0)),
  );
}

/** Reverses the constructs with these numbers (from 1): poles, preferred pole and ratings together. */
export function reverseConstructs(grid: Grid, numbers: Iterable<number>): Grid {
  const chosen = new Set(numbers);
  return {
    ...grid,
    constructs: grid.constructs.map((construct, i) => (chosen.has(i + 1) ? reversePoles(construct) : construct)),
    ratings: grid.ratings.map((row, i) =>
      chosen.has(i + 1) ? tidy(reverseRatings(row, grid.scale), grid.scale) : row,
    ),
  };
}
