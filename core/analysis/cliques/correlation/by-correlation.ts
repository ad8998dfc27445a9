import { range, sum } from "d3-array";
import { at } from "../../../grid/at.js";
import { type Warning, withRemedy } from "../../../grid/findings.js";
import type { Grid } from "../../../grid/grid.js";
import { listed, msg, sentences } from "../../../text/message.js";
import { correlationP } from "../../stats/student.js";
import { bitRows } from "../bits.js";
import { USE_MATCHES } from "../clique-warnings.js";
import { countRelations, fractionMatrix, type Measure, relatedPairs, relationGraph } from "../measure.js";
import { CORRELATION_LEVELS, fewestToCorrelate, valuesUsed } from "../relation.js";
import { type CentredRow, centreRows, correlate, sharedCounts } from "./correlate.js";
import { type Shuffles, shuffledCorrelations } from "./shuffle.js";

/** From here up the t test's p can be out by two or three times, since a few ratings give only a few values of r. */
const ROUGH_FROM = 0.9;

/** The shuffles behind `shuffledRelations`. A large grid has so many pairs that a few shuffles give a fair mean. */
const FOR_THE_MEAN = { steps: 500_000, least: 3, most: 999 };

/** A threshold is low if unrelated constructs reach it more often than this. No default is. */
const LOW_CHANCE = 0.25;

/** The usual 5% critical value of r, rounded up to 0.05 and kept between 0.6 and 0.95. It is a convention, not a test. */
export function defaultMinCorrelation(elements: number): number {
  return (
    CORRELATION_LEVELS.find((level) => level >= 0.6 && elements > 4 && correlationP(level, elements) <= 0.05) ?? 0.95
  );
}

function twoValuesWarning(): Warning {
  const finding = msg("The ratings have only two values, and for such a grid matches are the better measure.");
  return { code: "two-values", ...withRemedy(finding, msg("Use relation=matches."), { advice: [USE_MATCHES] }) };
}

function withoutCorrelation(rows: readonly CentredRow[], fewest: number, elements: number): Warning[] {
  if (elements < fewest) {
    const finding = msg("A correlation needs at least three elements, and the grid has {elements}.", { elements });
    return [
      { code: "no-correlation", ...withRemedy(finding, msg("Use relation=matches."), { advice: [USE_MATCHES] }) },
    ];
  }
  const short = rows.flatMap(({ rated }, i) => (rated.length < fewest ? i + 1 : []));
  const flat = rows.flatMap(({ rated, squares }, i) => (rated.length >= fewest && squares === 0 ? i + 1 : []));
  const message = sentences(
    short.length > 0 &&
      msg(
        "{count, plural, one {Construct {numbers} has} other {Constructs {numbers} have}} fewer than the {fewest} ratings that a correlation needs here, so {count, plural, one {it} other {they}} cannot be related to any other.",
        { count: short.length, numbers: listed(short), fewest },
      ),
    flat.length > 0 &&
      msg(
        "{count, plural, one {Construct {numbers} gives} other {Constructs {numbers} each give}} every element the same rating, so {count, plural, one {it} other {they}} cannot be related to any other.",
        { count: flat.length, numbers: listed(flat) },
      ),
  );
  return short.length + flat.length > 0 ? [{ code: "no-correlation", message }] : [];
}

/** The mean number of related pairs at each level, over shuffled grids. */
function shuffledMeans({ steps, next }: Shuffles, levels: readonly number[]): number[] {
  const count = Math.max(FOR_THE_MEAN.least, Math.min(FOR_THE_MEAN.most, Math.floor(FOR_THE_MEAN.steps / steps)));
  const rounds = range(count).map(() => relatedPairs(next(), levels));
  return levels.map((_, k) => sum(rounds, (counts) => at(counts, k)) / count);
}

/** Our measure for rating scales: Pearson's r between two constructs, over the elements that are rated on both. */
export function byCorrelation(grid: Grid, minCorrelation: number): Measure {
  const [size, elements] = [grid.constructs.length, grid.elements.length];
  const fewest = fewestToCorrelate(elements);
  const rows = centreRows(grid.ratings);
  const shared = sharedCounts(grid.ratings, rows);
  const links = correlate(rows, shared, fewest);
  const shuffles = (): Shuffles => shuffledCorrelations(rows, shared, fewest);
  const hasTwoValues = valuesUsed(grid.ratings) === 2;
  const hasR = (pair: number): boolean => !Number.isNaN(links[pair]);
  const chance = (level: number): number => (elements < fewest ? 0 : correlationP(level, elements));
  return {
    relation: "correlation",
    grid,
    size,
    links,
    level: minCorrelation,
    defaultLevel: defaultMinCorrelation(elements),
    levels: [...new Set([...CORRELATION_LEVELS, minCorrelation])].sort((a, b) => a - b),
    nearMiss: 0.1,
    warnings: hasTwoValues && elements >= fewest ? [twoValuesWarning()] : [],
    leftOut: () => withoutCorrelation(rows, fewest, elements),
    isLow: (level) => chance(level) > LOW_CHANCE,
    lean: (pair) => links[pair] || 0,
    matrices: () => ({ correlations: fractionMatrix(size, links) }),
    chance,
    expected(levels) {
      // The pairs that have an r, by the number of elements that they share.
      const pairs = new Array<number>(elements + 1).fill(0);
      for (let i = 0; i < size; i++) {
        for (let pair = i * size; pair < i * size + i; pair++) {
          const count = shared[pair] ?? 0;
          if (hasR(pair)) pairs[count] = (pairs[count] ?? 0) + 1;
        }
      }
      const rough = levels.filter((level) => hasTwoValues || level >= ROUGH_FROM);
      const means = rough.length > 0 ? shuffledMeans(shuffles(), rough) : [];
      return levels.map((level) => ({
        expectedRelations: Number(sum(pairs, (n, count) => n && n * correlationP(level, count)).toFixed(12)),
        ...(rough.includes(level) && { shuffledRelations: at(means, rough.indexOf(level)) }),
      }));
    },
    pairChances() {
      const byCount = range(elements + 1).map((count) => correlationP(minCorrelation, Math.max(count, fewest)));
      return fractionMatrix(
        size,
        links.map((r, pair) => (Number.isNaN(r) ? r : at(byCount, shared[pair] ?? 0))),
      );
    },
    shuffler() {
      const [{ steps, next }, graph] = [shuffles(), bitRows(size, size)];
      return { steps, graph, next: () => countRelations(relationGraph(next(), minCorrelation, graph)) };
    },
  };
}
