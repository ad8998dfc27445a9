import { bertinView } from "./bertin.js";
import { biplotView } from "./biplot.js";
import { cliquesView } from "./cliques.js";
import { clusterView } from "./cluster.js";
import { gridView } from "./grid.js";
import { mdsView } from "./mds.js";
import { reportView } from "./report.js";
import { statsView } from "./stats.js";
import { svdView } from "./svd.js";
import { thresholdsView } from "./thresholds.js";
import type { View } from "./view.js";

/** Every view, in the order of the docs. */
export const VIEWS: readonly View[] = [
  gridView,
  cliquesView,
  thresholdsView,
  biplotView,
  svdView,
  mdsView,
  clusterView,
  bertinView,
  statsView,
  reportView,
];
