import { at } from "../grid/at.js";
import type { Rows } from "../grid/rows.js";
import { type FormattedColumn, type FormattedTable, formatTable } from "../tables/format.js";
import type { Language } from "../text/language.js";
import type { TableBlock } from "./content.js";

export interface PrintedColumn extends Pick<FormattedColumn, "role" | "format"> {
  /** A number in a square matrix. */
  readonly label: string | number;
}

/** A table as every kind of report prints it: the rows' numbers are a column like any other, and shades are colours. */
export interface PrintedTable extends Pick<FormattedTable, "title" | "note" | "square" | "stressed" | "grouped"> {
  readonly kind: "table";
  readonly columns: readonly PrintedColumn[];
  readonly rows: Rows;
  readonly fill: (row: number, column: number) => string | undefined;
}

export function printTable(block: TableBlock, language: Language): PrintedTable {
  const table = formatTable(block, language);
  const { numbered, square } = table;
  const own = table.columns.map((column, c) => (square && column.role === "cell" ? { ...column, label: c } : column));
  const numbers = (label: string): FormattedColumn => ({ label, role: "number", format: "plain" });
  const columns = numbered ? [numbers(language.format(numbered.label)), ...own] : own;
  const rows = numbered ? table.rows.map((row, r) => [r + 1, ...row]) : table.rows;
  const fill = (r: number, c: number): string | undefined => {
    const [{ shade }, value] = [at(columns, c), at(rows, r)[c]];
    return shade && typeof value === "number" ? block.tint?.(shade(value, r)) : undefined;
  };
  return { ...table, kind: "table", columns, rows, fill };
}
