import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { toBinaryGrid } from "./binary-grid.js";
import { chanceOf, defaultMinMatches } from "./chance.js";
import { type CliqueOptions, type CliqueSettings, resolveCliqueOptions } from "./clique-options.js";
import { bestMatch, countMatches, relationGraph } from "./matches.js";
import { type Budget, maximalCliques, searchBudget } from "./maximal-cliques.js";
import { expectedRelations } from "./pair-chance.js";

/** What one threshold would give. */
export interface Threshold {
  readonly minMatches: number;
  /** Related pairs of constructs. */
  readonly relations: number;
  /** `null` where counting them would pass a limit. */
  readonly cliques: number | null;
  /** The probability that two constructs rated by tossing a coin would be related. */
  readonly chance: number;
  /** The related pairs that this grid's own constructs would give on average, if their ratings were shuffled. */
  readonly expectedRelations: number;
}

export interface ThresholdResult {
  readonly defaultMinMatches: number;
  /** Ascending, from half the elements (or `minMatches`, if that is lower) to all of them. */
  readonly thresholds: readonly Threshold[];
  readonly warnings: readonly Warning[];
  readonly options: CliqueSettings;
}

/** The relations, cliques and chance at each threshold, to help in choosing one. */
export function findThresholds(original: Grid, options: CliqueOptions = {}): ThresholdResult {
  const elements = original.elements.length;
  const settings = resolveCliqueOptions(options, elements);
  const { grid, warnings } = toBinaryGrid(original, settings.alignPoles);
  const matches = countMatches(grid);
  const { size } = matches;
  const pairsAt = new Array<number>(elements + 1).fill(0);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const best = bestMatch(matches, i * size + j);
      pairsAt[best] = at(pairsAt, best) + 1;
    }
  }
  const countCliques = (minMatches: number, budget: Budget): number | null => {
    budget.steps -= size * size;
    if (budget.steps < 0) return null;
    const found = maximalCliques(relationGraph(matches, minMatches), settings.minCliqueSize, budget);
    return typeof found === "string" ? null : found.length;
  };

  // From the top down, so that the shared budget goes to the thresholds worth using. The chosen one has its own.
  const shared = searchBudget();
  const thresholds: Threshold[] = [];
  let relations = 0;
  let cliques: number | null = 0;
  const lowest = Math.min(settings.minMatches, Math.ceil(elements / 2));
  const expectedAt = expectedRelations(grid, matches, lowest);
  for (let minMatches = elements; minMatches >= lowest; minMatches--) {
    const added = at(pairsAt, minMatches);
    relations += added;
    if (minMatches === settings.minMatches) cliques = countCliques(minMatches, searchBudget());
    else if (added > 0) cliques = countCliques(minMatches, shared);
    const chance = chanceOf(minMatches, elements);
    thresholds.unshift({ minMatches, relations, cliques, chance, expectedRelations: expectedAt(minMatches) });
  }
  return { defaultMinMatches: defaultMinMatches(elements), thresholds, warnings, options: settings };
}
