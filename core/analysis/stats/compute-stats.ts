import * as z from "zod/mini";
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import { constructLabel, elementRatings, type Grid } from "../../grid/grid.js";
import { choice } from "../../options/kinds.js";
import { resolveOptions } from "../../options/resolve.js";
import { listed, type Message, msg } from "../../text/message.js";
import { disjointWarnings, distanceMatrix, distanceRows } from "../distance/distance-matrix.js";
import { completeWord, distanceOption, powerOption } from "../distance/options.js";
import { CORRELATION_NAMES, type Correlations, correlateElements, correlateRows } from "./correlations.js";
import { type Descriptives, describeRatings } from "./descriptives.js";
import { computeIndices, type Indices } from "./indices.js";
import { computeMeasures, type Measures, measureOptions } from "./measures/compute-measures.js";

export const statsOptions = z.object({
  correlation: choice(
    [msg("The kind of correlation."), "`spearman` and `kendall` (tau-b) use only the order of the ratings."],
    CORRELATION_NAMES,
    (text) => completeWord(text, CORRELATION_NAMES),
  ).default("pearson"),
  distance: distanceOption(
    "How the difference between two constructs, or two elements, is measured. Any unambiguous start of a name will do.",
  ).default("euclidean"),
  p: powerOption([msg("The power of the `minkowski` distance: 1 is Manhattan, 2 is Euclidean.")]).default(2),
  ...measureOptions.shape,
});

export type StatsOptions = z.input<typeof statsOptions>;

/** What `stats.json` holds. Everything is in file order, with no construct reversed. */
export interface StatsResult {
  readonly constructs: readonly Descriptives[];
  readonly elements: readonly Descriptives[];
  readonly constructCorrelations: Correlations;
  /** Cohen's rc. */
  readonly elementCorrelations: Correlations;
  readonly constructDistances: readonly (readonly number[])[];
  readonly elementDistances: readonly (readonly number[])[];
  readonly indices: Indices;
  /** Only if the option `measures` asks for some. */
  readonly measures?: Measures;
  readonly warnings: readonly Warning[];
  readonly options: z.output<typeof statsOptions>;
}

/** Why correlations are missing. `flat` has the numbers of the constructs or elements that have none at all. */
function whyUndefined(kind: "construct" | "element", flat: readonly number[]): Message {
  const [count, numbers] = [flat.length, listed(flat)];
  return kind === "construct"
    ? msg(
        "Some construct correlations are left empty, because {count, plural, =0 {where two constructs were both rated, one of them has} one {construct {numbers} has} other {constructs {numbers} have}} no two different ratings.",
        { count, numbers },
      )
    : msg(
        "Some element correlations are left empty, because {count, plural, =0 {where two elements were both rated, one of them has} one {element {numbers} has} other {elements {numbers} have}} no rating off the midpoint.",
        { count, numbers },
      );
}

function undefinedWarnings(correlations: Correlations, kind: "construct" | "element"): Warning[] {
  if (!correlations.some((row) => row.includes(null))) return [];
  const flat = correlations.flatMap((row, i) => (row[i] === null ? [i + 1] : []));
  return [{ code: "undefined-correlation", message: whyUndefined(kind, flat) }];
}

function gapWarnings({ ratings }: Grid): Warning[] {
  const message = msg(
    "The grid has gaps. For pvaff each is filled with its construct's mean, as in the biplot; every other figure leaves them out.",
  );
  return ratings.some((row) => row.includes(null)) ? [{ code: "imputed", message }] : [];
}

/** A grid's descriptive statistics, correlations, distances and indices. */
export function computeStats(grid: Grid, options: StatsOptions = {}): StatsResult {
  const settings = resolveOptions(statsOptions, options);
  const columns = elementRatings(grid);
  const labels = grid.constructs.map(constructLabel);
  const constructs = grid.ratings.map((row, i) => describeRatings(at(labels, i), row));
  const pearsons = correlateRows(grid.ratings, "pearson");
  const further = computeMeasures(settings.measures ?? [], { ...settings, grid, correlations: pearsons });
  const constructCorrelations =
    settings.correlation === "pearson" ? pearsons : correlateRows(grid.ratings, settings.correlation);
  const elementCorrelations = correlateElements(grid, settings.correlation);
  const constructDistances = distanceMatrix(grid.ratings, settings);
  const elementDistances = distanceMatrix(columns, settings);
  return {
    constructs,
    elements: columns.map((column, j) => describeRatings(at(grid.elements, j), column)),
    constructCorrelations,
    elementCorrelations,
    constructDistances: distanceRows(constructDistances),
    elementDistances: distanceRows(elementDistances),
    indices: computeIndices(grid, constructs, pearsons),
    ...(!!settings.measures?.length && { measures: further.measures }),
    warnings: [
      ...gapWarnings(grid),
      ...undefinedWarnings(constructCorrelations, "construct"),
      ...undefinedWarnings(elementCorrelations, "element"),
      ...disjointWarnings(constructDistances, "construct", labels),
      ...disjointWarnings(elementDistances, "element", grid.elements),
      ...further.warnings,
    ],
    options: settings,
  };
}
