import type { Rows } from "../../core/grid/rows.js";

/** A table as CSV, or with tabs for pasting. An apostrophe keeps a label that looks like a formula from being run. */
export function delimited(table: Rows, separator: "," | "\t"): string {
  const cell = (value: string | number | null): string => {
    if (typeof value !== "string") return String(value ?? "");
    const text = value.replace(/^(?='*[=+\-@\t\r])/, "'");
    return /["\r\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return table.map((row) => `${row.map(cell).join(separator)}\r\n`).join("");
}
