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

const declared = {
  name: "cliques",
  tab: "cliques",
  takes: "grid",
  options: z.object({ ...cliqueOptions.shape, ...cliqueTableOptions.shape, ...cliqueFigureOptions.shape }),
} as const;

const whole = analysisView({
  ...declared,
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
  json: false,
  table: (result, { table }) =>
    table === "cliques" ? membersTable(result.grid, result.cliques) : pairTable(result, table),
});

// `json` is named first only to keep the order in which the reference lists the formats.
export const cliquesView: View = {
  ...whole,
  formats: { json: whole.formats.json, ...tabled.formats, ...whole.formats },
};
