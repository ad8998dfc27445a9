// The exact chance that two constructs are related, when each keeps its gaps and its count at each pole and its ratings
// are shuffled. Only sums, products and quotients are used, so every JavaScript engine gives the same digits.
import { at } from "../../../grid/at.js";
import type { Grid } from "../../../grid/grid.js";
import type { Matches } from "./count.js";

/** Probabilities under this are left out. All together they cannot reach the twelfth decimal of a pair's chance. */
const NEGLIGIBLE = 1e-16;

/** The probabilities of the counts `from`, `from + 1` and so on. */
interface Distribution {
  readonly from: number;
  readonly chances: readonly number[];
}

/** The pairs of constructs that have the same number of elements rated on both. */
interface Overlap {
  readonly shared: number;
  /** Each as `i * size + j`, ascending, with j under i. */
  readonly pairs: readonly number[];
  /** How many of the shared elements a shuffle puts at a construct's rarer pole. Swapping poles changes no best match. */
  readonly rarerPole: (construct: number) => Distribution;
  /** Adds `weight` times the chances of the best matches from `lowest` up to `sums`, given those counts for two constructs. */
  readonly addBestMatches: (a: number, b: number, weight: number, sums: Float64Array) => void;
}

/** The top row of Pascal's triangle: there is one way to choose from nothing. */
const NONE = Float64Array.of(1);

/** Pascal's triangle. Its largest entry, about 1e149 for 500 elements, fits a double. */
function binomials(most: number): Float64Array[] {
  const rows = [NONE];
  for (let n = 1, above = NONE; n <= most; n++) {
    const row = new Float64Array(n + 1).fill(1);
    for (let k = 1; k < n; k++) row[k] = (above[k - 1] ?? 0) + (above[k] ?? 0);
    rows.push(row);
    above = row;
  }
  return rows;
}

/** The pairs that share at least `lowest` elements, in groups that can share most of the work. */
function* overlaps({ ratings, elements }: Grid, { size, same, inverse }: Matches, lowest: number): Generator<Overlap> {
  const choose = binomials(elements.length);
  const poles = ratings.map((row) => {
    let left = 0;
    let right = 0;
    for (const rating of row) {
      if (rating === 0) left++;
      else if (rating === 1) right++;
    }
    return { left, right };
  });
  const groups = choose.map((): number[] => []);
  for (let i = 0; i < size; i++) {
    for (let pair = i * size; pair < i * size + i; pair++) groups[(same[pair] ?? 0) + (inverse[pair] ?? 0)]?.push(pair);
  }

  /** The hypergeometric distribution of `draws` from the given counts at each pole. */
  const drawn = (left: number, right: number, draws: number): Distribution => {
    const [lefts, rights, ways] = [at(choose, left), at(choose, right), at(at(choose, left + right), draws)];
    const chanceOf = (count: number): number => ((rights[count] ?? 0) * (lefts[draws - count] ?? 0)) / ways;
    const chances: number[] = [];
    let from = 0;
    for (let count = Math.max(0, draws - Math.max(left, right)); 2 * count <= draws; count++) {
      const chance = chanceOf(count) + (2 * count < draws ? chanceOf(draws - count) : 0);
      if (chance > NEGLIGIBLE) from = count + 1 - chances.push(chance);
      else if (chances.length > 0) break;
    }
    return { from, chances };
  };

  for (let shared = lowest; shared < groups.length; shared++) {
    const pairs = at(groups, shared);
    if (pairs.length === 0) continue;
    const known = new Array<Distribution | undefined>(size);
    yield {
      shared,
      pairs,
      rarerPole: (i) => (known[i] ??= drawn(at(poles, i).left, at(poles, i).right, shared)),
      addBestMatches: (a, b, weight, sums) => {
        const among = choose[a] ?? NONE;
        const outside = choose[shared - a] ?? NONE;
        const each = weight / (choose[shared]?.[b] ?? 1);
        // With `both` elements at the rarer pole of both constructs, they match on `least + 2 * both`.
        const least = shared - a - b;
        let both = Math.min(a, b);
        for (; both >= 0 && least + 2 * both >= Math.max(lowest, shared / 2); both--) {
          sums[least + 2 * both] = (sums[least + 2 * both] ?? 0) + (among[both] ?? 0) * (outside[b - both] ?? 0) * each;
        }
        for (both = Math.min(both, (a + b - lowest) >> 1); both >= 0; both--) {
          sums[a + b - 2 * both] = (sums[a + b - 2 * both] ?? 0) + (among[both] ?? 0) * (outside[b - both] ?? 0) * each;
        }
      },
    };
  }
}

function sumFrom(values: Float64Array, first: number): number {
  let sum = 0;
  for (let k = values.length - 1; k >= first; k--) sum += values[k] ?? 0;
  return sum;
}

/** Drops the rounding error in the last digits, so that 10 pairs that are sure to be related add up to 10. */
function tidy(value: number): number {
  return Number(value.toPrecision(13));
}

/** For a binary grid, the number of related pairs that chance gives on average at any threshold from `lowest` up. */
export function expectedRelations(grid: Grid, matches: Matches, lowest: number): (minMatches: number) => number {
  const { size } = matches;
  const pairsAt = new Float64Array(grid.elements.length + 1);
  for (const { shared, pairs, rarerPole, addBestMatches } of overlaps(grid, matches, lowest)) {
    // Pairs with the same two counts have the same chance, so first find how many pairs are expected to have each.
    const side = (shared >> 1) + 1;
    const weights = new Float64Array(side * side);
    const partners = new Float64Array(side);
    let [nearest, furthest] = [side, 0];
    for (let place = 0; place < pairs.length; place++) {
      const pair = pairs[place] ?? 0;
      const i = Math.floor(pair / size);
      const other = rarerPole(pair - i * size);
      nearest = Math.min(nearest, other.from);
      furthest = Math.max(furthest, other.from + other.chances.length);
      for (let k = 0; k < other.chances.length; k++) {
        partners[other.from + k] = (partners[other.from + k] ?? 0) + (other.chances[k] ?? 0);
      }
      if (place + 1 < pairs.length && (pairs[place + 1] ?? 0) < (i + 1) * size) continue;
      const { from, chances } = rarerPole(i);
      for (let k = 0, row = from * side; k < chances.length; k++, row += side) {
        const chance = chances[k] ?? 0;
        for (let b = nearest; b < furthest; b++)
          weights[row + b] = (weights[row + b] ?? 0) + chance * (partners[b] ?? 0);
      }
      partners.fill(0);
      [nearest, furthest] = [side, 0];
    }
    for (let a = 0; a < side; a++) {
      for (let b = 0; b <= a; b++) {
        const weight = (weights[a * side + b] ?? 0) + (b < a ? (weights[b * side + a] ?? 0) : 0);
        if (weight > NEGLIGIBLE) addBestMatches(a, b, weight, pairsAt);
      }
    }
  }
  return (minMatches) => tidy(sumFrom(pairsAt, minMatches));
}

/** For a binary grid, each pair's chance of reaching the threshold. The pair (i, j) is at `i * size + j`. */
export function pairChances(grid: Grid, matches: Matches, minMatches: number): Float64Array {
  const { size } = matches;
  const found = new Float64Array(size * size);
  for (const { shared, pairs, rarerPole, addBestMatches } of overlaps(grid, matches, minMatches)) {
    const side = (shared >> 1) + 1;
    const given = new Float64Array(side * side).fill(-1);
    const bestMatches = new Float64Array(shared + 1);
    const work = (a: number, b: number): number => {
      addBestMatches(a, b, 1, bestMatches.fill(0, minMatches));
      const chance = sumFrom(bestMatches, minMatches);
      given[a * side + b] = given[b * side + a] = chance;
      return chance;
    };
    for (const pair of pairs) {
      const [i, j] = [Math.floor(pair / size), pair % size];
      const [first, second] = [rarerPole(i), rarerPole(j)];
      let chance = 0;
      for (let k = 0; k < first.chances.length; k++) {
        const a = first.from + k;
        for (let l = 0; l < second.chances.length; l++) {
          const known = given[a * side + second.from + l] ?? -1;
          const related = known < 0 ? work(a, second.from + l) : known;
          chance += (first.chances[k] ?? 0) * (second.chances[l] ?? 0) * related;
        }
      }
      found[pair] = found[j * size + i] = Math.round(chance * 1e12) / 1e12;
    }
  }
  return found;
}
