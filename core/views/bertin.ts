import * as z from "zod/mini";
import { displayOrder } from "../analysis/cluster/display-order.js";
import { orderedClusterOptions } from "../analysis/cluster/options.js";
import { bertinFigureOptions } from "../figures/cluster/bertin/bertin-options.js";
import { drawBertin } from "../figures/cluster/bertin/draw-bertin.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const bertinView: View = analysisView({
  name: "bertin",
  tab: "clusters",
  takes: "grid",
  options: z.extend(orderedClusterOptions, bertinFigureOptions.shape),
  analyse: displayOrder,
  json: false,
  draw: drawBertin,
});
