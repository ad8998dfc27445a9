// The tables of the Tables tab, each made from one of the API's answers.

import type { Biplot } from "../../../core/analysis/biplot/biplot.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import type { PairMatrix } from "../../../core/analysis/cliques/matches.js";
import type { StatsResult } from "../../../core/analysis/stats/compute-stats.js";
import type { Descriptives } from "../../../core/analysis/stats/descriptives.js";
import { isMeasureTable, type MeasureTable } from "../../../core/analysis/stats/measures/meanings.js";
import { measureTable } from "../../../core/analysis/stats/measures/tables.js";
import { constructLabel } from "../../../core/grid/grid.js";
import type { Sheet } from "../../parts/sheet-table.js";
import { SHEET_WORDS, type TableName } from "./wording.js";

const words = SHEET_WORDS;

function largest(values: Sheet["values"]): number {
  return values.reduce((most, row) => Math.max(most, ...row.map((value) => Math.abs(value ?? 0))), 0) || 1;
}

export function cliqueSheet(name: TableName, result: CliqueResult): Sheet {
  const { grid, minMatches, matches, bestMatches, relations } = result;
  const square = (values: PairMatrix, shade: Sheet["shade"]): Sheet => ({
    corner: words.construct,
    labels: grid.constructs.map(constructLabel),
    values,
    shade,
  });
  if (name === "relations") return square(relations, (sign) => sign);
  const shade = (count: number): number => (count >= minMatches ? 1 : (0.3 * count) / minMatches);
  return square(name === "matches" ? matches : bestMatches, shade);
}

function descriptives(corner: string, items: readonly Descriptives[]): Sheet {
  const values = items.map(({ n, mean, sd, median, min, max }) => [n, mean, sd, median, min, max]);
  const ranked = (value: number, column: number): number => {
    const all = values.flatMap((row) => row[column] ?? []);
    const least = Math.min(...all);
    return (0.7 * (value - least)) / (Math.max(...all) - least || 1);
  };
  const shade = (value: number, column: number): number => (column === 1 || column === 2 ? ranked(value, column) : 0);
  return { corner, labels: items.map(({ label }) => label), columns: words.descriptives, values, shade };
}

/** How strongly each square table of a measure is shaded. */
const SQUARES: Partial<Record<MeasureTable, Sheet["shade"]>> = {
  slater: (distance) => Math.max(0, 1 - distance / 1.2),
  similarity: (share) => Math.max(0, share / 100) ** 3,
  "construct-similarity": (share) => Math.max(0, share / 100) ** 3,
  somers: (d) => d * Math.abs(d),
};

/** A measure's table, with its column of words, if it has one, moved to the end. */
function measureSheet(name: MeasureTable, result: StatsResult): Sheet | undefined {
  const [header, ...rows] = measureTable(name, result) ?? [];
  if (!header) return undefined;
  const titles = header.map((text) => String(text).replace(/^./, (first) => first.toUpperCase()));
  const worded = titles.findIndex((_, c) => c > 0 && typeof rows[0]?.[c] === "string");
  const isNumber = (_: unknown, c: number): boolean => c > 0 && c !== worded;
  return {
    corner: titles[0] ?? "",
    labels: rows.map(([label]) => String(label)),
    columns: SQUARES[name] ? undefined : titles.filter(isNumber),
    values: rows.map((row) => row.filter(isNumber).map((value) => (typeof value === "number" ? value : null))),
    ...(worded > 0 && { notes: rows.map((row) => String(row[worded])), notesLabel: titles[worded] }),
    unnumbered: !SQUARES[name],
    shade: SQUARES[name] ?? (name === "components" ? (loading) => loading * Math.abs(loading) : undefined),
  };
}

export function statsSheet(name: TableName, result: StatsResult): Sheet | undefined {
  if (isMeasureTable(name)) return measureSheet(name, result);
  if (name === "indices") {
    const found = new Map(Object.entries(result.indices));
    const indices = Object.entries(words.indices);
    return {
      corner: words.index,
      labels: indices.map(([, [label]]) => label),
      columns: [words.value],
      unnumbered: true,
      values: indices.map(([key]) => [found.get(key) ?? null]),
      notes: indices.map(([, [, meaning]]) => meaning),
    };
  }
  const side = name.startsWith("construct") ? "construct" : "element";
  const items = result[`${side}s`];
  const square = { corner: words[side], labels: items.map(({ label }) => label) };
  if (name.endsWith("correlations")) {
    return { ...square, values: result[`${side}Correlations`], shade: (r) => r * Math.abs(r) };
  }
  if (!name.endsWith("distances")) return descriptives(words[side], items);
  const values = result[`${side}Distances`];
  const furthest = largest(values);
  return { ...square, values, shade: (distance) => (1 - distance / furthest) ** 1.5 };
}

export function loadingSheet(name: TableName, { grid, loadings, explained }: Biplot): Sheet {
  const side = name.startsWith("construct") ? "construct" : "element";
  const values = loadings[`${side}s`];
  const most = largest(values);
  return {
    corner: words[side],
    labels: side === "construct" ? grid.constructs.map(constructLabel) : grid.elements,
    columns: explained.slice(0, values[0]?.length).map((share, i) => words.dimension(i + 1, share)),
    values,
    shade: (loading) => loading / most,
  };
}
