import * as z from "zod/mini";
import { computeBiplot } from "../analysis/biplot/biplot.js";
import { biplotOptions } from "../analysis/biplot/options.js";
import { drawBiplot } from "../figures/biplot/draw-biplot.js";
import { biplotFigureOptions } from "../figures/biplot/figure-options.js";
import { choice } from "../options/kinds.js";
import { BIPLOT_TABLES, biplotTable } from "../tables/biplot.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const biplotView: View = analysisView({
  name: "biplot",
  tab: "biplot",
  takes: "grid",
  // Groups that are clusters are those of the Clusters tab.
  shares: { bertin: ["distance", "linkage", "p", "align", "elementDistance", "elementLinkage", "elementP"] },
  options: z.object({
    ...biplotOptions.shape,
    ...biplotFigureOptions.shape,
    table: choice(
      "CSV only: `map` has each item's place on `dims`; the loadings are one side's coordinates on the first ten dimensions.",
      BIPLOT_TABLES,
    ).default("map"),
  }),
  analyse: computeBiplot,
  table: (biplot, { table }) => biplotTable(biplot, table),
  draw: drawBiplot,
});
