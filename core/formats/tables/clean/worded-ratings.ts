// Ratings such as "1 - not at all" and TRUE look like labels, and would hide the block of ratings from the other rules.
import type { Warning } from "../../../grid/findings.js";
import type { Sheet } from "../../containers/sheet.js";
import { plainRating } from "../../draft/cells.js";
import { labelsDropped } from "../../draft/ratings.js";
import type { ReadSettings } from "../../read/options.js";

/** How many rows are searched for such ratings. Any that show only further down are read with the other ratings. */
const SAMPLE = 30;

/** Removes the words from ratings that occur in two columns or more. A numbered pole or name occurs in only one. */
export function withPlainRatings(sheet: Sheet, settings: ReadSettings): { sheet: Sheet; warnings: Warning[] } {
  const firstColumn = new Map<string, number>();
  const plain = new Map<string, string>();
  for (const { cells } of sheet.rows.slice(0, SAMPLE)) {
    for (let column = 1; column < cells.length; column++) {
      const cell = cells[column] ?? "";
      if (cell.length < 4) continue;
      const first = firstColumn.get(cell);
      if (first === undefined) firstColumn.set(cell, column);
      const rating = first === undefined || first === column ? undefined : plainRating(cell, settings);
      if (rating) plain.set(cell, rating);
    }
  }
  if (plain.size === 0) return { sheet, warnings: [] };
  const rows = sheet.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, column) => (column > 0 && plain.get(cell)) || cell),
  }));
  const labelled = [...plain].find(([, rating]) => /\d/.test(rating));
  return { sheet: { ...sheet, rows }, warnings: labelled ? [labelsDropped(...labelled, settings)] : [] };
}
