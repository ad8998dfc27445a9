import { biplotView } from "./biplot.js";
import { cliquesView } from "./cliques.js";
import { gridView } from "./grid.js";
import { mdsView } from "./mds.js";
import { svdView } from "./svd.js";
import { thresholdsView } from "./thresholds.js";
import type { View } from "./view.js";

/** Every view, in the order of the docs. */
export const VIEWS: readonly View[] = [gridView, cliquesView, thresholdsView, biplotView, svdView, mdsView];
