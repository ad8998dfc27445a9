import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import { comparable } from "../../grid/find-element.js";
import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Grid, Study } from "../../grid/grid.js";
import { usingSettings } from "../../options/defaults.js";
import { resolveOptions } from "../../options/resolve.js";
import { listed, msg, quote } from "../../text/message.js";
import { type CliqueResult, findCliques } from "../cliques/find-cliques.js";
import { agglomerate } from "../cluster/agglomerate.js";
import { leavesOf, type Merge } from "../cluster/tree.js";
import { correlateRows } from "../stats/correlations.js";
import { describeRatings } from "../stats/descriptives.js";
import { computeIndices } from "../stats/indices.js";
import { type EachGrid, eachGrid } from "./each-grid.js";
import { baselineOf, fitter, shuffledFits } from "./fit.js";
import { matchElements } from "./match.js";
import { type StudyOptions, type StudySettings, studyOptions } from "./options.js";
import { superimpose } from "./procrustes.js";
import type { GridRow, StudyMaps, StudyResult } from "./results.js";
import { selfMeasuresOf } from "./self-measures.js";
import { type Shape, shapesOf } from "./shapes.js";

/** Only their mean is used, and this many give it to about two decimals. */
const SHUFFLES = 199;

/** The grids of a study. Throws if there is only one. */
export function requireGrids({ grids }: Study): readonly Grid[] {
  if (grids.length > 1) return grids;
  const finding = withRemedy(
    msg("A study needs at least two grids, but there is only one."),
    msg(
      "Send several files, a zip of them, a workbook with a sheet for each grid, or a table with a participant column.",
    ),
    {},
  );
  throw new RepGridError(422, "one-grid", finding.message, [{ where: "input", ...finding }]);
}

/** Something from the cliques of each grid. Their matrices are large, so only what `keep` takes is held. */
export function cliquesOfEach<Value>(
  grids: readonly Grid[],
  options: StudyOptions,
  keep: (cliques: CliqueResult, index: number) => Value,
): EachGrid<Value> {
  return eachGrid(grids, (grid, index) => {
    const cliques = usingSettings(grid.settings, options, (own) => findCliques(grid, own));
    // A table shows for itself that a grid has no cliques, and it draws no network.
    return [keep(cliques, index), cliques.warnings.filter(({ code }) => !/^(no-cliques|crowded-network)$/.test(code))];
  });
}

/** Each grid's size, cliques and indices. */
export function gridRows(study: Study, options: StudyOptions): Pick<StudyResult, "grids" | "warnings"> {
  const grids = requireGrids(study);
  const cliques = cliquesOfEach(grids, options, ({ minMatches = null, minCorrelation = null, summary }) => ({
    minMatches,
    minCorrelation,
    summary,
  }));
  const selves = selfMeasuresOf(grids, options);
  const rows = grids.map((grid, g): GridRow => {
    const descriptives = grid.ratings.map((row) => describeRatings("", row));
    const self = selves.values[g];
    return {
      name: grid.name,
      constructs: grid.constructs.length,
      elements: grid.elements.length,
      ...(cliques.values[g] ?? { minMatches: null, minCorrelation: null, summary: null }),
      ...computeIndices(grid, descriptives, correlateRows(grid.ratings, "pearson")),
      ...(self && { self }),
    };
  });
  return { grids: rows, warnings: [...cliques.warnings, ...selves.warnings] };
}

/** The fits of all pairs, and their tree. `numbers` are those of the grids that have these shapes, among `count`. */
function similarityOf(
  shapes: readonly Shape[],
  numbers: readonly number[],
  count: number,
): Pick<StudyMaps, "similarity" | "tree" | "baseline"> {
  const [fit, size] = [fitter(shapes), shapes.length];
  const similarity = Array.from({ length: count }, () => new Array<number | null>(count).fill(null));
  const values = new Float64Array(size * size);
  shapes.forEach((shape, i) => {
    for (let j = 0; j <= i; j++) {
      const [a, b, found] = [at(numbers, i) - 1, at(numbers, j) - 1, i === j ? 1 : fit(shape, at(shapes, j))];
      at(similarity, a)[b] = at(similarity, b)[a] = found;
      values[i * size + j] = values[j * size + i] = 1 - found;
    }
  });
  const joined = agglomerate({ size, values, disjoint: { count: 0, pairs: [] } }, "average");
  const renumber = (node: number): number => (node < 0 ? -at(numbers, -node - 1) : node);
  const merges = joined.merges.map(([a, b]): Merge => [renumber(a), renumber(b)]);
  return {
    similarity,
    tree: { order: leavesOf(merges), heights: joined.heights, merges },
    baseline: baselineOf(shuffledFits(shapes, SHUFFLES)),
  };
}

function unmatchedWarnings(unmatched: StudyMaps["unmatched"]): Warning[] {
  const names = [...new Map(unmatched.flat().map((name) => [comparable(name), name])).values()];
  const message = msg(
    "{count, plural, one {# element is} other {# elements are}} not in every grid, and so left out of the map and the fits: {names}.",
    { count: names.length, names: listed(names.map(quote), "and", 6) },
  );
  return names.length > 0 ? [{ code: "unmatched-elements", message }] : [];
}

/** How the grids arrange the elements that they all have. With `only`, the other part is not worked out. */
export function studyMaps(study: Study, settings: StudySettings, only?: "consensus" | "similarity"): StudyMaps {
  const grids = requireGrids(study);
  const matching = matchElements(grids);
  const namesIn = (g: number, numbers: readonly number[]): string[] =>
    numbers.map((number) => at(at(grids, g).elements, number - 1));
  const unmatched = matching.unmatched.map((numbers, g) => namesIn(g, numbers));
  const { shapes: all, warnings } = shapesOf(grids, matching);
  const shapes = all.filter((shape) => shape !== undefined);
  const numbers = all.flatMap((shape, g) => (shape ? [g + 1] : []));
  const fitted = shapes.length > 1 && only !== "similarity" ? superimpose(shapes, settings.dims) : undefined;
  const byGrid = <Value>(values: readonly Value[]): (Value | null)[] =>
    grids.map((_, g) => values[numbers.indexOf(g + 1)] ?? null);
  return {
    grids,
    elements: namesIn(
      0,
      matching.shared.map((each) => at(each, 0)),
    ),
    unmatched,
    ...(shapes.length > 1 && only !== "consensus"
      ? similarityOf(shapes, numbers, grids.length)
      : { similarity: null, tree: null, baseline: null }),
    consensus: fitted
      ? {
          points: fitted.points,
          explained: fitted.explained,
          spread: fitted.spread,
          fit: byGrid(fitted.fit),
          places: byGrid(fitted.places),
        }
      : null,
    warnings: [
      ...warnings,
      ...(fitted?.warnings ?? []),
      ...matching.warnings,
      ...(shapes.length > 1 ? unmatchedWarnings(unmatched) : []),
    ],
    options: settings,
  };
}

/** A row of figures for each grid, how alike each two grids are, and the map that they have in common. */
export function computeStudy(study: Study, options: StudyOptions = {}): StudyResult {
  const settings = resolveOptions(studyOptions, options);
  const rows = gridRows(study, options);
  const maps = studyMaps(study, settings);
  return { name: study.name, ...maps, grids: rows.grids, warnings: [...maps.warnings, ...rows.warnings] };
}
