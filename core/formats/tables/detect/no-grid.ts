import type { RepGridError } from "../../../grid/errors.js";
import { badGrid } from "../../../grid/faults.js";
import { FILE } from "../../../grid/place.js";
import { msg, sentences, type Text, verbatim } from "../../../text/message.js";
import { placeIn, type Sheet } from "../../containers/sheet.js";
import type { Layout } from "../../read/options.js";
import { preferredColumn } from "./header.js";

const EXPECTED: Readonly<Record<Layout, Text>> = {
  wide: msg(
    "The first row has the lowest rating, the elements and the highest rating. Each further row has a left pole, its ratings and a right pole:\n1, me, my friend, my boss, 7\nwarm, 2, 1, 6, distant\ncalm, 5, 3, 4, restless",
  ),
  long: msg(
    "The first row names the columns, and each further row has one rating:\n{keywords}\nme, warm, distant, 2\nmy friend, warm, distant, 1",
    { keywords: verbatim("element, left_pole, right_pole, rating") },
  ),
  "construct-columns": msg(
    "The first row has the constructs, and each further row an element with its ratings:\n{keyword}, warm:distant, calm:restless\nme, 2, 5\nmy friend, 1, 3",
    { keyword: verbatim("elements") },
  ),
};

/** The 422 for a sheet, or a file of sheets, in which nothing has the shape of a grid. It shows an example of the layout. */
export function noGrid(sheets: readonly Sheet[], layout: Layout = "wide"): RepGridError {
  const [only] = sheets.length === 1 ? sheets : [];
  const template = sheets.find(({ rows }) => rows[0]?.cells.length === 3 && preferredColumn(rows[0]) === 2);
  if (template) {
    const message = msg(
      "The grid has no elements or ratings yet. Name the elements between the two numbers of the first row, and rate each on each construct.",
    );
    return badGrid(placeIn(template), message, "no-ratings");
  }
  const unsplit = sheets.find(
    ({ rows, columns }) => columns.length === 1 && /([,;]).*\1/.test(rows[0]?.cells[0]?.slice(0, 500) ?? ""),
  );
  if (unsplit) {
    const finding = msg(
      "No grid was found, because each row is all in one cell. In your spreadsheet program, select the column, choose Data, Text to Columns, and save the file again.",
    );
    return badGrid(placeIn(unsplit), sentences(finding, EXPECTED[layout]), "no-grid");
  }
  const where = only ? placeIn(only) : FILE;
  if (sheets.every(({ rows }) => rows.length === 0)) {
    const finding = only ? msg("It is empty.") : msg("All its sheets are empty.");
    return badGrid(where, sentences(finding, EXPECTED[layout]), "no-grid");
  }
  const finding = only ? msg("No grid was found in it.") : msg("No grid was found in any of its sheets.");
  const message = sentences(finding, msg("Lay it out as follows, or set the option layout."), EXPECTED[layout]);
  const plain = sentences(finding, msg("Lay it out as follows."), EXPECTED[layout]);
  return badGrid(where, { message, plain, settings: ["layout"] }, "no-grid");
}
