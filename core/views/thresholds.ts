import { cliqueOptions } from "../analysis/cliques/clique-options.js";
import { findThresholds } from "../analysis/cliques/find-thresholds.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const thresholdsView: View = analysisView({
  name: "thresholds",
  summary: "What each threshold gives",
  description:
    "Counts the relations and cliques at each value of `min-matches`, beside the relations that chance would give. Use it to choose a threshold for `cliques`.",
  tab: "cliques",
  takes: "grid",
  options: cliqueOptions,
  fields: {
    defaultMinMatches: "The threshold that `cliques` uses unless it is given one.",
    thresholds:
      "Ascending, from half the elements (or `min-matches`, if that is lower) to all of them: `minMatches`, `relations`, `cliques` (null where there are too many to count), `expectedRelations` (by chance, for this grid's constructs) and `chance` (of one relation, for coin tosses).",
  },
  analyse: findThresholds,
});
