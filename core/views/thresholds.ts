import { cliqueOptions } from "../analysis/cliques/clique-options.js";
import { findThresholds } from "../analysis/cliques/find-thresholds.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const thresholdsView: View = analysisView({
  name: "thresholds",
  tab: "cliques",
  takes: "grid",
  options: cliqueOptions,
  analyse: findThresholds,
});
