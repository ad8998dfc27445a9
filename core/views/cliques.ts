import * as z from "zod/mini";
import { cliqueOptions } from "../analysis/cliques/clique-options.js";
import { crowdedNetwork } from "../analysis/cliques/clique-warnings.js";
import { findCliques } from "../analysis/cliques/find-cliques.js";
import { cliqueFigureOptions, drawCliques } from "../figures/cliques/draw-cliques.js";
import { membersTable } from "../tables/cliques.js";
import { matchTable } from "../tables/matches.js";
import { cliqueTableOptions } from "../tables/options.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const cliquesView: View = analysisView({
  name: "cliques",
  summary: "Interpretive clustering",
  description:
    "Finds the groups of constructs that all sort the elements in the same way, or in opposite ways (Burr, King and Heckmann 2020). A construct can belong to several of these cliques. Ratings are first split at the midpoint of their scale.",
  tab: "cliques",
  takes: "grid",
  options: z.object({ ...cliqueOptions.shape, ...cliqueTableOptions.shape, ...cliqueFigureOptions.shape }),
  fields: {
    grid: "The grid as analysed: 0 is the left pole and 1 the right, after aligning.",
    reversed: "The numbers of the constructs that were turned to put their preferred pole on the right.",
    minMatches: "The threshold that was used.",
    chance: "The probability that two constructs rated by tossing a coin would be related.",
    expectedRelations: "The related pairs that this grid's own constructs would give on average by chance.",
    matches: "For each pair of constructs, the elements at the same pole of both. Null on the diagonal.",
    bestMatches: "For each pair, the larger of its matches and its inverse matches.",
    relations: "For each pair, 1 if related positively, -1 if negatively, else 0.",
    cliques:
      "Largest first. Each has its `constructs`, its negatively related pairs (`tensions`), the `poles` that go together, whether those are `consistent` with every relation, its `weakestMatch`, its `nearMisses`, the elements on its `sides`, and any `name` and `note`.",
    notesWithoutClique: "The grid's `cliqueNotes` that belong to no clique at this threshold.",
    summary: "Counts: `constructs`, `cliques`, `inCliques`, `inSeveral` and `negativeRelations`.",
  },
  analyse(grid, options) {
    const result = findCliques(grid, options);
    const advice = options.figure === "network" ? crowdedNetwork(result.cliques) : [];
    return { ...result, warnings: [...result.warnings, ...advice] };
  },
  table: (result, { table }) =>
    table === "cliques" ? membersTable(result.grid, result.cliques) : matchTable(result, table),
  draw: drawCliques,
});
