import { type Advice, type Warning, withRemedy } from "../../../grid/findings.js";
import { listed, quote } from "../../../grid/wording.js";
import { columnName, type Row, type Sheet } from "../../containers/sheet.js";
import { kindOf } from "../../draft/cells.js";
import { guessed, shortened } from "../../read/guess.js";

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
  return index > 0 && !rows[index]?.adjoins && (rows[index]?.number ?? 0) > (rows[index - 1]?.number ?? 0) + 1;
}

/** Whether a row is only dashes or the like, ruled under a header. */
export function isRule({ cells }: Row): boolean {
  return cells.every((cell) => /^:?[-–—_=]*:?$/.test(cell));
}

/** Warns of rows that were left out as notes. */
export function rowsIgnored(rows: readonly Row[], keep?: Advice): Warning[] {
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
  const subjects = shortened(rows.map(({ cells }) => cells.find(Boolean) ?? ""));
  return [keep ? guessed("rows-ignored", message, [keep], subjects) : { code: "rows-ignored", message, subjects }];
}

/** Warns of the columns, other than those used, that hold something in the grid's rows. Row numbers need no warning. */
export function columnsIgnored(
  sheet: Sheet,
  rows: readonly Row[],
  used: readonly (number | undefined)[],
  splittable = true,
): Warning[] {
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
  // A column with a few values, each in several rows, may say whose grid each row belongs to.
  const divider = ignored.find((column) => {
    const values = new Set(cellsUnder(rows, column));
    const runs = rows.filter(({ cells }, r) => cells[column] !== rows[r - 1]?.cells[column]).length;
    return splittable && runs === values.size && runs > 1 && 2 * runs <= rows.length && !values.has("");
  });
  const splitBy = divider === undefined ? undefined : columnName(sheet, divider);
  const advice = splitBy
    ? [{ label: `Read a grid for each entry in column ${splitBy}`, options: { splitBy } }]
    : undefined;
  const remedy = `If that is wrong, check the header row, or set the option layout${splitBy ? " or split-by" : ""}.`;
  const subjects = ignored.slice(0, 20).map((column) => columnName(sheet, column));
  return [
    {
      code: "columns-ignored",
      ...withRemedy(`${subject} left out.`, remedy, { settings: ["layout"], ...(advice && { advice }) }),
      subjects,
    },
  ];
}

/** Warns that the rows could be constructs or elements, and offers both readings: first the one that was not taken. */
export function layoutGuessed(taken: "wide" | "construct-columns"): Warning {
  const wide = { label: "The rows are constructs", options: { layout: "wide" } };
  const columns = { label: "The rows are elements", options: { layout: "construct-columns" } };
  const [finding, remedy, advice] =
    taken === "wide"
      ? [
          "a construct and each column as an element",
          "elements, set the option layout to construct-columns",
          [columns, wide],
        ]
      : ["an element and each column as a construct", "constructs, set the option layout to wide", [wide, columns]];
  return {
    code: "layout-guessed",
    ...withRemedy(`Each row was read as ${finding}.`, `If the rows are the ${remedy}.`, { advice }),
  };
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
