// What a report says, apart from how a page or a workbook shows it.

import type { Warning } from "../grid/findings.js";
import type { Grid, Study } from "../grid/grid.js";
import type { Table } from "../grid/table.js";

/** How a number is shown. A workbook's cell keeps all its digits. */
export type NumberFormat = "plain" | "tenths" | "hundredths" | "thousandths" | "correlation" | "percent";

export interface Column {
  readonly label: string | number;
  /** `cell` is one of the many narrow columns of a matrix, which a page may split into several tables. */
  readonly kind: "text" | "number" | "cell";
  readonly format?: NumberFormat;
}

export interface TableBlock {
  readonly kind: "table";
  readonly title: string;
  /** How to read it. */
  readonly note?: string;
  readonly columns: readonly Column[];
  readonly rows: Table;
  /** The colour of a number in a `cell` column. Row and column count from 0, among the `cell` columns. */
  readonly shade?: (value: number, row: number, column: number) => string | undefined;
  /** The index of a row to stress. */
  readonly stressed?: number;
  /** Whether runs of rows with the same first value belong together. */
  readonly grouped?: boolean;
}

export interface FigureBlock {
  readonly kind: "figure";
  readonly title: string;
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** Whether a workbook does without it. There, every picture must be turned into pixels, which is most of its work. */
  readonly pageOnly?: boolean;
}

/** A `notice` is a warning, or stands in for something that was left out. A `quotation` is there to be copied. */
export interface TextBlock {
  readonly kind: "heading" | "paragraph" | "notice" | "quotation";
  readonly text: string;
}

export type Block = TableBlock | FigureBlock | TextBlock;

/** A chapter of the page and a sheet of the workbook. */
export interface Section {
  readonly title: string;
  /** A short name, for a sheet's tab and the page's contents. */
  readonly name: string;
  readonly blocks: readonly Block[];
}

export interface Report {
  readonly title: string;
  /** As it was read: nothing is reversed or sorted. */
  readonly grid: Grid;
  /** All the grids, if there are several. `grid` is one of them. */
  readonly study?: Study;
  readonly summary: Section;
  /** All that follows the summary and the grid. */
  readonly sections: readonly Section[];
  readonly warnings: readonly Warning[];
}

export const paragraph = (text: string): TextBlock => ({ kind: "paragraph", text });
export const heading = (text: string): TextBlock => ({ kind: "heading", text });
export const notice = (text: string): TextBlock => ({ kind: "notice", text });
export const textColumn = (label: string): Column => ({ label, kind: "text" });
export const numberColumn = (label: string, format?: NumberFormat): Column => ({ label, kind: "number", format });

/** A table whose first row is its header. A column that holds a fraction is shown to two decimals. */
export function plainTable(title: string, [header = [], ...rows]: Table, note?: string): TableBlock {
  const columns = header.map((name, c) => {
    const label = String(name ?? "")
      .replaceAll("_", " ")
      .replace(/^\p{Ll}/u, (first) => first.toUpperCase());
    const values = rows.map((row) => row[c] ?? null).filter((value) => value !== null);
    if (values.some((value) => typeof value === "string")) return textColumn(label);
    return numberColumn(label, values.every(Number.isInteger) ? undefined : "hundredths");
  });
  return { kind: "table", title, note, columns, rows };
}

/** The notice for a table or figure that a report does not hold. `route` is where to get it. */
export function leftOut(title: string, reason: string, route: string): TextBlock {
  return notice(`${title}: left out, since ${reason}. It is available as /v1/${route}.`);
}
