// A grid's roles and notes as rows of the hidden sheet. They point at elements and constructs by label as well as by
// number, so that they find them again after rows or columns have been moved in a spreadsheet.
import { annotationsOf } from "../grid/check-annotations.js";
import { quote } from "../grid/errors.js";
import { constructLabel, type Grid } from "../grid/grid.js";
import type { Table } from "../grid/table.js";
import { noteOf } from "../grid/values.js";
import { listed } from "../grid/wording.js";
import type { Draft } from "./draft.js";

/** A row of the hidden sheet. */
export interface Detail {
  readonly sheet: string;
  readonly detail: string;
  /** The element or construct that it is about, with its number from 1. */
  readonly label: string;
  readonly number: number;
  readonly value: string;
}

const ROLES = ["self", "ideal"] as const;

/** The rows, without the sheet's name. A clique's note and members follow the row that has its name. */
export function noteRows({ elements, constructs, note, roles, cliqueNotes = [] }: Grid): Table {
  const labels = constructs.map(constructLabel);
  return [
    ...(note ? [["note", null, note]] : []),
    ...ROLES.flatMap((role) => (roles?.[role] ? [[role, elements[roles[role] - 1] ?? "", null, roles[role]]] : [])),
    ...constructs.flatMap((each, c) => (each.note ? [["construct note", labels[c] ?? "", each.note, c + 1]] : [])),
    ...cliqueNotes.flatMap((each) => [
      ["clique", null, each.name ?? null],
      ...(each.note ? [["clique note", null, each.note]] : []),
      ...each.constructs.map((number) => ["clique member", labels[number - 1] ?? "", null, number]),
    ]),
  ];
}

/** The number that a row's element or construct has now: its old one if the label still fits, or else that of the label. */
function numberNow({ label, number }: Detail, labels: readonly string[]): number | undefined {
  return labels[number - 1] === label ? number : labels.indexOf(label) + 1 || undefined;
}

/** A construct is also found if it was reversed, or if one pole was reworded where it stands. */
function constructNow(row: Detail, { constructs }: Draft): number | undefined {
  const reversed = constructs.map((each) => constructLabel({ ...each, left: each.right, right: each.left }));
  const { left, right } = constructs[row.number - 1] ?? {};
  const sharesPole = row.label.startsWith(`${left} – `) || row.label.endsWith(` – ${right}`);
  const found = numberNow(row, constructs.map(constructLabel)) ?? numberNow(row, reversed);
  return found ?? (sharesPole ? row.number : undefined);
}

/** A draft with the roles and notes in its rows of the hidden sheet. */
export function withNotes(draft: Draft, rows: readonly Detail[]): Draft {
  const { elements, faults } = draft;
  const constructs = [...draft.constructs];
  const cliqueNotes: { constructs: number[]; name: string; note?: string }[] = [];
  const roles: Record<string, number> = {};
  const missing = new Set<string>();
  let note: string | undefined;
  for (const row of rows) {
    const { detail, value } = row;
    const clique = cliqueNotes.at(-1);
    if (detail === "note") note = value;
    if (detail === "clique") cliqueNotes.push({ constructs: [], name: value });
    if (detail === "clique note" && clique) clique.note = value;
    const isRole = ROLES.some((role) => role === detail);
    if (!isRole && detail !== "construct note" && detail !== "clique member") continue;
    const number = isRole ? numberNow(row, elements) : constructNow(row, draft);
    const construct = constructs[(number ?? 0) - 1];
    if (!number) missing.add(quote(row.label));
    else if (isRole) roles[detail] = number;
    else if (detail === "clique member") clique?.constructs.push(number);
    else if (construct) constructs[number - 1] = { ...construct, note: noteOf(value, `construct ${number}`, faults) };
  }
  const annotations = annotationsOf({ note, roles, cliqueNotes }, constructs.length, elements.length, faults);
  const message = `This workbook has notes or roles for ${listed([...missing], "and", 5)}, which its grid no longer has. They were left out.`;
  const warnings = [...(draft.warnings ?? []), ...(missing.size > 0 ? [{ code: "notes-ignored", message }] : [])];
  return { ...draft, constructs, annotations, warnings };
}
