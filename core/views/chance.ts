import { chanceOptions, computeChance } from "../analysis/cliques/compute-chance.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const chanceView: View = analysisView({
  name: "chance",
  tab: "cliques",
  takes: "grid",
  options: chanceOptions,
  analyse: computeChance,
});
