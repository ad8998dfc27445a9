import { cliqueOptions } from "../analysis/cliques/clique-options.js";
import { findThresholds } from "../analysis/cliques/find-thresholds.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const thresholdsView: View = analysisView({
  name: "thresholds",
  summary: "What each threshold gives",
  description:
    "Counts the relations and cliques at each value of `min-matches` or `min-correlation`, beside the relations that chance would give. Use it to choose a threshold for `cliques`.",
  tab: "cliques",
  takes: "grid",
  options: cliqueOptions,
  fields: {
    defaultMinMatches: "By matches: the threshold that `cliques` uses unless it is given one.",
    defaultMinCorrelation: "The same by correlation.",
    thresholds:
      "Ascending, from half the elements (or `min-matches`, if that is lower) to all of them, or from 0.5 to 0.95 by 0.05 (and `min-correlation`): `minMatches` or `minCorrelation`, `relations`, `cliques` (null where there are too many to count), and `chance`, `expectedRelations` and `shuffledRelations` as in `cliques`.",
  },
  analyse: findThresholds,
});
