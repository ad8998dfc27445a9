import * as z from "zod/mini";
import { computeStudy, studyMaps } from "../analysis/study/study.js";
import { drawStudy } from "../figures/study/draw.js";
import { studyFigureOptions } from "../figures/study/options.js";
import { studyTableOptions } from "../tables/options.js";
import { studyTable } from "../tables/study.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

const declared = {
  name: "study",
  summary: "Several grids together",
  description:
    "From 2 to 200 grids: a row of figures for each, every construct with its cliques, how alike each two grids are, and the map of the elements that they all share, by generalised Procrustes analysis (Gower 1975). Each grid is analysed at its own `settings`, and an option overrides that setting in all of them.",
  tab: "study",
  takes: "study",
  options: z.object({ ...studyTableOptions.shape, ...studyFigureOptions.shape }),
} as const;

const whole = analysisView({
  ...declared,
  fields: {
    name: "The study's name.",
    grids:
      "For each grid: its `name`, its numbers of `constructs` and `elements`, the `minMatches` or `minCorrelation` (the other is null) and the `summary` of its cliques, the six indices, and under `self` its self distances and dilemma indices, if its self and ideal are known.",
    elements: "The names of the elements that all grids share.",
    unmatched: "For each grid, the names of its other elements.",
    similarity: "The Procrustes fit of every two grids. `null` with fewer than three shared elements.",
    tree: "The grids' `order`, `merges` and `heights`, by average linkage on 1 − fit.",
    baseline: "The `mean` fit of two grids over so many `shuffles` of the elements.",
    consensus:
      "The elements' `points` on `dims`, the share `explained` by each dimension, each grid's `fit` and `places`, and each element's `spread`. `null` with fewer than three shared elements.",
  },
  analyse: (study, _, given) => computeStudy(study, given),
});

// The whole analysis of a large study takes several times as long as the part that a table or a figure shows.
const tabled = analysisView({
  ...declared,
  analyse: (study, options, given) => ({ ...studyTable(study, given), options }),
  table: ({ table }) => table,
});
const drawn = analysisView({
  ...declared,
  analyse: (study, options) => studyMaps(study, options, options.figure),
  draw: drawStudy,
});

export const studyView: View = { ...whole, formats: { ...whole.formats, ...tabled.formats, ...drawn.formats } };
