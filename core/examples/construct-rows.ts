import type { Grid, Preferred, Rating } from "../grid/grid.js";

type Row = readonly [left: string, ratings: readonly Rating[], right: string, preferred: Preferred];

/** Constructs and ratings from rows written as they stand on a paper grid. */
export function constructRows(rows: readonly Row[]): Pick<Grid, "constructs" | "ratings"> {
  return {
    constructs: rows.map(([left, , right, preferred]) => ({ left, right, preferred })),
    ratings: rows.map(([, ratings]) => ratings),
  };
}
