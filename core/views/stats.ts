import * as z from "zod/mini";
import { computeStats, type StatsResult, statsOptions } from "../analysis/stats/compute-stats.js";
import { INDEX_NAMES } from "../analysis/stats/indices.js";
import {
  isMeasureTable,
  MEASURE_MEANINGS,
  MEASURE_NAMES,
  type MeasureName,
  type MeasureTable,
  measureOfTable,
} from "../analysis/stats/measures/meanings.js";
import { RepGridError } from "../grid/errors.js";
import { INDICES } from "../tables/indices.js";
import { measureTable } from "../tables/measures.js";
import { statsTableOptions } from "../tables/options.js";
import { type StatsTable, statsTable } from "../tables/stats.js";
import type { Table } from "../tables/table.js";
import { ENGLISH } from "../text/language.js";
import { listed, msg } from "../text/message.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

// The API's reference is in English only.
const { format } = ENGLISH;

const DESCRIPTIVES = "`label`, `n` (ratings given), `mean`, `sd` (of a sample), `median`, `min` and `max`";
const MEANINGS = INDICES.map(({ name, meaning }) => `- \`${name}\`: ${format(meaning)}`).join("\n");
const FURTHER = MEASURE_NAMES.map((name) => {
  const { meaning, source } = MEASURE_MEANINGS[name];
  return `- \`${name}\`: ${format(meaning)} (${format(source)})`;
}).join("\n");

/** The measures to calculate so that a table can be given. */
function measuresFor(table: string | undefined, asked?: readonly MeasureName[]): typeof asked {
  return isMeasureTable(table) ? [...new Set([measureOfTable(table), ...(asked ?? [])])] : asked;
}

function chosenTable(stats: StatsResult, name: StatsTable | MeasureTable): Table {
  const table = isMeasureTable(name) ? measureTable(stats, name) : statsTable(stats, name);
  if (table) return table;
  // This measure was calculated first, so the first such warning is about it.
  const reason = stats.warnings.find(({ code }) => code === "unsuited-measure");
  throw new RepGridError(422, "unsuited-measure", reason?.message ?? msg("This measure was not calculated."));
}

export const statsView: View = analysisView({
  name: "stats",
  summary: "Statistical tables",
  description: `Descriptive statistics, correlations and distances of the constructs and of the elements, and six indices of the whole grid:\n\n${MEANINGS}\n\n\`measures\` adds any of these:\n\n${FURTHER}`,
  tab: "tables",
  takes: "grid",
  options: z.extend(statsOptions, statsTableOptions.shape),
  fields: {
    constructs: `For each construct: ${DESCRIPTIVES}.`,
    elements: `For each element: ${DESCRIPTIVES}.`,
    constructCorrelations:
      "The correlation of every two constructs, over the elements rated on both. `null` where one does not vary.",
    elementCorrelations: "Cohen's rc of every two elements: a correlation that reversing a construct does not change.",
    constructDistances: "The distance between every two constructs, as they are in the file.",
    elementDistances: "The distance between every two elements.",
    indices: `Six figures for the whole grid: ${format(listed(INDEX_NAMES))}.`,
    measures:
      "Only with the option `measures`: each measure by its name. One that does not suit the grid is `null`, and a warning says why.",
  },
  analyse: (grid, options) =>
    computeStats(grid, { ...options, measures: measuresFor(options.table, options.measures) }),
  table: (stats, { table }) => chosenTable(stats, table ?? stats.options.measures?.[0] ?? "constructs"),
});
