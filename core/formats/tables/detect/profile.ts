// Reads and counts the cells of rows and columns.
import type { Row } from "../../containers/sheet.js";
import { kindOf } from "../../draft/cells.js";

/** How many cells of each kind a row or a column has. */
export interface Tally {
  rating: number;
  gap: number;
  word: number;
  empty: number;
}

/** A row's cell in a column that the table may lack. */
export function cellAt({ cells }: Row, column: number | undefined): string {
  return column === undefined ? "" : (cells[column] ?? "");
}

/** A row's cells in these columns. */
export function cellsIn({ cells }: Row, columns: readonly number[]): string[] {
  return columns.map((column) => cells[column] ?? "");
}

/** A column's cells in these rows. */
export function cellsUnder(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "");
}

/** The kinds of a row's cells in these columns. */
export function tallyRow({ cells }: Row, columns: readonly number[]): Tally {
  const tally = { rating: 0, gap: 0, word: 0, empty: 0 };
  for (const column of columns) tally[kindOf(cells[column] ?? "")]++;
  return tally;
}

/** The kinds of the cells of each column. The first rows are enough, since the reader checks every cell later. */
export function tallyColumns(rows: readonly Row[]): Tally[] {
  const sample = rows.slice(0, 60);
  return (rows[0]?.cells ?? []).map((_, column) => {
    const tally = { rating: 0, gap: 0, word: 0, empty: 0 };
    for (const { cells } of sample) tally[kindOf(cells[column] ?? "")]++;
    return tally;
  });
}

/** The indexes of the items that pass a test. */
export function indexesWhere<Item>(items: readonly Item[], test: (item: Item, index: number) => boolean): number[] {
  return items.flatMap((item, index) => (test(item, index) ? [index] : []));
}

/** Whether an empty row stands above this one of a list. */
export function followsGap(rows: readonly Row[], index: number): boolean {
  return index > 0 && !rows[index]?.adjoins && (rows[index]?.number ?? 0) > (rows[index - 1]?.number ?? 0) + 1;
}

/** Whether a row is only dashes or the like, ruled under a header. */
export function isRule({ cells }: Row): boolean {
  return cells.every((cell) => /^:?[-–—_=]*:?$/.test(cell));
}
