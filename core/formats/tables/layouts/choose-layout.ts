// Decides whether the rows of a table are its constructs or its elements.
import { at } from "../../../grid/at.js";
import type { Sheet } from "../../containers/sheet.js";
import type { Draft } from "../../draft/draft.js";
import type { ReadSettings } from "../../read/options.js";
import { joinHeader } from "../clean/two-row-header.js";
import { findHeader } from "../detect/header.js";
import { isOwn, isOwnWideHeader, mayBeOwn } from "../detect/own.js";
import { elementsColumn, hasConstructColumns, readConstructColumns } from "./construct-columns.js";
import { layoutGuessed } from "./warnings.js";
import { readWide } from "./wide.js";

/** The index of the row that names the columns of ratings. */
export function findTableHeader(sheet: Sheet, settings: ReadSettings): number | undefined {
  const [first] = sheet.rows;
  const headed = first && elementsColumn(first) !== undefined && hasConstructColumns(sheet, 0, settings) === "sure";
  return headed ? 0 : findHeader(sheet);
}

/** Reads the table under the header with this index. `undefined` if it has no grid's shape. */
export function readLayout(sheet: Sheet, index: number, settings: ReadSettings): Draft | undefined {
  const header = at(sheet.rows, index);
  if (settings.layout === "construct-columns") return readConstructColumns(sheet, index, settings);
  const columns = settings.layout || isOwnWideHeader(header) ? undefined : hasConstructColumns(sheet, index, settings);
  if (columns) {
    const draft = readConstructColumns(sheet, index, settings);
    if (!draft || columns === "sure") return draft;
    return { ...draft, warnings: [...(draft.warnings ?? []), layoutGuessed("construct-columns")] };
  }
  const ours = isOwnWideHeader(header) && (isOwn(sheet, header) || mayBeOwn(header, sheet.rows.slice(index + 1)));
  const joined = ours ? undefined : joinHeader(sheet, index, settings);
  if (!joined) return readWide(sheet, index, settings);
  const draft = readWide(joined.sheet, joined.index, settings);
  return draft && { ...draft, warnings: [...joined.warnings, ...(draft.warnings ?? [])] };
}
