// What elements are called when grids are matched. The element uses this too, so it imports no options.
import type { Grid } from "../../grid/grid.js";

export const MATCHES = ["name", "role", "position"] as const;

/** What makes two elements of different grids the same. */
export type Match = (typeof MATCHES)[number];

function hasRoleTitles({ roleTitles }: Grid): boolean {
  return roleTitles?.some((title) => title.trim()) ?? false;
}

export function usualMatch(grids: readonly Grid[]): Match {
  return grids.every(hasRoleTitles) ? "role" : "name";
}

/** What results call a grid's elements: their names, or their role titles where they have them. */
export function elementLabels({ elements, roleTitles }: Grid, match: Match): readonly string[] {
  return match === "name" ? elements : elements.map((name, e) => roleTitles?.[e]?.trim() || name);
}
