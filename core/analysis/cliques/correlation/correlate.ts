// Pearson's r between every two constructs. A permutation test needs the whole matrix hundreds of times, so the rows are
// centred once, and each r is then one sum of products with a correction for the gaps.
import { at } from "../../../grid/at.js";
import type { Rating } from "../../../grid/grid.js";
import { packRows } from "../../distance/distance-matrix.js";
import { pearson } from "../../stats/pearson.js";

/** A construct's ratings, measured from their mean. Shuffling `values` among `rated` leaves all the rest true. */
export interface CentredRow {
  /** With 0 for a gap. */
  readonly values: Float64Array;
  /** The indexes of the elements that it rates, and of those that it does not. */
  readonly rated: readonly number[];
  readonly gaps: readonly number[];
  /** The sum of the squares of `values`. It is exactly 0 if the ratings do not vary. */
  readonly squares: number;
}

/** With less than this share of a row's variation left among the shared elements, the correction loses too many digits. */
const LEAST_SHARE = 1e-4;

/** Centres a packed row in place. */
function centreRow(values: Float64Array): CentredRow {
  const rated: number[] = [];
  const gaps: number[] = [];
  for (let element = 0; element < values.length; element++)
    (Number.isNaN(values[element]) ? gaps : rated).push(element);
  // Measured from the first rating, equal decimals give zeros and no rounding error.
  const origin = values[rated[0] ?? 0] ?? 0;
  let sum = 0;
  for (const element of rated) sum += (values[element] ?? 0) - origin;
  let squares = 0;
  for (const element of rated) {
    const value = (values[element] ?? 0) - origin - sum / rated.length;
    values[element] = value;
    squares += value * value;
  }
  for (const element of gaps) values[element] = 0;
  return { values, rated, gaps, squares };
}

export function centreRows(ratings: readonly (readonly Rating[])[]): CentredRow[] {
  return packRows(ratings).map(centreRow);
}

/** The number of elements that are rated on both, for each pair (i, j) at `i * size + j`. */
export function sharedCounts(ratings: readonly (readonly Rating[])[], rows: readonly CentredRow[]): Uint16Array {
  const size = rows.length;
  const shared = new Uint16Array(size * size);
  if (rows.every(({ gaps }) => gaps.length === 0)) return shared.fill(ratings[0]?.length ?? 0);
  rows.forEach(({ rated }, i) => {
    const row = at(ratings, i);
    for (let j = 0; j < i; j++) {
      let count = rated.length;
      for (const element of at(rows, j).gaps) if (row[element] !== null) count--;
      shared[i * size + j] = shared[j * size + i] = count;
    }
  });
  return shared;
}

/** Each pair's sum of products, below the diagonal. Taking four rows against each other row saves most of the reading. */
function sumProducts(rows: readonly CentredRow[], sums: Float64Array): void {
  const size = rows.length;
  for (let i = size - 1; i > 0; i -= 4) {
    const [a, b, c, d] = [0, 1, 2, 3].map((back) => at(rows, Math.max(0, i - back)).values);
    for (let j = 0; j < i && a && b && c && d; j++) {
      const other = at(rows, j).values;
      let withA = 0;
      let withB = 0;
      let withC = 0;
      let withD = 0;
      for (let k = 0; k < other.length; k++) {
        const value = other[k] ?? 0;
        withA += value * (a[k] ?? 0);
        withB += value * (b[k] ?? 0);
        withC += value * (c[k] ?? 0);
        withD += value * (d[k] ?? 0);
      }
      sums[i * size + j] = withA;
      if (j < i - 1) sums[(i - 1) * size + j] = withB;
      if (j < i - 2) sums[(i - 2) * size + j] = withC;
      if (j < i - 3) sums[(i - 3) * size + j] = withD;
    }
  }
}

function withGapsMarked({ values, gaps }: CentredRow): Float64Array {
  const marked = values.slice();
  for (const element of gaps) marked[element] = Number.NaN;
  return marked;
}

/** The r of two rows that have gaps. Each row's sums lose the elements that the other does not rate. */
function overShared(a: CentredRow, b: CentredRow, products: number, shared: number): number {
  let [sumA, sumB, squaresA, squaresB] = [0, 0, a.squares, b.squares];
  for (const element of b.gaps) {
    const value = a.values[element] ?? 0;
    sumA -= value;
    squaresA -= value * value;
  }
  for (const element of a.gaps) {
    const value = b.values[element] ?? 0;
    sumB -= value;
    squaresB -= value * value;
  }
  squaresA -= (sumA * sumA) / shared;
  squaresB -= (sumB * sumB) / shared;
  if (squaresA < LEAST_SHARE * a.squares || squaresB < LEAST_SHARE * b.squares) {
    return pearson(withGapsMarked(a), withGapsMarked(b)) ?? Number.NaN;
  }
  return (products - (sumA * sumB) / shared) / Math.sqrt(squaresA * squaresB);
}

/** Each pair's r. It is NaN where a pair shares fewer than `fewest` elements, or either row does not vary among those. */
export function correlate(
  rows: readonly CentredRow[],
  shared: Uint16Array,
  fewest: number,
  links = new Float64Array(rows.length ** 2),
): Float64Array {
  const size = rows.length;
  sumProducts(rows, links);
  rows.forEach((a, i) => {
    links[i * size + i] = Number.NaN;
    for (let j = 0; j < i; j++) {
      const b = at(rows, j);
      const products = links[i * size + j] ?? 0;
      const count = shared[i * size + j] ?? 0;
      let r = Number.NaN;
      if (count >= fewest && a.squares > 0 && b.squares > 0) {
        r = count === a.values.length ? products / Math.sqrt(a.squares * b.squares) : overShared(a, b, products, count);
      }
      // Twelve decimals drop the rounding error, so that a perfect correlation is 1 and none is 0.
      links[i * size + j] = links[j * size + i] = Math.round(r * 1e12) / 1e12 + 0;
    }
  });
  return links;
}
