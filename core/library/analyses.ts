import { computeBiplot as biplot } from "../analysis/biplot/biplot.js";
import { computeSvd as svd } from "../analysis/biplot/svd.js";
import { clusterGrid as cluster } from "../analysis/cluster/cluster-grid.js";
import { type Mds, type MdsOptions, computeMds as mds } from "../analysis/mds/mds.js";
import { computeStats as stats } from "../analysis/stats/compute-stats.js";
import { drawBiplot as biplotFigure } from "../figures/biplot/draw-biplot.js";
import { drawScree as screeFigure } from "../figures/biplot/draw-scree.js";
import { drawBertin as bertinFigure } from "../figures/cluster/bertin/draw-bertin.js";
import { drawCluster as treeFigure } from "../figures/cluster/draw-cluster.js";
import { drawMds as mdsFigure } from "../figures/mds/draw-mds.js";
import type { DistanceTable } from "../grid/distance-table.js";
import type { Grid } from "../grid/grid.js";
import { bertinView } from "../views/bertin.js";
import { biplotView } from "../views/biplot.js";
import { clusterView } from "../views/cluster.js";
import { mdsView } from "../views/mds.js";
import { statsView } from "../views/stats.js";
import { svdView } from "../views/svd.js";
import { known, onGrid, onResult } from "./guard.js";

const treeOptions = clusterView.options.extend(bertinView.options.shape);

/** What `biplot.json` holds. */
export const computeBiplot: typeof biplot = onGrid(biplotView, biplot);

/** The biplot, as SVG. */
export const drawBiplot: typeof biplotFigure = onResult(biplotView.options, biplotFigure);

/** What `svd.json` holds. */
export const computeSvd: typeof svd = onGrid(svdView, svd);

/** The scree plot, as SVG. */
export const drawScree: typeof screeFigure = onResult(svdView.options, screeFigure);

/** Classical scaling of a grid or of a table of distances: what `mds.json` holds. */
export function computeMds(data: Grid | DistanceTable, options?: MdsOptions): Mds {
  return "distances" in data ? mds(data, known(mdsView.options, options)) : onGrid(mdsView, mds)(data, options);
}

/** The map of a scaling, as SVG. */
export const drawMds: typeof mdsFigure = onResult(mdsView.options, mdsFigure);

/** The cluster trees: what `cluster.json` holds. */
export const clusterGrid: typeof cluster = onGrid({ options: treeOptions }, cluster);

/** The dendrograms, as SVG. */
export const drawCluster: typeof treeFigure = onResult(treeOptions, treeFigure);

/** The Bertin display of a clustered grid, as SVG. For the file's order, cluster it with `linkage: "none"`. */
export const drawBertin: typeof bertinFigure = onResult(treeOptions, bertinFigure);

/** Descriptives, correlations, distances and indices: what `stats.json` holds. */
export const computeStats: typeof stats = onGrid(statsView, stats);
