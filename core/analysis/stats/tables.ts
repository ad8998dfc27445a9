import * as z from "zod";
import { at } from "../../grid/at.js";
import type { Table } from "../../grid/table.js";
import { choice } from "../../options/kinds.js";
import { kebabCase, resolveOptions } from "../../options/resolve.js";
import type { StatsResult } from "./compute-stats.js";
import type { Descriptives } from "./descriptives.js";
import { INDEX_MEANINGS, INDEX_NAMES } from "./indices.js";

const TABLE_NAMES = [
  "constructs",
  "elements",
  "construct-correlations",
  "element-correlations",
  "construct-distances",
  "element-distances",
  "indices",
] as const;

export const statsTableOptions = z.object({
  table: choice("CSV only: which table to give.", TABLE_NAMES, (text) =>
    TABLE_NAMES.find((name) => name === kebabCase(text)),
  ).default("constructs"),
});

export type StatsTableOptions = z.input<typeof statsTableOptions>;

function descriptives(noun: string, items: readonly Descriptives[]): Table {
  return [
    [noun, "n", "mean", "sd", "median", "min", "max"],
    ...items.map(({ label, n, mean, sd, median, min, max }) => [label, n, mean, sd, median, min, max]),
  ];
}

function square(noun: string, items: readonly Descriptives[], values: Table): Table {
  const labels = items.map(({ label }) => label);
  return [[noun, ...labels], ...values.map((row, i) => [at(labels, i), ...row])];
}

/** One of the statistical tables, with a header row and the labels in its first column. */
export function statsTable(result: StatsResult, options: StatsTableOptions = {}): Table {
  switch (resolveOptions(statsTableOptions, options).table) {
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
}
