// Edits of a study's variables, as a table with a row for each grid.

import { comparable } from "../../core/grid/find-element.js";
import type { Grid } from "../../core/grid/grid.js";
import { variablesOf } from "../../core/grid/variables.js";

/** The name among some that differs from this one at most in case and spacing. */
export function sameName(names: readonly string[], name: string): string | undefined {
  return names.includes(name) ? name : names.find((each) => comparable(each) === comparable(name));
}

function withVariables({ variables: _, ...grid }: Grid, entries: Iterable<readonly [string, string]>): Grid {
  const variables = Object.fromEntries(entries);
  return Object.keys(variables).length > 0 ? { ...grid, variables } : grid;
}

/**
 * Gives a variable these values, by the grids' indexes. One that has no value anywhere is held as "" by the first
 * grid, so that Undo and a reload know of it. Reading a grid drops that.
 */
export function withValues(grids: readonly Grid[], name: string, values: ReadonlyMap<number, string>): Grid[] {
  const all = grids.map(variablesOf);
  const texts = all.map((variables, g) => values.get(g) ?? variables.get(name) ?? "");
  const isEmpty = !texts.some(Boolean);
  return grids.map((grid, g) => {
    const [variables = new Map<string, string>(), text] = [all[g], isEmpty && g === 0 ? "" : texts[g] || undefined];
    if (text === variables.get(name)) return grid;
    if (text === undefined) variables.delete(name);
    else variables.set(name, text);
    return withVariables(grid, variables);
  });
}

/** Renames a variable in every grid, or with no new name removes it. */
export function withRenamed(grids: readonly Grid[], name: string, next?: string): Grid[] {
  const renamed = ([key, text]: [string, string]): [string, string][] => {
    if (key !== name) return [[key, text]];
    return next === undefined ? [] : [[next, text]];
  };
  return grids.map((grid) =>
    variablesOf(grid).has(name) ? withVariables(grid, [...variablesOf(grid)].flatMap(renamed)) : grid,
  );
}
