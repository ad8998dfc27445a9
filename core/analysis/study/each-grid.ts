// Running an analysis of one grid on all of a study's, without one grid's trouble costing the others their results.

import { groups } from "d3-array";
import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import { reworded, type Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { gridTitle } from "../../grid/study.js";
import { namedGrids } from "./shapes.js";

/** A value for each grid, `null` where it was refused, and one warning for each kind of doubt or refusal. */
export interface EachGrid<Value> {
  readonly values: readonly (Value | null)[];
  readonly warnings: readonly Warning[];
}

/** An option that fits no grid is an error. One that fits some is a warning about the others. */
export function eachGrid<Value>(
  grids: readonly Grid[],
  analyse: (grid: Grid, index: number) => readonly [Value | null, readonly Warning[]],
): EachGrid<Value> {
  const heard: { readonly index: number; readonly warning: Warning }[] = [];
  const misfits: RepGridError[] = [];
  const titleOf = (index: number): string => `${gridTitle(at(grids, index).name, index + 1)}: `;
  const values = grids.map((grid, index) => {
    try {
      const [value, warnings] = analyse(grid, index);
      heard.push(...warnings.map((warning) => ({ index, warning })));
      return value;
    } catch (error) {
      if (!(error instanceof RepGridError)) throw error;
      if (error.status === 400) misfits.push(error);
      const plain = error.problems[0]?.plain;
      heard.push({ index, warning: { code: error.code, message: error.message, ...(plain && { plain }) } });
      return null;
    }
  });
  if (misfits.length === grids.length) {
    const { code, message, problems } = at(misfits, 0);
    const named = problems.map((problem) => reworded(problem, (text) => `${titleOf(0)}${text}`));
    throw new RepGridError(400, code, titleOf(0) + message, named);
  }
  const warnings = groups(heard, ({ warning }) => warning.code).map(([code, alike]): Warning => {
    const indices = [...new Set(alike.map(({ index }) => index))];
    // Advice that suits one grid need not suit the rest, so it is not passed on.
    const { message, plain } = at(alike, 0).warning;
    const isSame = alike.every(({ warning }) => String(warning.message) === String(message));
    const rest = indices.length > 1 ? ` Much the same holds for ${namedGrids(grids, indices.slice(1))}.` : "";
    const said = (text: string): string =>
      isSame ? `G${namedGrids(grids, indices).slice(1)}: ${text}` : titleOf(at(indices, 0)) + text + rest;
    return { code, message: said(String(message)), ...(plain && { plain: said(String(plain)) }) };
  });
  return { values, warnings };
}
