import * as z from "zod/mini";
import type { CliqueOptions } from "../analysis/cliques/clique-options.js";
import * as chance from "../analysis/cliques/compute-chance.js";
import type { Clique as AnyClique } from "../analysis/cliques/describe-clique.js";
import type { WeakestCorrelation, WeakestMatch } from "../analysis/cliques/evidence.js";
import * as cliques from "../analysis/cliques/find-cliques.js";
import * as thresholds from "../analysis/cliques/find-thresholds.js";
import type { CorrelationMatrix, MatchMatrices } from "../analysis/cliques/measure.js";
import type { ByCorrelation, ByMatches } from "../analysis/cliques/relation.js";
import { type CliqueFigureOptions, drawCliques as cliqueFigure } from "../figures/cliques/draw-cliques.js";
import type { Formatted } from "../grid/findings.js";
import type { Grid } from "../grid/grid.js";
import { chanceView } from "../views/chance.js";
import { cliquesView } from "../views/cliques.js";
import { onGrid, onResult } from "./guard.js";

export type { ChanceOptions } from "../analysis/cliques/compute-chance.js";
export type { DiagramOptions } from "../figures/cliques/network/diagram-options.js";
export type { CliqueFigureOptions, CliqueOptions };

/** A result whose keys and threshold are those of one relation. */
type Under<Own, Result, More = unknown> = Formatted<Result & Own & More & { readonly options: Own }>;

/** A result with its list narrowed to one kind of item. */
type Listing<Result, Key extends PropertyKey, Item> = Omit<Result, Key> & { readonly [Name in Key]: readonly Item[] };

export type Clique = Extract<AnyClique, WeakestMatch>;
export type CliqueResult = Listing<Under<ByMatches, cliques.CliqueResult, MatchMatrices>, "cliques", Clique>;
export type ChanceResult = Under<ByMatches, chance.ChanceResult>;
export type ThresholdResult = Listing<
  Formatted<thresholds.ThresholdResult & thresholds.DefaultMatches & { readonly options: ByMatches }>,
  "thresholds",
  thresholds.ThresholdRow & ByMatches
>;

export type CorrelationClique = Extract<AnyClique, WeakestCorrelation>;
export type CorrelationCliqueResult = Listing<
  Under<ByCorrelation, cliques.CliqueResult, CorrelationMatrix>,
  "cliques",
  CorrelationClique
>;
export type CorrelationChanceResult = Under<ByCorrelation, chance.ChanceResult>;
export type CorrelationThresholdResult = Listing<
  Formatted<thresholds.ThresholdResult & thresholds.DefaultCorrelation & { readonly options: ByCorrelation }>,
  "thresholds",
  thresholds.ThresholdRow & ByCorrelation
>;

type Correlating = { readonly relation: "correlation" };

/**
 * Interpretive clustering: what `cliques.json` holds. Its type follows the option `relation`. A grid's own `settings`
 * can also choose correlation, which the type cannot show: pass `relation`, or look at `options.relation`.
 */
export function findCliques(grid: Grid, options: CliqueOptions & Correlating): CorrelationCliqueResult;
export function findCliques(grid: Grid, options?: CliqueOptions): CliqueResult;
export function findCliques(grid: Grid, options?: CliqueOptions): Formatted<cliques.CliqueResult> {
  return onGrid(cliquesView, cliques.findCliques)(grid, options);
}

/** Relations, cliques and chance at each threshold: what `thresholds.json` holds. */
export function findThresholds(grid: Grid, options: CliqueOptions & Correlating): CorrelationThresholdResult;
export function findThresholds(grid: Grid, options?: CliqueOptions): ThresholdResult;
export function findThresholds(grid: Grid, options?: CliqueOptions): Formatted<thresholds.ThresholdResult> {
  return onGrid(cliquesView, thresholds.findThresholds)(grid, options);
}

const chanceOptions = z.extend(cliquesView.options, chanceView.options.shape);

/** The relations against those of shuffled grids: what `chance.json` holds. */
export function computeChance(grid: Grid, options: chance.ChanceOptions & Correlating): CorrelationChanceResult;
export function computeChance(grid: Grid, options?: chance.ChanceOptions): ChanceResult;
export function computeChance(grid: Grid, options?: chance.ChanceOptions): Formatted<chance.ChanceResult> {
  return onGrid({ options: chanceOptions }, chance.computeChance)(grid, options);
}

/** The network, the matrix or one clique, as SVG. The last overload keeps the type that `Parameters<…>` gives. */
export function drawCliques(result: CliqueResult | CorrelationCliqueResult, options?: CliqueFigureOptions): string;
export function drawCliques(result: CliqueResult, options?: CliqueFigureOptions): string;
export function drawCliques(result: CliqueResult | CorrelationCliqueResult, options?: CliqueFigureOptions): string {
  return onResult(cliquesView.options, cliqueFigure)(result, options);
}
