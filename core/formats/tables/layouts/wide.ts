import { at } from "../../../grid/at.js";
import { checkSize } from "../../../grid/check.js";
import { badGrid, Faults } from "../../../grid/faults.js";
import { type Warning, withRemedy } from "../../../grid/findings.js";
import type { Construct } from "../../../grid/grid.js";
import { LIMITS } from "../../../grid/limits.js";
import { rowName } from "../../../grid/place.js";
import { msg, verbatim } from "../../../text/message.js";
import { cellName, columnName, placeIn, type Row, type Sheet } from "../../containers/sheet.js";
import { isNumber, readPreferred, sideNamed } from "../../draft/cells.js";
import type { Draft } from "../../draft/draft.js";
import { findPoles, polesJoined, splitLabels } from "../../draft/poles.js";
import { asWritten, isAsWritten } from "../../read/guess.js";
import type { ReadSettings } from "../../read/options.js";
import { countsUp, type Standing, withoutSummaries } from "../clean/summaries.js";
import { hasScaleEnd, isCorner, namesRightPole, withCorners } from "../detect/corners.js";
import { isOwn, mayBeOwn } from "../detect/own.js";
import { cellAt, cellsIn, cellsUnder, followsGap, isRule, tallyRow } from "../detect/profile.js";
import { findWideColumns, type WideTable } from "../detect/wide-columns.js";
import { columnsIgnored, layoutGuessed, rowsIgnored, shortRows } from "./warnings.js";
import { checkHeader, checkLabelled, checkOverflow } from "./wide-faults.js";

/** Whether a row only numbers the elements. */
function numbersElements({ left, right, elements, preferred }: WideTable, row: Row): boolean {
  return preferred === undefined && cellAt(row, left) + cellAt(row, right) === "" && countsUp(cellsIn(row, elements));
}

/** Sorts the rows under the header into those with ratings and notes. */
function sortRows(table: WideTable, body: readonly Row[], keepAll: boolean): { rows: Row[]; notes: Row[] } {
  const { sheet, header, left, right, elements } = table;
  const bipolar = body.some((row) => cellAt(row, right) !== "");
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
    const extra = rows.length === 0 && numbersElements(table, row);
    const labelled = leftPole !== "" && (rightPole !== "" || !bipolar);
    // A lone cell is a note, unless it stands among constructs that have one pole each.
    const inside = index + 1 < body.length && !followsGap(body, index + 1);
    const shaped = apart
      ? full || (labelled && marks > 0 && (bipolar ? marks >= word : word === 0))
      : marks + word > 0 || (labelled && (bipolar || inside));
    const isConstruct = ((shaped && !extra) || (keepAll && word === 0)) && !named && !isRule(row);
    if (named) heading = row;
    if (isConstruct && heading) {
      const message = msg(
        "A second header row starts another grid here. Put each grid on a sheet, or in a file, of its own.",
      );
      throw badGrid(placeIn(sheet, rowName(heading.number)), message);
    }
    (isConstruct ? rows : notes).push(row);
    if (isConstruct) apart = false;
  }
  return { rows, notes };
}

/** Warns where the table could be meant in another way. */
function guesses(
  table: WideTable,
  constructs: readonly Construct[],
  declared: boolean,
  { layout, swapPoles }: ReadSettings,
): Warning[] {
  const { sheet, header, left, right, elements } = table;
  const warnings: Warning[] = [];
  const oneSide = right !== undefined && (right < (elements[0] ?? 0) || (left > (elements[0] ?? 0) && right > left));
  if (oneSide && !namesRightPole(cellAt(header, right))) {
    const message = msg(
      "Column {left} was read as the left poles and column {right} as the right poles. If that is wrong, put the left poles before the ratings and the right poles after them.",
      { left: verbatim(columnName(sheet, left)), right: verbatim(columnName(sheet, right)) },
    );
    const advice = [{ label: msg("Swap the poles"), options: { swapPoles: true } }];
    if (swapPoles === undefined)
      warnings.push({
        code: "poles-guessed",
        ...withRemedy(message, msg("Or set the option swap-poles."), { advice }),
      });
  }
  const rightPoles = new Set(constructs.map((construct) => construct.right));
  const unipolar = rightPoles.size === 1 && rightPoles.has("");
  const labelled = declared || /construct|pole/i.test(cellAt(header, left));
  // Poles in the rows settle the layout, unless the columns seem to have them too.
  const bothJoined = constructs.length > 0 && right === undefined && findPoles(cellsIn(header, elements)) !== undefined;
  if (!layout && !labelled && (unipolar || bothJoined || 3 * rightPoles.size <= constructs.length))
    warnings.push(layoutGuessed("wide"));
  const poleless = constructs.findIndex((construct) => construct.left === "" && construct.right === "");
  if (poleless >= 0) {
    const message = msg(
      "Construct {number} has no poles. It was kept: name them; or, if its row holds sums or means, delete it.",
      { number: poleless + 1 },
    );
    warnings.push({ code: "unnamed-constructs", message });
  }
  if (declared && elements.some((column) => cellAt(header, column) === "")) {
    warnings.push({
      code: "unnamed-elements",
      message: msg("A column of ratings has no element's name in row {number}. It was kept: name it, or delete it.", {
        number: header.number,
      }),
    });
  }
  return warnings;
}

/** The standing of each row, by whether it has two poles (in two cells or in one) or a single pole. */
function standings({ left, right, preferred }: WideTable, rows: readonly Row[]): Standing[] {
  const labels = cellsUnder(rows, left);
  const inTwoCells = rows.map((row, r) => ![labels[r], ""].includes(cellAt(row, right)));
  // Summaries may be half of a small table, so the first rows decide whether poles share a cell.
  const joined = !inTwoCells.includes(true) && findPoles(labels.slice(0, 3)) !== undefined;
  const paired = joined ? labels.map((label) => findPoles([label]) !== undefined) : inTwoCells;
  const bipolar = paired.includes(true);
  return rows.map((row, r) =>
    paired[r] || sideNamed(cellAt(row, preferred)) ? "pair" : bipolar || followsGap(rows, r) ? "odd" : "single",
  );
}

function readConstructs(
  table: WideTable,
  rows: readonly Row[],
  faults: Faults,
  settings: ReadSettings,
): { constructs: Construct[]; warnings: Warning[] } {
  const { sheet, header, left, right, preferred } = table;
  const inOneCell = rows.every((row) => cellAt(row, right) === "");
  const labels = cellsUnder(rows, left);
  // We write a column for the right poles even where there are none, so a dash in our tables belongs to its pole.
  const whole =
    !inOneCell || (!settings.poleSeparator && right !== undefined && (isOwn(sheet, header) || mayBeOwn(header, rows)));
  const { pairs, warnings } = whole
    ? { pairs: [], warnings: inOneCell ? polesJoined(labels) : [] }
    : splitLabels(labels, settings, (r) => rowName(at(rows, r).number));
  const constructs = rows.map((row, r): Construct => {
    const poles = pairs[r] ?? [at(labels, r), cellAt(row, right)];
    const choice =
      preferred === undefined
        ? null
        : readPreferred(cellAt(row, preferred), poles, cellName(sheet, row, preferred), faults);
    return { left: poles[0], right: poles[1], preferred: choice };
  });
  return { constructs, warnings };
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
  const { left, right, preferred } = columns;
  const corners = [cellAt(header, left), cellAt(header, right)] as const;
  const declared = corners.every(isNumber);
  // One column of numbers is more often a list of facts about the interview than a grid of one element.
  const plain =
    corners.every(hasScaleEnd) ||
    settings.layout ||
    (right !== undefined && isCorner(cellAt(header, left)) && namesRightPole(cellAt(header, right)));
  if (columns.elements.length < (plain ? 1 : 2)) return undefined;

  const found = { ...columns, sheet, header };
  const { rows: rated, notes } = sortRows(found, body, isAsWritten(settings, "rows"));
  // The limits are checked again once any summaries are out.
  if (rated.length > 2 * LIMITS.constructs) checkSize(rated.length, columns.elements.length);
  const standing = standings(found, rated);
  const block = { sheet, header, rows: rated, columns: columns.elements, rowLabel: (row: Row) => cellAt(row, left) };
  const {
    rows,
    columns: elements,
    warnings,
  } = withoutSummaries({ ...block, rowStanding: (r) => at(standing, r), columnStanding: () => "element" }, settings);
  checkSize(rows.length, elements.length);

  const table = { ...found, elements };
  const faults = new Faults();
  if (!settings.layout) checkLabelled(table, rows);
  checkHeader(table, rows, declared, faults);
  checkOverflow(table, rows, faults);
  const { constructs, warnings: splitting } = readConstructs(table, rows, faults, settings);
  const above = sheet.rows.slice(0, headerIndex).filter((row) => tallyRow(row, elements).empty < elements.length / 2);
  const keepable = notes.some((row) => tallyRow(row, elements).word === 0 && !isRule(row));
  const draft: Draft = {
    name: "",
    layout: "wide",
    elements: elements.map((column) => cellAt(header, column)),
    constructs,
    cells: rows.map(({ cells }) => elements.map((column) => cells[column] ?? "")),
    where: (c, e) => cellName(sheet, at(rows, c), at(elements, e)),
    faults,
    warnings: [
      ...rowsIgnored([...above, ...notes], keepable ? asWritten(msg("Keep every row"), settings, "rows") : undefined),
      ...warnings,
      ...columnsIgnored(sheet, rows, [left, right, preferred, ...columns.elements]),
      ...shortRows(sheet, rows, elements.at(-1)),
      ...splitting,
      ...guesses(table, constructs, declared, settings),
    ],
  };
  return withCorners(draft, corners, cellName(sheet, header, left), settings);
}
