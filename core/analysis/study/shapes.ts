import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { listed, type Message, msg, quote, sentences } from "../../text/message.js";
import { decompose, scoresOn } from "../biplot/decompose.js";
import { prepare } from "../biplot/prepare.js";
import { packRows } from "../distance/distance-matrix.js";
import { type Matching, matchElements, withElements } from "./match.js";

/**
 * How a grid arranges the shared elements, whatever its constructs are called: their principal coordinates, a row for
 * each dimension, scaled to a sum of squares of 1.
 */
export type Shape = readonly Float64Array[];

export interface Shapes {
  /** One for each grid. It is `undefined` if too few elements are shared, or the grid rates them all alike. */
  readonly shapes: readonly (Shape | undefined)[];
  readonly warnings: readonly Warning[];
}

const FEWEST_SHARED = 3;

/** The codes of the warnings that say why there is no map. */
export const NO_MAP: readonly string[] = ["too-few-shared-elements", "no-variation"];

/** Finding the one grid that spoils the match takes a new match for each grid, so it is only done in a small study. */
const MOST_SEARCHED = 5000;

/** "“Anna”, “Ben” and 3": the grids at these indices, by name or else by number. */
export function listGrids(grids: readonly Pick<Grid, "name">[], indices: readonly number[]): Message {
  const names = indices.map((g) => (at(grids, g).name ? quote(at(grids, g).name) : g + 1));
  return listed(names, "and", 5);
}

function shapeOf(grid: Grid): Shape | undefined {
  const { matrix } = prepare(grid, { missing: "mean", center: "constructs", normalize: "none" });
  if (matrix.every((row) => row.every((value) => value === 0))) return undefined;
  const { axes, singularValues } = decompose(matrix);
  const size = Math.sqrt(singularValues.reduce((sum, value) => sum + value * value, 0));
  return packRows(axes.map((axis) => scoresOn(axis, matrix).map((score) => score / size)));
}

function tooFewShared(grids: readonly Grid[], { shared }: Matching): Warning {
  const names = shared.map((numbers) => quote(at(at(grids, 0).elements, at(numbers, 0) - 1)));
  const isSmall = grids.length > 2 && grids.reduce((sum, { elements }) => sum + elements.length, 0) <= MOST_SEARCHED;
  const odd = isSmall
    ? grids.findIndex((_, g) => matchElements(grids.toSpliced(g, 1)).shared.length >= FEWEST_SHARED)
    : -1;
  return {
    code: "too-few-shared-elements",
    message: sentences(
      msg(
        "The grids share {count, plural, =0 {no element} one {only # element, {names}} other {only # elements, {names}}}.",
        { count: names.length, names: listed(names) },
      ),
      msg("A map or a fit needs at least three that are in every grid."),
      odd >= 0 && msg("Without grid {name} there would be enough.", { name: listGrids(grids, [odd]) }),
      msg("Elements are matched by name, so give the same element the same name in each grid."),
    ),
  };
}

export function shapesOf(grids: readonly Grid[], matching: Matching): Shapes {
  const { shared } = matching;
  if (shared.length < FEWEST_SHARED)
    return { shapes: grids.map(() => undefined), warnings: [tooFewShared(grids, matching)] };
  const parts = grids.map((grid, g) =>
    withElements(
      grid,
      shared.map((numbers) => at(numbers, g)),
    ),
  );
  const shapes = parts.map(shapeOf);
  const gapped = parts.flatMap(({ ratings }, g) => (ratings.some((row) => row.includes(null)) ? [g] : []));
  const flat = shapes.flatMap((shape, g) => (shape ? [] : [g]));
  const warnings: Warning[] = [];
  if (gapped.length > 0) {
    const message = msg(
      "For the map and the fit, each missing rating in {count, plural, one {grid} other {grids}} {names} was filled with its construct's mean.",
      { count: gapped.length, names: listGrids(grids, gapped) },
    );
    warnings.push({ code: "imputed", message });
  }
  if (flat.length > 0) {
    const message = msg(
      "The shared elements are all rated alike in {count, plural, one {grid} other {grids}} {names}, which leaves nothing there to map or to fit.",
      { count: flat.length, names: listGrids(grids, flat) },
    );
    warnings.push({ code: "no-variation", message });
  }
  return { shapes, warnings };
}
