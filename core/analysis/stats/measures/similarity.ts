import { at } from "../../../grid/at.js";
import { elementRatings } from "../../../grid/grid.js";
import { msg } from "../../../text/message.js";
import { packRows } from "../../distance/distance-matrix.js";
import { measureOf } from "../../distance/measures.js";
import { type Basis, type Measured, measured } from "./measure.js";

/** Per cent matches. A pair with no rating in common has `null`. */
export interface Similarity {
  /** From 0 to 100. */
  readonly elements: readonly (readonly (number | null)[])[];
  /** Up to 100. Two constructs can always reach 0 by reversing one. */
  readonly constructs: readonly (readonly (number | null)[])[];
  /** Whether two constructs match better with one of them reversed, in which case their figure is for the reversed match. */
  readonly reversed: readonly (readonly boolean[])[];
}

/** The per cent matches of FOCUS (Jankowicz 2004), from sums of absolute differences. With gaps, a sum is scaled up. */
export function similarity({ grid }: Basis): Measured<Similarity> {
  const { min, max } = grid.scale;
  const manhattan = measureOf({ distance: "manhattan" });
  /** `floor` is the score of rows that are as far apart as can be. */
  const score = (difference: number, length: number, floor: number): number | null =>
    Number.isNaN(difference) ? null : 100 - ((100 - floor) * difference) / ((max - min) * length);
  const columns = packRows(elementRatings(grid));
  const elements = columns.map((a) => columns.map((b) => score(manhattan(a, b), a.length, 0)));

  const rows = packRows(grid.ratings);
  const mirrors = rows.map((row) => row.map((rating) => min + max - rating));
  const constructs = rows.map(() => rows.map((): number | null => null));
  const reversed = rows.map(() => rows.map(() => false));
  rows.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const [asWritten, turned] = [manhattan(row, at(rows, j)), manhattan(row, at(mirrors, j))];
      // A tie keeps the poles as they were written, also when decimals make it inexact.
      const isBetter = turned < asWritten - 1e-9 * (max - min);
      at(reversed, i)[j] = at(reversed, j)[i] = isBetter;
      at(constructs, i)[j] = at(constructs, j)[i] = score(isBetter ? turned : asWritten, row.length, -100);
    }
  });
  return measured(
    { elements, constructs, reversed },
    [...elements, ...constructs].some((row) => row.includes(null)) &&
      msg("Elements or constructs with no rating in common have no per cent similarity."),
  );
}
