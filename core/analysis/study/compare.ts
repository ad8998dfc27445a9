import { mean } from "d3-array";
import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import { withRemedy } from "../../grid/findings.js";
import type { Grid, Rating, Study } from "../../grid/grid.js";
import { resolveOptions } from "../../options/resolve.js";
import { joined, listed, msg, quote, verbatim } from "../../text/message.js";
import { correlateRows } from "../stats/correlations.js";
import { pearson } from "../stats/pearson.js";
import { changeWarnings, unmatchedWarnings } from "./compare-warnings.js";
import { baselineOf, fitter, shuffledFits } from "./fit.js";
import { alignedRatings, isReversed, matchConstructs, matchElements, sharedParts } from "./match.js";
import { type CompareOptions, compareOptions } from "./options.js";
import { superimpose } from "./procrustes.js";
import type { Comparison, Pair } from "./results.js";
import { selfMeasuresOf } from "./self-measures.js";
import { type Shape, shapesOf } from "./shapes.js";

const SHUFFLES = 999;

/** Fits and distances that differ by less than this are equal but for rounding. */
const ROUNDING = 1e-7;

type NumberRows = Grid["ratings"];

const pairOf = <Item>(items: readonly Item[]): Pair<Item> => [at(items, 0), at(items, 1)];

/** The two grids of a study. Any other number is an error, which says how to pick two. */
export function twoGridsOf({ grids }: Study): Pair<Grid> {
  if (grids.length === 2) return pairOf(grids);
  const names = grids.map(({ name }, g) => (name ? joined([g + 1, quote(name)], " ") : g + 1));
  const [a = "", b = ""] = grids.map(({ name }) => name);
  // A workbook may have other sheets between its grids, so the advice uses names if the option can express them.
  const sheet = a !== b && [a, b].every((name) => /^[^,;]*[^,;\d\s-][^,;]*$/.test(name)) ? `${a},${b}` : "1,2";
  const finding =
    grids.length < 2
      ? withRemedy(
          msg("A comparison needs two grids, but there is only one."),
          msg("Send two files, or one file that holds both, such as a workbook with two sheets."),
          {},
        )
      : withRemedy(
          msg("A comparison needs two grids, but there are {count}: {names}.", {
            count: grids.length,
            names: listed(names),
          }),
          msg("Pick two with {option}={sheets}, or ask for the study view to see them all.", {
            option: verbatim("sheet"),
            sheets: sheet,
          }),
          { advice: [{ label: msg("Compare the first two"), options: { sheet } }], settings: ["sheet"] },
        );
  throw new RepGridError(422, "not-two-grids", finding.message, [{ where: "sheet", ...finding }]);
}

/** The distances of all pairs of elements, rounded so that those of a regular figure are exactly equal. */
function distancesIn(shape: Shape): Float64Array {
  const distances: number[] = [];
  at(shape, 0).forEach((_, i) => {
    for (let j = 0; j < i; j++) {
      let squares = 0;
      for (const row of shape) squares += ((row[i] ?? 0) - (row[j] ?? 0)) * ((row[i] ?? 0) - (row[j] ?? 0));
      distances.push(Math.round(Math.sqrt(squares) * 1e12));
    }
  });
  return Float64Array.from(distances);
}

function compareShapes(
  [first, second]: readonly (Shape | undefined)[],
  dims: readonly number[],
): Pick<Comparison, "fit" | "baseline" | "distanceCorrelation" | "map" | "warnings"> {
  if (!first || !second) return { fit: null, baseline: null, distanceCorrelation: null, map: null, warnings: [] };
  const shapes = [first, second];
  const fit = fitter(shapes)(first, second);
  const shuffled = shuffledFits(shapes, SHUFFLES);
  const reached = shuffled.filter((each) => each >= fit - ROUNDING).length;
  const distanceCorrelation = pearson(distancesIn(first), distancesIn(second));
  const { places, explained, spread, warnings } = superimpose(shapes, dims);
  const message = msg("In one grid all shared elements are equally far apart, so their distances have no correlation.");
  return {
    fit,
    baseline: { ...baselineOf(shuffled), p: (1 + reached) / (1 + shuffled.length) },
    distanceCorrelation,
    // Each of two places is half of the move away from their mean.
    map: { first: at(places, 0), second: at(places, 1), explained, moves: spread.map((half) => 2 * half) },
    warnings: [...warnings, ...(distanceCorrelation === null ? [{ code: "undefined-correlation", message }] : [])],
  };
}

/** Bannister's consistency. The correlations are rounded, so that equal ones share a rank. */
function consistencyOf(ratings: Pair<NumberRows>): number | null {
  const lists = ratings.map((rows) =>
    correlateRows(rows, "pearson").flatMap((row, i) =>
      row.slice(0, i).map((r) => (r === null ? null : Math.round(r * 1e9))),
    ),
  );
  return at(at(correlateRows(lists, "spearman"), 0), 1);
}

function meanSize(changes: readonly Rating[]): number | null {
  return mean(changes, (change) => (change === null ? null : Math.abs(change))) ?? null;
}

/** How two grids differ: in where they put their shared elements, and in their ratings on the constructs they share. */
export function compareGrids(first: Grid, second: Grid, options: CompareOptions = {}): Comparison {
  const settings = resolveOptions(compareOptions, options);
  const grids: Pair<Grid> = [first, second];
  const [ofElements, ofConstructs] = [matchElements(grids, settings.match), matchConstructs(grids)];
  const parts = pairOf(sharedParts(grids, ofElements));
  const elements = ofElements.shared.map(pairOf);
  const constructs = ofConstructs.shared.map(pairOf).map(([a, b]) => ({
    first: a,
    second: b,
    reversed: isReversed(at(first.constructs, a - 1), at(second.constructs, b - 1)),
  }));
  const unmatched = { elements: pairOf(ofElements.unmatched), constructs: pairOf(ofConstructs.unmatched) };
  const self = selfMeasuresOf(grids, options, ofElements);
  const shapes = shapesOf(grids, ofElements, parts);
  const { warnings: ofFit, ...fitted } = compareShapes(shapes.shapes, settings.dims);

  const before = constructs.map((match) => at(parts[0].ratings, match.first - 1));
  const after = constructs.map((match) => alignedRatings(parts[0], match.first, parts[1], match.second));
  // Reversing and rescaling decimals leaves noise in the last bits, which must not count as a change.
  const digits = Math.min(100, 13 - Math.ceil(Math.log10(Math.max(-first.scale.min, first.scale.max))));
  const changes = before.map((row, i) =>
    row.map((rating, j) => {
      const later = at(at(after, i), j);
      return rating === null || later === null ? null : Number((later - rating).toFixed(digits)) + 0;
    }),
  );
  const consistency = consistencyOf([before, after]);
  return {
    grids,
    elements,
    constructs,
    unmatched,
    ...fitted,
    changes,
    meanChange: meanSize(changes.flat()),
    elementChanges: elements.map((_, j) => meanSize(changes.map((row) => at(row, j)))),
    constructChanges: changes.map(meanSize),
    consistency,
    self: self.values.some(Boolean) ? pairOf(self.values) : null,
    warnings: [
      ...shapes.warnings,
      ...ofFit,
      ...ofElements.warnings,
      ...unmatchedWarnings(grids, "element", unmatched.elements),
      ...ofConstructs.warnings,
      ...(constructs.length > 0 ? unmatchedWarnings(grids, "construct", unmatched.constructs) : []),
      ...changeWarnings(grids, changes, consistency),
      ...self.warnings,
    ],
    options: { ...settings, match: ofElements.match },
  };
}
