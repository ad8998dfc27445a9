import { at } from "../../grid/at.js";
import type { RepGridError } from "../../grid/errors.js";
import { badGrid } from "../../grid/faults.js";
import { isNumber } from "../cells.js";
import { HEADER_DEPTH, placeIn, type Sheet } from "../containers/sheet.js";
import type { Draft } from "../draft.js";
import type { Layout, ReadSettings } from "../read-options.js";
import { elementsColumn, hasConstructColumns, readConstructColumns } from "./construct-columns.js";
import { findHeader, numberCorners, preferredColumn } from "./header.js";
import { isLongHeader, readLong } from "./long.js";
import { alignHeader } from "./row-names.js";
import { readSideways } from "./sideways.js";
import { readWide } from "./wide.js";
import { findWideColumns } from "./wide-columns.js";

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
  const finding = empty
    ? `${only ? "It is" : "All its sheets are"} empty.`
    : `No grid was found in ${only ? "it" : "any of its sheets"}. Lay it out as follows, or set the option layout.`;
  return badGrid(only ? placeIn(only) : "file", `${finding} ${EXPECTED[layout]}`, "no-grid");
}

/** The index of a long table's header among the sheet's rows, or -1. */
function findLongHeader({ rows }: Sheet): number {
  const top = rows.slice(0, HEADER_DEPTH);
  return top.findIndex((row, i) => isLongHeader(row, top[i + 1]));
}

function readAligned(sheet: Sheet, settings: ReadSettings): Draft | undefined {
  const { layout, poleSeparator } = settings;
  const [first] = sheet.rows;
  if (!first) return undefined;
  const plainlyWide = numberCorners(first)?.preferred !== undefined;
  if (layout === "long" || !(layout || plainlyWide)) {
    const header = findLongHeader(sheet);
    if (header >= 0) return readLong(sheet, header);
    if (layout) return undefined;
  }
  const sideways = layout === "wide" ? undefined : readSideways(sheet, settings);
  if (sideways) return sideways;

  const header =
    elementsColumn(first) !== undefined && hasConstructColumns(sheet, 0, poleSeparator || ":") === "sure"
      ? 0
      : findHeader(sheet);
  if (header === undefined) return undefined;
  if (layout === "construct-columns") return readConstructColumns(sheet, header, settings);
  const columns = layout || plainlyWide ? undefined : hasConstructColumns(sheet, header, poleSeparator || ":");
  if (!columns) return readWide(sheet, header, settings);
  const draft = readConstructColumns(sheet, header, settings);
  if (!draft || columns === "sure") return draft;
  const message =
    "Each row was read as an element and each column as a construct. If the rows are the constructs, set the option layout to wide.";
  return { ...draft, warnings: [...(draft.warnings ?? []), { code: "layout-guessed", message }] };
}

/** Reads the grid in a sheet, in the layout that the options or its header give. `undefined` if it has no grid's shape. */
export function readLayout(sheet: Sheet, settings: ReadSettings): Draft | undefined {
  const aligned = alignHeader(sheet);
  const draft = readAligned(aligned?.sheet ?? sheet, settings);
  return draft && aligned ? { ...draft, warnings: [...aligned.warnings, ...(draft.warnings ?? [])] } : draft;
}

/** Whether a sheet has a table of numbers under a title and without a scale, as the results in a report are. */
export function looksLikeResults(sheet: Sheet): boolean {
  const index = findHeader(sheet);
  if (!index || findLongHeader(sheet) >= 0) return false;
  const header = at(sheet.rows, index);
  const columns = findWideColumns(header, sheet.rows.slice(index + 1));
  return ![columns?.left, columns?.right].every((corner) => isNumber(header.cells[corner ?? -1] ?? ""));
}
