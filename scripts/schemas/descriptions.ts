// What each view is, for the reference and for OpenAPI. Only the build reads it, so the browser's engine does without it.
import { MEASURE_MEANINGS, MEASURE_NAMES } from "../../core/analysis/stats/measures/meanings.js";
import { INDICES } from "../../core/tables/indices.js";
import { ENGLISH } from "../../core/text/language.js";

/** A few words, and a paragraph of Markdown. */
interface Description {
  readonly summary: string;
  readonly description: string;
}

// The API's reference is in English only.
const { format } = ENGLISH;

const MEANINGS = INDICES.map(({ name, meaning }) => `- \`${name}\`: ${format(meaning)}`).join("\n");
const FURTHER = MEASURE_NAMES.map((name) => {
  const { meaning, source } = MEASURE_MEANINGS[name];
  return `- \`${name}\`: ${format(meaning)} (${format(source)})`;
}).join("\n");

export const DESCRIPTIONS: Readonly<Record<string, Description>> = {
  grid: {
    summary: "The grid as read, and its conversion",
    description:
      "The grid as it was read from the file, to check the reading or to convert it: `json` holds everything, `txt`, `rdata` and `rds` are for OpenRepGrid, and `csv` and `xlsx` come in any `layout`. With `sheet=all`, `xlsx` has a sheet for each grid, R's files hold a named list, and `json` is a Study: its `name` and `grids`, with their `sources`.",
  },
  cliques: {
    summary: "Interpretive clustering",
    description:
      "Finds the groups of constructs that all sort the elements in the same way, or in opposite ways (Burr, King and Heckmann 2020). A construct can belong to several of these cliques. As published, the method counts matches, so ratings are first split at the midpoint of their scale. `relation=correlation` is our variant, which correlates the ratings as they are.",
  },
  thresholds: {
    summary: "What each threshold gives",
    description:
      "Counts the relations and cliques at each value of `min-matches` or `min-correlation`, beside the relations that chance would give. Use it to choose a threshold for `cliques`.",
  },
  chance: {
    summary: "The relations against chance",
    description:
      "Compares the relations of `cliques` with those of the same constructs when each keeps its gaps and its ratings are shuffled. A small p says that the constructs are not independent. It does not confirm any one clique.",
  },
  summary: {
    summary: "One person in a few sentences",
    description:
      "Five to eight plain sentences that describe the grid, with the numbers behind them. A pole is a `construct` and its `side` in the grid as written, and a part that the grid cannot have is null.",
  },
  biplot: {
    summary: "Elements and constructs on one map",
    description:
      "A map with the elements as points and the constructs as axes through the origin, from the singular value decomposition of the ratings. Groups of either can be summarised by ellipses, centres, stars, hulls, cones and spanning trees.",
  },
  svd: {
    summary: "The decomposition under the biplot, and its scree plot",
    description:
      "The singular value decomposition X = U D Vᵀ of the prepared ratings, and X rebuilt from its first dimensions. The figure is the scree plot. It takes the biplot's options for preparing the ratings; `dims` picks the bars to stress, and `g` and `h` change nothing here.",
  },
  mds: {
    summary: "A map of distances",
    description:
      "Classical multidimensional scaling: the elements, the constructs or the items of a table of distances, placed so that those that are alike lie close together.",
  },
  bertin: {
    summary: "The grid as shaded cells",
    description:
      "The Bertin display: each rating as a shaded cell, with the poles on either side and the element names above. Rows and columns are sorted by their cluster trees, so that blocks of like ratings stand out.",
  },
  cluster: {
    summary: "Cluster trees",
    description:
      "Hierarchical cluster trees (dendrograms) of the constructs and of the elements. Those that were rated alike join early. Gaps are allowed, and constructs are first reversed where that makes them fit their neighbours better.",
  },
  self: {
    summary: "The self, the ideal and dilemmas",
    description:
      "How far the self is from the ideal and from other people, and the implicative dilemmas: wished-for changes that go with losing something valued. It needs `self` and `ideal`, or a grid with `roles`.",
  },
  stats: {
    summary: "Statistical tables",
    description: `Descriptive statistics, correlations and distances of the constructs and of the elements, and six indices of the whole grid:\n\n${MEANINGS}\n\n\`measures\` adds any of these:\n\n${FURTHER}`,
  },
  compare: {
    summary: "Two grids compared",
    description:
      "How a second grid differs from a first: where each puts the elements that they share, and how the ratings changed on the constructs that they share. Elements are matched as `match` says, and constructs by their poles. Of more than two grids, `sheet` picks two.",
  },
  study: {
    summary: "Several grids together",
    description:
      "From 2 to 200 grids: a row of figures for each, every construct with its cliques, how alike each two grids are, the means on the constructs that they all have, and the map of the elements that they all share, by generalised Procrustes analysis (Gower 1975). Each grid is analysed at its own `settings`, and an option overrides that setting in all of them.",
  },
  report: {
    summary: "Everything in one file",
    description:
      "The grid, its cliques with their diagrams and matrices, the biplot, the Bertin display, the statistics, the settings and a paragraph for a methods section. It adds the self where its roles are known, and for a study the comparison of its grids. `xlsx` is a workbook that can be uploaded again as the grid; `html` is one page that prints on A4. It takes the options of the views that it holds.",
  },
  link: {
    summary: "Addresses that carry the grid",
    description:
      "Packs the grid or the study into addresses of the page, the embed and the image. It also takes every option of every other view, and writes them into the addresses. Nothing is stored: whoever has a link has the data.",
  },
};

export function descriptionOf(view: string): Description {
  const found = DESCRIPTIONS[view];
  if (!found) throw new Error(`The view ${view} has no description.`);
  return found;
}
