import { computeStats, statsOptions } from "../analysis/stats/compute-stats.js";
import { INDEX_MEANINGS, INDEX_NAMES } from "../analysis/stats/indices.js";
import { MEASURE_MEANINGS, MEASURE_NAMES } from "../analysis/stats/measures/meanings.js";
import { measuresFor, statsTable, statsTableOptions } from "../analysis/stats/tables.js";
import { listed } from "../grid/wording.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

const DESCRIPTIVES = "`label`, `n` (ratings given), `mean`, `sd` (of a sample), `median`, `min` and `max`";
const MEANINGS = INDEX_NAMES.map((name) => `- \`${name}\`: ${INDEX_MEANINGS[name].meaning}`).join("\n");
const FURTHER = MEASURE_NAMES.map((name) => {
  const { meaning, source } = MEASURE_MEANINGS[name];
  return `- \`${name}\`: ${meaning} (${source})`;
}).join("\n");

export const statsView: View = analysisView({
  name: "stats",
  summary: "Statistical tables",
  description: `Descriptive statistics, correlations and distances of the constructs and of the elements, and six indices of the whole grid:\n\n${MEANINGS}\n\n\`measures\` adds any of these:\n\n${FURTHER}`,
  tab: "tables",
  takes: "grid",
  options: statsOptions.extend(statsTableOptions.shape),
  fields: {
    constructs: `For each construct: ${DESCRIPTIVES}.`,
    elements: `For each element: ${DESCRIPTIVES}.`,
    constructCorrelations:
      "The correlation of every two constructs, over the elements rated on both. `null` where one does not vary.",
    elementCorrelations: "Cohen's rc of every two elements: a correlation that reversing a construct does not change.",
    constructDistances: "The distance between every two constructs, as they are in the file.",
    elementDistances: "The distance between every two elements.",
    indices: `Six figures for the whole grid: ${listed(INDEX_NAMES)}.`,
    measures:
      "Only with the option `measures`: each measure by its name. One that does not suit the grid is `null`, and a warning says why.",
  },
  analyse: (grid, options) =>
    computeStats(grid, { ...options, measures: measuresFor(options.table, options.measures) }),
  table: statsTable,
});
