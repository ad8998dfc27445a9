import * as z from "zod/mini";
import { computeStats, type StatsResult, statsOptions } from "../analysis/stats/compute-stats.js";
import {
  isMeasureTable,
  type MeasureName,
  type MeasureTable,
  measureOfTable,
} from "../analysis/stats/measures/meanings.js";
import { RepGridError } from "../grid/errors.js";
import { measureTable } from "../tables/measures.js";
import { statsTableOptions } from "../tables/options.js";
import { type StatsTable, statsTable } from "../tables/stats.js";
import type { Table } from "../tables/table.js";
import { msg } from "../text/message.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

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
  tab: "tables",
  takes: "grid",
  options: z.extend(statsOptions, statsTableOptions.shape),
  analyse: (grid, options) =>
    computeStats(grid, { ...options, measures: measuresFor(options.table, options.measures) }),
  table: (stats, { table }) => chosenTable(stats, table ?? stats.options.measures?.[0] ?? "constructs"),
});
