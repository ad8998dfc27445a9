import { max } from "d3-array";
import { metricLabel } from "../../analysis/distance/options.js";
import type { StatsResult } from "../../analysis/stats/compute-stats.js";
import type { CorrelationName } from "../../analysis/stats/correlations.js";
import { INDEX_MEANINGS, INDEX_NAMES } from "../../analysis/stats/indices.js";
import { MEASURE_MEANINGS, MEASURE_TABLES } from "../../analysis/stats/measures/meanings.js";
import { measureTable } from "../../analysis/stats/measures/tables.js";
import { statsTable } from "../../analysis/stats/tables.js";
import type { Analyses } from "../analyses.js";
import { type Block, notice, numberColumn, plainTable, type Section, textColumn } from "../content.js";
import { matrix } from "./matrix.js";
import { tinter } from "./tints.js";

export const COEFFICIENTS: Readonly<Record<CorrelationName, string>> = {
  pearson: "Pearson's r",
  spearman: "Spearman's rho",
  kendall: "Kendall's tau-b",
};

const SIDES = [
  { side: "constructs", key: "construct", noun: "Construct" },
  { side: "elements", key: "element", noun: "Element" },
] as const;

type Tint = ReturnType<typeof tinter>;

function indexTable({ indices }: StatsResult): Block[] {
  const rows = INDEX_NAMES.map((name) => [INDEX_MEANINGS[name].label, indices[name], INDEX_MEANINGS[name].meaning]);
  const columns = [textColumn("Index"), numberColumn("Value", "thousandths"), textColumn("Meaning")];
  return [
    {
      kind: "table",
      title: "Six figures for the whole grid",
      note: "Compare them only between grids of the same size and scale.",
      columns,
      rows,
    },
  ];
}

function descriptives(stats: StatsResult): Block[] {
  return SIDES.map(({ side, noun }) => ({
    kind: "table",
    title: `${noun}s`,
    note:
      side === "elements"
        ? "These depend on which pole of each construct was written on the left."
        : "n counts the ratings given; SD is the sample standard deviation.",
    columns: [
      numberColumn("No."),
      textColumn(noun),
      numberColumn("n"),
      numberColumn("Mean", "hundredths"),
      numberColumn("SD", "hundredths"),
      numberColumn("Median"),
      numberColumn("Min"),
      numberColumn("Max"),
    ],
    rows: statsTable(stats, { table: side })
      .slice(1)
      .map((row, i) => [i + 1, ...row]),
  }));
}

function correlations(stats: StatsResult, tint: Tint): Block[] {
  const coefficient = COEFFICIENTS[stats.options.correlation];
  const notes = {
    constructs: `${coefficient}, with the poles as they are in the grid. A positive value means that the right poles go together.`,
    elements: `Cohen's rc: ${coefficient} with every construct entered in both directions.`,
  };
  return SIDES.map(({ side, key, noun }) =>
    matrix({
      title: `${noun} correlations`,
      note: notes[side],
      noun,
      labels: stats[side].map(({ label }) => label),
      values: stats[`${key}Correlations`],
      format: "correlation",
      shade: (value, i, j) => (i === j ? undefined : tint(value)),
      route: `stats.csv?table=${key}-correlations`,
    }),
  );
}

function distances(stats: StatsResult, tint: Tint): Block[] {
  return SIDES.map(({ side, key, noun }) => {
    const values = stats[`${key}Distances`];
    const farthest = max(values, (row) => max(row)) || 1;
    return matrix({
      title: `${noun} distances`,
      note: `The ${metricLabel(stats.options)} between the ratings as they are in the grid. The darker the cell, the more alike the pair.`,
      noun,
      labels: stats[side].map(({ label }) => label),
      values,
      format: farthest < 10 ? "hundredths" : "tenths",
      shade: (value, i, j) => (i === j ? undefined : tint(1 - value / farthest)),
      route: `stats.csv?table=${key}-distances`,
    });
  });
}

/** The further measures that were asked for. */
function measures(stats: StatsResult): Block[] {
  return MEASURE_TABLES.flatMap((name) => {
    const table = measureTable(name, stats);
    if (!table) return [];
    const { label: title, meaning, source } = MEASURE_MEANINGS[name];
    const note = `${meaning} (${source})`;
    const side = SIDES.find(({ key }) => String(table[0]?.[0]).endsWith(key) && name !== "components");
    if (!side) return [plainTable(title, table, note)];
    const labels = stats[side.side].map(({ label }) => label);
    const values = table.slice(1).map((row) => row.slice(1, labels.length + 1));
    const format = name.endsWith("similarity") ? "tenths" : "hundredths";
    return [matrix({ title, note, noun: side.noun, labels, values, format, route: `stats.csv?table=${name}` })];
  });
}

export function statisticsSections({ stats: { value, refusal }, settings }: Analyses): Section[] {
  if (!value) return [{ name: "Statistics", title: "Statistics", blocks: [notice(`Left out. ${refusal}`)] }];
  const tint = tinter(settings);
  return [
    { name: "Indices", title: "Indices", blocks: indexTable(value) },
    { name: "Statistics", title: "Descriptive statistics", blocks: descriptives(value) },
    { name: "Correlations", title: "Correlations", blocks: correlations(value, tint) },
    { name: "Distances", title: "Distances", blocks: distances(value, tint) },
    ...(value.measures ? [{ name: "Measures", title: "Further measures", blocks: measures(value) }] : []),
  ];
}
