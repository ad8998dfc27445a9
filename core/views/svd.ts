import * as z from "zod/mini";
import { computeSvd, svdOptions } from "../analysis/biplot/svd.js";
import { drawScree, screeOptions } from "../figures/biplot/draw-scree.js";
import { choice } from "../options/kinds.js";
import { SVD_TABLES, svdTable } from "../tables/biplot.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const svdView: View = analysisView({
  name: "svd",
  tab: "biplot",
  takes: "grid",
  shares: { biplot: ["preset", "center", "normalize", "g", "h", "missing"] },
  options: z.object({
    ...svdOptions.shape,
    table: choice("CSV only: the singular values with their shares, or one of the matrices.", SVD_TABLES).default(
      "values",
    ),
    ...screeOptions.shape,
  }),
  analyse: computeSvd,
  table: (svd, { table }) => svdTable(svd, table),
  draw: drawScree,
});
