import * as z from "zod/mini";
import { compareGrids, twoGridsOf } from "../analysis/study/compare.js";
import { compareOptions } from "../analysis/study/options.js";
import { drawComparison } from "../figures/study/draw.js";
import { compareFigureOptions } from "../figures/study/options.js";
import { comparisonTable } from "../tables/compare.js";
import { compareTableOptions } from "../tables/options.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const compareView: View = analysisView({
  name: "compare",
  summary: "Two grids compared",
  description:
    "How a second grid differs from a first: where each puts the elements that they share, and how the ratings changed on the constructs that they share. Both are matched by name. Of more than two grids, `sheet` picks two.",
  tab: "compare",
  takes: "study",
  options: z.object({ ...compareOptions.shape, ...compareTableOptions.shape, ...compareFigureOptions.shape }),
  fields: {
    grids: "The two grids as read.",
    elements: "The shared elements, in the first grid's order: their numbers in the first and the second.",
    constructs: "The shared constructs: their numbers in the `first` and `second`, and whether `reversed`.",
    unmatched: "For `elements` and `constructs`: the numbers that only the first has, and only the second.",
    fit: "The Procrustes fit, from 0 to 1. `null` with fewer than three shared elements.",
    baseline: "The `mean` fit over so many `shuffles` of the elements, and the `p` of the real fit.",
    distanceCorrelation: "Pearson's r between the two grids' distances of elements.",
    map: "Each element's `first` and `second` place on `dims`, the share `explained` by each dimension, and the length of the `moves` over all dimensions.",
    changes: "Second − first, in the first grid's direction and scale: a row for each shared construct.",
    meanChange: "The mean absolute change.",
    elementChanges: "The mean absolute change of each shared element.",
    constructChanges: "The mean absolute change on each shared construct.",
    consistency: "Bannister's: the rank correlation of the two grids' correlations of shared constructs.",
    self: "Where the self and the ideal are known: each grid's self distances and dilemma indices.",
  },
  analyse: (study, _, given) => compareGrids(...twoGridsOf(study), given),
  table: (comparison, { table }) => comparisonTable(comparison, table),
  draw: drawComparison,
});
