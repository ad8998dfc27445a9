// Replaces names with neutral ones, so that a grid can be shown to others.

import { anonymizeFields } from "../grid/fields/field.js";
import { CONSTRUCT_FIELDS, GRID_FIELDS, STUDY_FIELDS } from "../grid/fields/fields.js";
import { comparable } from "../grid/find-element.js";
import type { Warning } from "../grid/findings.js";
import type { Grid, Study } from "../grid/grid.js";
import { LIMITS } from "../grid/limits.js";

export interface Anonymized {
  readonly study: Study;
  /** Replaces the names of the elements and grids, as whole words, in any other text. */
  readonly rewrite: (text: string) => string;
}

export const ANONYMIZED: Warning = {
  code: "anonymized",
  message:
    "The names of the elements were replaced, and the grid's name and all notes were left out. Poles may still identify someone, so read them before you share.",
};

/** The options whose values can hold the names of elements, by their kebab-case names. */
export const NAMING_OPTIONS: readonly string[] = [
  "self",
  "ideal",
  "others",
  "active",
  "passive",
  "show-labels",
  "groups",
  "construct-groups",
];

const ROLE_NAMES = { self: "Self", ideal: "Ideal" } as const;

/**
 * The neutral name for each name, by its comparable form. Names that match across grids, or repeat within one, stay
 * that way, so no result of a comparison changes. A role goes to one name only, the first that has it.
 */
function neutralNames(grids: readonly Grid[]): Map<string, string> {
  const roleOf = new Map<string, string>();
  for (const role of ["self", "ideal"] as const) {
    const holders = grids.flatMap(({ elements, roles }) => elements[(roles?.[role] ?? 0) - 1] ?? []).map(comparable);
    const holder = holders.find((name) => !roleOf.has(name));
    if (holder !== undefined) roleOf.set(holder, ROLE_NAMES[role]);
  }
  const names = new Set(grids.flatMap(({ elements }) => elements.map(comparable)));
  // An element without a name keeps none, since a name would match it with others.
  return new Map([...names].map((name, i) => [name, name && (roleOf.get(name) ?? `Element ${i + 1}`)]));
}

/** Chinese, Japanese and Thai are written without spaces, so each of their letters counts as a word. */
const UNSPACED = "\\u0e00-\\u0e7f\\u2e80-\\u9fff";
const WORD = new RegExp(`[${UNSPACED}]|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+|\\S`, "gu");

/** A tree of names, word by word. */
interface Branch {
  readonly next: Map<string, Branch>;
  neutral?: string;
}

/** A function that replaces whole words in any letter case, the longest name first. */
function replacer(pairs: readonly (readonly [name: string, neutral: string])[]): (text: string) => string {
  const root: Branch = { next: new Map() };
  for (const [name, neutral] of pairs) {
    let branch = root;
    for (const word of name.normalize().match(WORD) ?? []) {
      const next = branch.next.get(comparable(word)) ?? { next: new Map() };
      branch.next.set(comparable(word), next);
      branch = next;
    }
    branch.neutral ??= neutral;
  }
  return (given) => {
    const text = given.normalize();
    const words = [...text.matchAll(WORD)];
    let [written, copied] = ["", 0];
    for (const [first, { index: start }] of words.entries()) {
      if (start < copied) continue;
      let found: { neutral: string; end: number } | undefined;
      let branch: Branch | undefined = root;
      for (let word = words[first], k = first; word && branch; word = words[++k]) {
        branch = branch.next.get(comparable(word[0]));
        if (branch?.neutral) found = { neutral: branch.neutral, end: word.index + word[0].length };
      }
      if (!found) continue;
      written += text.slice(copied, start) + found.neutral;
      copied = found.end;
    }
    return written + text.slice(copied);
  };
}

/** A name such as "3" identifies no one, and replacing it in other text would spoil every number. */
function hasLetters([name]: readonly [string, string]): boolean {
  return /\p{L}/u.test(name);
}

/** Neutral names for the elements and for several grids. The name of the study or the only grid, and all notes, are dropped. */
export function anonymize(study: Study): Anonymized {
  const { grids } = study;
  const names = neutralNames(grids);
  const neutral = (element: string): string => names.get(comparable(element)) ?? "";
  const gridName = (index: number): string => (grids.length > 1 ? `Grid ${index + 1}` : "");
  const elements = [...new Set(grids.flatMap((grid) => grid.elements))];
  const pairs = elements.map((name): [string, string] => [name, neutral(name)]).filter(hasLetters);
  // One list serves all the grids, so that a construct that two of them share is still shared.
  const replace = replacer(pairs);
  // A neutral name can be longer than the one that it replaces, and the text must stay within its limit.
  const hide = (text: string): string =>
    Array.from(text).length > LIMITS.labelLength
      ? replace(text).slice(0, LIMITS.noteLength)
      : Array.from(replace(text)).slice(0, LIMITS.labelLength).join("");
  const cleaned = grids.map((grid, i): Grid => {
    const { groups, ...fields } = anonymizeFields(GRID_FIELDS, grid, hide);
    return {
      name: gridName(i),
      scale: grid.scale,
      elements: grid.elements.map(neutral),
      ...(groups && { groups }),
      constructs: grid.constructs.map((construct) => ({
        left: hide(construct.left),
        right: hide(construct.right),
        preferred: construct.preferred,
        ...anonymizeFields(CONSTRUCT_FIELDS, construct, hide),
      })),
      ratings: grid.ratings,
      ...fields,
    };
  });
  const gridPairs = grids.map(({ name }, i): [string, string] => [name, gridName(i) || "Grid"]).filter(hasLetters);
  return {
    study: { name: "", ...anonymizeFields(STUDY_FIELDS, study, hide), grids: cleaned },
    rewrite: replacer([...pairs, ...gridPairs]),
  };
}
