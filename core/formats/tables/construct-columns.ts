import { at } from "../../grid/at.js";
import { checkSize } from "../../grid/check.js";
import { quote } from "../../grid/errors.js";
import { Faults } from "../../grid/faults.js";
import type { Construct } from "../../grid/grid.js";
import { keyword, splitPoles } from "../cells.js";
import { cellName, columnName, type Row, type Sheet } from "../containers/sheet.js";
import type { Draft } from "../draft.js";
import type { ReadSettings } from "../read-options.js";
import {
  cellsIn,
  cellsUnder,
  columnsIgnored,
  followsGap,
  indexesWhere,
  isRule,
  rowsIgnored,
  shortRows,
  tallyColumns,
  tallyRow,
} from "./profile.js";
import { isSummary, MOST_SUMMARIES } from "./summaries.js";

/** The column headed `elements`: the first, or any if the others are headed with pairs of poles. */
export function elementsColumn({ cells }: Row): number | undefined {
  const column = cells.findIndex((cell) => /^elements?$/i.test(cell));
  const others = cells.filter((cell, i) => i !== column && cell !== "");
  if (column < 0 || others.length === 0) return undefined;
  return cells
    .slice(0, column)
    .every((cell) => cell === "" || cell.includes(":") || /^(groups?|id|no\.?|#)$/i.test(cell))
    ? column
    : undefined;
}

function groupColumn({ cells }: Row): number | undefined {
  const column = cells.findLastIndex((cell) => /^groups?$/i.test(cell));
  return column < 0 ? undefined : column;
}

/**
 * Whether a table has a column for each construct: `"sure"`, `"likely"` or `undefined`. People also write "Elements" in
 * the corner of a wide table to label its header, but then a column of right poles gives it away.
 */
export function hasConstructColumns(
  sheet: Sheet,
  headerIndex: number,
  separator: string,
): "sure" | "likely" | undefined {
  const header = at(sheet.rows, headerIndex);
  const named = elementsColumn(header);
  const first = named ?? 0;
  const labels = header.cells.filter(
    (cell, column) => column !== first && cell !== "" && column !== groupColumn(header),
  );
  const joined =
    labels.filter((label) => label.includes(separator) && !/\d:\d|:$/.test(label)).length > labels.length / 2;
  if (named === undefined && !joined) return undefined;
  if (
    named !== undefined &&
    (joined || groupColumn(header) !== undefined || labels.every((label) => label.includes(separator)))
  )
    return "sure";
  const tallies = tallyColumns(sheet.rows.slice(headerIndex + 1));
  const last = tallies.findLastIndex(({ rating, word }) => word > 2 * rating);
  const afterNumbers = last === 1 && header.cells[0] === "";
  if (last <= first || afterNumbers || last === groupColumn(header))
    return named === undefined && /^[+\-−]?\d/.test(header.cells[0] ?? "") ? undefined : "likely";
  // Groups repeat, and right poles do not.
  const values = sheet.rows.slice(headerIndex + 1).map(({ cells }) => cells[last]);
  return header.cells[last] !== "" && 2 * new Set(values).size <= values.length ? "likely" : undefined;
}

/** Whether the last of the columns holds sums or means. Among variables without poles, a total is one like any other. */
function endsInSummary(header: Row, body: readonly Row[], columns: readonly number[], separator: string): boolean {
  const [others, last = 0] = [columns.slice(0, -1), columns.at(-1)];
  const label = header.cells[last] ?? "";
  if (label.includes(separator) || !cellsIn(header, others).some((other) => other.includes(separator))) return false;
  return isSummary(label, cellsUnder(body, last), (r) => cellsIn(at(body, r), others));
}

/** Reads a table with a row for each element, under the header with this index. `undefined` if it has no such shape. */
export function readConstructColumns(
  sheet: Sheet,
  headerIndex: number,
  { poleSeparator }: ReadSettings,
): Draft | undefined {
  const header = at(sheet.rows, headerIndex);
  const body = sheet.rows.slice(headerIndex + 1);
  const tallies = tallyColumns(body);
  const separator = poleSeparator || ":";
  const wordy = indexesWhere(
    tallies,
    ({ rating, word }, column) => word > 2 * rating && !at(header.cells, column).includes(separator),
  );
  // An ordinary table of observations may have no names, only its variables and a group.
  const names =
    elementsColumn(header) ??
    wordy.find((column) => column < 2) ??
    (/^(|id|no|#)$/.test(keyword(at(header.cells, 0))) ? 0 : -1);
  const group =
    groupColumn(header) ?? wordy.find((column) => column > names && column === header.cells.findLastIndex(Boolean));
  const columns = indexesWhere(
    header.cells,
    (label, column) =>
      (column > names || (column < names && label.includes(separator))) &&
      column !== group &&
      (label !== "" || (tallies[column]?.rating ?? 0) > 0),
  );
  for (let dropped = 0; dropped < MOST_SUMMARIES && endsInSummary(header, body, columns, separator); dropped++)
    columns.pop();
  if (columns.length === 0) return undefined;

  const rows: Row[] = [];
  const notes: Row[] = [];
  let apart = false;
  for (const [index, row] of body.entries()) {
    apart ||= followsGap(body, index);
    const { rating, gap, word } = tallyRow(row, columns);
    const marks = rating + gap;
    const summary =
      index >= body.length - MOST_SUMMARIES &&
      isSummary(row.cells[names] ?? "", cellsIn(row, columns), (c) => cellsUnder(rows, at(columns, c)));
    const isElement =
      !summary &&
      !isRule(row) &&
      (apart
        ? marks > word && (word === 0 || 2 * marks >= columns.length)
        : marks + word > 0 || index < body.length - 1);
    (isElement ? rows : notes).push(row);
    if (isElement) apart = false;
  }
  checkSize(columns.length, rows.length);
  const faults = new Faults();
  const constructs = columns.map((column): Construct => {
    const label = at(header.cells, column);
    if (label === "")
      faults.add(
        cellName(sheet, header, column),
        `This column has ratings but no construct. Head it with its poles, as in warm${separator}distant.`,
      );
    const [left, right] = splitPoles(label, [separator]) ?? ["", label];
    return { left, right, preferred: null };
  });
  return {
    name: "",
    layout: "construct-columns",
    elements: rows.map(({ cells }, e) => cells[names] ?? String(e + 1)),
    groups: group === undefined ? undefined : rows.map(({ cells }) => at(cells, group)),
    constructs,
    cells: columns.map((column) => rows.map(({ cells }) => cells[column] ?? "")),
    where: (c, e) => cellName(sheet, at(rows, e), at(columns, c)),
    faults,
    warnings: [
      ...rowsIgnored(notes),
      ...(group === undefined || group === groupColumn(header)
        ? []
        : [
            {
              code: "groups-guessed",
              message: `Column ${columnName(sheet, group)} (${quote(at(header.cells, group))}) holds words, so it was read as the groups of the elements. Head it “group” if that is right; if not, remove it or fill it with ratings.`,
            },
          ]),
      ...columnsIgnored(sheet, rows, [names, group, ...columns]),
      ...shortRows(sheet, rows, columns.at(-1)),
    ],
  };
}
