import * as z from "zod/mini";
import { computeSvd, svdOptions } from "../analysis/biplot/svd.js";
import { drawScree, screeOptions } from "../figures/biplot/draw-scree.js";
import { choice } from "../options/kinds.js";
import { SVD_TABLES, svdTable } from "../tables/biplot.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const svdView: View = analysisView({
  name: "svd",
  summary: "The decomposition under the biplot, and its scree plot",
  description:
    "The singular value decomposition X = U D Vᵀ of the prepared ratings, and X rebuilt from its first dimensions. The figure is the scree plot. It takes the biplot's options for preparing the ratings; `dims` picks the bars to stress, and `g` and `h` change nothing here.",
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
  fields: {
    labels: "The `constructs` and the active `elements`: the rows and columns of X.",
    active: "The numbers of the active elements.",
    singularValues: "The diagonal of D, largest first.",
    explained: "Each dimension's share of the sum of squares.",
    rank: "The number of dimensions that X has.",
    u: "A row for each construct, a column for each dimension.",
    v: "A row for each active element, a column for each dimension.",
    approximation: "X rebuilt from as many dimensions as the option `rank` says.",
    error:
      "What the approximation misses: the root of the sum of squares (`frobenius`), that per rating (`rms`), and its `share` of X's sum of squares.",
  },
  analyse: computeSvd,
  table: (svd, { table }) => svdTable(svd, table),
  draw: drawScree,
});
