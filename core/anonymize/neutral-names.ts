// The names that elements, grids and coders get in the place of their own.
import { comparable } from "../grid/find-element.js";
import type { Grid } from "../grid/grid.js";
import type { Language } from "../text/language.js";
import { msg } from "../text/message.js";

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

/** New names for a grid's elements. Where two different elements would get the same one, the later gets "(2)" after it. */
export function distinctNames(elements: readonly string[], wanted: readonly string[]): string[] {
  const owners = new Map<string, string>();
  return wanted.map((name, e) => {
    const owner = comparable(elements[e] ?? "") || `${e}`;
    let free = name;
    for (let copy = 2; name && (owners.get(comparable(free)) ?? owner) !== owner; copy++) free = `${name} (${copy})`;
    owners.set(comparable(free), owner);
    return free;
  });
}

export function gridName(index: number, { format }: Language): string {
  return format(msg("Grid {name}", { name: index + 1 }));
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
