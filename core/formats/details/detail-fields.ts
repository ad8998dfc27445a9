// The optional fields of a grid or a study as rows of the hidden sheet. They are written as JSON, with the labels of the
// constructs and elements that they point at, so that they find those again after a spreadsheet has moved them.

import { checkOutline } from "../../grid/check.js";
import { badGrid, Faults } from "../../grid/faults.js";
import { fieldsOf, type Moves } from "../../grid/fields/field.js";
import { CONSTRUCT_FIELDS, GRID_FIELDS } from "../../grid/fields/fields.js";
import type { Grid } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { carryOver, movesBetween, withFieldsOf } from "../../grid/renumber.js";
import type { Rows } from "../../grid/rows.js";
import { listed, msg, quote } from "../../text/message.js";
import type { Draft } from "../draft/draft.js";

/** A row of the hidden sheet. */
export interface Detail {
  readonly sheet: string;
  readonly detail: string;
  /** The element or construct that it is about, with its number from 1. */
  readonly label: string;
  readonly number: number;
  readonly value: string;
}

/** A value as JSON in rows, without the sheet's name. A cell holds 32,767 characters, and loses the spaces at its ends. */
export function jsonRows(detail: string, value: object): Rows {
  const escaped = (space: string): string => `\\u${space.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const parts = JSON.stringify(value).match(/.{1,4000}/gsu) ?? [];
  return parts.map((part) => [detail, null, part.replace(/^\s|\s$/g, escaped)]);
}

/** The value in the rows that `jsonRows` wrote, if there are any. */
export function jsonIn(rows: readonly Detail[], detail: string): unknown {
  const text = rows.flatMap((row) => (row.detail === detail ? row.value : [])).join("");
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    throw badGrid(
      { cell: msg("the workbook's hidden sheet") },
      msg("Its notes and settings are damaged. To open the ratings alone, delete that sheet."),
    );
  }
}

/** The rows for a grid's fields. Labels that no field points at are left out, so that renaming in a spreadsheet leaves none behind. */
export function fieldRows({ groups: _, ...grid }: Grid): Rows {
  const [elements, constructs] = [new Set<number>(), new Set<number>()];
  const noting =
    (used: Set<number>): Moves["to"] =>
    (number) =>
      used.add(number) && number;
  withFieldsOf(grid, grid, movesBetween(grid, grid, { elements: noting(elements), constructs: noting(constructs) }));
  const fields = fieldsOf(GRID_FIELDS, grid);
  if (Object.keys(fields).length + constructs.size === 0) return [];
  return jsonRows("fields", {
    elements: grid.elements.map((name, e) => (elements.has(e + 1) ? name : "")),
    constructs: grid.constructs.map((each, c) =>
      constructs.has(c + 1)
        ? { left: each.left, right: each.right, ...fieldsOf(CONSTRUCT_FIELDS, each) }
        : { left: "" },
    ),
    ...fields,
  });
}

/** The same from a workbook of format version 2, which has a row for each role, note and member of a clique. */
function fromVersion2(rows: readonly Detail[]): object | undefined {
  const elements: string[] = [];
  const constructs: { left: string; note?: string }[] = [];
  const cliqueNotes: { constructs: number[]; name: string; note?: string }[] = [];
  const roles: Record<string, number> = {};
  let note: string | undefined;
  for (const { detail, label, number, value } of rows) {
    const clique = cliqueNotes.at(-1);
    if (detail === "note") note = value;
    if (detail === "clique") cliqueNotes.push({ constructs: [], name: value });
    if (detail === "clique note" && clique) clique.note = value;
    if (!(number >= 1 && number <= LIMITS.constructs)) continue;
    if (detail === "self" || detail === "ideal") [elements[number - 1], roles[detail]] = [label, number];
    if (detail === "construct note") constructs[number - 1] = { left: label, note: value };
    if (detail === "clique member") {
      constructs[number - 1] ??= { left: label };
      clique?.constructs.push(number);
    }
  }
  if (!note && elements.length + constructs.length + cliqueNotes.length === 0) return undefined;
  return {
    elements: Array.from(elements, (name = "") => name),
    constructs: Array.from(constructs, (each = { left: "" }) => each),
    note,
    roles,
    cliqueNotes,
  };
}

/** A draft with the fields in its rows of the hidden sheet. */
export function withFields(draft: Draft, rows: readonly Detail[]): Draft {
  const written = jsonIn(rows, "fields") ?? fromVersion2(rows);
  if (written === undefined) return draft;
  const faults = new Faults();
  const old = checkOutline(written, faults);
  faults.refuse();
  const { grid, missing } = carryOver({ elements: draft.elements, constructs: draft.constructs }, old);
  const message = msg(
    "This workbook has notes or roles for {labels}, which its grid no longer has. They were left out.",
    { labels: listed(missing.map(quote), "and", 5) },
  );
  const warnings = [...(draft.warnings ?? []), ...(missing.length > 0 ? [{ code: "notes-ignored", message }] : [])];
  return { ...draft, constructs: grid.constructs, fields: fieldsOf(GRID_FIELDS, grid), warnings };
}
