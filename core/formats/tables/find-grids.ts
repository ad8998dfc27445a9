// From a sheet to its grids. The steps are: find the table, decide its layout, and take out what is not a rating.
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import { columnName, type Sheet, withoutColumns } from "../containers/sheet.js";
import type { Draft, SheetGrids } from "../draft/draft.js";
import { isAsWritten } from "../read/guess.js";
import type { ReadSettings } from "../read/options.js";
import { alignHeader } from "./clean/row-names.js";
import { withoutToolColumns } from "./clean/survey-tools.js";
import { withPlainRatings } from "./clean/worded-ratings.js";
import { findLongHeader } from "./detect/long-header.js";
import { noGrid } from "./detect/no-grid.js";
import { isOwnColumnsHeader, isOwnWideHeader } from "./detect/own.js";
import { followsGap, indexesWhere } from "./detect/profile.js";
import { findTableHeader, readLayout } from "./layouts/choose-layout.js";
import { readConstructColumns } from "./layouts/construct-columns.js";
import { readLong } from "./layouts/long.js";
import { splitByParticipant } from "./layouts/participants.js";
import { readSideways } from "./layouts/sideways.js";
import { readSurvey } from "./layouts/survey.js";

/** The sheet without the rows and columns that the option `leave-out` lists. */
function withoutListed(sheet: Sheet, { leaveOut }: ReadSettings): Sheet {
  if (!leaveOut) return sheet;
  const places = new Set(leaveOut);
  const rows = sheet.rows.flatMap((row, r) =>
    places.has(String(row.number)) ? [] : [{ ...row, adjoins: !followsGap(sheet.rows, r) }],
  );
  return withoutColumns(
    { ...sheet, rows },
    indexesWhere(sheet.columns, (_, column) => places.has(columnName(sheet, column))),
  );
}

function only(draft: Draft | undefined): SheetGrids | undefined {
  return draft && { grids: [{ name: undefined, draft: () => draft }], warnings: [] };
}

function warned(found: SheetGrids | undefined, warnings: readonly Warning[] = []): SheetGrids | undefined {
  return found && { ...found, warnings: [...warnings, ...found.warnings] };
}

/** Reads the table under a header: as one grid, or as one for each participant. */
function readUnder(sheet: Sheet, index: number, long: boolean, settings: ReadSettings): SheetGrids | undefined {
  const read = (table: Sheet): Draft | undefined =>
    long ? readLong(table, index, settings) : readLayout(table, index, settings);
  const split = splitByParticipant(sheet, index, long, settings);
  if (!split) return only(read(sheet));
  const grids = split.shares.map(({ name, sheet: share }) => ({
    name,
    draft(): Draft {
      const draft = read(share());
      if (!draft) throw noGrid([sheet], settings.layout);
      return draft;
    },
  }));
  return { grids, warnings: split.warnings };
}

function readTable(sheet: Sheet, fromTool: boolean, settings: ReadSettings): SheetGrids | undefined {
  const { layout } = settings;
  const longHeader = (layout ?? "long") === "long" ? findLongHeader(sheet) : -1;
  if (longHeader >= 0) return readUnder(sheet, longHeader, true, settings);
  if (layout === "long") return undefined;
  const survey = isAsWritten(settings, "questions") ? undefined : readSurvey(sheet, fromTool, settings);
  if (survey) return survey;

  const { sheet: plain, warnings } = withPlainRatings(sheet, settings);
  const sideways = layout === "wide" ? undefined : readSideways(plain, settings);
  if (sideways) return warned(only(sideways), warnings);
  const header = findTableHeader(plain, settings);
  return header === undefined ? undefined : warned(readUnder(plain, header, false, settings), warnings);
}

/** The grids on a sheet, in the layout that the options or the sheet give. `undefined` if nothing has a grid's shape. */
export function findGrids(whole: Sheet, settings: ReadSettings): SheetGrids | undefined {
  const aligned = alignHeader(whole);
  const sheet = withoutListed(aligned?.sheet ?? whole, settings);
  if (sheet.rows.length === 0) return undefined;
  // The layouts that we write leave nothing to guess.
  const [first, { layout, splitBy, poleSeparator }] = [at(sheet.rows, 0), settings];
  if (isOwnWideHeader(first) && (layout ?? "wide") === "wide") return readUnder(sheet, 0, false, settings);
  if (
    isOwnColumnsHeader(first) &&
    (layout ?? "construct-columns") === "construct-columns" &&
    !splitBy &&
    !poleSeparator
  )
    return warned(only(readConstructColumns(sheet, 0, settings)), aligned?.warnings);
  const cleaned = withoutToolColumns(sheet);
  return warned(readTable(cleaned?.sheet ?? sheet, cleaned !== undefined, settings), [
    ...(aligned?.warnings ?? []),
    ...(cleaned?.warnings ?? []),
  ]);
}
