import { at } from "../../grid/at.js";
import { badGrid } from "../../grid/faults.js";
import type { Warning } from "../../grid/findings.js";
import { FILE, type Place } from "../../grid/place.js";
import { resolveOptions } from "../../options/resolve.js";
import { msg } from "../../text/message.js";
import { cellName, placeIn, type Sheet } from "../containers/sheet.js";
import { type ReadOptions, readOptions } from "./options.js";
import { offeringSheets, pickSheet, visibleFirst } from "./pick-sheet.js";
import { openFile } from "./recognise.js";

/** The cells of one sheet, with no regard to what they mean. */
export interface CellTable {
  /** The sheet's name, or `""`. */
  readonly name: string;
  /** Trimmed text in rows of one length, `""` for an empty cell. Wholly empty rows and columns are left out. */
  readonly rows: readonly (readonly string[])[];
  /** The place of a cell, by its indexes in `rows`. */
  readonly where: (row: number, column: number) => Place;
  readonly warnings: readonly Warning[];
}

/** Reads a workbook's sheet or delimited text as cells. The default sheet is the first with more than one row and column. */
export function readTable(bytes: Uint8Array, options: ReadOptions = {}): CellTable {
  const settings = resolveOptions(readOptions, options);
  const contents = openFile(bytes, settings);
  if (!("book" in contents)) {
    throw badGrid(
      FILE,
      msg("This file holds a grid, but a table is needed here: a workbook, CSV or pasted cells."),
      "no-table",
    );
  }
  const { book, warnings } = contents;
  const names = book.sheets.map(({ name }) => name);
  return offeringSheets(names, () => {
    const chosen = pickSheet(names, settings.sheet);
    for (const index of chosen === undefined ? visibleFirst(book.sheets) : [chosen]) {
      const sheet: Sheet = book.read(index);
      if (sheet.rows.length < 2 || sheet.columns.length < 2) continue;
      const where = (row: number, column: number): Place => cellName(sheet, at(sheet.rows, row), column);
      return { name: sheet.name ?? "", rows: sheet.rows.map(({ cells }) => cells), where, warnings };
    }
    const place = placeIn({ name: chosen === undefined ? undefined : names[chosen] });
    throw badGrid(place, msg("It is empty, or has only one row or column, but a table is needed here."), "no-table");
  });
}
