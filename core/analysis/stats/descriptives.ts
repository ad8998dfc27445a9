import type { Rating } from "../../grid/grid.js";

/** The ratings of one construct or element in brief. A figure that needs more ratings than there are is `null`. */
export interface Descriptives {
  readonly label: string;
  /** The number of ratings, gaps not counted. */
  readonly n: number;
  readonly mean: number | null;
  /** The sample standard deviation, with n − 1. */
  readonly sd: number | null;
  readonly median: number | null;
  readonly min: number | null;
  readonly max: number | null;
}

/** Describes a row of ratings, leaving out its gaps. */
export function describeRatings(label: string, row: readonly Rating[]): Descriptives {
  const sorted = row.filter((rating) => rating !== null).sort((a, b) => a - b);
  const n = sorted.length;
  const [min, max] = [sorted[0], sorted[n - 1]];
  if (min === undefined || max === undefined)
    return { label, n, mean: null, sd: null, median: null, min: null, max: null };
  // A sum of equal decimals is not exact, and would give a constant row a tiny spread.
  const mean = min === max ? min : sorted.reduce((sum, rating) => sum + rating, 0) / n;
  const squares = sorted.reduce((sum, rating) => sum + (rating - mean) * (rating - mean), 0);
  const median = ((sorted[(n - 1) >> 1] ?? 0) + (sorted[n >> 1] ?? 0)) / 2;
  return { label, n, mean, sd: n > 1 ? Math.sqrt(squares / (n - 1)) : null, median, min, max };
}
