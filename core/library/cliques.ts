import * as z from "zod/mini";
import type { CliqueOptions } from "../analysis/cliques/clique-options.js";
import * as chance from "../analysis/cliques/compute-chance.js";
import * as cliques from "../analysis/cliques/find-cliques.js";
import * as thresholds from "../analysis/cliques/find-thresholds.js";
import { type CliqueFigureOptions, drawCliques as cliqueFigure } from "../figures/cliques/draw-cliques.js";
import type { Formatted } from "../grid/findings.js";
import { chanceView } from "../views/chance.js";
import { cliquesView } from "../views/cliques.js";
import { type Analysis, type Drawing, onGrid, onResult } from "./guard.js";

export type { ChanceOptions } from "../analysis/cliques/compute-chance.js";
export type { Clique } from "../analysis/cliques/describe-clique.js";
export type { DiagramOptions } from "../figures/cliques/network/diagram-options.js";
export type { CliqueFigureOptions, CliqueOptions };

export type CliqueResult = Formatted<cliques.CliqueResult>;
export type ThresholdResult = Formatted<thresholds.ThresholdResult>;
export type ChanceResult = Formatted<chance.ChanceResult>;

/** Interpretive clustering: what `cliques.json` holds. */
export const findCliques: Analysis<CliqueOptions, CliqueResult> = onGrid(cliquesView, cliques.findCliques);

/** Relations, cliques and chance at each threshold: what `thresholds.json` holds. */
export const findThresholds: Analysis<CliqueOptions, ThresholdResult> = onGrid(cliquesView, thresholds.findThresholds);

/** The relations against those of shuffled grids: what `chance.json` holds. */
export const computeChance: Analysis<chance.ChanceOptions, ChanceResult> = onGrid(
  { options: z.extend(cliquesView.options, chanceView.options.shape) },
  chance.computeChance,
);

/** The network, the matrix or one clique, as SVG. */
export const drawCliques: Drawing<CliqueResult, CliqueFigureOptions> = onResult(cliquesView.options, cliqueFigure);
