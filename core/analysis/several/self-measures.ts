import { at } from "../../grid/at.js";
import { comparable } from "../../grid/find-element.js";
import type { Grid } from "../../grid/grid.js";
import { computeSelf } from "../self/compute-self.js";
import { type EachGrid, eachGrid } from "./each-grid.js";
import type { CompareSettings } from "./options.js";
import type { SelfMeasures } from "./results.js";

/** A number counts the first grid's elements. Another grid may list the same element in another place. */
function counterpart(wanted: string | number | undefined, first: Grid, grid: Grid): string | number | undefined {
  const name = /^\s*\d+\s*$/.test(String(wanted)) ? first.elements[Number(wanted) - 1] : undefined;
  if (name === undefined) return wanted;
  const isNamed = (element = ""): boolean => comparable(element) === comparable(name);
  return isNamed(grid.elements[Number(wanted) - 1]) ? wanted : grid.elements.findIndex(isNamed) + 1 || wanted;
}

/** The self distances and dilemma indices of each grid whose self and ideal are known, from its roles or the options. */
export function selfMeasuresOf(grids: readonly Grid[], settings: CompareSettings): EachGrid<SelfMeasures> {
  const isAsked = settings.self !== undefined || settings.ideal !== undefined;
  return eachGrid(grids, (grid) => {
    if (!isAsked && !(grid.roles?.self && grid.roles.ideal)) return [null, []];
    const [self, ideal] = [settings.self, settings.ideal].map((wanted) => counterpart(wanted, at(grids, 0), grid));
    const { distances, dilemmas, indices, warnings } = computeSelf(grid, { ...settings, self, ideal });
    return [{ ...distances, dilemmas: dilemmas.length, ...indices }, warnings];
  });
}
