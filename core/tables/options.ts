// The option `table` of each view that has several. It is kept apart from the builders, which the element imports without zod.

import * as z from "zod/mini";
import { MEASURE_TABLES } from "../analysis/stats/measures/meanings.js";
import { studyOptions } from "../analysis/study/options.js";
import { choice } from "../options/kinds.js";
import { kebabCase } from "../options/resolve.js";
import { STATS_TITLES } from "./stats.js";

function keysOf<Key extends string>(titles: Readonly<Record<Key, unknown>>): Key[] {
  return Object.keys(titles).filter((key): key is Key => key in titles);
}

export const cliqueTableOptions = z.object({
  table: choice(
    "CSV only: `cliques` has a row for each member of each clique; the others have a row and a column for each construct. `matches` and `best-matches` are always by matches, and `correlations` by correlation.",
    ["cliques", "matches", "best-matches", "correlations", "relations"],
  ).default("cliques"),
});

const STATS_TABLES = [...keysOf(STATS_TITLES), ...MEASURE_TABLES];

export const statsTableOptions = z.object({
  table: choice(
    "Which table to give as CSV. A further measure's table brings that measure with it. Default: that of the first of `measures`, or else `constructs`.",
    STATS_TABLES,
    (text) => STATS_TABLES.find((name) => name === kebabCase(text)),
  ).optional(),
});

export const compareTableOptions = z.object({
  table: choice(
    "CSV only: `changes` has a row for each shared construct, `elements` one for each shared element, and `summary` is one row for the whole comparison.",
    ["changes", "elements", "summary"],
  ).default("changes"),
});

export const studyTableOptions = z.object({
  ...studyOptions.shape,
  table: choice(
    "CSV only: `grids` has a row for each grid, `constructs` one for each construct of each grid, `similarity` the fit of every two grids, and `means` the mean and spread of each shared element on each shared construct. The first two end with the grids' `variables`.",
    ["grids", "constructs", "similarity", "means"],
  ).default("grids"),
});

export type StudyTableOptions = z.input<typeof studyTableOptions>;
