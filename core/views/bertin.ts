import * as z from "zod";
import { clusterGrid } from "../analysis/cluster/cluster-grid.js";
import { clusterOptions } from "../analysis/cluster/options.js";
import { bertinFigureOptions } from "../figures/bertin/bertin-options.js";
import { drawBertin } from "../figures/bertin/draw-bertin.js";
import { choice } from "../options/kinds.js";
import { analysisView, type View } from "./view.js";

export const bertinView: View = analysisView({
  name: "bertin",
  summary: "The grid as shaded cells",
  description:
    "The Bertin display: each rating as a shaded cell, with the poles on either side and the element names above. Rows and columns are sorted by their cluster trees, so that blocks of like ratings stand out.",
  options: z.object({
    order: choice(
      "`cluster` sorts rows and columns by their trees. `file` keeps the file's order and reverses nothing.",
      ["cluster", "file"],
    ).default("cluster"),
    ...clusterOptions.shape,
    ...bertinFigureOptions.shape,
  }),
  analyse: (grid, options) => clusterGrid(grid, options.order === "file" ? { linkage: "none" } : options),
  draw: drawBertin,
});
