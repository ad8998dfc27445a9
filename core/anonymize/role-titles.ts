import { promptsIn } from "../formats/read/role-titles.js";
import type { Grid } from "../grid/grid.js";

/**
 * Each grid's role titles, as far as they are safe to stand for its elements. Titles that were taken from a note may be
 * a key to pseudonyms, as "Jane Smith: P1" is. They are prompts for sure if someone else put other names to the same ones.
 */
export function safeTitles(grids: readonly Grid[]): (readonly string[])[] {
  return grids.map((grid) => {
    const { roleTitles = [], elements } = grid;
    const prompts = promptsIn(grid);
    if (!prompts) return roleTitles;
    const isAnswered = (other: Grid): boolean =>
      prompts.every((prompt, e) => other.roleTitles?.[e] === prompt) &&
      prompts.some((_, e) => other.elements[e] !== elements[e]);
    return grids.some(isAnswered) ? roleTitles : roleTitles.map((title) => (prompts.includes(title) ? "" : title));
  });
}
