import { at } from "../../grid/at.js";
import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { listed, type Message, msg, quote, sentences, verbatim } from "../../text/message.js";
import { decompose, scoresOn } from "../biplot/decompose.js";
import { type NumberRows, prepare } from "../biplot/prepare.js";
import { packRows } from "../distance/distance-matrix.js";
import { MATCHES, usualMatch } from "./element-labels.js";
import { type ElementMatching, firstUnequal, matchAdvice, matchElements } from "./match.js";

/**
 * How a grid arranges the shared elements, whatever its constructs are called: their principal coordinates, a row for
 * each dimension, scaled to a sum of squares of 1.
 */
export type Shape = readonly Float64Array[];

export interface Shapes {
  /** One for each grid. It is `undefined` if too few elements are shared, or the grid rates them all alike. */
  readonly shapes: readonly (Shape | undefined)[];
  /** The centred ratings that each shape was made from. There are none if too few elements are shared. */
  readonly centred: readonly NumberRows[];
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

/** A grid's ratings with each gap filled by its construct's mean, less that mean. */
function centredRatings(grid: Grid): NumberRows {
  return prepare(grid, { missing: "mean", center: "constructs", normalize: "none" }).matrix;
}

function shapeOf(matrix: NumberRows): Shape | undefined {
  if (matrix.every((row) => row.every((value) => value === 0))) return undefined;
  const { axes, singularValues } = decompose(matrix);
  const size = Math.sqrt(singularValues.reduce((sum, value) => sum + value * value, 0));
  return packRows(axes.map((axis) => scoresOn(axis, matrix).map((score) => score / size)));
}

const MATCHED_BY = {
  name: msg("Elements are matched by name, so give the same element the same name in each grid."),
  role: msg("Elements are matched by role title, so give the same role the same title in each grid."),
  position: undefined,
};

function tooFewShared(grids: readonly Grid[], { labels, match }: ElementMatching): Warning {
  const isEnough = (some: readonly Grid[], way = match === usualMatch(grids) ? usualMatch(some) : match): boolean =>
    (way !== "position" || firstUnequal(some) < 0) && matchElements(some, way).shared.length >= FEWEST_SHARED;
  const isSmall = grids.length > 2 && grids.reduce((sum, { elements }) => sum + elements.length, 0) <= MOST_SEARCHED;
  const odd = isSmall ? grids.findIndex((_, g) => isEnough(grids.toSpliced(g, 1))) : -1;
  const other = MATCHES.find((way) => way !== match && isEnough(grids, way));
  const finding = sentences(
    msg(
      "The grids share {count, plural, =0 {no element} one {only # element, {names}} other {only # elements, {names}}}.",
      { count: labels.length, names: listed(labels.map(quote)) },
    ),
    msg("A map or a fit needs at least three that are in every grid."),
    odd >= 0 && msg("Without grid {name} there would be enough.", { name: listGrids(grids, [odd]) }),
    MATCHED_BY[match],
    other === "position" && msg("If everyone named the same roles in the same order, they can be matched by position."),
  );
  const code = "too-few-shared-elements";
  if (!other) return { code, message: finding };
  const remedy = msg("There would be enough with {option}.", { option: verbatim(`match=${other}`) });
  return { code, ...withRemedy(finding, remedy, { advice: [matchAdvice(other)] }) };
}

/** `parts` are the grids with only their shared elements. */
export function shapesOf(grids: readonly Grid[], matching: ElementMatching, parts: readonly Grid[]): Shapes {
  if (matching.shared.length < FEWEST_SHARED)
    return { shapes: grids.map(() => undefined), centred: [], warnings: [tooFewShared(grids, matching)] };
  const centred = parts.map(centredRatings);
  const shapes = centred.map(shapeOf);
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
  return { shapes, centred, warnings };
}
