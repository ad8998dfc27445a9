import { type Biplot, computeBiplot } from "../analysis/biplot/biplot.js";
import { type ChanceResult, computeChance } from "../analysis/cliques/compute-chance.js";
import { type CliqueResult, findCliques } from "../analysis/cliques/find-cliques.js";
import { findThresholds, type ThresholdResult } from "../analysis/cliques/find-thresholds.js";
import type { ClusterResult } from "../analysis/cluster/cluster-grid.js";
import { displayOrder } from "../analysis/cluster/display-order.js";
import { computeSelf } from "../analysis/self/compute-self.js";
import type { SelfResult } from "../analysis/self/result.js";
import { computeStats, type StatsResult } from "../analysis/stats/compute-stats.js";
import { RepGridError } from "../grid/errors.js";
import type { Grid } from "../grid/grid.js";
import type { ReportSettings } from "./options.js";

/** A result, or the reason why this grid cannot have it. */
export type Attempt<Value> =
  { readonly value: Value; readonly refusal?: undefined } | { readonly value?: undefined; readonly refusal: string };

/** One analysis that a grid cannot have must not cost it the others. A faulty option is still the caller's to mend. */
export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof RepGridError && error.status !== 400) return { refusal: error.message };
    throw error;
  }
}

/** Everything that a report is written from. Each figure in it is calculated once. */
export interface Analyses {
  readonly grid: Grid;
  readonly settings: ReportSettings;
  readonly cliques: Attempt<CliqueResult>;
  readonly thresholds: ThresholdResult;
  readonly chance: ChanceResult;
  /** Only where the self and the ideal are known. */
  readonly self?: Attempt<SelfResult>;
  readonly biplot: Attempt<Biplot>;
  readonly trees: Attempt<ClusterResult>;
  readonly stats: Attempt<StatsResult>;
}

/** A Bertin display of more cells cannot be read on a page. */
const MOST_SHADED_CELLS = 5000;

export function analyse(grid: Grid, settings: ReportSettings): Analyses {
  const { correlation, measures, components, sampleSize } = settings;
  const { tableDistance: distance = settings.distance, tableP: p = settings.p } = settings;
  const forStats = { correlation, p, measures, components, sampleSize };
  const hasRoles = (settings.self ?? settings.ideal) !== undefined || (grid.roles?.self && grid.roles.ideal);
  const shaded = grid.constructs.length * grid.elements.length <= MOST_SHADED_CELLS;
  return {
    grid,
    settings,
    cliques: attempt(() => findCliques(grid, settings)),
    thresholds: findThresholds(grid, settings),
    chance: computeChance(grid, settings),
    ...(hasRoles && { self: attempt(() => computeSelf(grid, settings)) }),
    biplot: attempt(() => computeBiplot(grid, settings)),
    trees: shaded
      ? attempt(() => displayOrder(grid, settings))
      : { refusal: "The grid has too many ratings to be read on a page. The display is available as /v1/bertin.svg." },
    stats: attempt(() => computeStats(grid, { ...forStats, distance: distance === "none" ? undefined : distance })),
  };
}
