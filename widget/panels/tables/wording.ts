import { MEASURE_MEANINGS, type MeasureTable } from "../../../core/analysis/stats/measures/meanings.js";
import { percent } from "../../../core/grid/wording.js";
import { PREPARATION_WORDS } from "../preparation-wording.js";

export const OPTION_WORDS = {
  "min-matches": ["Threshold", "The matches that make a relation."],
  "align-poles": ["Align preferred poles", "Put every preferred pole on the right."],
  components: ["Components", "How many to rotate."],
  "sample-size": ["Sample size", "For the dispersion."],
  correlation: ["Correlation", "Spearman and Kendall use ranks."],
  distance: ["Distance", "How difference is measured."],
  p: ["Minkowski power", "1 is Manhattan, 2 is Euclidean."],
  ...PREPARATION_WORDS,
} as const;

export type OptionName = keyof typeof OPTION_WORDS;

/** Each table's name, and what its numbers mean. */
const OWN_TABLES = {
  matches: [
    "Matches",
    "On how many elements two constructs are at the same side. Strongly shaded cells reach the threshold.",
  ],
  "best-matches": [
    "Best matches",
    "Matches, or opposite ratings if those are more. Strongly shaded cells reach the threshold.",
  ],
  relations: [
    "Relations",
    "1: two constructs go together. −1: they run opposite ways. 0: neither reaches the threshold. Aligning may have swapped a row’s poles.",
  ],
  constructs: [
    "Descriptives of constructs",
    "A low mean leans to the left pole. A small SD means that the construct hardly tells elements apart.",
  ],
  elements: ["Descriptives of elements", "These depend on which pole of each construct stands on the left."],
  "construct-correlations": [
    "Correlations of constructs",
    "Near 1, the left poles go together. Near −1, the left pole of one goes with the right pole of the other.",
  ],
  "element-correlations": [
    "Correlations of elements",
    "Cohen’s rc, which reversing a construct does not change. Near 1, two elements are seen as alike.",
  ],
  "construct-distances": ["Distances of constructs", "The smaller, the more alike two rows of ratings are."],
  "element-distances": ["Distances of elements", "The smaller, the more alike two elements are seen."],
  "construct-loadings": ["Loadings of constructs", "Where each right pole lies on the biplot’s dimensions."],
  "element-loadings": ["Loadings of elements", "Where each element lies on the biplot’s dimensions."],
  indices: ["Indices", "Single figures for the whole grid. Compare only grids of like size and scale."],
} as const;

export type TableName = keyof typeof OWN_TABLES | MeasureTable;

export const TABLE_WORDS: Readonly<Record<string, readonly [label: string, meaning: string]>> = {
  ...OWN_TABLES,
  ...Object.fromEntries(
    Object.entries(MEASURE_MEANINGS).map(([name, { label, meaning, source }]) => [
      name,
      [label, `${meaning} (${source})`],
    ]),
  ),
};

export const SHEET_WORDS = {
  choose: ["Table", "The numbers behind the figures."],
  copy: "Copy table",
  construct: "Construct",
  element: "Element",
  index: "Index",
  value: "Value",
  descriptives: ["Rated", "Mean", "SD", "Median", "Min", "Max"],
  dimension: (number: number, share: number): string => `Dim ${number} (${percent(share, 0)})`,
  indices: {
    pvaff: [
      "PVAFF",
      "The share of variance on the first dimension: the higher, the more the constructs say one thing.",
    ],
    bias: ["Bias", "How one-sidedly the poles are used, from 0 to 1."],
    variability: ["Variability", "How widely the elements spread along the constructs, from 0 to about 1."],
    intensity: ["Intensity", "The mean squared correlation between constructs."],
    polarization: ["Polarization", "The share of ratings at either end of the scale."],
    bieri: ["Bieri", "How often two constructs give an element the same rating."],
  },
  guide: [
    "In a square table the columns are the rows again, by their numbers. Shading shows strength, and is red for negative values.",
    "Click a heading to sort by it, and again to turn the order. A copied table has the full labels and unrounded numbers.",
  ],
} as const;
