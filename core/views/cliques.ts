import * as z from "zod/mini";
import { cliqueOptions } from "../analysis/cliques/clique-options.js";
import { crowdedNetwork } from "../analysis/cliques/clique-warnings.js";
import { findCliques } from "../analysis/cliques/find-cliques.js";
import { cliqueFigureOptions, drawCliques } from "../figures/cliques/draw-cliques.js";
import { membersTable } from "../tables/cliques.js";
import { cliqueTableOptions } from "../tables/options.js";
import { pairTable, relationFor } from "../tables/pairs.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

/** The keys that `cliques.json` and `chance.json` share. */
export const THRESHOLD_FIELDS = {
  minMatches: "By matches: the threshold that was used.",
  minCorrelation: "By correlation: the threshold that was used.",
  expectedRelations:
    "The related pairs that chance gives on average: exact by matches, and from the t test by correlation.",
  shuffledRelations:
    "The same from shuffled grids, where the t test is poor: for a grid of two values, and from 0.9 up.",
};

const declared = {
  name: "cliques",
  summary: "Interpretive clustering",
  description:
    "Finds the groups of constructs that all sort the elements in the same way, or in opposite ways (Burr, King and Heckmann 2020). A construct can belong to several of these cliques. As published, the method counts matches, so ratings are first split at the midpoint of their scale. `relation=correlation` is our variant, which correlates the ratings as they are.",
  tab: "cliques",
  takes: "grid",
  options: z.object({ ...cliqueOptions.shape, ...cliqueTableOptions.shape, ...cliqueFigureOptions.shape }),
} as const;

const whole = analysisView({
  ...declared,
  fields: {
    grid: "The grid as analysed, after aligning. By matches, 0 is the left pole and 1 the right.",
    reversed: "The numbers of the constructs that were turned to put their preferred pole on the right.",
    ...THRESHOLD_FIELDS,
    chance: "The probability that two constructs rated at random would be related.",
    matches: "By matches: for each pair of constructs, the elements at the same pole of both. Null on the diagonal.",
    bestMatches: "By matches: for each pair, the larger of its matches and its inverse matches.",
    correlations: "By correlation: Pearson's r for each pair. Null on the diagonal, and where a pair has none.",
    relations: "For each pair, 1 if related positively, -1 if negatively, else 0.",
    cliques:
      "Largest first. Each has its `constructs`, its negatively related pairs (`tensions`), the `poles` that go together, whether those are `consistent` with every relation, its `weakestMatch` or `weakestCorrelation`, its `nearMisses`, the elements on its `sides`, and any `name` and `note`.",
    notesWithoutClique: "The grid's `cliqueNotes` that belong to no clique at this threshold.",
    summary: "Counts: `constructs`, `cliques`, `inCliques`, `inSeveral` and `negativeRelations`.",
  },
  analyse(grid, options) {
    const result = findCliques(grid, options);
    const advice = options.figure === "network" ? crowdedNetwork(result.cliques) : [];
    return { ...result, warnings: [...result.warnings, ...advice] };
  },
  draw: drawCliques,
});

// A table of matches or of correlations is the same whichever relation the grid has chosen.
const tabled = analysisView({
  ...declared,
  analyse: (grid, options) =>
    findCliques(grid, { ...options, relation: relationFor(options.table) ?? options.relation }),
  table: (result, { table }) =>
    table === "cliques" ? membersTable(result.grid, result.cliques) : pairTable(result, table),
});

export const cliquesView: View = {
  ...whole,
  formats: { json: whole.formats.json, ...tabled.formats, ...whole.formats },
};
