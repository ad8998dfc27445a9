// A grid's sheet has no place for its groups and other optional fields, and a sheet's name cannot hold every grid's name. Written
// workbooks keep these on a hidden sheet, where other programs do not stumble on them.

import { crc32 } from "../../bytes/crc32.js";
import { Faults } from "../../grid/faults.js";
import { fieldsOf } from "../../grid/fields/field.js";
import { STUDY_FIELDS } from "../../grid/fields/fields.js";
import type { Warning } from "../../grid/findings.js";
import { type Grid, hasFields, type StudyHead } from "../../grid/grid.js";
import type { Rows } from "../../grid/rows.js";
import { checkStudyHead } from "../../grid/study.js";
import { isRecord } from "../../grid/values.js";
import { msg } from "../../text/message.js";
import type { Sheet } from "../containers/sheet.js";
import type { Draft } from "../draft/draft.js";
import { type Detail, fieldRows, jsonIn, jsonRows, withFields } from "./detail-fields.js";

export const DETAILS_SHEET = "repgrid-edge details";

export const DETAILS_HEADER = ["sheet", "detail", "element", "value", "number"];

/** The names that spreadsheet programs give a new sheet, which say nothing about its grid. */
const UNNAMED =
  /^(grid|sheet|tabelle|feuil(le)?|hoja|foglio|blad|folha|planilha|ark(usz)?|list|taul|munka|sayfa|лист|工作表|シート)? ?\d*$/i;

function nameOfSheet(sheetName: string): string {
  return UNNAMED.test(sheetName.trim()) ? "" : sheetName.trim();
}

/** Tells a grid from others with the same elements, so that its notes follow a renamed sheet and go to no other. */
function checksum(ratings: readonly (readonly unknown[])[]): string {
  const numbers = ratings.flat().map((rating) => Number.parseFloat(String(rating)));
  return `#${(crc32([new TextEncoder().encode(numbers.join())]) >>> 0).toString(16)}`;
}

/** The rows of the hidden sheet for a grid on the sheet of this name. There are none if that sheet holds everything. */
export function detailRows(grid: Grid, sheetName: string): Rows {
  const { name, elements, groups = [], ratings } = grid;
  const notes = fieldRows(grid);
  const rows = [
    ...(name === nameOfSheet(sheetName) ? [] : [["name", null, name]]),
    ...groups.map((group, e) => ["group", elements[e] ?? "", group]),
    ...(notes.length > 0 ? [["checksum", null, checksum(ratings)], ...notes] : []),
  ];
  return rows.map((row) => [sheetName, ...row]);
}

/** The rows that give a study's name and fields, and say which sheets hold its results and no grids. */
export function studyRows(study: StudyHead | undefined, results: readonly string[] = []): Rows {
  const rows = [
    ...(study?.name ? [["study", null, study.name]] : []),
    ...(study && hasFields(study) ? jsonRows("study fields", fieldsOf(STUDY_FIELDS, study)) : []),
  ];
  return [...rows.map((row) => [null, ...row]), ...results.map((sheet) => [sheet, "results"])];
}

/** What `studyRows` wrote of a study, if anything. */
export function studyHeadIn(details: readonly Detail[]): StudyHead | undefined {
  const [name, fields] = [details.find(({ detail }) => detail === "study")?.value, jsonIn(details, "study fields")];
  if (name === undefined && fields === undefined) return undefined;
  const faults = new Faults();
  const head = checkStudyHead({ ...(isRecord(fields) && fields), name }, faults);
  faults.refuse();
  return head;
}

export function readDetails(details: Sheet | undefined): Detail[] {
  return (details?.rows.slice(1) ?? []).map(({ cells: [sheet = "", detail = "", label = "", value = "", number] }) => ({
    sheet,
    detail,
    label,
    value,
    number: Number(number),
  }));
}

function warned(draft: Draft, warning: Warning): Draft {
  return { ...draft, warnings: [...(draft.warnings ?? []), warning] };
}

/** Groups follow a sheet that was renamed, and are dropped once its elements have been edited. */
function withGroups(draft: Draft, own: readonly Detail[], orphans: readonly Detail[]): Draft {
  const isGroup = ({ detail }: Detail): boolean => detail === "group";
  const renamed = own.length === 0 && orphans.some((row) => isGroup(row) && draft.elements.includes(row.label));
  const grouped = (renamed ? orphans : own).filter(isGroup);
  if (draft.groups || grouped.length === 0) return draft;
  if (grouped.length === draft.elements.length && grouped.every(({ label }, e) => label === draft.elements[e])) {
    return { ...draft, groups: grouped.map(({ value }) => value) };
  }
  const message = msg(
    "The elements or sheets were changed after this workbook was written, so their groups were left out. To edit groups, use the layout construct-columns.",
  );
  return warned(draft, { code: "groups-ignored", message });
}

/** A draft with the name, groups and other fields that its workbook gives it. */
export function withDetails(
  draft: Draft,
  sheetName: string,
  details: readonly Detail[],
  sheetNames: readonly (string | undefined)[],
): Draft {
  const own = details.filter(({ sheet }) => sheet === sheetName.trim());
  const orphans = details.filter(({ sheet }) => !sheetNames.includes(sheet));
  const name = own.find(({ detail }) => detail === "name")?.value ?? nameOfSheet(sheetName);
  const lost = own.length === 0 ? orphans.filter(({ detail }) => detail === "checksum") : [];
  const former = lost.find(({ value }) => value === checksum(draft.cells))?.sheet;
  const rows = former === undefined ? own : orphans.filter(({ sheet }) => sheet === former);
  const noted = withFields(withGroups({ ...draft, name }, rows, orphans), rows);
  if (former !== undefined || lost.length === 0) return noted;
  const message = msg(
    "This workbook has notes for a sheet that was removed, or renamed and changed. They were left out. To get them back, give the sheet its old name.",
  );
  return warned(noted, { code: "notes-ignored", message });
}
