/** Rows of text, as they were copied. They may differ in length. */
export type Cells = readonly (readonly string[])[];

/**
 * The cells in text from the clipboard, each on one line. A spreadsheet quotes a cell that holds a line break, but
 * not one that merely starts with a quotation mark, which a CSV parser would refuse.
 */
export function pastedCells(text: string, separator: "\t" | "," | ";" = "\t"): Cells {
  const field = new RegExp(`(?:"([^"]*(?:""[^"]*)*)"|([^${separator}\\n]*))(${separator}|\\n|$)`, "g");
  const lines = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const rows: string[][] = [[]];
  for (const [, quoted, plain = "", end] of lines.matchAll(field)) {
    const cell = quoted?.replaceAll('""', '"').replace(/[\t\n]+/g, " ") ?? plain;
    // An apostrophe before a formula's first sign only tells a spreadsheet that this is text.
    rows.at(-1)?.push(cell.trim().replace(/^'(?='*[=+\-@])/, ""));
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

export function widthOf(cells: Cells): number {
  return cells.reduce((most, { length }) => Math.max(most, length), 0);
}

export function columnOf(cells: Cells, column: number): string[] {
  return cells.map((row) => row[column] ?? "");
}

/** The cells without the empty rows and columns at their end, apart from the first `rows` and `columns`. */
export function trimmedCells(cells: Cells, rows = 0, columns = 0): Cells {
  const height = cells.findLastIndex((row) => row.some(Boolean)) + 1;
  const width = cells.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), columns);
  return cells.slice(0, Math.max(rows, height)).map((row) => row.slice(0, width));
}
