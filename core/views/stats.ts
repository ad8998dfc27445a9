import { computeStats, statsOptions } from "../analysis/stats/compute-stats.js";
import { INDEX_MEANINGS, INDEX_NAMES } from "../analysis/stats/indices.js";
import { statsTable, statsTableOptions } from "../analysis/stats/tables.js";
import { listed } from "../grid/wording.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

const DESCRIPTIVES = "`label`, `n` (ratings given), `mean`, `sd` (of a sample), `median`, `min` and `max`";
const MEANINGS = INDEX_NAMES.map((name) => `- \`${name}\`: ${INDEX_MEANINGS[name].meaning}`).join("\n");

export const statsView: View = analysisView({
  name: "stats",
  summary: "Statistical tables",
  description: `Descriptive statistics, correlations and distances of the constructs and of the elements, and six indices of the whole grid:\n\n${MEANINGS}`,
  tab: "tables",
  takes: "grid",
  options: statsOptions.extend(statsTableOptions.shape),
  fields: {
    constructs: ["array", `For each construct: ${DESCRIPTIVES}.`],
    elements: ["array", `For each element: ${DESCRIPTIVES}.`],
    constructCorrelations: [
      "array",
      "The correlation of every two constructs, over the elements rated on both. `null` where one does not vary.",
    ],
    elementCorrelations: [
      "array",
      "Cohen's rc of every two elements: a correlation that reversing a construct does not change.",
    ],
    constructDistances: ["array", "The distance between every two constructs, as they are in the file."],
    elementDistances: ["array", "The distance between every two elements."],
    indices: ["object", `Six figures for the whole grid: ${listed(INDEX_NAMES)}.`],
  },
  analyse: computeStats,
  table: statsTable,
});
