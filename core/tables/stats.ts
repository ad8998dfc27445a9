// Descriptives, correlations, distances and indices. The element imports this, so it must not bring in zod or the code that calculates.
import { max } from "d3-array";
import type { StatsResult } from "../analysis/stats/compute-stats.js";
import type { CorrelationName } from "../analysis/stats/correlations.js";
import { type Message, msg, verbatim } from "../text/message.js";
import { INDICES } from "./indices.js";
import { coded, MEANING, NAMES, NUMBERED, numberColumn, squareTable, type Table, textColumn } from "./table.js";

export const STATS_TITLES = {
  constructs: msg("Constructs"),
  elements: msg("Elements"),
  "construct-correlations": msg("Construct correlations"),
  "element-correlations": msg("Element correlations"),
  "construct-distances": msg("Construct distances"),
  "element-distances": msg("Element distances"),
  indices: msg("Six figures for the whole grid"),
} as const;

export type StatsTable = keyof typeof STATS_TITLES;

export const COEFFICIENTS: Readonly<Record<CorrelationName, Message>> = {
  pearson: msg("Pearson's r"),
  spearman: msg("Spearman's rho"),
  kendall: msg("Kendall's tau-b"),
};

type Side = keyof typeof NAMES;

/** What a square table of the constructs or of the elements has along its sides. */
export function itemsOf(stats: StatsResult, side: Side): { names: (typeof NAMES)[Side]; labels: string[] } {
  return { names: NAMES[side], labels: stats[`${side}s`].map(({ label }) => label) };
}

function descriptives(stats: StatsResult, side: Side): Table {
  return {
    title: STATS_TITLES[`${side}s`],
    note:
      side === "element"
        ? msg("These depend on which pole of each construct was written on the left.")
        : msg("n counts the ratings given; SD is the sample standard deviation."),
    numbered: NUMBERED,
    columns: [
      NAMES[side],
      numberColumn("n", msg("n")),
      numberColumn("mean", msg("Mean"), "hundredths"),
      numberColumn("sd", msg("SD"), "hundredths"),
      numberColumn("median", msg("Median")),
      numberColumn("min", msg("Min")),
      numberColumn("max", msg("Max")),
    ],
    rows: stats[`${side}s`].map(({ label, n, mean, sd, median, min, max }) => [label, n, mean, sd, median, min, max]),
  };
}

function correlations(stats: StatsResult, side: Side): Table {
  const coefficient = COEFFICIENTS[stats.options.correlation];
  return squareTable({
    title: STATS_TITLES[`${side}-correlations`],
    note:
      side === "element"
        ? msg("Cohen's rc: {coefficient} with every construct entered in both directions.", { coefficient })
        : msg(
            "{coefficient}, with the poles as they are in the grid. A positive value means that the right poles go together.",
            { coefficient },
          ),
    ...itemsOf(stats, side),
    values: stats[`${side}Correlations`],
    format: "correlation",
    shade: (r) => r,
  });
}

function distances(stats: StatsResult, side: Side): Table {
  const values = stats[`${side}Distances`];
  const farthest = max(values, (row) => max(row)) || 1;
  return squareTable({
    title: STATS_TITLES[`${side}-distances`],
    note: msg(
      "The {distance, select, maximum {maximum distance} manhattan {Manhattan distance} minkowski {Minkowski distance (p = {p})} canberra {Canberra distance} binary {binary distance} other {Euclidean distance}} between the ratings as they are in the grid. The darker the cell, the more alike the pair.",
      { distance: verbatim(stats.options.distance), p: stats.options.p ?? 2 },
    ),
    ...itemsOf(stats, side),
    values,
    format: farthest < 10 ? "hundredths" : "tenths",
    shade: (distance) => 1 - distance / farthest,
  });
}

function indices({ indices }: StatsResult): Table {
  return {
    title: STATS_TITLES.indices,
    note: msg("Compare them only between grids of the same size and scale."),
    columns: [textColumn("index", msg("Index")), numberColumn("value", msg("Value"), "thousandths"), MEANING],
    rows: INDICES.map(({ name, label, meaning }) => [coded(name, label), indices[name], meaning]),
  };
}

export function statsTable(stats: StatsResult, name: StatsTable): Table {
  switch (name) {
    case "constructs":
      return descriptives(stats, "construct");
    case "elements":
      return descriptives(stats, "element");
    case "construct-correlations":
      return correlations(stats, "construct");
    case "element-correlations":
      return correlations(stats, "element");
    case "construct-distances":
      return distances(stats, "construct");
    case "element-distances":
      return distances(stats, "element");
    case "indices":
      return indices(stats);
  }
}
