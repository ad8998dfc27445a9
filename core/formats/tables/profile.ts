import type { Warning } from "../../grid/errors.js";
import { quote } from "../../grid/errors.js";
import { listed } from "../../grid/wording.js";
import { kindOf } from "../cells.js";
import { columnName, type Row, type Sheet } from "../containers/sheet.js";

/** How many cells of each kind a row or a column has. */
export interface Tally {
  rating: number;
  gap: number;
  word: number;
  empty: number;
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

/** The kinds of the cells of each column. The first rows tell enough, and the reader judges every cell later. */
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
  return index > 0 && (rows[index]?.number ?? 0) > (rows[index - 1]?.number ?? 0) + 1;
}

/** Whether a row is only dashes or the like, ruled under a header. */
export function isRule({ cells }: Row): boolean {
  return cells.every((cell) => /^:?[-–—_=]*:?$/.test(cell));
}

/** Warns of rows that were left out as notes. */
export function rowsIgnored(rows: readonly Row[]): Warning[] {
  const start = rows[0]?.cells.find((cell) => cell !== "");
  if (start === undefined) return [];
  const numbers = listed(
    rows.map(({ number }) => number),
    "and",
    8,
  );
  const message =
    rows.length === 1
      ? `Row ${numbers} (${quote(start)}) does not look like a row of the grid and was left out. If it is one, fill it in like the others.`
      : `Rows ${numbers} (from ${quote(start)}) do not look like rows of the grid and were left out. If they are, fill them in like the others.`;
  return [{ code: "rows-ignored", message }];
}

/** Warns of the columns, other than those used, that hold something in the grid's rows. Row numbers need no warning. */
export function columnsIgnored(sheet: Sheet, rows: readonly Row[], used: readonly (number | undefined)[]): Warning[] {
  const taken = new Set(used);
  const ignored = indexesWhere(
    sheet.columns,
    (_, column) =>
      !taken.has(column) &&
      rows.some(({ cells }) => cells[column] !== "") &&
      !(column === 0 && rows.every(({ cells }, r) => Number(cells[0]) === r + Number(rows[0]?.cells[0]))),
  );
  if (ignored.length === 0) return [];
  const names = listed(
    ignored.map((column) => columnName(sheet, column)),
    "and",
    8,
  );
  const subject =
    ignored.length === 1
      ? `Column ${names} is not a part of the grid and was`
      : `Columns ${names} are not a part of the grid and were`;
  return [
    {
      code: "columns-ignored",
      message: `${subject} left out. If that is wrong, check the header row, or set the option layout.`,
    },
  ];
}

/** Warns of lines of delimited text that end before the last column of ratings, since a rating may have slipped. */
export function shortRows(sheet: Sheet, rows: readonly Row[], lastColumn: number | undefined): Warning[] {
  const needed = sheet.columns[lastColumn ?? 0] ?? 0;
  const short = rows.filter(({ fields = needed }) => fields < needed).map(({ number }) => number);
  if (short.length === 0) return [];
  const lines = short.length === 1 ? `Line ${short[0]} has` : `Lines ${listed(short, "and", 8)} have`;
  return [
    {
      code: "short-rows",
      message: `${lines} fewer cells than the header, so the last ratings were read as gaps. Check that none was skipped further left.`,
    },
  ];
}
