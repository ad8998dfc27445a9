// A sheet's name cannot hold every grid's name, and the wide layout has no place for groups. Written workbooks keep
// both on a hidden sheet, where other programs do not stumble on them.
import type { Grid } from "../grid/grid.js";
import type { Table } from "../grid/table.js";
import type { Sheet } from "./containers/sheet.js";
import type { Draft } from "./draft.js";

export const DETAILS_SHEET = "repgrid-edge details";

export const DETAILS_HEADER = ["sheet", "detail", "element", "value"];

/** The names that spreadsheet programs give a new sheet, which say nothing about its grid. */
const UNNAMED =
  /^(grid|sheet|tabelle|feuil(le)?|hoja|foglio|blad|folha|planilha|ark(usz)?|list|taul|munka|sayfa|лист|工作表|シート)? ?\d*$/i;

function nameOfSheet(sheetName: string): string {
  return UNNAMED.test(sheetName.trim()) ? "" : sheetName.trim();
}

/** The rows of the hidden sheet for a grid on the sheet of this name. None if that sheet says it all. */
export function detailRows({ name, elements, groups }: Grid, sheetName: string): Table {
  return [
    ...(name === nameOfSheet(sheetName) ? [] : [[sheetName, "name", null, name]]),
    ...(groups ?? []).map((group, e) => [sheetName, "group", elements[e] ?? "", group]),
  ];
}

/**
 * A draft with the name and groups that its workbook gives it. Groups follow a sheet that was renamed, and are dropped
 * once its elements have been edited.
 */
export function withDetails(
  draft: Draft,
  sheetName: string,
  details: Sheet | undefined,
  sheetNames: readonly (string | undefined)[],
): Draft {
  const all = (details?.rows.slice(1) ?? []).map(({ cells }) => cells);
  const rows = all.filter(([sheet]) => sheet === sheetName.trim());
  const name = rows.find(([, detail]) => detail === "name")?.[3] ?? nameOfSheet(sheetName);
  const orphans = all.filter(([sheet, detail]) => detail === "group" && !sheetNames.includes(sheet));
  const renamed = rows.length === 0 && orphans.some(([, , element = ""]) => draft.elements.includes(element));
  const grouped = renamed ? orphans : rows.filter(([, detail]) => detail === "group");
  if (draft.groups || grouped.length === 0) return { ...draft, name };
  if (grouped.length === draft.elements.length && grouped.every(([, , element], e) => element === draft.elements[e])) {
    return { ...draft, name, groups: grouped.map(([, , , group = ""]) => group) };
  }
  const message =
    "The elements or sheets were changed after this workbook was written, so their groups were left out. To edit groups, use the layout construct-columns.";
  return { ...draft, name, warnings: [...(draft.warnings ?? []), { code: "groups-ignored", message }] };
}
