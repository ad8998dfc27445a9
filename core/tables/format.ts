// A table as a person reads it. The element and the reports share this, so they show the same words and digits.
import type { Rows } from "../grid/rows.js";
import type { Language } from "../text/language.js";
import { msg, numeral, percent } from "../text/message.js";
import type { Cell, Column, NumberFormat, Table } from "./table.js";

export interface FormattedColumn extends Omit<Column, "key" | "longLabel"> {
  readonly label: string;
  readonly format: Exclude<NumberFormat, "fitted">;
}

/** A table with its text in one language. Its numbers are still numbers, for sorting and for a workbook. */
export interface FormattedTable extends Omit<Table, "columns"> {
  readonly title: string;
  readonly note?: string;
  readonly columns: readonly FormattedColumn[];
  readonly rows: Rows;
}

const DECIMALS = { tenths: 1, hundredths: 2, thousandths: 3, correlation: 2 } as const;

/** Whether a cell needs no decimals. */
export function isWhole(value: Rows[number][number] | undefined): boolean {
  return typeof value !== "number" || Number.isInteger(value);
}

/** With `scrolls`, there is space for the columns' long labels. */
export function formatTable(table: Table, language: Language, { scrolls = false } = {}): FormattedTable {
  const plain = (cell: Cell): string | number | null =>
    cell === null || typeof cell !== "object"
      ? cell
      : cell.kind === "coded"
        ? plain(cell.label)
        : language.format(cell);
  const rows = table.rows.map((row) => row.map(plain));
  const columns = table.columns.map(
    ({ label, longLabel = label, format, ...column }, c): FormattedColumn => ({
      ...column,
      label: language.format(scrolls ? longLabel : label),
      format: format !== "fitted" ? format : rows.every((row) => isWhole(row[c])) ? "plain" : "hundredths",
    }),
  );
  const { title, note } = table;
  return { ...table, title: language.format(title), note: note && language.format(note), columns, rows };
}

/** What a cell shows. A number has a true minus sign, and none if it rounds to zero. */
export function formatCell(value: Rows[number][number], format: FormattedColumn["format"], language: Language): string {
  if (typeof value !== "number") return value ?? "";
  if (format === "percent") return language.format(value > 0 && value < 0.001 ? msg("< 0.1%") : percent(value));
  const digits = format === "plain" ? String(Number(value.toPrecision(10))) : value.toFixed(DECIMALS[format]);
  const signed = digits.replace(/^-(?=[0.]*$)/, "").replace(/^-/, "−");
  return language.format(numeral(format === "correlation" ? signed.replace("0.", ".") : signed));
}
