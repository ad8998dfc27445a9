import { at } from "../../grid/at.js";
import { seededRandom } from "../random.js";
import type { Shape } from "./shapes.js";
import { singularSummer } from "./singular-sum.js";

/** What the fit comes to when the elements of one grid are shuffled. */
export interface Baseline {
  /** The mean of the shuffled fits. */
  readonly mean: number;
  readonly shuffles: number;
}

/** The multiplications that shuffling may take: about a third of a second. */
const SHUFFLE_BUDGET = 1e8;
const FEWEST_SHUFFLES = 19;

const rankOf = (shapes: readonly Shape[]): number => Math.max(...shapes.map(({ length }) => length));

/**
 * A function that gives the Procrustes fit of any two of these shapes: the share of one that rotating, mirroring and
 * stretching the other accounts for, from 0 to 1.
 */
export function fitter(shapes: readonly Shape[]): (a: Shape, b: Shape) => number {
  const singularSum = singularSummer(rankOf(shapes));
  return (a, b) => {
    const sum = singularSum(a, b);
    return Math.min(1, sum * sum);
  };
}

/**
 * The fits of pairs of shapes after the elements of the second have been shuffled, as in Jackson's (1995) PROTEST.
 * Two shapes are always the same pair; of more, a pair is drawn each time. Large shapes get fewer than `most`.
 */
export function shuffledFits(shapes: readonly Shape[], most: number): number[] {
  const [fit, rank, size] = [fitter(shapes), rankOf(shapes), at(at(shapes, 0), 0).length];
  const count = Math.min(most, Math.max(FEWEST_SHUFFLES, Math.floor(SHUFFLE_BUDGET / (rank * rank * (size + rank)))));
  // The seed is fixed, so that the same grids always get the same answer.
  const random = seededRandom(20_110_101);
  const below = (limit: number): number => Math.floor(random() * limit);
  const order = Array.from({ length: size }, (_, j) => j);
  const buffers = Array.from({ length: rank }, () => new Float64Array(size));
  return Array.from({ length: count }, () => {
    for (let j = size - 1; j > 0; j--) {
      const other = below(j + 1);
      [order[j], order[other]] = [at(order, other), at(order, j)];
    }
    const first = below(shapes.length);
    const shuffled = at(shapes, (first + 1 + below(shapes.length - 1)) % shapes.length).map((row, k) => {
      const buffer = at(buffers, k);
      for (let j = 0; j < size; j++) buffer[j] = row[order[j] ?? 0] ?? 0;
      return buffer;
    });
    return fit(at(shapes, first), shuffled);
  });
}

export function baselineOf(fits: readonly number[]): Baseline {
  return { mean: fits.reduce((sum, fit) => sum + fit, 0) / fits.length, shuffles: fits.length };
}
