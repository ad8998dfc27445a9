import * as z from "zod/mini";
import { clusterGrid } from "../analysis/cluster/cluster-grid.js";
import { clusterOptions } from "../analysis/cluster/options.js";
import { drawCluster } from "../figures/cluster/draw-cluster.js";
import { treeFigureOptions } from "../figures/cluster/tree-options.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

const TREE =
  "`order` lists their numbers as drawn. In `merges`, -n is item n and +n the n-th merge; `heights` has the distance of each merge. With `cut`, `clusters` has each item's cluster, in file order.";

export const clusterView: View = analysisView({
  name: "cluster",
  summary: "Cluster trees",
  description:
    "Hierarchical cluster trees (dendrograms) of the constructs and of the elements. Those that were rated alike join early. Gaps are allowed, and constructs are first reversed where that makes them fit their neighbours better.",
  tab: "clusters",
  takes: "grid",
  shares: { bertin: Object.keys(clusterOptions.shape) },
  options: z.extend(clusterOptions, treeFigureOptions.shape),
  fields: {
    grid: "The grid in file order, with the `reversed` constructs turned round.",
    reversed: "The numbers of the constructs that alignment reversed.",
    constructs: `The constructs' tree. ${TREE}`,
    elements: `The elements' tree. ${TREE}`,
  },
  analyse: clusterGrid,
  draw: drawCluster,
});
