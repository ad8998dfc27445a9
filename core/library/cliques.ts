import { computeChance as chance } from "../analysis/cliques/compute-chance.js";
import { findCliques as cliques } from "../analysis/cliques/find-cliques.js";
import { findThresholds as thresholds } from "../analysis/cliques/find-thresholds.js";
import { drawCliqueFigure as cliqueFigure } from "../figures/cliques/draw-cliques.js";
import { chanceView } from "../views/chance.js";
import { cliquesView } from "../views/cliques.js";
import { onGrid, onResult } from "./guard.js";

export type { ChanceOptions, ChanceResult } from "../analysis/cliques/compute-chance.js";
export type { CliqueFigureOptions } from "../figures/cliques/draw-cliques.js";

/** Interpretive clustering: what `cliques.json` holds. */
export const findCliques: typeof cliques = onGrid(cliquesView, cliques);

/** Relations, cliques and chance at each threshold: what `thresholds.json` holds. */
export const findThresholds: typeof thresholds = onGrid(cliquesView, thresholds);

/** The relations against those of shuffled grids: what `chance.json` holds. */
export const computeChance: typeof chance = onGrid(
  { options: cliquesView.options.extend(chanceView.options.shape) },
  chance,
);

/** The network, the matrix or one clique, as SVG. */
export const drawCliques: typeof cliqueFigure = onResult(cliquesView.options, cliqueFigure);
