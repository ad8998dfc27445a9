import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import type { CliqueNote, Grid } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { msg } from "../../text/message.js";
import type { CliqueOptions, CliqueSettings } from "./clique-options.js";
import { higherThreshold, lowThreshold } from "./clique-warnings.js";
import { thresholdPhrase } from "./clique-words.js";
import { type Clique, describeClique } from "./describe-clique.js";
import { maximalCliques, searchBudget } from "./maximal-cliques.js";
import {
  type CorrelationMatrix,
  countMatrix,
  type Expected,
  type MatchMatrices,
  type Measure,
  type PairMatrix,
  relationGraph,
  signOf,
} from "./measure.js";
import { noCliques } from "./no-cliques.js";
import { withPlacedNotes } from "./notes.js";
import { prepare } from "./prepare.js";
import { THRESHOLD_OPTIONS, type Threshold, thresholdFor } from "./relation.js";

export interface CliqueSummary {
  readonly constructs: number;
  readonly cliques: number;
  /** Constructs in at least one clique. */
  readonly inCliques: number;
  /** Constructs in more than one. */
  readonly inSeveral: number;
  /** Pairs of constructs that are related negatively, inside a clique or not. */
  readonly negativeRelations: number;
}

/** What a result holds under either relation. */
interface Cliques extends Expected {
  /** The grid as analysed: aligned unless `alignPoles` is off, and binary if it is related by matches. */
  readonly grid: Grid;
  /** The numbers of the constructs that aligning turned. */
  readonly reversed: readonly number[];
  /** The probability that two constructs rated at random would be related. */
  readonly chance: number;
  /** 1 for a positive relation, -1 for a negative one, 0 for none. */
  readonly relations: PairMatrix;
  /** Largest first, then by their construct numbers. A clique's number is its place here, from 1. */
  readonly cliques: readonly Clique[];
  /** The grid's `cliqueNotes` that belong to no clique at this threshold. */
  readonly notesWithoutClique: readonly CliqueNote[];
  readonly summary: CliqueSummary;
  readonly warnings: readonly Warning[];
  readonly options: CliqueSettings;
}

/** The result of interpretive clustering. */
export type CliqueResult = Cliques & Threshold & (MatchMatrices | CorrelationMatrix);

/** Fewer than 10,000 cliques can still be too long to list, if they are large or their labels are. */
const MOST_LISTED_CHARACTERS = 8_000_000;

/** Each clique also lists the elements and its near misses. This many numbers take some 30 MB, with their JSON. */
const MOST_EVIDENCE = 2_500_000;

const NO_EVIDENCE = { nearMisses: [], sides: { with: [], against: [], mixed: [] } };

function tooManyCliques(limit: "cliques" | "steps" | "characters", measure: Measure): RepGridError {
  const threshold = thresholdPhrase(thresholdFor(measure.relation, measure.level));
  const finding = {
    cliques: msg("At {threshold} there are more than {most, number} cliques, which is the limit.", {
      threshold,
      most: LIMITS.cliques,
    }),
    steps: msg("At {threshold} the search for cliques passed its limit of {most, number} steps.", {
      threshold,
      most: searchBudget().steps,
    }),
    characters: msg("At {threshold} the list of cliques would pass its limit of {most, number} characters.", {
      threshold,
      most: MOST_LISTED_CHARACTERS,
    }),
  }[limit];
  const problem = { where: THRESHOLD_OPTIONS[measure.relation], ...higherThreshold(finding, measure) };
  return new RepGridError(413, "too-many-cliques", problem.message, [problem]);
}

function largestFirst(a: readonly number[], b: readonly number[]): number {
  if (a.length !== b.length) return b.length - a.length;
  const place = a.findIndex((member, i) => member !== b[i]);
  return place < 0 ? 0 : at(a, place) - at(b, place);
}

/** The cliques with their evidence, largest first, and a warning if some had to go without it. */
export function listCliques(measure: Measure, minCliqueSize: number): [Clique[], Warning[]] {
  const found = maximalCliques(relationGraph(measure, measure.level), minCliqueSize, searchBudget());
  if (typeof found === "string") throw tooManyCliques(found, measure);
  let characters = 0;
  let evidence = 0;
  let described = 0;
  const cliques = found.sort(largestFirst).map((members) => {
    const clique = describeClique(members, measure);
    characters += 10 * clique.tensions.length;
    for (const { label } of clique.poles) characters += 64 + label.length;
    if (characters > MOST_LISTED_CHARACTERS) throw tooManyCliques("characters", measure);
    evidence += measure.grid.elements.length + clique.nearMisses.length;
    if (evidence > MOST_EVIDENCE) return { ...clique, ...NO_EVIDENCE };
    described++;
    return clique;
  });
  if (described === cliques.length) return [cliques, []];
  const finding = msg(
    "There are so many cliques that only the first {count, number} have their sides and near misses.",
    { count: described },
  );
  return [cliques, [{ code: "evidence-left-out", ...higherThreshold(finding, measure) }]];
}

function countUp(cliques: readonly Clique[], size: number, signs: Int16Array): CliqueSummary {
  const memberships = new Array<number>(size).fill(0);
  for (const { constructs } of cliques) {
    for (const number of constructs) memberships[number - 1] = at(memberships, number - 1) + 1;
  }
  let negatives = 0;
  for (let pair = 0; pair < signs.length; pair++) if (signs[pair] === -1) negatives++;
  return {
    constructs: size,
    cliques: cliques.length,
    inCliques: memberships.filter((count) => count > 0).length,
    inSeveral: memberships.filter((count) => count > 1).length,
    negativeRelations: negatives / 2,
  };
}

/**
 * Interpretive clustering (Burr, King and Heckmann 2020): two constructs are related if they sort at least `minMatches`
 * elements alike, or oppositely, and a clique is a largest set of constructs that are all related to each other. In our
 * variant they are related if their ratings correlate by `minCorrelation`. Finding none is a normal result. Finding too
 * many is a 413.
 */
export function findCliques(original: Grid, options: CliqueOptions = {}): CliqueResult {
  const { measure, reversed, settings, warnings } = prepare(original, options);
  const { grid, size, links, level } = measure;
  const [found, listWarnings] = listCliques(measure, settings.minCliqueSize);
  const { cliques, notesWithoutClique } = withPlacedNotes(found, grid.cliqueNotes);
  const signs = new Int16Array(size * size);
  for (let pair = 0; pair < signs.length; pair++) signs[pair] = signOf(links[pair], level);
  const none = cliques.length > 0 ? [] : [noCliques(measure, settings.minCliqueSize, original)];
  return {
    grid,
    reversed,
    ...thresholdFor(measure.relation, level),
    chance: measure.chance(level),
    ...at(measure.expected([level]), 0),
    ...measure.matrices(),
    relations: countMatrix(size, signs),
    cliques,
    notesWithoutClique,
    summary: countUp(cliques, size, signs),
    warnings: [...warnings, ...lowThreshold(measure), ...measure.leftOut(), ...none, ...listWarnings],
    options: settings,
  };
}
