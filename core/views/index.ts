import { bertinView } from "./bertin.js";
import { biplotView } from "./biplot.js";
import { chanceView } from "./chance.js";
import { cliquesView } from "./cliques.js";
import { clusterView } from "./cluster.js";
import { compareView } from "./compare.js";
import { gridView } from "./grid.js";
import { mdsView } from "./mds.js";
import { reportView } from "./report.js";
import { selfView } from "./self.js";
import { statsView } from "./stats.js";
import { studyView } from "./study.js";
import { summaryView } from "./summary.js";
import { svdView } from "./svd.js";
import { thresholdsView } from "./thresholds.js";
import type { View } from "./view.js";

/** Every view, in the order of the docs and of the element's tabs. */
export const VIEWS: readonly View[] = [
  gridView,
  cliquesView,
  thresholdsView,
  chanceView,
  summaryView,
  biplotView,
  svdView,
  mdsView,
  bertinView,
  clusterView,
  selfView,
  statsView,
  compareView,
  studyView,
  reportView,
];
