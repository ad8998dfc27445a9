import { chanceOptions, computeChance } from "../analysis/cliques/compute-chance.js";
import { analysisView } from "./analysis-view.js";
import { THRESHOLD_FIELDS } from "./cliques.js";
import type { View } from "./view.js";

export const chanceView: View = analysisView({
  name: "chance",
  summary: "The relations against chance",
  description:
    "Compares the relations of `cliques` with those of the same constructs when each keeps its gaps and its ratings are shuffled. A small p says that the constructs are not independent. It does not confirm any one clique.",
  tab: "cliques",
  takes: "grid",
  options: chanceOptions,
  fields: {
    ...THRESHOLD_FIELDS,
    pairChance:
      "For each pair of constructs, the chance of being related: exact by matches, and from the t test by correlation. Null on the diagonal, and for a pair without a correlation.",
    relations: "The related pairs that were found.",
    relationsP: "The share of the shuffled grids, and this one, that have at least as many relations.",
    largestClique: "The most constructs that are all related. Null if the search passed its limit.",
    largestCliqueP: "The share that have a clique at least as large. Null if the search passed its limit.",
    shuffles: "How many shuffled grids were made.",
  },
  analyse: computeChance,
});
