// Every optional field of a construct, a clique's note, a grid and a study. Checking, editing, hiding names, workbooks
// and the warnings of other formats all work from these declarations.

import { type Message, msg, verbatim } from "../../text/message.js";
import { type Category, type CliqueNote, type Construct, type Grid, type Roles, rolesOf, type Study } from "../grid.js";
import { LIMITS, pastLimit } from "../limits.js";
import { atKey, type Place } from "../place.js";
import { expected, isRecord, labelOf, listOf, objectLike } from "../values.js";
import {
  anonymizeFields,
  type Checking,
  checkFields,
  type Field,
  type Fields,
  moved,
  renumberFields,
  type Values,
} from "./field.js";
import { checkCount, label, mark, note, numberUpTo, texts, unlessEmpty } from "./kinds.js";
import { settingsField } from "./settings-field.js";

const triad: Field<readonly number[]> = {
  title: msg("the elements that the constructs came from"),
  check(value, where, { elements, faults }) {
    if (!Array.isArray(value) || value.length > 3) {
      return void faults.add(where, expected(msg("the numbers of up to three elements"), value));
    }
    return unlessEmpty([
      ...new Set(value.flatMap((each) => numberUpTo(elements, "element", each, where, faults) ?? [])),
    ]);
  },
  renumber: (numbers, { elements }) => unlessEmpty(moved(numbers, elements)),
  anonymize: (numbers) => numbers,
};

export const CONSTRUCT_FIELDS: Fields<Construct> = {
  note: note(msg("the notes on constructs")),
  supplied: mark(msg("which constructs were supplied")),
  overall: mark(msg("which construct is the overall one")),
  triad,
  category: label(msg("the categories of constructs")),
  codings: texts(msg("the coders' categories"), '{ "A": "Warmth" }', (codings, hide) =>
    Object.fromEntries(Object.entries(codings).map(([coder, category]) => [hide.coder(coder), hide.text(category)])),
  ),
};

export const CLIQUE_NOTE_FIELDS: Fields<CliqueNote> = {
  name: label(msg("the names of cliques")),
  note: note(msg("the notes on cliques")),
  // They record where it was named, so they stay as they were when the grid changes.
  settings: { ...settingsField, renumber: undefined },
  category: label(msg("the categories of cliques")),
};

function cliqueNoteOf(value: unknown, where: Place, checking: Checking): CliqueNote {
  const { constructs: count, faults } = checking;
  if (!isRecord(value) || !Array.isArray(value.constructs)) {
    const example = verbatim('{ "constructs": [1, 4, 5], "name": "Home" }');
    faults.add(where, expected(msg("a note such as {example}", { example }), value));
    return { constructs: [] };
  }
  const numbers = value.constructs.flatMap(
    (each) => numberUpTo(count, "construct", each, atKey("constructs", where), faults) ?? [],
  );
  const constructs = [...new Set(numbers)].sort((a, b) => a - b);
  return { constructs, ...checkFields(CLIQUE_NOTE_FIELDS, value, where, checking) };
}

const cliqueNotes: Field<readonly CliqueNote[]> = {
  title: msg("the names and notes of cliques"),
  check(value, where, checking) {
    if (!Array.isArray(value)) return void checking.faults.add(where, expected(msg("a list of notes"), value));
    if (value.length > LIMITS.cliqueNotes) {
      const message = msg("The grid has notes on {count} cliques, and the limit is {most}.", {
        count: value.length,
        most: LIMITS.cliqueNotes,
      });
      throw pastLimit("too-many-notes", where, message);
    }
    return unlessEmpty(
      Array.from(value, (each, i) =>
        cliqueNoteOf(each, { cell: msg("clique note {number}", { number: i + 1 }) }, checking),
      ),
    );
  },
  // A note stays with the other members when one is removed.
  renumber: (notes, moves) =>
    notes.map((each) => ({
      constructs: moved(each.constructs, moves.constructs).sort((a, b) => a - b),
      ...renumberFields(CLIQUE_NOTE_FIELDS, each, moves),
    })),
  anonymize: (notes, hide) =>
    unlessEmpty(
      notes
        .filter(({ name, category }) => name || category)
        .map((each) => ({ constructs: each.constructs, ...anonymizeFields(CLIQUE_NOTE_FIELDS, each, hide) })),
    ),
};

const roles: Field<Roles> = {
  title: msg("which elements are the self and the ideal"),
  check(value, where, { elements, faults }) {
    if (!isRecord(value)) return void faults.add(where, expected(objectLike('{ "self": 1, "ideal": 2 }'), value));
    const [self, ideal] = ["self", "ideal"].map((role) =>
      (value[role] ?? null) === null
        ? undefined
        : numberUpTo(elements, "element", value[role], atKey(role, where), faults),
    );
    if (self && self === ideal)
      faults.add(where, msg("Element {number} cannot be both the self and the ideal.", { number: self }));
    return rolesOf(self, ideal);
  },
  renumber: ({ self, ideal }, { elements }) => rolesOf(self && elements.to(self), ideal && elements.to(ideal)),
  anonymize: (value) => value,
};

/** A label for each element, which is `""` where it has none. */
function perElement(title: Message, placeOf: (number: number) => Message): Field<readonly string[]> {
  return {
    title,
    check: (value, where, { elements, faults }) =>
      Array.from(
        listOf(
          value,
          where,
          msg("{count, plural, one {# name} other {# names}}, one for each element", { count: elements }),
          faults,
          elements,
        ),
        (each, e) => labelOf(each ?? "", { cell: placeOf(e + 1) }, faults),
      ),
    renumber(labels, { elements }) {
      const now = new Map(labels.flatMap((each, e) => (each ? [[elements.to(e + 1), each]] : [])));
      return Array.from({ length: elements.count }, (_, e) => now.get(e + 1) ?? "");
    },
    anonymize: (labels, hide) => labels.map(hide.text),
  };
}

export const GRID_FIELDS: Fields<Grid> = {
  groups: perElement(msg("the groups of the elements"), (number) => msg("group of element {number}", { number })),
  roles,
  note: note(msg("the note on the interview")),
  cliqueNotes,
  // With names hidden, the titles become the names of the elements, so core/anonymize sets both.
  roleTitles: {
    ...perElement(msg("the role titles"), (number) => msg("role title of element {number}", { number })),
    anonymize: () => undefined,
  },
  // A few facts together can tell who someone is.
  variables: texts(msg("the facts about the person"), '{ "course": "nursing" }', () => undefined),
  settings: settingsField,
};

export const CATEGORY_FIELDS: Fields<Category> = {
  definition: { ...note(msg("the definitions of categories")), anonymize: (definition, hide) => hide.text(definition) },
  group: label(msg("the groups of categories")),
};

const categories: Field<readonly Category[]> = {
  title: msg("the study's categories"),
  check(value, where, checking) {
    const { faults } = checking;
    if (!Array.isArray(value)) return void faults.add(where, expected(msg("a list of categories"), value));
    checkCount(value.length, "categories", where);
    const names = new Set<string>();
    const check = (each: unknown, i: number): Category => {
      const place = { cell: msg("category {number}", { number: i + 1 }) };
      if (!isRecord(each) || !each.name) {
        const example = verbatim('{ "name": "Warmth" }');
        faults.add(place, expected(msg("a category such as {example}", { example }), each));
        return { name: "" };
      }
      const name = labelOf(each.name, atKey("name", place), faults);
      if (names.has(name)) faults.add(place, msg("An earlier category has the same name. Give each its own."));
      names.add(name);
      return { name, ...checkFields(CATEGORY_FIELDS, each, place, checking) };
    };
    return unlessEmpty(Array.from(value, check));
  },
  anonymize(list, hide) {
    const hidden = list.map((each) => ({
      name: hide.text(each.name),
      ...anonymizeFields(CATEGORY_FIELDS, each, hide),
    }));
    // Two that differ only in how they spell a name become one, as they do on the constructs.
    return hidden.filter(({ name }, i) => hidden.findIndex((other) => other.name === name) === i);
  },
};

export const STUDY_FIELDS: Fields<Study> = { note: note(msg("the note on the study")), categories };

export type GridFields = Values<typeof GRID_FIELDS>;
