import Papa from "papaparse";
import type { Rows } from "../../grid/rows.js";

/** Text that a spreadsheet would run as a formula, also behind apostrophes, so that adding one can be undone. */
export const FORMULA_LIKE = /^'*[=+\-@\t\r]/;

/** CSV that Excel opens correctly: a byte-order mark, CRLF, and an apostrophe before text that looks like a formula. */
export function writeCsv(rows: Rows): string {
  // A reader must guess the separator, so a label that holds another likely one is quoted too.
  const quotes = (value: unknown): boolean => typeof value === "string" && /[\t;]/.test(value);
  return `\uFEFF${Papa.unparse([...rows], { newline: "\r\n", escapeFormulae: FORMULA_LIKE, quotes })}\r\n`;
}
