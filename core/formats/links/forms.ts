// A table with links in it: whether it is a grid or a list of what was handed in, and which of its rows have no link.
import { type Place, rowName } from "../../grid/place.js";
import { mayHoldLink } from "../../links/find.js";
import { findSeparator } from "../containers/csv.js";
import { cellName, hyperlinkKey, placeIn, type Row, type Sheet } from "../containers/sheet.js";
import { kindOf } from "../draft/cells.js";
import { isImportRow, withoutToolColumns } from "../tables/clean/survey-tools.js";
import { type Candidate, isSure } from "../tables/detect/candidates.js";
import { isOwn } from "../tables/detect/own.js";
import type { Link, LinkSearch } from "./search.js";

/** A cell that may hold a link. Its text is followed by any address behind it. */
export interface LinkCell {
  readonly row: Row;
  readonly column: number;
  readonly text: string;
}

export function linkCells({ rows, columns, hyperlinks }: Sheet): LinkCell[] {
  const found: LinkCell[] = [];
  for (const row of rows) {
    for (let column = 0; column < row.cells.length; column++) {
      const cell = row.cells[column] ?? "";
      const behind = hyperlinks?.get(hyperlinkKey(row.number, columns[column] ?? 0));
      const text = behind ? `${cell},${behind}` : cell;
      if (text.length > 5 && mayHoldLink(text)) found.push({ row, column, text });
    }
  }
  return found;
}

/** The links of a sheet, and a way to list the rows under its headings that have none of those that are ours. */
export function searchCells(
  sheet: Sheet,
  cells: readonly LinkCell[],
  search: LinkSearch,
): { links: Link[]; emptyRows(ours: readonly Link[]): Place[] } {
  const found = cells.map((cell) => ({
    ...cell,
    links: search.linksIn(cell.text, () => cellName(sheet, cell.row, cell.column)),
  }));
  const emptyRows = (ours: readonly Link[]): Place[] => {
    const filled = found.filter(({ links }) => links.some((link) => ours.includes(link)));
    const rows = new Set(filled.map(({ row }) => row));
    const heading = sheet.rows.findIndex((row) => row.cells[filled[0]?.column ?? 0]);
    const body = sheet.rows.slice(1 + Math.max(heading, sheet.rows.findIndex(isImportRow)));
    return body.filter((row) => !rows.has(row)).map(({ number }) => placeIn(sheet, rowName(number)));
  };
  return { links: found.flatMap(({ links }) => links), emptyRows };
}

/** Whether delimited text is a table with a column of links. The commas and spaces of an e-mail make none. */
export function hasLinkColumn(source: string, { rows }: Sheet, cells: readonly LinkCell[]): boolean {
  if (findSeparator(source) === " ") return false;
  const fields = cells.find(({ text }) => /^\W*(http|hyperlink)/i.test(text))?.row.fields ?? 0;
  return fields > 1 && rows.length > 1 && 3 * rows.filter((row) => row.fields === fields).length > 2 * rows.length;
}

/**
 * Whether a sheet that has links, and the shape of a grid, is one. A form with a few numeric answers has that shape too.
 * But it gives no scale, and has a link beside most of its numbers, where a grid has one in a title or a note.
 */
export function isGridWithLinks(sheet: Sheet, cells: readonly LinkCell[], candidate: Candidate): boolean {
  const { rows } = sheet;
  const linked = new Set(cells.map(({ row }) => row));
  if (rows[0] && isOwn(sheet, rows[0])) return true;
  if (candidate.scaled) return linked.size < rows.length;
  const rated = rows.filter((row) => row.cells.some((cell) => kindOf(cell) === "rating"));
  const beside = rated.filter((row) => linked.has(row)).length;
  const isSurvey = candidate.warnings.some(({ code }) => code === "survey-read");
  if (isSurvey) return 2 * beside <= rated.length && rated.length > 0;
  // No grid has a column of links between its poles and its ratings.
  if (cells.some(({ row, column }) => column > 0 && kindOf(row.cells[column + 1] ?? "") === "rating")) return false;
  if (rated.length < 2 || 2 * beside > rated.length || 2 * linked.size > rows.length) return false;
  if (withoutToolColumns(sheet)) return false;
  return beside > 0 ? isSure(candidate) : 3 * rated.length > rows.length;
}
