import { type Biplot, computeBiplot } from "../analysis/biplot/biplot.js";
import { type ChanceResult, computeChance } from "../analysis/cliques/compute-chance.js";
import { type CliqueResult, findCliques } from "../analysis/cliques/find-cliques.js";
import { findThresholds, type ThresholdResult } from "../analysis/cliques/find-thresholds.js";
import type { ClusterResult } from "../analysis/cluster/cluster-grid.js";
import { displayOrder } from "../analysis/cluster/display-order.js";
import { analyseSelf } from "../analysis/self/compute-self.js";
import type { SelfAnalysis } from "../analysis/self/result.js";
import { computeStats, type StatsResult } from "../analysis/stats/compute-stats.js";
import type { SummaryFacts } from "../analysis/summary/result.js";
import { summarise } from "../analysis/summary/summarise.js";
import { RepGridError } from "../grid/errors.js";
import type { Grid } from "../grid/grid.js";
import type { Language } from "../text/language.js";
import { msg, type Text, verbatim } from "../text/message.js";
import type { ReportSettings } from "./options.js";

/** A result, or the reason why this grid cannot have it. */
export type Attempt<Value> =
  { readonly value: Value; readonly error?: undefined } | { readonly value?: undefined; readonly error: Text };

/** Catches the error of an analysis that does not suit the grid, so that the others still run. A bad option is thrown. */
export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof RepGridError && error.status !== 400) return { error: error.text.detail };
    throw error;
  }
}

/** Everything that a report is written from. Each result is calculated once. */
export interface Analyses {
  readonly grid: Grid;
  readonly settings: ReportSettings;
  /** The language that the figures are drawn in. */
  readonly language: Language;
  readonly summary: SummaryFacts;
  readonly cliques: Attempt<CliqueResult>;
  readonly thresholds: ThresholdResult;
  readonly chance: ChanceResult;
  /** Only where the self and the ideal are known. */
  readonly self?: Attempt<SelfAnalysis>;
  readonly biplot: Attempt<Biplot>;
  readonly trees: Attempt<ClusterResult>;
  readonly stats: Attempt<StatsResult>;
}

/** A Bertin display of more cells cannot be read on a page. */
const MOST_SHADED_CELLS = 5000;

export function analyse(grid: Grid, settings: ReportSettings, language: Language): Analyses {
  const { correlation, measures, components, sampleSize } = settings;
  const { tableDistance: distance = settings.distance, tableP: p = settings.p } = settings;
  const forStats = { correlation, p, measures, components, sampleSize };
  const hasRoles = (settings.self ?? settings.ideal) !== undefined || (grid.roles?.self && grid.roles.ideal);
  const shaded = grid.constructs.length * grid.elements.length <= MOST_SHADED_CELLS;
  return {
    grid,
    settings,
    language,
    summary: summarise(grid, settings),
    cliques: attempt(() => findCliques(grid, settings)),
    thresholds: findThresholds(grid, settings),
    chance: computeChance(grid, settings),
    ...(hasRoles && { self: attempt(() => analyseSelf(grid, settings)) }),
    biplot: attempt(() => computeBiplot(grid, settings)),
    trees: shaded
      ? attempt(() => displayOrder(grid, settings))
      : {
          error: msg("The grid has too many ratings to be read on a page. The display is available as {route}.", {
            route: verbatim("/v1/bertin.svg"),
          }),
        },
    stats: attempt(() => computeStats(grid, { ...forStats, distance: distance === "none" ? undefined : distance })),
  };
}
