import { gridView } from "./grid.js";
import type { View } from "./view.js";

/** Every view, in the order of the docs. */
export const VIEWS: readonly View[] = [gridView];
