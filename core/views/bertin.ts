import * as z from "zod/mini";
import { displayOrder } from "../analysis/cluster/display-order.js";
import { orderedClusterOptions } from "../analysis/cluster/options.js";
import { bertinFigureOptions } from "../figures/cluster/bertin/bertin-options.js";
import { drawBertin } from "../figures/cluster/bertin/draw-bertin.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const bertinView: View = analysisView({
  name: "bertin",
  summary: "The grid as shaded cells",
  description:
    "The Bertin display: each rating as a shaded cell, with the poles on either side and the element names above. Rows and columns are sorted by their cluster trees, so that blocks of like ratings stand out.",
  tab: "clusters",
  takes: "grid",
  options: z.extend(orderedClusterOptions, bertinFigureOptions.shape),
  analyse: displayOrder,
  draw: drawBertin,
});
