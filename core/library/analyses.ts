import * as z from "zod/mini";
import * as biplot from "../analysis/biplot/biplot.js";
import type { BiplotOptions } from "../analysis/biplot/options.js";
import * as svd from "../analysis/biplot/svd.js";
import * as cluster from "../analysis/cluster/cluster-grid.js";
import type { ClusterOptions } from "../analysis/cluster/options.js";
import * as mds from "../analysis/mds/mds.js";
import * as stats from "../analysis/stats/compute-stats.js";
import type { SummaryOptions } from "../analysis/summary/options.js";
import type * as summary from "../analysis/summary/result.js";
import { withSentences } from "../analysis/summary/sentences.js";
import { summarise } from "../analysis/summary/summarise.js";
import { drawBiplot as biplotFigure } from "../figures/biplot/draw-biplot.js";
import { type ScreeOptions, drawScree as screeFigure } from "../figures/biplot/draw-scree.js";
import type { BiplotFigureOptions } from "../figures/biplot/figure-options.js";
import type { BertinFigureOptions } from "../figures/cluster/bertin/bertin-options.js";
import { drawBertin as bertinFigure } from "../figures/cluster/bertin/draw-bertin.js";
import { drawCluster as treeFigure } from "../figures/cluster/draw-cluster.js";
import type { TreeFigureOptions } from "../figures/cluster/tree-options.js";
import { type MdsFigureOptions, drawMds as mdsFigure } from "../figures/mds/draw-mds.js";
import type { DistanceTable } from "../grid/distance-table.js";
import type { Formatted } from "../grid/findings.js";
import type { Grid } from "../grid/grid.js";
import { ENGLISH } from "../text/language.js";
import { bertinView } from "../views/bertin.js";
import { biplotView } from "../views/biplot.js";
import { clusterView } from "../views/cluster.js";
import { mdsView } from "../views/mds.js";
import { statsView } from "../views/stats.js";
import { summaryView } from "../views/summary.js";
import { svdView } from "../views/svd.js";
import { type Analysis, type Drawing, inEnglish, known, onGrid, onResult } from "./guard.js";

export type { SvdOptions } from "../analysis/biplot/svd.js";
export type { MdsOptions } from "../analysis/mds/mds.js";
export type { StatsOptions } from "../analysis/stats/compute-stats.js";
export type {
  BertinFigureOptions,
  BiplotFigureOptions,
  BiplotOptions,
  ClusterOptions,
  MdsFigureOptions,
  ScreeOptions,
  SummaryOptions,
  TreeFigureOptions,
};

export type Biplot = Formatted<biplot.Biplot>;
export type Svd = Formatted<svd.Svd>;
export type Mds = Formatted<mds.Mds>;
export type ClusterResult = Formatted<cluster.ClusterResult>;
export type Summary = Formatted<summary.Summary>;
export type StatsResult = Formatted<stats.StatsResult>;

const treeOptions = z.extend(clusterView.options, bertinView.options.shape);

/** What `biplot.json` holds. */
export const computeBiplot: Analysis<BiplotOptions, Biplot> = onGrid(biplotView, biplot.computeBiplot);

/** The biplot, as SVG. */
export const drawBiplot: Drawing<Biplot, BiplotFigureOptions> = onResult(biplotView.options, biplotFigure);

/** What `svd.json` holds. */
export const computeSvd: Analysis<svd.SvdOptions, Svd> = onGrid(svdView, svd.computeSvd);

/** The scree plot, as SVG. */
export const drawScree: Drawing<Svd, ScreeOptions> = onResult(svdView.options, screeFigure);

/** Classical scaling of a grid or of a table of distances: what `mds.json` holds. */
export function computeMds(data: Grid | DistanceTable, options?: mds.MdsOptions): Mds {
  if ("distances" in data) return inEnglish(mds.computeMds(data, known(mdsView.options, options)));
  return onGrid(mdsView, mds.computeMds)(data, options);
}

/** The map of a scaling, as SVG. */
export const drawMds: Drawing<Mds, MdsFigureOptions> = onResult(mdsView.options, mdsFigure);

/** The cluster trees: what `cluster.json` holds. */
export const clusterGrid: Analysis<ClusterOptions, ClusterResult> = onGrid(
  { options: treeOptions },
  cluster.clusterGrid,
);

/** The dendrograms, as SVG. */
export const drawCluster: Drawing<ClusterResult, TreeFigureOptions> = onResult(treeOptions, treeFigure);

/** The Bertin display of a clustered grid, as SVG. For the file's order, cluster it with `linkage: "none"`. */
export const drawBertin: Drawing<ClusterResult, BertinFigureOptions> = onResult(treeOptions, bertinFigure);

/** Descriptives, correlations, distances and indices: what `stats.json` holds. */
export const computeStats: Analysis<stats.StatsOptions, StatsResult> = onGrid(statsView, stats.computeStats);

/** A few sentences about the person, with the numbers behind them: what `summary.json` holds. */
export const computeSummary: Analysis<SummaryOptions, Summary> = onGrid(summaryView, (grid, options?: SummaryOptions) =>
  withSentences(summarise(grid, options), ENGLISH),
);
