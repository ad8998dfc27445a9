import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import type { CliqueOptions, CliqueSettings } from "./clique-options.js";
import { type Budget, maximalCliques, searchBudget } from "./maximal-cliques.js";
import { type Expected, relatedPairs, relationGraph } from "./measure.js";
import { prepare } from "./prepare.js";
import { type Threshold, thresholdFor } from "./relation.js";

/** What one threshold would give. */
export type ThresholdRow = Threshold &
  Expected & {
    /** Related pairs of constructs. */
    readonly relations: number;
    /** `null` where counting them would pass a limit. */
    readonly cliques: number | null;
    /** The probability that two constructs rated at random would be related. */
    readonly chance: number;
  };

export interface DefaultMatches {
  readonly defaultMinMatches: number;
  readonly defaultMinCorrelation?: undefined;
}

export interface DefaultCorrelation {
  readonly defaultMinCorrelation: number;
  readonly defaultMinMatches?: undefined;
}

export type ThresholdResult = (DefaultMatches | DefaultCorrelation) & {
  /** Ascending: from half the elements to all of them, or from 0.5 to 0.95. The threshold in use is among them. */
  readonly thresholds: readonly ThresholdRow[];
  readonly warnings: readonly Warning[];
  readonly options: CliqueSettings;
};

/** The relations, cliques and chance at each threshold, to help in choosing one. */
export function findThresholds(original: Grid, options: CliqueOptions = {}): ThresholdResult {
  const { measure, settings, warnings } = prepare(original, options);
  const { relation, size, levels, defaultLevel } = measure;
  const [pairs, expected] = [relatedPairs(measure, levels), measure.expected(levels)];
  const countCliques = (level: number, budget: Budget): number | null => {
    budget.steps -= size * size;
    if (budget.steps < 0) return null;
    const found = maximalCliques(relationGraph(measure, level), settings.minCliqueSize, budget);
    return typeof found === "string" ? null : found.length;
  };

  // From the top down, so that the shared budget goes to the thresholds worth using. The chosen one has its own.
  const shared = searchBudget();
  const thresholds: ThresholdRow[] = [];
  let cliques: number | null = 0;
  for (let k = levels.length - 1; k >= 0; k--) {
    const [level, relations] = [at(levels, k), at(pairs, k)];
    if (level === measure.level) cliques = countCliques(level, searchBudget());
    else if (relations > (pairs[k + 1] ?? 0)) cliques = countCliques(level, shared);
    const chance = measure.chance(level);
    thresholds.unshift({ ...thresholdFor(relation, level), relations, cliques, chance, ...at(expected, k) });
  }
  const usual = relation === "matches" ? { defaultMinMatches: defaultLevel } : { defaultMinCorrelation: defaultLevel };
  return { ...usual, thresholds, warnings, options: settings };
}
