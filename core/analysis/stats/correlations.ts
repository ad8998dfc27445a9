import { at } from "../../grid/at.js";
import { elementRatings, type Grid, midpoint, type Rating } from "../../grid/grid.js";
import { packRows } from "../distance/distance-matrix.js";
import { pearson } from "./pearson.js";
import { kendall, rank, spearman } from "./rank-correlations.js";

export const CORRELATION_NAMES = ["pearson", "spearman", "kendall"] as const;

export type CorrelationName = (typeof CORRELATION_NAMES)[number];

/** A symmetric table. A correlation with a row that does not vary is `null`. */
export type Correlations = readonly (readonly (number | null)[])[];

function everyPair<Row>(rows: readonly Row[], correlate: (a: Row, b: Row) => number | null): Correlations {
  const table: (number | null)[][] = [];
  for (const [i, a] of rows.entries()) {
    table.push(rows.map((b, j) => (j < i ? at(at(table, j), i) : correlate(a, b))));
  }
  return table;
}

/** The correlation of every two rows, over the places where both have a rating. */
export function correlateRows(rows: readonly (readonly Rating[])[], method: CorrelationName): Correlations {
  const packed = packRows(rows);
  if (method === "pearson") return everyPair(packed, pearson);
  return everyPair(packed.map(rank), { spearman, kendall }[method](rows[0]?.length ?? 0));
}

/**
 * Cohen's (1969) rc: the elements' correlations when every construct is entered in both directions, so that it does
 * not matter which pole was written on the left.
 */
export function correlateElements(grid: Grid, method: CorrelationName): Correlations {
  const { min, max } = grid.scale;
  const middle = midpoint(grid.scale);
  // Whole steps from the midpoint, far finer than any rating: a decimal rating and its mirror image then tie exactly.
  const step = 10 ** (Math.ceil(Math.log10(Math.max(-min, max))) - 13);
  const doubled = elementRatings(grid).map((row) => {
    const offsets = row.map((rating) => (rating === null ? null : Math.round((rating - middle) / step)));
    return offsets.concat(offsets.map((offset) => (offset === null ? null : -offset)));
  });
  return correlateRows(doubled, method);
}
