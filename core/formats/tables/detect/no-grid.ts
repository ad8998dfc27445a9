import type { RepGridError } from "../../../grid/errors.js";
import { badGrid } from "../../../grid/faults.js";
import { placeIn, type Sheet } from "../../containers/sheet.js";
import type { Layout } from "../../read/options.js";
import { preferredColumn } from "./header.js";

const EXPECTED: Readonly<Record<Layout, string>> = {
  wide: `The first row has the lowest rating, the elements and the highest rating. Each further row has a left pole, its ratings and a right pole:
1, me, my friend, my boss, 7
warm, 2, 1, 6, distant
calm, 5, 3, 4, restless`,
  long: `The first row names the columns, and each further row has one rating:
element, left_pole, right_pole, rating
me, warm, distant, 2
my friend, warm, distant, 1`,
  "construct-columns": `The first row has the constructs, and each further row an element with its ratings:
elements, warm:distant, calm:restless
me, 2, 5
my friend, 1, 3`,
};

/** The 422 for a sheet, or a file of sheets, in which nothing has the shape of a grid. It shows the shape. */
export function noGrid(sheets: readonly Sheet[], layout: Layout = "wide"): RepGridError {
  const [only] = sheets.length === 1 ? sheets : [];
  const template = sheets.find(({ rows }) => rows[0]?.cells.length === 3 && preferredColumn(rows[0]) === 2);
  if (template) {
    const message =
      "The grid has no elements or ratings yet. Name the elements between the two numbers of the first row, and rate each on each construct.";
    return badGrid(placeIn(template), message, "no-ratings");
  }
  const unparted = sheets.find(
    ({ rows, columns }) => columns.length === 1 && /([,;]).*\1/.test(rows[0]?.cells[0]?.slice(0, 500) ?? ""),
  );
  if (unparted) {
    const message = `No grid was found, because each row is all in one cell. In your spreadsheet program, select the column, choose Data, Text to Columns, and save the file again. ${EXPECTED[layout]}`;
    return badGrid(placeIn(unparted), message, "no-grid");
  }
  const empty = sheets.every(({ rows }) => rows.length === 0);
  const where = only ? placeIn(only) : "file";
  if (empty) return badGrid(where, `${only ? "It is" : "All its sheets are"} empty. ${EXPECTED[layout]}`, "no-grid");
  const finding = `No grid was found in ${only ? "it" : "any of its sheets"}. Lay it out as follows`;
  const message = `${finding}, or set the option layout. ${EXPECTED[layout]}`;
  return badGrid(where, { message, plain: `${finding}. ${EXPECTED[layout]}`, settings: ["layout"] }, "no-grid");
}
