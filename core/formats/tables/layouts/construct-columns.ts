import { at } from "../../../grid/at.js";
import { checkSize } from "../../../grid/check.js";
import { Faults } from "../../../grid/faults.js";
import type { Warning } from "../../../grid/findings.js";
import type { Construct } from "../../../grid/grid.js";
import { LIMITS } from "../../../grid/limits.js";
import { msg, quote, verbatim } from "../../../text/message.js";
import { cellName, columnName, type Row, type Sheet } from "../../containers/sheet.js";
import { keyword, splitPoles } from "../../draft/cells.js";
import type { Draft } from "../../draft/draft.js";
import { findPoles, type Poles, splitLabels } from "../../draft/poles.js";
import { asWritten, guessed, isAsWritten, leaveOut } from "../../read/guess.js";
import type { ReadSettings } from "../../read/options.js";
import { namesSummary, withoutSummaries } from "../clean/summaries.js";
import { cellsIn, cellsUnder, followsGap, indexesWhere, isRule, tallyColumns, tallyRow } from "../detect/profile.js";
import { columnsIgnored, rowsIgnored, shortRows } from "./warnings.js";

/** The column headed `elements`: the first, or any if the others are headed with pairs of poles. */
export function elementsColumn({ cells }: Row): number | undefined {
  const column = cells.findIndex((cell) => /^elements?$/i.test(cell));
  const others = cells.filter((cell, i) => i !== column && cell !== "");
  if (column < 0 || others.length === 0) return undefined;
  return cells
    .slice(0, column)
    .every(
      (cell) =>
        cell === "" || cell.includes(":") || findPoles([cell]) !== undefined || /^(groups?|id|no\.?|#)$/i.test(cell),
    )
    ? column
    : undefined;
}

function groupColumn({ cells }: Row): number | undefined {
  const column = cells.findLastIndex((cell) => /^groups?$/i.test(cell));
  return column < 0 ? undefined : column;
}

function withoutSummaryNames(labels: readonly string[]): string[] {
  return labels.filter((label) => !namesSummary(label));
}

/** Whether most labels have the separator, and not only in a time of day or at their end. */
function hasSeparator(labels: readonly string[], separator: string): boolean {
  const having = labels.filter((label) => label.includes(separator) && !/\d:\d|:$/.test(label));
  return having.length > 0 && having.length > withoutSummaryNames(labels).length / 2;
}

/**
 * Whether a table has a column for each construct: `"sure"`, `"likely"` or `undefined`. People also write "Elements" in
 * the corner of a wide table to label its header, but then a column of right poles gives it away.
 */
export function hasConstructColumns(
  sheet: Sheet,
  headerIndex: number,
  { poleSeparator }: ReadSettings,
): "sure" | "likely" | undefined {
  const separator = poleSeparator || ":";
  const header = at(sheet.rows, headerIndex);
  const named = elementsColumn(header);
  const first = named ?? 0;
  const labels = header.cells.filter(
    (cell, column) => column !== first && cell !== "" && column !== groupColumn(header),
  );
  const rowsJoined = (): boolean =>
    findPoles(
      cellsUnder(sheet.rows.slice(headerIndex + 1, headerIndex + 30), first).filter(
        (label) => label && !namesSummary(label),
      ),
    ) !== undefined;
  const joined =
    hasSeparator(labels, separator) || (labels.length > 1 && findPoles(withoutSummaryNames(labels)) !== undefined);
  if (joined && named === undefined && rowsJoined()) return undefined;
  // "Elements" in the corner may also head the row of names, above constructs that have both poles in one cell.
  if (!joined && named !== undefined && header.cells[named] !== "elements" && rowsJoined()) return undefined;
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

/** The poles in the headings. The colon is this layout's own separator, so splitting there is not a guess. */
function splitHeadings(
  sheet: Sheet,
  header: Row,
  columns: readonly number[],
  settings: ReadSettings,
): { pairs: (Poles | undefined)[]; warnings: Warning[] } {
  const labels = cellsIn(header, columns);
  const separator = settings.poleSeparator || ":";
  const atSeparator = { pairs: labels.map((label) => splitPoles(label, [separator])), warnings: [] };
  if (settings.poleSeparator || atSeparator.pairs.every(Boolean)) return atSeparator;
  const split = splitLabels(labels, settings, (c) =>
    msg("column {letter}", { letter: verbatim(columnName(sheet, at(columns, c))) }),
  );
  const byColon = split.pairs.every((pair, c) => pair?.[0] === atSeparator.pairs[c]?.[0]);
  return byColon && atSeparator.pairs.some(Boolean) ? atSeparator : split;
}

/** Sorts the rows under the header into those with ratings and notes. */
function sortRows(body: readonly Row[], columns: readonly number[], keepAll: boolean): { rows: Row[]; notes: Row[] } {
  const rows: Row[] = [];
  const notes: Row[] = [];
  let apart = false;
  for (const [index, row] of body.entries()) {
    apart ||= followsGap(body, index);
    const { rating, gap, word } = tallyRow(row, columns);
    const marks = rating + gap;
    const shaped = apart
      ? marks > word && (word === 0 || 2 * marks >= columns.length)
      : marks + word > 0 || index < body.length - 1;
    const isElement = !isRule(row) && (shaped || (keepAll && word === 0));
    (isElement ? rows : notes).push(row);
    if (isElement) apart = false;
  }
  return { rows, notes };
}

function groupsGuessed(sheet: Sheet, header: Row, column: number, settings: ReadSettings): Warning {
  const [letter, heading] = [columnName(sheet, column), at(header.cells, column)];
  const finding = msg(
    "Column {letter} ({heading}) holds words, so it was read as the groups of the elements. Head it “group” if that is right.",
    { letter: verbatim(letter), heading: quote(heading) },
  );
  return guessed("groups-guessed", finding, [leaveOut(msg("Leave it out"), settings, [letter])], [heading]);
}

/** Reads a table with a row for each element, under the header with this index. `undefined` if it has no such shape. */
export function readConstructColumns(sheet: Sheet, headerIndex: number, settings: ReadSettings): Draft | undefined {
  const header = at(sheet.rows, headerIndex);
  const body = sheet.rows.slice(headerIndex + 1);
  const tallies = tallyColumns(body);
  const separator = settings.poleSeparator || ":";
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
  const numeric = indexesWhere(
    header.cells,
    (label, column) =>
      (column > names || (column < names && (label.includes(separator) || findPoles([label]) !== undefined))) &&
      column !== group &&
      (label !== "" || (tallies[column]?.rating ?? 0) > 0),
  );
  if (numeric.length === 0) return undefined;

  const { rows: rated, notes } = sortRows(body, numeric, isAsWritten(settings, "rows"));
  // The limits are checked again once any summaries are out.
  if (rated.length > 2 * LIMITS.elements) checkSize(numeric.length, rated.length);
  const paired = cellsIn(header, numeric).map((label) => label.includes(separator) || findPoles([label]) !== undefined);
  const bipolar = paired.includes(true) || findPoles(withoutSummaryNames(cellsIn(header, numeric))) !== undefined;
  const { rows, columns, warnings } = withoutSummaries(
    {
      sheet,
      header,
      rows: rated,
      columns: numeric,
      rowLabel: ({ cells }) => cells[names] ?? "",
      rowStanding: () => "element",
      // Among variables without poles, a total or a weight is one like any other.
      columnStanding: (c) => (paired[c] || !bipolar ? "pair" : "odd"),
    },
    settings,
  );
  checkSize(columns.length, rows.length);
  const faults = new Faults();
  const { pairs, warnings: splitting } = splitHeadings(sheet, header, columns, settings);
  const keepable = notes.some((row) => tallyRow(row, numeric).word === 0 && !isRule(row));
  const constructs = columns.map((column, c): Construct => {
    const label = at(header.cells, column);
    if (label === "")
      faults.add(
        cellName(sheet, header, column),
        msg("This column has ratings but no construct. Head it with its poles, as in warm{separator}distant.", {
          separator: verbatim(separator),
        }),
      );
    const [left, right] = pairs[c] ?? ["", label];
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
      ...rowsIgnored(notes, keepable ? asWritten(msg("Keep every row"), settings, "rows") : undefined),
      ...warnings,
      ...splitting,
      ...(group === undefined || group === groupColumn(header) ? [] : [groupsGuessed(sheet, header, group, settings)]),
      ...columnsIgnored(sheet, rows, [names, group, ...numeric]),
      ...shortRows(sheet, rows, columns.at(-1)),
    ],
  };
}
