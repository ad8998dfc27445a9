import { at } from "../../../grid/at.js";
import { msg } from "../../../text/message.js";
import { packRows } from "../../distance/distance-matrix.js";
import { concordance, rank } from "../rank-correlations.js";
import { type Basis, type Measured, measured, unsuited } from "./measure.js";

/**
 * Somers' (1962) d. `[i][j]` is that of construct j given construct i: concordant less discordant pairs of elements,
 * over the pairs that are not tied on i. It is `null` where all are.
 */
export function somers({ grid }: Basis): Measured<(number | null)[][]> {
  const rows = packRows(grid.ratings).map(rank);
  const compare = concordance(grid.elements.length);
  const table = rows.map(() => rows.map((): number | null => null));
  rows.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const { score, untiedInA, untiedInB } = compare(row, at(rows, j));
      if (untiedInA > 0) at(table, i)[j] = score / untiedInA;
      if (untiedInB > 0) at(table, j)[i] = score / untiedInB;
    }
  });
  if (table.every((row, i) => row[i] === null)) return unsuited(msg("Somers' d needs a construct whose ratings vary."));
  return measured(
    table,
    table.some((row) => row.includes(null)) &&
      msg("Somers' d is left empty where the given construct rates all the shared elements alike."),
  );
}
