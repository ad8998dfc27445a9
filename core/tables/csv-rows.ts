import type { Rows } from "../grid/rows.js";
import type { Language } from "../text/language.js";
import type { Cell, Table } from "./table.js";

/** A table as a program reads it: the keys as its first row, codes in place of their labels, and unrounded numbers. */
export function csvRows({ columns, rows, numbered }: Table, { format }: Language): Rows {
  const plain = (cell: Cell): string | number | null =>
    cell === null || typeof cell !== "object" ? cell : cell.kind === "coded" ? cell.code : format(cell);
  const keys = columns.map(({ key }) => format(key));
  const body = rows.map((row) => row.map(plain));
  if (!numbered?.key) return [keys, ...body];
  // The numbers are added in place, since a matrix can have 250,000 cells to copy.
  for (const [i, row] of body.entries()) row.unshift(i + 1);
  return [[numbered.key, ...keys], ...body];
}
