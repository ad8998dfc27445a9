// A study without names, so that it can be shown to others. What each optional field needs is in its declaration.

import { anonymizeFields, HIDDEN, type Hide } from "../grid/fields/field.js";
import { CONSTRUCT_FIELDS, GRID_FIELDS, STUDY_FIELDS } from "../grid/fields/fields.js";
import { comparable } from "../grid/find-element.js";
import type { Grid, Study } from "../grid/grid.js";
import { LIMITS } from "../grid/limits.js";
import type { Language } from "../text/language.js";
import type { Name } from "./find-names.js";
import { coderNames, codersOf, distinctNamer, gridName, numberedNames } from "./neutral-names.js";
import { nameReplacer, type Renaming, type Segment, textOf } from "./replace-names.js";
import { safeTitles } from "./role-titles.js";

/** Names that are known from outside the study. */
export interface OtherNames {
  /** Labels that may hold a name, such as those of the files and of their other sheets. */
  readonly hints?: readonly string[];
  /** Words that the reader wants hidden. */
  readonly chosen?: readonly string[];
  /** Whole labels that stay as they are, such as those that an interview gives to everyone. */
  readonly given?: readonly string[];
}

export interface Anonymized {
  readonly study: Study;
  /** For text outside the study, such as an option's value. */
  readonly hide: Hide;
  /** A text of the new study with its marks, for a preview. */
  readonly marked: (text: string) => Segment[];
  /** The text that is left in the optional fields of some grids, by their indexes, or of the study itself. */
  readonly fieldTexts: (grids: readonly number[], withStudy: boolean) => string[];
}

/** The words in a list that a reader typed. */
export function wordList(typed = ""): string[] {
  return typed.split(/[,;，、]/);
}

function namesIn(
  { name, grids }: Study,
  coders: readonly string[],
  { hints = [], chosen = [], given = [] }: OtherNames,
): Name[] {
  const labels = {
    element: grids.flatMap(({ elements }) => elements.filter((each) => !given.includes(each))),
    own: [name, ...grids.map((grid) => grid.name), ...coders],
    hint: [...grids.flatMap(({ variables = {} }) => Object.values(variables)), ...hints],
    chosen,
  };
  return (["element", "own", "hint", "chosen"] as const).flatMap((source) => {
    const firsts = new Map<string, Name>();
    for (const label of labels[source]) {
      const key = comparable(label);
      if (key && !firsts.has(key)) firsts.set(key, { label, source });
    }
    return [...firsts.values()];
  });
}

/** A neutral name can be longer than the one that it replaces, and the text must stay within its limit. */
function withinLimit(hidden: string, original: string): string {
  if (hidden.length <= LIMITS.labelLength) return hidden;
  if (Array.from(original).length > LIMITS.labelLength) return hidden.slice(0, LIMITS.noteLength);
  return Array.from(hidden).slice(0, LIMITS.labelLength).join("");
}

/** Leaves space for the "(500)" that may follow a title. */
const LONGEST_TITLE = LIMITS.labelLength - 6;

export function anonymize(study: Study, language: Language, others: OtherNames = {}): Anonymized {
  const { grids } = study;
  const coders = coderNames(codersOf(grids), language);
  const { replace, markSuspects } = nameReplacer(namesIn(study, [...coders.keys()], others), language);
  const numbered = numberedNames(grids, language);
  const given = new Set(others.given);
  const marks = new Map<string, readonly [original: string, segments: Segment[]]>();
  const hidden = (text: string, rename: Renaming, keepRoles?: boolean): string => {
    if (given.has(text)) return text;
    const segments = replace(text, rename, keepRoles);
    const result = withinLimit(textOf(segments), text);
    if (!marks.has(result)) marks.set(result, [text, segments]);
    return result;
  };

  // A title can name another element, whose own title is not ready yet.
  const safe = safeTitles(grids);
  const titled = new Set(grids.flatMap(({ elements }, g) => elements.filter((_, e) => safe[g]?.[e]).map(comparable)));
  const untitled: Renaming = (name) => (titled.has(name) ? undefined : numbered.get(name));
  const titleOf = (title = ""): string => {
    if (!title || given.has(title)) return title;
    const saysMore = replace(title, untitled, true).some(({ text, mark }) => !mark && /\p{L}/u.test(text));
    return saysMore
      ? Array.from(hidden(title, untitled, true))
          .slice(0, LONGEST_TITLE)
          .join("")
      : "";
  };
  const titles = grids.map(({ elements }, g) => elements.map((_, e) => titleOf(safe[g]?.[e])));

  // An element that has its title in only one of the grids takes it in all, so that they still match.
  const shared = new Map(numbered);
  for (const [g, { elements }] of [...grids.entries()].reverse()) {
    for (const [e, title] of titles[g]?.entries() ?? [])
      if (title && elements[e]) shared.set(comparable(elements[e]), title);
  }

  const hideWith = (rename: Renaming, kept: string[]): Hide => ({
    text(text) {
      kept.push(hidden(text, rename));
      return kept.at(-1) ?? "";
    },
    element: (name) => (/^\s*\d+\s*$/.test(name) ? name : rename(comparable(name)) || HIDDEN),
    coder: (name) => coders.get(name) ?? "",
  });

  const distinctNames = distinctNamer();
  const kept = grids.map((): string[] => []);
  const cleaned = grids.map((grid, g): Grid => {
    const wanted = grid.elements.map(
      (name, e) => titles[g]?.[e] || (given.has(name) ? name : (shared.get(comparable(name)) ?? "")),
    );
    const elements = distinctNames(grid.elements, wanted);
    const own = new Map(grid.elements.map((name, e) => [comparable(name), elements[e]]));
    // Someone from another grid cannot go by a title that stands for a different person in this one.
    const rename: Renaming = (name) =>
      own.get(name) ?? [shared.get(name)].find((other) => !elements.includes(other ?? ""));
    const hide = hideWith(rename, kept[g] ?? []);
    const constructs = grid.constructs.map((construct) => ({
      left: hidden(construct.left, rename),
      right: hidden(construct.right, rename),
      preferred: construct.preferred,
      ...anonymizeFields(CONSTRUCT_FIELDS, construct, hide),
    }));
    const { groups, ...fields } = anonymizeFields(GRID_FIELDS, grid, hide);
    const name = grids.length > 1 ? gridName(g, language) : "";
    const roleTitles = titles[g]?.some(Boolean) && { roleTitles: titles[g] };
    return {
      name,
      scale: grid.scale,
      elements,
      ...(groups && { groups }),
      constructs,
      ratings: grid.ratings,
      ...fields,
      ...roleTitles,
    };
  });

  const ofStudy: string[] = [];
  const rename: Renaming = (name) => shared.get(name);
  return {
    study: { name: "", ...anonymizeFields(STUDY_FIELDS, study, hideWith(rename, ofStudy)), grids: cleaned },
    hide: hideWith(rename, []),
    marked(text) {
      const known = marks.get(text);
      return known ? markSuspects(...known) : [{ text }];
    },
    fieldTexts: (indexes, withStudy) => [...indexes.flatMap((g) => kept[g] ?? []), ...(withStudy ? ofStudy : [])],
  };
}
