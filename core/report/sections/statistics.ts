import type { StatsResult } from "../../analysis/stats/compute-stats.js";
import { MEASURE_TABLES } from "../../analysis/stats/measures/meanings.js";
import { measureTable } from "../../tables/measures.js";
import { type StatsTable, statsTable } from "../../tables/stats.js";
import { msg } from "../../text/message.js";
import type { Analyses } from "../analyses.js";
import { type Block, type Section, sectionLeftOut, tableBlock } from "../content.js";
import { matrix } from "./matrix.js";
import { tinter } from "./tints.js";

/** The further measures that were asked for, without shading. */
function measures(stats: StatsResult): Block[] {
  return MEASURE_TABLES.flatMap((name) => {
    const table = measureTable(stats, name);
    if (!table) return [];
    if (!table.square) return [tableBlock(table)];
    // A page is too narrow for any column after the matrix.
    const end = 1 + table.rows.length;
    const bare = { ...table, columns: table.columns.slice(0, end), rows: table.rows.map((row) => row.slice(0, end)) };
    return [matrix(bare, `stats.csv?table=${name}`)];
  });
}

export function statisticsSections({ stats: { value, error }, settings }: Analyses): Section[] {
  const statistics = { id: "statistics", name: msg("Statistics") };
  if (!value) return [{ ...statistics, title: statistics.name, blocks: [sectionLeftOut(error)] }];
  const tint = tinter(settings);
  const tables = (...names: StatsTable[]): Block[] =>
    names.map((name) => {
      const table = statsTable(value, name);
      return table.square ? matrix(table, `stats.csv?table=${name}`, tint) : tableBlock(table);
    });
  return [
    { id: "indices", name: msg("Indices"), title: msg("Indices"), blocks: tables("indices") },
    { ...statistics, title: msg("Descriptive statistics"), blocks: tables("constructs", "elements") },
    {
      id: "correlations",
      name: msg("Correlations"),
      title: msg("Correlations"),
      blocks: tables("construct-correlations", "element-correlations"),
    },
    {
      id: "distances",
      name: msg("Distances"),
      title: msg("Distances"),
      blocks: tables("construct-distances", "element-distances"),
    },
    ...(value.measures
      ? [{ id: "measures", name: msg("Measures"), title: msg("Further measures"), blocks: measures(value) }]
      : []),
  ];
}
