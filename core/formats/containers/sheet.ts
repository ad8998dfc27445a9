import { LIMITS } from "../../grid/limits.js";
import { addressName, type Place, within } from "../../grid/place.js";
import { mayHoldLink } from "../../links/find.js";
import type { Text } from "../../text/message.js";
import { keyword, kindOf } from "../draft/cells.js";
import { tooMuch } from "../read/file-errors.js";
import { atLine } from "../read/places.js";

const LONG_COLUMNS = 16;

/** Matches the heading of the element column in a long table, once it is made a keyword. */
export const ELEMENT_HEADING = /^([eé]l[eé]ment[eio]?[sn]?(name|label)?|item|object|objekt|stimulus|target)$/;

/** How many filled rows of a sheet are searched for its header. */
export const HEADER_DEPTH = 100;

/** A row that holds something. */
export interface Row {
  /** Its number in the file, from 1. */
  readonly number: number;
  /** The trimmed text of a cell for each of the sheet's columns; `""` where it is empty. */
  readonly cells: readonly string[];
  /** In delimited text, how many fields the line has, empty ones included. */
  readonly fields?: number;
  /** Whether no empty row stood above it, in a sheet from which rows have been taken out. */
  readonly adjoins?: boolean;
}

/** The cells of a table from any container. Rows and columns that are wholly empty are left out. */
export interface Sheet {
  /** `undefined` for delimited text. */
  readonly name: string | undefined;
  readonly rows: readonly Row[];
  /** The number in the file, from 1, of each column of `cells`. */
  readonly columns: readonly number[];
  /** The addresses behind cells, or their HYPERLINK formulas, by `hyperlinkKey`. Only those that may hold a grid. */
  readonly hyperlinks?: ReadonlyMap<string, string>;
  /** Whether it is in a workbook that we wrote. Asked only when a guess depends on it. */
  readonly isOurs?: () => boolean;
}

/** The sheets of a file, each read when asked for. */
export interface Book {
  readonly sheets: readonly { readonly name: string | undefined; readonly hidden: boolean }[];
  readonly read: (index: number) => Sheet;
  readonly isOurs?: Sheet["isOurs"];
}

/** A cell by the numbers of its row and its column in the file. */
export function hyperlinkKey(row: number, column: number): string {
  return `${row},${column}`;
}

/** A sheet without some of its columns. The others keep their letters. */
export function withoutColumns(sheet: Sheet, dropped: readonly number[]): Sheet {
  const gone = new Set(dropped);
  const isKept = (_: unknown, column: number): boolean => !gone.has(column);
  const rows = sheet.rows.map((row) => ({ ...row, cells: row.cells.filter(isKept) }));
  return { ...sheet, rows, columns: sheet.columns.filter(isKept) };
}

/** A column's letters, by its index in `cells`. */
export function columnName(sheet: Sheet, column: number): string {
  let letters = "";
  for (let rest = sheet.columns[column] ?? 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}

/** The place of a sheet, or of a part of it such as a row. Delimited text has no sheet, so its place is the file. */
export function placeIn({ name }: Pick<Sheet, "name">, part?: Text): Place {
  return { sheet: name, cell: part };
}

/** The place of a cell: "sheet “Before”, cell C4", or in delimited text "line 4, cell C4". */
export function cellName(sheet: Sheet, row: Row, column: number): Place {
  const cell = addressName(columnName(sheet, column) + row.number);
  return within(sheet.name === undefined ? atLine(row.number) : placeIn(sheet), cell);
}

/**
 * Repeats a merged cell in the rows that it covers, up to the one with this number. Where none of them has a rating
 * of its own, the merge only makes one row taller.
 */
function fillDown(
  rows: readonly { number: number; cells: string[] }[],
  rated: readonly boolean[],
  top: number,
  column: number,
  last: number,
): void {
  let end = top + 1;
  while ((rows[end]?.number ?? Infinity) <= last && rows[end]?.cells[column] === "") end++;
  if (!rated.slice(top + 1, end).includes(true)) return;
  for (const { cells } of rows.slice(top + 1, end)) cells[column] = rows[top]?.cells[column] ?? "";
}

/** Gathers cells into a sheet. Memory follows the rows and columns that hold something, however far apart they lie. */
export class SheetBuilder {
  readonly #name: string | undefined;
  readonly #rows = new Map<number, { number: number; cells: string[]; fields?: number }>();
  /** Each column's place in `cells`, in the order in which they were first filled. */
  readonly #slots = new Map<number, number>();
  /** The last row that each merged cell covers, keyed by its row and then its column. */
  readonly #merged = new Map<number, Map<number, number>>();
  #hyperlinks?: Map<string, string>;
  #namesElement = false;

  constructor(name?: string) {
    this.#name = name;
  }

  /** Rows and columns count from 1. */
  add(number: number, column: number, text: string, fields?: number): void {
    const cell = text.trim();
    if (cell === "") return;
    let row = this.#rows.get(number);
    let slot = this.#slots.get(column);
    if (row === undefined || slot === undefined) {
      row ??= { number, cells: [], fields };
      slot ??= this.#slots.size;
      this.#rows.set(number, row);
      this.#slots.set(column, slot);
      this.#checkSize();
    }
    while (row.cells.length < slot) row.cells.push("");
    row.cells[slot] = cell;
  }

  /** Records that a cell is merged with those below it. The cell must already have been added. */
  mergeDown(number: number, column: number, last: number): void {
    if (!(last > number) || !this.#rows.get(number)?.cells[this.#slots.get(column) ?? -1]) return;
    this.#merged.set(number, (this.#merged.get(number) ?? new Map<number, number>()).set(column, last));
  }

  /** Records an address or a formula behind a cell. A formula's texts are short, so it joins a long address from several. */
  linkTo(number: number, column: number, address: string): void {
    if (!mayHoldLink(address)) return;
    this.#hyperlinks ??= new Map();
    this.#hyperlinks.set(hyperlinkKey(number, column), address.replace(/" ?[&,;] ?"/g, ""));
  }

  #checkSize(): void {
    const place = placeIn({ name: this.#name });
    if (this.#rows.size > LIMITS.tableRows) throw tooMuch("tableRows", "rows", place);
    // A column costs as much as a hundred cells.
    const cells = Math.max(this.#rows.size, 100) * this.#slots.size;
    if (cells <= LIMITS.wideCells) return;
    // Only the long layout, with its few columns and one of them for the element, needs the higher limit.
    this.#namesElement ||= [...this.#rows.values()]
      .slice(0, HEADER_DEPTH)
      .some((row) => row.cells.some((cell) => ELEMENT_HEADING.test(keyword(cell))));
    if (!this.#namesElement || this.#slots.size > LONG_COLUMNS) throw tooMuch("wideCells", "cells", place);
    if (cells > LIMITS.tableCells) throw tooMuch("tableCells", "cells", place);
  }

  finish(): Sheet {
    const order = [...this.#slots].sort(([a], [b]) => a - b);
    const rows = [...this.#rows.values()].sort((a, b) => a.number - b.number);
    for (const row of rows) {
      const { cells } = row;
      row.cells = order.map((column) => cells[column[1]] ?? "");
    }
    const columns = order.map(([column]) => column);
    if (this.#merged.size > 0) {
      const places = new Map(columns.map((column, place) => [column, place]));
      const rated = rows.map(({ cells }) => cells.some((cell) => kindOf(cell) === "rating"));
      for (const [top, { number }] of rows.entries()) {
        for (const [column, last] of this.#merged.get(number) ?? [])
          fillDown(rows, rated, top, places.get(column) ?? 0, last);
      }
    }
    return { name: this.#name, rows, columns, ...(this.#hyperlinks && { hyperlinks: this.#hyperlinks }) };
  }
}
