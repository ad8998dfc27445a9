import { quote } from "../../grid/errors.js";
import { LIMITS } from "../../grid/limits.js";
import { tooMuch } from "../refusals.js";

const LONG_COLUMNS = 16;

/** A row that holds something. */
export interface Row {
  /** Its number in the file, from 1. */
  readonly number: number;
  /** The trimmed text of a cell for each of the sheet's columns; `""` where it is empty. */
  readonly cells: readonly string[];
  /** In delimited text, how many fields the line has, empty ones included. */
  readonly fields?: number;
}

/** The cells of a table from any container. Rows and columns that are wholly empty are left out. */
export interface Sheet {
  /** `undefined` for delimited text. */
  readonly name: string | undefined;
  readonly rows: readonly Row[];
  /** The number in the file, from 1, of each column of `cells`. */
  readonly columns: readonly number[];
}

/** The sheets of a file, each read when asked for. */
export interface Book {
  readonly sheets: readonly { readonly name: string | undefined; readonly hidden: boolean }[];
  readonly read: (index: number) => Sheet;
}

/** A column's letters, by its index in `cells`. */
export function columnName(sheet: Sheet, column: number): string {
  let letters = "";
  for (let rest = sheet.columns[column] ?? 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}

/** A sheet for a message, or a place in it: "sheet “Before”, row 4". */
export function placeIn({ name }: Pick<Sheet, "name">, place?: string): string {
  if (name === undefined) return place ?? "file";
  return `sheet ${quote(name)}${place ? `, ${place}` : ""}`;
}

/** A cell for a message: "sheet “Before”, cell C4", or in delimited text "line 4, cell C4". */
export function cellName(sheet: Sheet, row: Row, column: number): string {
  const cell = `cell ${columnName(sheet, column)}${row.number}`;
  return sheet.name === undefined ? `line ${row.number}, ${cell}` : placeIn(sheet, cell);
}

/** Gathers cells into a sheet. Memory follows the rows and columns that hold something, however far apart they lie. */
export class SheetBuilder {
  readonly #name: string | undefined;
  readonly #rows = new Map<number, { number: number; cells: string[]; fields?: number }>();
  /** Each column's place in `cells`, in the order in which they were first filled. */
  readonly #slots = new Map<number, number>();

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

  #checkSize(): void {
    const place = placeIn({ name: this.#name });
    if (this.#rows.size > LIMITS.tableRows) throw tooMuch("tableRows", "rows", place);
    // Only the long layout, with its few columns, needs the higher limit. A column costs as much as a hundred cells.
    const limit = this.#slots.size > LONG_COLUMNS ? "wideCells" : "tableCells";
    if (Math.max(this.#rows.size, 100) * this.#slots.size > LIMITS[limit]) throw tooMuch(limit, "cells", place);
  }

  finish(): Sheet {
    const order = [...this.#slots].sort(([a], [b]) => a - b);
    const rows = [...this.#rows.values()].sort((a, b) => a.number - b.number);
    for (const row of rows) {
      const { cells } = row;
      row.cells = order.map((column) => cells[column[1]] ?? "");
    }
    return { name: this.#name, rows, columns: order.map(([column]) => column) };
  }
}
