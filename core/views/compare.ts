import * as z from "zod/mini";
import { compareGrids, twoGridsOf } from "../analysis/study/compare.js";
import { compareOptions } from "../analysis/study/options.js";
import { compareFigureOptions } from "../figures/study/options.js";
import { comparisonTable } from "../tables/compare.js";
import { compareTableOptions } from "../tables/options.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const compareView: View = analysisView({
  name: "compare",
  tab: "compare",
  takes: "study",
  shares: { study: ["match"] },
  options: z.object({ ...compareOptions.shape, ...compareTableOptions.shape, ...compareFigureOptions.shape }),
  analyse: (study, _, given) => compareGrids(...twoGridsOf(study), given),
  table: (comparison, { table }) => comparisonTable(comparison, table),
  loadDraw: async () => (await import("../figures/study/draw.js")).drawComparison,
});
