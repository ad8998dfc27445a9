import type * as z from "zod/mini";
import type { Grid } from "../../grid/grid.js";
import { type ClusterResult, clusterGrid } from "./cluster-grid.js";
import type { orderedClusterOptions, Side } from "./options.js";
import type { Tree } from "./tree.js";

/** The clustering that gives a display its `order`. In the file's order, a `cut` still says which cluster each item is in. */
export function displayOrder(grid: Grid, settings: z.output<typeof orderedClusterOptions>): ClusterResult {
  if (settings.order === "cluster") return clusterGrid(grid, settings);
  const plain = clusterGrid(grid, { linkage: "none" });
  if ((settings.cut ?? settings.elementCut) === undefined) return plain;
  const cut = clusterGrid(grid, settings);
  const marked = (side: Side): Tree => ({ ...plain[side], clusters: cut[side].clusters });
  return { ...plain, constructs: marked("constructs"), elements: marked("elements"), warnings: cut.warnings };
}
