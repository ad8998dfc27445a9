import type { Faults } from "./faults.js";
import type { CliqueNote, Grid, Roles } from "./grid.js";
import { LIMITS, pastLimit } from "./limits.js";
import { expected, isRecord, labelOf, noteOf } from "./values.js";

/** What a researcher adds to a grid as a whole. */
export type Annotations = Pick<Grid, "note" | "roles" | "cliqueNotes">;

function isNumberUpTo(value: unknown, count: number): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= count;
}

function rolesOf(value: unknown, elements: number, faults: Faults): Roles | undefined {
  if (value === undefined || value === null) return undefined;
  if (!isRecord(value)) return void faults.add("roles", expected('an object such as { "self": 1, "ideal": 2 }', value));
  const [self, ideal] = ["self", "ideal"].map((role) => {
    const number = value[role] ?? undefined;
    if (number === undefined || isNumberUpTo(number, elements)) return number;
    return void faults.add(`roles, ${role}`, expected(`an element's number, from 1 to ${elements}`, number));
  });
  if (self && self === ideal) faults.add("roles", `Element ${self} cannot be both the self and the ideal.`);
  return self || ideal ? { ...(self && { self }), ...(ideal && { ideal }) } : undefined;
}

function cliqueNoteOf(value: unknown, where: string, count: number, faults: Faults): CliqueNote {
  if (!isRecord(value) || !Array.isArray(value.constructs)) {
    faults.add(where, expected('a note such as { "constructs": [1, 4, 5], "name": "Home" }', value));
    return { constructs: [] };
  }
  const numbers = new Set<number>();
  for (const number of value.constructs) {
    if (isNumberUpTo(number, count)) numbers.add(number);
    else faults.add(`${where}, constructs`, expected(`a construct's number, from 1 to ${count}`, number));
  }
  const name = labelOf(value.name ?? "", `${where}, name`, faults);
  const note = noteOf(value.note, `${where}, note`, faults);
  return { constructs: [...numbers].sort((a, b) => a - b), ...(name && { name }), ...(note && { note }) };
}

function cliqueNotesOf(value: unknown, constructs: number, faults: Faults): CliqueNote[] {
  if (value === undefined || value === null) return [];
  if (!Array.isArray(value)) {
    faults.add("cliqueNotes", expected("a list of notes", value));
    return [];
  }
  if (value.length > LIMITS.cliqueNotes) {
    const message = `The grid has notes on ${value.length} cliques, and the limit is ${LIMITS.cliqueNotes}.`;
    throw pastLimit("too-many-notes", "cliqueNotes", message);
  }
  return Array.from(value, (note, i) => cliqueNoteOf(note, `clique note ${i + 1}`, constructs, faults));
}

/** The checked annotations of a grid of this size. Those that are empty are left out. */
export function annotationsOf(
  value: Readonly<Record<string, unknown>>,
  constructs: number,
  elements: number,
  faults: Faults,
): Annotations {
  const note = noteOf(value.note, "note", faults);
  const roles = rolesOf(value.roles, elements, faults);
  const cliqueNotes = cliqueNotesOf(value.cliqueNotes, constructs, faults);
  return { ...(note && { note }), ...(roles && { roles }), ...(cliqueNotes.length > 0 && { cliqueNotes }) };
}
