import { summaryOptions } from "../analysis/summary/options.js";
import { withSentences } from "../analysis/summary/sentences.js";
import { summarise } from "../analysis/summary/summarise.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const summaryView: View = analysisView({
  name: "summary",
  tab: "cliques",
  takes: "grid",
  options: summaryOptions,
  analyse: summarise,
  json: withSentences,
});
