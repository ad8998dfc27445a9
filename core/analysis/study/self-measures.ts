import { at } from "../../grid/at.js";
import { counterpartOf, elementsNamed } from "../../grid/find-element.js";
import type { Grid } from "../../grid/grid.js";
import { usingSettings } from "../../options/defaults.js";
import { analyseSelf } from "../self/compute-self.js";
import { type EachGrid, eachGrid } from "./each-grid.js";
import { elementLabels } from "./element-labels.js";
import type { ElementMatching } from "./match.js";
import type { CompareOptions } from "./options.js";
import type { SelfMeasures } from "./results.js";

type Wanted = string | number | undefined;

/**
 * The element of grid `g` that an option means. A number counts the first grid's elements, and another grid may list the
 * same one in another place or under another name.
 */
function counterpart(wanted: Wanted, grids: readonly Grid[], g: number, { match, shared }: ElementMatching): Wanted {
  const [first, grid] = [at(grids, 0), at(grids, g)];
  const isNumber = /^\s*\d+\s*$/.test(String(wanted));
  if (wanted === undefined || (match === "name" && !isNumber)) return wanted;
  const [number = 0, second] = elementsNamed(elementLabels(first, match), wanted);
  if (second) return wanted;
  return shared.find((numbers) => numbers[0] === number)?.[g] ?? counterpartOf(number, first, grid) ?? wanted;
}

/** The self distances and dilemma indices of each grid whose self and ideal are known, from its roles or the options. */
export function selfMeasuresOf(
  grids: readonly Grid[],
  options: CompareOptions,
  matching: ElementMatching,
): EachGrid<SelfMeasures> {
  const isAsked = options.self !== undefined || options.ideal !== undefined;
  return eachGrid(grids, (grid, g) => {
    if (!isAsked && !(grid.roles?.self && grid.roles.ideal)) return [null, []];
    const [self, ideal] = [options.self, options.ideal].map((wanted) => counterpart(wanted, grids, g, matching));
    // A report has the option `others` too, for the one grid that it shows in full.
    const given = { ...options, self, ideal, others: undefined };
    const { distances, dilemmas, indices, warnings } = usingSettings(grid.settings, given, (own) =>
      analyseSelf(grid, own),
    );
    return [{ ...distances, dilemmas: dilemmas.length, ...indices }, warnings];
  });
}
