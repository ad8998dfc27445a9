import * as z from "zod/mini";
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { integer } from "../../options/kinds.js";
import { resolveOptions } from "../../options/resolve.js";
import { msg } from "../../text/message.js";
import type { BitRows } from "./bits.js";
import { type CliqueSettings, cliqueOptions } from "./clique-options.js";
import { higherThreshold, lowThreshold } from "./clique-warnings.js";
import { hasClique, searchBudget } from "./maximal-cliques.js";
import { countRelations, type Expected, type PairMatrix, relationGraph } from "./measure.js";
import { prepare } from "./prepare.js";
import { type Threshold, thresholdFor } from "./relation.js";

export const chanceOptions = z.object({
  ...cliqueOptions.shape,
  shuffles: integer("How many shuffled grids the p-values come from. A large grid gets fewer.", {
    min: 19,
    max: 99_999,
  }).default(999),
});

export type ChanceOptions = z.input<typeof chanceOptions>;

interface AgainstChance extends Expected {
  /** For each pair of constructs, the probability that shuffling leaves them related. It is exact for matches. */
  readonly pairChance: PairMatrix;
  /** The related pairs that were found. */
  readonly relations: number;
  /** The share of the shuffled grids, and this one, that have at least as many relations. */
  readonly relationsP: number;
  /** The size of the largest set of mutually related constructs. `null` if the search passed its limit. */
  readonly largestClique: number | null;
  /** The share of those grids that have a clique at least as large. `null` if the search passed its limit. */
  readonly largestCliqueP: number | null;
  /** How many shuffled grids were made. */
  readonly shuffles: number;
  readonly warnings: readonly Warning[];
  readonly options: CliqueSettings & { readonly shuffles: number };
}

/** How a grid's relations compare with those of the same constructs when their ratings are shuffled. */
export type ChanceResult = Threshold & AgainstChance;

/** The steps for all the shuffles: about a tenth of a second, and 199 shuffles of a grid of 200 by 150. */
const SHUFFLING_STEPS = 30_000_000;

/** Even the largest grid gets this many, so that its p can reach .025. */
const FEWEST_SHUFFLES = 39;

/** The number of shuffles to make. If it must be fewer than were wanted, it is one less than a round number. */
export function affordable(wanted: number, steps: number): number {
  const most = SHUFFLING_STEPS / steps;
  return Math.min(wanted, most >= wanted ? wanted : Math.max(FEWEST_SHUFFLES, 20 * Math.floor(most / 20) - 1));
}

/** Finds the size by bisection, since asking for a clique of one size is much less work than listing them all. */
function largestCliqueOf(graph: BitRows): number | null {
  const budget = searchBudget();
  let [reached, beyond] = [1, graph.rows + 1];
  while (reached + 1 < beyond) {
    const size = (reached + beyond) >> 1;
    const found = hasClique(graph, size, budget);
    if (found === null) return null;
    if (found) reached = size;
    else beyond = size;
  }
  return reached;
}

/**
 * How far a grid's relations go beyond chance. Chance means that each construct keeps its gaps, and has its ratings
 * shuffled among the other elements. A small p says that the constructs are not independent; it confirms no one clique.
 */
export function computeChance(original: Grid, options: ChanceOptions = {}): ChanceResult {
  const wanted = resolveOptions(chanceOptions, options).shuffles;
  const { measure, settings, warnings: ofPreparing } = prepare(original, options);
  const graph = relationGraph(measure, measure.level);
  const relations = countRelations(graph);
  const largestClique = largestCliqueOf(graph);

  const shuffler = measure.shuffler();
  const shuffles = affordable(wanted, shuffler.steps);
  const budget = searchBudget();
  let asMany = 0;
  let asLarge = largestClique === null ? null : 0;
  for (let round = 0; round < shuffles; round++) {
    const pairs = shuffler.next();
    if (pairs >= relations) asMany++;
    if (asLarge === null || largestClique === null || 2 * pairs < largestClique * (largestClique - 1)) continue;
    const found = largestClique < 3 || hasClique(shuffler.graph, largestClique, budget);
    asLarge = found === null ? null : asLarge + Number(found);
  }

  const warnings = [...ofPreparing, ...lowThreshold(measure)];
  if (shuffles < wanted) {
    const message = msg(
      "The grid is large, so its p-values come from {shuffles, plural, one {# shuffle} other {# shuffles}}, not {wanted, number}, and cannot be smaller than 1 in {grids, number}.",
      { shuffles, wanted, grids: shuffles + 1 },
    );
    warnings.push({ code: "fewer-shuffles", message });
  }
  if (asLarge === null) {
    const finding = msg("So many constructs are related that the largest clique could not be compared with chance.");
    warnings.push({ code: "search-too-long", ...higherThreshold(finding, measure) });
  }
  return {
    ...thresholdFor(measure.relation, measure.level),
    pairChance: measure.pairChances(),
    relations,
    ...at(measure.expected([measure.level]), 0),
    relationsP: (1 + asMany) / (1 + shuffles),
    largestClique,
    largestCliqueP: asLarge === null ? null : (1 + asLarge) / (1 + shuffles),
    shuffles,
    warnings,
    options: { ...settings, shuffles: wanted },
  };
}
