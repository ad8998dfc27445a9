import { at } from "../../grid/at.js";
import { counterpartOf } from "../../grid/find-element.js";
import type { Grid } from "../../grid/grid.js";
import { usingSettings } from "../../options/defaults.js";
import { analyseSelf } from "../self/compute-self.js";
import { type EachGrid, eachGrid } from "./each-grid.js";
import type { CompareOptions } from "./options.js";
import type { SelfMeasures } from "./results.js";

/** A number counts the first grid's elements. Another grid may list the same element in another place. */
function counterpart(wanted: string | number | undefined, first: Grid, grid: Grid): string | number | undefined {
  return (/^\s*\d+\s*$/.test(String(wanted)) && counterpartOf(Number(wanted), first, grid)) || wanted;
}

/** The self distances and dilemma indices of each grid whose self and ideal are known, from its roles or the options. */
export function selfMeasuresOf(grids: readonly Grid[], options: CompareOptions): EachGrid<SelfMeasures> {
  const isAsked = options.self !== undefined || options.ideal !== undefined;
  return eachGrid(grids, (grid) => {
    if (!isAsked && !(grid.roles?.self && grid.roles.ideal)) return [null, []];
    const [self, ideal] = [options.self, options.ideal].map((wanted) => counterpart(wanted, at(grids, 0), grid));
    // A report has the option `others` too, for the one grid that it shows in full.
    const given = { ...options, self, ideal, others: undefined };
    const { distances, dilemmas, indices, warnings } = usingSettings(grid.settings, given, (own) =>
      analyseSelf(grid, own),
    );
    return [{ ...distances, dilemmas: dilemmas.length, ...indices }, warnings];
  });
}
