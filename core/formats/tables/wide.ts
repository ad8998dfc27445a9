import { at } from "../../grid/at.js";
import { checkSize } from "../../grid/check.js";
import { quote, type Warning } from "../../grid/errors.js";
import { badGrid, Faults } from "../../grid/faults.js";
import type { Construct } from "../../grid/grid.js";
import { isCross, isNumber, isTick, kindOf, polesJoined, readCellNumber, readPreferred, splitPoles } from "../cells.js";
import { cellName, columnName, placeIn, type Row, type Sheet } from "../containers/sheet.js";
import type { Draft } from "../draft.js";
import type { ReadSettings } from "../read-options.js";
import {
  cellsIn,
  cellsUnder,
  columnsIgnored,
  followsGap,
  isRule,
  rowsIgnored,
  shortRows,
  tallyRow,
} from "./profile.js";
import { countsUp, isSummary, MOST_SUMMARIES, namesSummary } from "./summaries.js";
import { findWideColumns, isCorner, namesRightPole, type WideColumns } from "./wide-columns.js";

interface Table extends WideColumns {
  readonly sheet: Sheet;
  readonly header: Row;
}

function cellAt({ cells }: Row, column: number | undefined): string {
  return column === undefined ? "" : (cells[column] ?? "");
}

/**
 * Whether a row holds sums or means of those above it, or the elements' numbers. "Mean" is also a pole, so among
 * constructs of one pole its name is not enough.
 */
function isExtra(
  { left, right, elements, preferred }: Table,
  row: Row,
  above: readonly Row[],
  standsOut: boolean,
  nearEnd: boolean,
): boolean {
  if (cellAt(row, right) !== "" || cellAt(row, preferred) !== "") return false;
  const label = cellAt(row, left);
  if (above.length === 0) return label === "" && preferred === undefined && countsUp(cellsIn(row, elements));
  if (standsOut && namesSummary(label)) return true;
  return (
    (nearEnd || namesSummary(label)) &&
    isSummary(label, cellsIn(row, elements), (e) => cellsUnder(above, at(elements, e)))
  );
}

/** Parts the rows under the header into constructs and notes. */
function sortRows(table: Table, body: readonly Row[]): { rows: Row[]; notes: Row[] } {
  const { sheet, header, left, right, elements } = table;
  const bipolar = body.some((row) => cellAt(row, right) !== "");
  const lastRated = body.findLastIndex((row) => 2 * tallyRow(row, elements).rating >= elements.length);
  const rows: Row[] = [];
  const notes: Row[] = [];
  let [apart, heading]: [boolean, Row | undefined] = [false, undefined];
  for (const [index, row] of body.entries()) {
    apart ||= followsGap(body, index);
    const { rating, gap, word } = tallyRow(row, elements);
    const [leftPole, rightPole] = [cellAt(row, left), cellAt(row, right)];
    const marks = rating + gap;
    const full = marks > word && 2 * marks >= elements.length;
    const wordy = word > marks && word >= Math.max(2, elements.length * 0.75) && (apart || isCorner(leftPole));
    const named = rows.length > 0 && (wordy || row.cells.every((cell, column) => cell === header.cells[column]));
    const extra = isExtra(table, row, rows, bipolar || apart, Math.abs(lastRated - index) < MOST_SUMMARIES);
    const labelled = leftPole !== "" && (rightPole !== "" || !bipolar);
    // A lone cell is a note, unless it stands among constructs that have one pole each.
    const inside = index + 1 < body.length && !followsGap(body, index + 1);
    const shaped = apart
      ? full || (labelled && marks > 0 && (bipolar ? marks >= word : word === 0))
      : marks + word > 0 || (labelled && (bipolar || inside));
    const isConstruct = shaped && !named && !extra && !isRule(row);
    if (named) heading = row;
    if (isConstruct && heading) {
      const message =
        "A second header row starts another grid here. Put each grid on a sheet, or in a file, of its own.";
      throw badGrid(placeIn(sheet, `row ${heading.number}`), message);
    }
    (isConstruct ? rows : notes).push(row);
    if (isConstruct) apart = false;
  }
  return { rows, notes };
}

/** Faults the headers that would put ratings under the wrong name, or take a construct for the header. */
function checkHeader(table: Table, rows: readonly Row[], declared: boolean, faults: Faults): void {
  const { sheet, header, left, right, elements } = table;
  const [leftCorner, rightCorner] = [cellAt(header, left), cellAt(header, right)];
  if (isCross(leftCorner) && isTick(rightCorner)) {
    faults.add(
      cellName(sheet, header, left),
      "The header puts the cross at the left pole, but a tick is read as the left pole. Swap the two columns of poles and their corners.",
    );
  }
  if (declared) return;
  const names = elements.map((column) => cellAt(header, column));
  if (!isCorner(leftCorner) && names.every((name) => kindOf(name) !== "word")) {
    const highest = Math.max(
      ...rows.map((row) => Math.max(...elements.map((column) => readCellNumber(cellAt(row, column)) ?? 0))),
    );
    if (names.filter((name) => (readCellNumber(name) ?? 0) > highest + 1).length < names.length / 2) {
      const message = `The first row holds ratings (${quote(leftCorner)}), but it must name the elements. Add a row above it with a name over each column of ratings.`;
      throw badGrid(placeIn(sheet, `row ${header.number}`), message);
    }
  }
  for (const column of elements.filter((element) => cellAt(header, element) === "")) {
    faults.add(
      cellName(sheet, header, column),
      "This column has ratings but no element's name. Name it; or, if the names stand one column too far left, add an empty cell before the first.",
    );
  }
}

/** Refuses a block of ratings without labels, whose edges would be taken for the scale, the names and the poles. */
function checkLabelled({ sheet, header, left, right, elements, preferred }: Table, rows: readonly Row[]): void {
  if (preferred !== undefined || !isNumber(cellAt(header, left))) return;
  const [names, poles] = [cellsIn(header, elements), cellsUnder(rows, left)];
  const labels = [...names, ...poles, ...rows.map((row) => cellAt(row, right))];
  if (labels.some((label) => kindOf(label) === "word") || (countsUp(names) && countsUp(poles))) return;
  const message =
    "The table holds only numbers. Add a row above it with the elements’ names, and a column on each side with the poles. If the numbers at its edges are the names and poles, set the option layout to wide.";
  throw badGrid(placeIn(sheet, `row ${header.number}`), message);
}

/** Faults a row with a rating too many, which pushes its right pole out of its column. */
function checkOverflow({ sheet, header, right, preferred }: Table, rows: readonly Row[], faults: Faults): void {
  if (right === undefined) return;
  const next = right + 1;
  const unheaded = next !== preferred && header.cells[next] === "";
  const allNumbers = preferred === undefined && rows.length > 1 && rows.every((row) => isNumber(cellAt(row, right)));
  for (const row of rows) {
    const pole = cellAt(row, right);
    if (
      !isNumber(pole) ||
      !((unheaded && kindOf(cellAt(row, next)) === "word") || (allNumbers && !isNumber(row.cells.find(Boolean) ?? "")))
    )
      continue;
    faults.add(
      cellName(sheet, row, right),
      `The number ${pole} stands where the right pole belongs. The row has more ratings than the header has elements: remove one, or add the missing name.`,
    );
  }
}

/** Warns where the table could be meant in another way. */
function guesses(table: Table, constructs: readonly Construct[], declared: boolean): Warning[] {
  const { sheet, header, left, right, elements } = table;
  const warnings: Warning[] = [];
  const oneSide = right !== undefined && (right < (elements[0] ?? 0) || (left > (elements[0] ?? 0) && right > left));
  if (oneSide && !namesRightPole(cellAt(header, right))) {
    const message = `Column ${columnName(sheet, left)} was read as the left poles and column ${columnName(sheet, right)} as the right poles. If that is wrong, put the left poles before the ratings and the right poles after them.`;
    warnings.push({ code: "poles-guessed", message });
  }
  const rightPoles = new Set(constructs.map((construct) => construct.right));
  const unipolar = rightPoles.size === 1 && rightPoles.has("");
  const joined = unipolar ? polesJoined(constructs.map((construct) => construct.left)) : [];
  warnings.push(...joined);
  if (
    joined.length === 0 &&
    !declared &&
    !/construct|pole/i.test(cellAt(header, left)) &&
    (unipolar || 3 * rightPoles.size <= constructs.length)
  ) {
    const message =
      "Each row was read as a construct and each column as an element. If the rows are the elements, set the option layout to construct-columns.";
    warnings.push({ code: "layout-guessed", message });
  }
  const poleless = constructs.findIndex((construct) => construct.left === "" && construct.right === "");
  if (poleless >= 0) {
    const message = `Construct ${poleless + 1} has no poles. It was kept: name them; or, if its row holds sums or means, delete it.`;
    warnings.push({ code: "unnamed-constructs", message });
  }
  if (declared && elements.some((column) => cellAt(header, column) === "")) {
    warnings.push({
      code: "unnamed-elements",
      message: `A column of ratings has no element's name in row ${header.number}. It was kept: name it, or delete it.`,
    });
  }
  return warnings;
}

/** Reads a table with a row for each construct, under the header with this index. `undefined` if it has no such shape. */
export function readWide(sheet: Sheet, headerIndex: number, settings: ReadSettings): Draft | undefined {
  const header = at(sheet.rows, headerIndex);
  const body = sheet.rows.slice(headerIndex + 1);
  // Notes under the grid would blur what its columns hold.
  const blockEnd = body.findIndex(
    (row, i) =>
      followsGap(body, i) && i > 1 && row.cells.filter(Boolean).length < header.cells.filter(Boolean).length / 2,
  );
  const columns = findWideColumns(header, blockEnd < 0 ? body : body.slice(0, blockEnd));
  if (!columns) return undefined;
  const { left, right, elements, preferred } = columns;
  const [min, max] = [left, right].map((column) => readCellNumber(cellAt(header, column)));
  const declared = min !== undefined && max !== undefined;
  // One column of numbers is more often a list of facts about the interview than a grid of one element.
  const plain =
    declared ||
    settings.layout ||
    (right !== undefined && isCorner(cellAt(header, left)) && namesRightPole(cellAt(header, right)));
  if (elements.length < (plain ? 1 : 2)) return undefined;

  const table = { ...columns, sheet, header };
  const { rows, notes } = sortRows(table, body);
  checkSize(rows.length, elements.length);
  const faults = new Faults();
  if (!settings.layout) checkLabelled(table, rows);
  checkHeader(table, rows, declared, faults);
  checkOverflow(table, rows, faults);
  const separator = rows.every((row) => cellAt(row, right) === "") ? settings.poleSeparator : undefined;
  const constructs = rows.map((row): Construct => {
    const label = cellAt(row, left);
    const poles = (separator && splitPoles(label, [separator])) || [label, cellAt(row, right)];
    const choice =
      preferred === undefined
        ? null
        : readPreferred(cellAt(row, preferred), poles, cellName(sheet, row, preferred), faults);
    return { left: poles[0], right: poles[1], preferred: choice };
  });
  const above = sheet.rows.slice(0, headerIndex).filter((row) => tallyRow(row, elements).empty < elements.length / 2);
  return {
    name: "",
    layout: "wide",
    scale: { min, max, where: cellName(sheet, header, left) },
    elements: elements.map((column) => cellAt(header, column)),
    constructs,
    cells: rows.map(({ cells }) => elements.map((column) => cells[column] ?? "")),
    where: (c, e) => cellName(sheet, at(rows, c), at(elements, e)),
    faults,
    warnings: [
      ...rowsIgnored([...above, ...notes]),
      ...columnsIgnored(sheet, rows, [left, right, preferred, ...elements]),
      ...shortRows(sheet, rows, elements.at(-1)),
      ...guesses(table, constructs, declared).filter(({ code }) => code !== "layout-guessed" || !settings.layout),
    ],
  };
}
