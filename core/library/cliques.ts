import { findCliques as cliques } from "../analysis/cliques/find-cliques.js";
import { findThresholds as thresholds } from "../analysis/cliques/find-thresholds.js";
import { drawCliques as cliqueFigure } from "../figures/cliques/draw-cliques.js";
import { cliquesView } from "../views/cliques.js";
import { guarded, onGrid } from "./guard.js";

/** Interpretive clustering: what `cliques.json` holds. */
export const findCliques: typeof cliques = onGrid(cliquesView.options, cliques);

/** Relations, cliques and chance at each threshold: what `thresholds.json` holds. */
export const findThresholds: typeof thresholds = onGrid(cliquesView.options, thresholds);

/** The clique diagram, as SVG. */
export const drawCliques: typeof cliqueFigure = guarded(cliquesView.options, cliqueFigure);
