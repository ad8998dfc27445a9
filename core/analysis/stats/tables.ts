import * as z from "zod";
import { RepGridError } from "../../grid/errors.js";
import type { Table } from "../../grid/table.js";
import { choice } from "../../options/kinds.js";
import { kebabCase, resolveOptions } from "../../options/resolve.js";
import type { StatsResult } from "./compute-stats.js";
import type { Descriptives } from "./descriptives.js";
import { INDEX_MEANINGS, INDEX_NAMES } from "./indices.js";
import { isMeasureTable, MEASURE_TABLES, type MeasureName, measureOfTable } from "./measures/meanings.js";
import { measureTable, square } from "./measures/tables.js";

const TABLE_NAMES = [
  "constructs",
  "elements",
  "construct-correlations",
  "element-correlations",
  "construct-distances",
  "element-distances",
  "indices",
  ...MEASURE_TABLES,
] as const;

export const statsTableOptions = z.object({
  table: choice(
    "Which table to give as CSV. A further measure's table brings that measure with it. Default: that of the first of `measures`, or else `constructs`.",
    TABLE_NAMES,
    (text) => TABLE_NAMES.find((name) => name === kebabCase(text)),
  ).optional(),
});

export type StatsTableOptions = z.input<typeof statsTableOptions>;

function descriptives(noun: string, items: readonly Descriptives[]): Table {
  return [
    [noun, "n", "mean", "sd", "median", "min", "max"],
    ...items.map(({ label, n, mean, sd, median, min, max }) => [label, n, mean, sd, median, min, max]),
  ];
}

/** The measures to calculate so that a table can be given. */
export function measuresFor(table: string | undefined, asked?: readonly MeasureName[]): typeof asked {
  return isMeasureTable(table) ? [...new Set([measureOfTable(table), ...(asked ?? [])])] : asked;
}

/** One of the statistical tables, with a header row and the labels in its first column. */
export function statsTable(result: StatsResult, options: StatsTableOptions = {}): Table {
  const name = resolveOptions(statsTableOptions, options).table ?? result.options.measures?.[0] ?? "constructs";
  switch (name) {
    case "constructs":
      return descriptives("construct", result.constructs);
    case "elements":
      return descriptives("element", result.elements);
    case "construct-correlations":
      return square("construct", result.constructs, result.constructCorrelations);
    case "element-correlations":
      return square("element", result.elements, result.elementCorrelations);
    case "construct-distances":
      return square("construct", result.constructs, result.constructDistances);
    case "element-distances":
      return square("element", result.elements, result.elementDistances);
    case "indices":
      return [
        ["index", "value", "meaning"],
        ...INDEX_NAMES.map((name) => [name, result.indices[name], INDEX_MEANINGS[name].meaning]),
      ];
  }
  const table = measureTable(name, result);
  if (table) return table;
  // The measure is the first that was calculated, so the first refusal is its own.
  const reason = result.warnings.find(({ code }) => code === "unsuited-measure");
  throw new RepGridError(422, "unsuited-measure", reason?.message ?? "This measure was not calculated.");
}
