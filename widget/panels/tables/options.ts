// The tables that the Tables tab offers, and the options that bear on each.
import { type Relation, THRESHOLD_OPTIONS } from "../../../core/analysis/cliques/relation.js";
import { MEASURE_MEANINGS, MEASURE_TABLES, type MeasureTable } from "../../../core/analysis/stats/measures/meanings.js";
import { LOADING_TITLES } from "../../../core/tables/loadings.js";
import { PAIR_TITLES, relationFor } from "../../../core/tables/pairs.js";
import { STATS_TITLES } from "../../../core/tables/stats.js";
import { msg, type Text } from "../../../core/text/message.js";
import type { Choice } from "../../parts/controls.js";
import { DISTANCE } from "../distance-labels.js";
import { PREPARATION_WORDS } from "../preparation-wording.js";

const { indices: _, ...STATS } = STATS_TITLES;

/** A table is offered under its title, unless that makes sense only under a report's heading. */
const LABELS = {
  ...PAIR_TITLES,
  ...STATS,
  constructs: msg("Descriptives of constructs"),
  elements: msg("Descriptives of elements"),
  ...LOADING_TITLES,
  indices: msg("Indices"),
};

export type TableName = keyof typeof LABELS | MeasureTable;

const TABLE_CHOICES: readonly Choice[] = [
  ...Object.entries(LABELS),
  ...MEASURE_TABLES.map((name): Choice => [name, MEASURE_MEANINGS[name].label]),
];

/** The tables on offer for a grid: not those of the other relation, unless one is on show. */
export function tableChoices(relation: Relation, shown: TableName): Choice[] {
  return TABLE_CHOICES.filter(([name]) => name === shown || (relationFor(name) ?? relation) === relation);
}

export function isTableName(name: string): name is TableName {
  return TABLE_CHOICES.some(([offered]) => offered === name);
}

/** What a beginner needs beside a table's own note. */
export const HINTS: Partial<Record<TableName, Text>> = {
  constructs: msg(
    "A low mean leans to the left pole. A small SD means that the construct hardly tells elements apart.",
  ),
  "construct-correlations": msg("Near −1, the left pole of one goes with the right pole of the other."),
  "element-correlations": msg("Near 1, two elements are seen as alike."),
  "construct-distances": msg("The smaller, the more alike two rows of ratings are."),
  "element-distances": msg("The smaller, the more alike two elements are seen."),
};

export const OPTION_WORDS = {
  "min-matches": [msg("Threshold"), msg("The matches that make a relation.")],
  "min-correlation": [msg("Threshold"), msg("The correlation that makes a relation.")],
  "align-poles": [msg("Align preferred poles"), msg("Put every preferred pole on the right.")],
  components: [msg("Components"), msg("How many to rotate.")],
  "sample-size": [msg("Sample size"), msg("For the dispersion.")],
  correlation: [
    msg("Correlation"),
    msg("Spearman and Kendall use ranks."),
    { pearson: msg("Pearson"), spearman: msg("Spearman"), kendall: msg("Kendall") },
  ],
  distance: DISTANCE,
  p: [msg("Minkowski power"), msg("1 is Manhattan, 2 is Euclidean.")],
  ...PREPARATION_WORDS,
} as const;

/** The options that bear on a table, the main one first. */
export function optionsFor(name: TableName, relation: Relation): (keyof typeof OPTION_WORDS)[] {
  if (name in PAIR_TITLES) return [THRESHOLD_OPTIONS[relationFor(name) ?? relation], "align-poles"];
  if (name in LOADING_TITLES) return ["center", "normalize", "missing"];
  if (name === "components") return ["components"];
  if (name === "dependency") return ["sample-size"];
  if (name.endsWith("correlations")) return ["correlation"];
  return name.endsWith("distances") ? ["distance", "p"] : [];
}
