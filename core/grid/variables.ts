// A grid's variables. Their names are the user's, so they are read as keys of a map.
import type { Grid } from "./grid.js";

export type HasVariables = Pick<Grid, "variables">;

export function variablesOf({ variables = {} }: HasVariables): Map<string, string> {
  return new Map(Object.entries(variables));
}

/** The variables that any grid has, in the order in which they are met. */
export function variableNames(grids: readonly HasVariables[]): string[] {
  return [...new Set(grids.flatMap(({ variables = {} }) => Object.keys(variables)))];
}
