import * as z from "zod/mini";
import { clusterGrid } from "../analysis/cluster/cluster-grid.js";
import { clusterOptions } from "../analysis/cluster/options.js";
import { drawCluster } from "../figures/cluster/draw-cluster.js";
import { treeFigureOptions } from "../figures/cluster/tree-options.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const clusterView: View = analysisView({
  name: "cluster",
  tab: "clusters",
  takes: "grid",
  shares: { bertin: Object.keys(clusterOptions.shape) },
  options: z.extend(clusterOptions, treeFigureOptions.shape),
  analyse: clusterGrid,
  draw: drawCluster,
});
