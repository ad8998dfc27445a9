import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import type { CliqueNote, Grid } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { msg } from "../../text/message.js";
import { toBinaryGrid } from "./binary-grid.js";
import { chanceOf } from "./chance.js";
import { type CliqueOptions, type CliqueSettings, resolveCliqueOptions } from "./clique-options.js";
import { cliqueWarnings, higherThreshold } from "./clique-warnings.js";
import { type Clique, describeClique } from "./describe-clique.js";
import {
  bestMatch,
  countMatches,
  type Matches,
  type PairMatrix,
  pairMatrix,
  relationGraph,
  relationOf,
} from "./matches.js";
import { maximalCliques, searchBudget } from "./maximal-cliques.js";
import { withPlacedNotes } from "./notes.js";
import { expectedRelations } from "./pair-chance.js";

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

/** The result of interpretive clustering. */
export interface CliqueResult {
  /** The grid as analysed: binary, and aligned unless `alignPoles` is off. */
  readonly grid: Grid;
  /** The numbers of the constructs that aligning turned. */
  readonly reversed: readonly number[];
  readonly minMatches: number;
  /** The probability that two constructs rated by tossing a coin would be related. */
  readonly chance: number;
  /** The related pairs that this grid's own constructs would give on average, if their ratings were shuffled. */
  readonly expectedRelations: number;
  readonly matches: PairMatrix;
  readonly bestMatches: PairMatrix;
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

/** Fewer than 10,000 cliques can still be too long to list, if they are large or their labels are. */
const MOST_LISTED_CHARACTERS = 8_000_000;

/** Each clique also lists the elements and its near misses. This many numbers take some 30 MB, with their JSON. */
const MOST_EVIDENCE = 2_500_000;

const NO_EVIDENCE = { nearMisses: [], sides: { with: [], against: [], mixed: [] } };

function tooManyCliques(limit: "cliques" | "steps" | "characters", minMatches: number, grid: Grid): RepGridError {
  const finding = {
    cliques: msg("At {minMatches} matches there are more than {most, number} cliques, which is the limit.", {
      minMatches,
      most: LIMITS.cliques,
    }),
    steps: msg("At {minMatches} matches the search for cliques passed its limit of {most, number} steps.", {
      minMatches,
      most: searchBudget().steps,
    }),
    characters: msg("At {minMatches} matches the list of cliques would pass its limit of {most, number} characters.", {
      minMatches,
      most: MOST_LISTED_CHARACTERS,
    }),
  }[limit];
  const problem = { where: "min-matches", ...higherThreshold(finding, minMatches, grid.elements.length) };
  return new RepGridError(413, "too-many-cliques", problem.message, [problem]);
}

function largestFirst(a: readonly number[], b: readonly number[]): number {
  if (a.length !== b.length) return b.length - a.length;
  const place = a.findIndex((member, i) => member !== b[i]);
  return place < 0 ? 0 : at(a, place) - at(b, place);
}

function listCliques(grid: Grid, matches: Matches, settings: CliqueSettings): [Clique[], Warning[]] {
  const { minMatches, minCliqueSize } = settings;
  const found = maximalCliques(relationGraph(matches, minMatches), minCliqueSize, searchBudget());
  if (typeof found === "string") throw tooManyCliques(found, minMatches, grid);
  let characters = 0;
  let evidence = 0;
  let described = 0;
  const cliques = found.sort(largestFirst).map((members) => {
    const clique = describeClique(members, grid, matches, minMatches);
    characters += 10 * clique.tensions.length;
    for (const { label } of clique.poles) characters += 64 + label.length;
    if (characters > MOST_LISTED_CHARACTERS) throw tooManyCliques("characters", minMatches, grid);
    evidence += grid.elements.length + clique.nearMisses.length;
    if (evidence > MOST_EVIDENCE) return { ...clique, ...NO_EVIDENCE };
    described++;
    return clique;
  });
  if (described === cliques.length) return [cliques, []];
  const finding = msg(
    "There are so many cliques that only the first {count, number} have their sides and near misses.",
    { count: described },
  );
  return [cliques, [{ code: "evidence-left-out", ...higherThreshold(finding, minMatches, grid.elements.length) }]];
}

function summarise(cliques: readonly Clique[], relations: PairMatrix): CliqueSummary {
  const memberships = relations.map(() => 0);
  for (const { constructs } of cliques) {
    for (const number of constructs) memberships[number - 1] = at(memberships, number - 1) + 1;
  }
  let negatives = 0;
  for (const row of relations) for (const relation of row) if (relation === -1) negatives++;
  return {
    constructs: relations.length,
    cliques: cliques.length,
    inCliques: memberships.filter((count) => count > 0).length,
    inSeveral: memberships.filter((count) => count > 1).length,
    negativeRelations: negatives / 2,
  };
}

/**
 * Interpretive clustering (Burr, King and Heckmann 2020): two constructs are related if they sort at least `minMatches`
 * elements alike, or oppositely, and a clique is a largest set of constructs that are all related to each other.
 * Finding none is a normal result. Finding too many is a 413.
 */
export function findCliques(original: Grid, options: CliqueOptions = {}): CliqueResult {
  const settings = resolveCliqueOptions(options, original.elements.length);
  const { minMatches } = settings;
  const { grid, reversed, warnings } = toBinaryGrid(original, settings.alignPoles);
  const counts = countMatches(grid);
  const [found, listWarnings] = listCliques(grid, counts, settings);
  const { cliques, notesWithoutClique } = withPlacedNotes(found, grid.cliqueNotes);
  const relations = pairMatrix(counts.size, (pair) => relationOf(counts, pair, minMatches));
  return {
    grid,
    reversed,
    minMatches,
    chance: chanceOf(minMatches, grid.elements.length),
    expectedRelations: expectedRelations(grid, counts, minMatches)(minMatches),
    matches: pairMatrix(counts.size, (pair) => counts.same[pair] ?? 0),
    bestMatches: pairMatrix(counts.size, (pair) => bestMatch(counts, pair)),
    relations,
    cliques,
    notesWithoutClique,
    summary: summarise(cliques, relations),
    warnings: [...warnings, ...cliqueWarnings(grid, counts, cliques, settings), ...listWarnings],
    options: settings,
  };
}
