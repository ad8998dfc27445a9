import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import { comparable } from "../../grid/find-element.js";
import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Grid, Study } from "../../grid/grid.js";
import { usingSettings } from "../../options/defaults.js";
import { resolveOptions } from "../../options/resolve.js";
import { listed, msg, quote } from "../../text/message.js";
import type { NumberRows } from "../biplot/prepare.js";
import { type CliqueResult, findCliques } from "../cliques/find-cliques.js";
import { agglomerate } from "../cluster/agglomerate.js";
import { leavesOf, type Merge } from "../cluster/tree.js";
import { correlateRows } from "../stats/correlations.js";
import { describeRatings } from "../stats/descriptives.js";
import { computeIndices } from "../stats/indices.js";
import { type EachGrid, eachGrid } from "./each-grid.js";
import { elementLabels } from "./element-labels.js";
import { baselineOf, fitter, shuffledFits } from "./fit.js";
import { matchElements, sharedParts } from "./match.js";
import { meansOf } from "./means.js";
import { type StudyOptions, type StudySettings, studyOptions } from "./options.js";
import { superimpose } from "./procrustes.js";
import type { BriefClique, GridRow, StudyMaps, StudyResult } from "./results.js";
import { selfMeasuresOf } from "./self-measures.js";
import { NO_MAP, type Shape, shapesOf } from "./shapes.js";
import { wordsOf } from "./words.js";

/** Only their mean is used, and this many give it to about two decimals. */
const SHUFFLES = 199;

const MAIN_CLIQUES = 3;

type StudyPart = "consensus" | "similarity" | "means";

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

function mainCliquesOf({ cliques }: CliqueResult): BriefClique[] {
  let spare = MAIN_CLIQUES - cliques.filter(({ name }) => name).length;
  return cliques
    .filter(({ name }) => name || spare-- > 0)
    .map(({ name, poles }) => ({ ...(name && { name }), poles: poles.map(({ label }) => label) }));
}

/** Each grid's size, cliques, indices and variables. */
export function gridRows(study: Study, options: StudyOptions): Pick<StudyResult, "grids" | "warnings"> {
  const grids = requireGrids(study);
  const cliques = cliquesOfEach(grids, options, (result) => ({
    minMatches: result.minMatches ?? null,
    minCorrelation: result.minCorrelation ?? null,
    summary: result.summary,
    mainCliques: mainCliquesOf(result),
  }));
  const selves = selfMeasuresOf(grids, options, matchElements(grids, resolveOptions(studyOptions, options).match));
  const rows = grids.map((grid, g): GridRow => {
    const descriptives = grid.ratings.map((row) => describeRatings("", row));
    const self = selves.values[g];
    return {
      name: grid.name,
      constructs: grid.constructs.length,
      elements: grid.elements.length,
      ...(cliques.values[g] ?? { minMatches: null, minCorrelation: null, summary: null, mainCliques: [] }),
      ...computeIndices(grid, descriptives, correlateRows(grid.ratings, "pearson")),
      ...(self && { self }),
      ...(grid.variables && { variables: grid.variables }),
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

/** The shared map and its words. `numbers` are those of the grids that have these shapes, among `parts`. */
function consensusOf(
  shapes: readonly Shape[],
  numbers: readonly number[],
  parts: readonly Grid[],
  centred: readonly NumberRows[],
  dims: readonly number[],
): Pick<StudyMaps, "consensus" | "warnings"> {
  const { points, explained, spread, fit, places, warnings } = superimpose(shapes, dims);
  const byGrid = <Value>(values: readonly Value[]): (Value | null)[] =>
    parts.map((_, g) => values[numbers.indexOf(g + 1)] ?? null);
  const words = wordsOf(parts, centred, points);
  return { consensus: { points, explained, spread, fit: byGrid(fit), places: byGrid(places), ...words }, warnings };
}

/** How the grids arrange and rate the elements that they all have. With `only`, the other parts are not worked out. */
export function studyMaps(study: Study, settings: StudySettings, only?: StudyPart): StudyMaps {
  const grids = requireGrids(study);
  const matching = matchElements(grids, settings.match);
  const parts = sharedParts(grids, matching);
  const unmatched = matching.unmatched.map((numbers, g) => {
    const labels = elementLabels(at(grids, g), matching.match);
    return numbers.map((number) => at(labels, number - 1));
  });
  const { shapes: all, centred, warnings } = shapesOf(grids, matching, parts);
  const shapes = all.filter((shape) => shape !== undefined);
  const numbers = all.flatMap((shape, g) => (shape ? [g + 1] : []));
  const isWanted = (part: StudyPart): boolean => (only ?? part) === part && (part === "means" || shapes.length > 1);
  const mapped = isWanted("consensus") ? consensusOf(shapes, numbers, parts, centred, settings.dims) : undefined;
  const averaged = isWanted("means") ? meansOf(parts) : undefined;
  return {
    grids,
    elements: matching.labels,
    unmatched,
    ...(isWanted("similarity")
      ? similarityOf(shapes, numbers, grids.length)
      : { similarity: null, tree: null, baseline: null }),
    consensus: mapped?.consensus ?? null,
    means: averaged?.means ?? null,
    warnings: [
      ...warnings.filter(({ code }) => only !== "means" || (matching.shared.length === 0 && NO_MAP.includes(code))),
      ...(mapped?.warnings ?? []),
      ...matching.warnings,
      ...(shapes.length > 1 ? unmatchedWarnings(unmatched) : []),
      ...(averaged?.warnings ?? []),
    ],
    options: { ...settings, match: matching.match },
  };
}

/** A row of figures for each grid, how alike each two grids are, and the map that they have in common. */
export function computeStudy(study: Study, options: StudyOptions = {}): StudyResult {
  const settings = resolveOptions(studyOptions, options);
  const rows = gridRows(study, options);
  const maps = studyMaps(study, settings);
  return { name: study.name, ...maps, grids: rows.grids, warnings: [...maps.warnings, ...rows.warnings] };
}
