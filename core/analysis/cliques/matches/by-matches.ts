import { range } from "d3-array";
import { at } from "../../../grid/at.js";
import type { Warning } from "../../../grid/findings.js";
import type { Grid } from "../../../grid/grid.js";
import { listed, msg } from "../../../text/message.js";
import { useThreshold } from "../clique-warnings.js";
import { countMatrix, fractionMatrix, type Measure } from "../measure.js";
import { toBinaryGrid } from "./binary-grid.js";
import { chanceOf, defaultMinMatches } from "./coin-chance.js";
import { countMatches } from "./count.js";
import { expectedRelations, pairChances } from "./pair-chance.js";
import { shufflerFor } from "./shuffle.js";

/** The threshold is not lowered for gaps, so a construct with too many of them is left out whatever its ratings. */
function tooFewRatings({ ratings }: Grid, minMatches: number, isLow: Measure["isLow"]): Warning[] {
  const counts = ratings.map((row) => row.reduce<number>((count, rating) => count + Number(rating !== null), 0));
  const numbers = counts.flatMap((count, i) => (count < minMatches ? [i + 1] : []));
  if (numbers.length === 0) return [];
  const message = msg(
    "{count, plural, one {Construct {numbers} has} other {Constructs {numbers} have}} fewer than {minMatches, plural, one {# rating} other {# ratings}} once gaps and midpoints are left out, so {count, plural, one {it} other {they}} cannot be related to any other at this threshold.",
    { count: numbers.length, numbers: listed(numbers), minMatches },
  );
  const lower = Math.max(...counts.filter((count) => count < minMatches));
  return [
    { code: "too-few-ratings", message, ...(!isLow(lower) && { advice: [useThreshold({ minMatches: lower })] }) },
  ];
}

/** The measure of Burr, King and Heckmann: on how many elements two constructs are at the same pole, or at opposite ones. */
export function byMatches(rated: Grid, minMatches: number): Measure {
  const { grid, warnings } = toBinaryGrid(rated);
  const elements = grid.elements.length;
  const half = Math.ceil(elements / 2);
  const counts = countMatches(grid);
  const { size, same, inverse } = counts;
  const links = new Float64Array(size * size);
  const best = new Int16Array(size * size);
  for (let pair = 0; pair < links.length; pair++) {
    const direct = same[pair] ?? 0;
    const most = Math.max(direct, inverse[pair] ?? 0);
    best[pair] = most;
    links[pair] = most === direct ? most : -most;
  }
  // At half the elements or fewer, any two fully rated constructs are related one way or the other.
  const isLow = (level: number): boolean => level <= half;
  return {
    relation: "matches",
    grid,
    size,
    links,
    level: minMatches,
    defaultLevel: defaultMinMatches(elements),
    levels: range(Math.min(minMatches, half), elements + 1),
    nearMiss: 1,
    warnings,
    leftOut: () => tooFewRatings(grid, minMatches, isLow),
    isLow,
    lean: (pair) => (same[pair] ?? 0) - (inverse[pair] ?? 0),
    matrices: () => ({ matches: countMatrix(size, same), bestMatches: countMatrix(size, best) }),
    chance: (level) => chanceOf(level, elements),
    expected(levels) {
      const expectedAt = expectedRelations(grid, counts, at(levels, 0));
      return levels.map((level) => ({ expectedRelations: expectedAt(level) }));
    },
    pairChances: () => fractionMatrix(size, pairChances(grid, counts, minMatches)),
    shuffler: () => shufflerFor(grid, counts, minMatches),
  };
}
