// The names that elements, grids and coders get in the place of their own.

import { comparable } from "../grid/find-element.js";
import type { Grid, Study } from "../grid/grid.js";
import { numberedGrid } from "../grid/unnamed.js";
import type { Language } from "../text/language.js";
import { type Message, msg } from "../text/message.js";

const ROLE_NAMES = { self: msg("Self"), ideal: msg("Ideal") } as const;

/**
 * "Self", "Ideal" or "Element 3" for each name, by its comparable form. Names that match across grids, or repeat within
 * one, still do, so no comparison changes. A role goes only to the first name that has it.
 */
export function numberedNames(
  grids: readonly Pick<Grid, "elements" | "roles">[],
  { format }: Language,
): Map<string, string> {
  const roleOf = new Map<string, string>();
  for (const role of ["self", "ideal"] as const) {
    const holders = grids.flatMap(({ elements, roles }) => elements[(roles?.[role] ?? 0) - 1] ?? []).map(comparable);
    const holder = holders.find((name) => !roleOf.has(name));
    if (holder !== undefined) roleOf.set(holder, format(ROLE_NAMES[role]));
  }
  const names = [...new Set(grids.flatMap(({ elements }) => elements.map(comparable)))];
  // An element without a name gets none, since a name would match it with others.
  return new Map(
    names.map((name, i) => [name, name && (roleOf.get(name) ?? format(msg("Element {number}", { number: i + 1 })))]),
  );
}

/**
 * Gives a function that makes the new names of a grid's elements distinct: the second "A friend" becomes "A friend (2)".
 * An element keeps the number that it had in an earlier grid, wherever it stands, so that it is still matched with itself.
 */
export function distinctNamer(): (elements: readonly string[], wanted: readonly string[]) => string[] {
  const given = new Map<string, string>();
  return (elements, wanted) => {
    const owners = new Map<string, string>();
    const names = [...wanted];
    const keys = wanted.map((name, e) => `${comparable(elements[e] ?? "") || e}\n${name}`);
    const knownFirst = [...keys.entries()].sort(([, a], [, b]) => Number(given.has(b)) - Number(given.has(a)));
    for (const [e, key] of knownFirst) {
      const name = wanted[e];
      if (!name) continue;
      let free = given.get(key) ?? name;
      for (let copy = 2; (owners.get(comparable(free)) ?? key) !== key; copy++) free = `${name} (${copy})`;
      owners.set(comparable(free), key);
      if (!given.has(key)) given.set(key, free);
      names[e] = free;
    }
    return names;
  };
}

export function gridName(index: number, { format }: Language): string {
  return format(numberedGrid(index + 1));
}

/** The coders' names, in the order in which they first occur. */
export function codersOf(grids: readonly Grid[]): string[] {
  return [
    ...new Set(grids.flatMap(({ constructs }) => constructs.flatMap(({ codings = {} }) => Object.keys(codings)))),
  ];
}

/** "Coder 1" for each coder. A single letter or digit names no one, and stays. */
export function coderNames(coders: readonly string[], { format }: Language): Map<string, string> {
  return new Map(
    coders.map((coder, i) => [
      coder,
      /^[A-Za-z\d]$/.test(coder) ? coder : format(msg("Coder {number}", { number: i + 1 })),
    ]),
  );
}

/** The caveat for a study in which some elements took their role titles as names. */
export function titlesCaveat({ grids }: Study): Message | undefined {
  const hasTitles = grids.length > 1 && grids.some(({ roleTitles }) => roleTitles);
  return hasTitles
    ? msg("Elements with role titles are now named by them, so the grids are compared role by role.")
    : undefined;
}
