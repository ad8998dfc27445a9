// Our own exports must read back whole, whatever their labels are, so nothing in them is guessed.
import type { Row, Sheet } from "../../containers/sheet.js";
import { numberCorners } from "./header.js";

/** Whether a header is that of a table of construct columns exactly as we write it. */
export function isOwnColumnsHeader({ cells }: Row): boolean {
  const labels = cells.slice(1, cells.at(-1) === "group" ? -1 : undefined);
  return cells[0] === "elements" && labels.length > 0 && labels.every((label) => label.includes(":"));
}

/** Whether a header is that of a wide table as we write it, for OpenRepGrid or for OpenRepGrid.ic. */
export function isOwnWideHeader(header: Row): boolean {
  return numberCorners(header)?.preferred !== undefined;
}

/** Whether every row and column under this header is a part of the grid. */
export function isOwn(sheet: Sheet, header: Row): boolean {
  const { cells } = header;
  return cells.includes("preferred_pole") || cells[0] === "elements" || (sheet.isOurs?.() ?? false);
}

/** Whether a table may be our CSV for OpenRepGrid.ic, which has no mark but its 0 and 1 under `preferred`. */
export function mayBeOwn(header: Row, body: readonly Row[]): boolean {
  return header.cells.at(-1) === "preferred" && body.every(({ cells }) => /^([01]|NA|)$/.test(cells.at(-1) ?? ""));
}
