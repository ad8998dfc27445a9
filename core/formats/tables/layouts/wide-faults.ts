// The faults in the shape of a wide table that would otherwise put ratings under the wrong name.

import { badGrid, type Faults } from "../../../grid/faults.js";
import { withRemedy } from "../../../grid/findings.js";
import { rowName } from "../../../grid/place.js";
import { msg, quote } from "../../../text/message.js";
import { cellName, placeIn, type Row } from "../../containers/sheet.js";
import { isNumber, kindOf, numberAsWritten, readCellNumber } from "../../draft/cells.js";
import { countsUp } from "../clean/summaries.js";
import { isCorner } from "../detect/corners.js";
import { cellAt, cellsIn, cellsUnder } from "../detect/profile.js";
import type { WideTable } from "../detect/wide-columns.js";

/** Checks that the header names every element, and is not really the first construct. */
export function checkHeader(table: WideTable, rows: readonly Row[], declared: boolean, faults: Faults): void {
  const { sheet, header, left, elements } = table;
  const leftCorner = cellAt(header, left);
  if (declared) return;
  const names = elements.map((column) => cellAt(header, column));
  if (!isCorner(leftCorner) && names.every((name) => kindOf(name) !== "word")) {
    const highest = Math.max(
      ...rows.map((row) => Math.max(...elements.map((column) => readCellNumber(cellAt(row, column)) ?? 0))),
    );
    if (names.filter((name) => (readCellNumber(name) ?? 0) > highest + 1).length < names.length / 2) {
      const message = msg(
        "The first row holds ratings ({corner}), but it must name the elements. Add a row above it with a name over each column of ratings.",
        { corner: quote(leftCorner) },
      );
      throw badGrid(placeIn(sheet, rowName(header.number)), message);
    }
  }
  for (const column of elements.filter((element) => cellAt(header, element) === "")) {
    faults.add(
      cellName(sheet, header, column),
      msg(
        "This column has ratings but no element's name. Name it; or, if the names stand one column too far left, add an empty cell before the first.",
      ),
    );
  }
}

/** Refuses a block of ratings without labels, whose edges would be taken for the scale, the names and the poles. */
export function checkLabelled(
  { sheet, header, left, right, elements, preferred }: WideTable,
  rows: readonly Row[],
): void {
  if (preferred !== undefined || !isNumber(cellAt(header, left))) return;
  const [names, poles] = [cellsIn(header, elements), cellsUnder(rows, left)];
  const labels = [...names, ...poles, ...rows.map((row) => cellAt(row, right))];
  if (labels.some((label) => kindOf(label) === "word") || (countsUp(names) && countsUp(poles))) return;
  const fault = withRemedy(
    msg(
      "The table holds only numbers. Add a row above it with the elements’ names, and a column on each side with the poles.",
    ),
    msg("If the numbers at its edges are the names and poles, set the option layout to wide."),
    { advice: [{ label: msg("The numbers at the edges are the names and poles"), options: { layout: "wide" } }] },
  );
  throw badGrid(placeIn(sheet, rowName(header.number)), fault);
}

/** Adds a fault for each row with one rating too many, which pushes its right pole out of its column. */
export function checkOverflow(
  { sheet, header, right, preferred }: WideTable,
  rows: readonly Row[],
  faults: Faults,
): void {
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
      msg(
        "The number {number} stands where the right pole belongs. The row has more ratings than the header has elements: remove one, or add the missing name.",
        { number: numberAsWritten(pole) },
      ),
    );
  }
}
