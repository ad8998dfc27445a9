// The exact chance that two constructs are related, when each keeps its gaps and its count at each pole and its ratings
// are shuffled. Only sums, products and quotients are used, so every JavaScript engine gives the same digits.
import { at } from "../../../grid/at.js";
import type { Grid } from "../../../grid/grid.js";
import type { Matches } from "./count.js";

/** Probabilities under this are left out. All together they cannot reach the twelfth decimal of a pair's chance. */
const NEGLIGIBLE = 1e-16;

/** The probabilities of the counts from `from` to just under `to`. That of a count is at `chances[start + count]`. */
interface Distribution {
  readonly chances: Float64Array;
  readonly start: number;
  readonly from: number;
  readonly to: number;
}

/** The pairs of constructs that have the same number of elements rated on both. */
interface Overlap {
  readonly shared: number;
  /** Each as `i * size + j`. Those whose i has the same distribution follow each other. */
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
    return { left: Math.min(left, right), right: Math.max(left, right) };
  });
  // Constructs with the same counts are of one kind, and share their distributions. The first stands for them all.
  const kinds = poles.map((own) => poles.findIndex(({ left, right }) => left === own.left && right === own.right));
  const order = [...kinds.keys()].sort((i, j) => at(kinds, i) - at(kinds, j));
  const groups = choose.map((): number[] => []);
  order.forEach((i, place) => {
    for (let earlier = 0; earlier < place; earlier++) {
      const pair = i * size + (order[earlier] ?? 0);
      groups[(same[pair] ?? 0) + (inverse[pair] ?? 0)]?.push(pair);
    }
  });

  // Each group of pairs writes its distributions over those of the group before.
  const side = (elements.length >> 1) + 1;
  const chances = new Float64Array(size * side);

  /** The hypergeometric distribution of `draws` from a construct's counts at each pole. */
  const drawn = (construct: number, draws: number): Distribution => {
    const { left, right } = at(poles, construct);
    const lefts = choose[left] ?? NONE;
    const rights = choose[right] ?? NONE;
    const ways = choose[left + right]?.[draws] ?? 1;
    const start = construct * side;
    const chanceOf = (count: number): number =>
      count > right || draws - count > left ? 0 : ((rights[count] ?? 0) * (lefts[draws - count] ?? 0)) / ways;
    let from = 0;
    let to = 0;
    for (let count = Math.max(0, draws - right); 2 * count <= draws; count++) {
      const chance = chanceOf(count) + (2 * count < draws ? chanceOf(draws - count) : 0);
      chances[start + count] = chance;
      if (chance > NEGLIGIBLE) {
        if (to === 0) from = count;
        to = count + 1;
      } else if (to > 0) break;
    }
    return { chances, start, from, to };
  };

  for (let shared = lowest; shared < groups.length; shared++) {
    const pairs = at(groups, shared);
    if (pairs.length === 0) continue;
    const known = new Array<Distribution | undefined>(size);
    yield {
      shared,
      pairs,
      rarerPole: (i) => (known[kinds[i] ?? i] ??= drawn(kinds[i] ?? i, shared)),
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

/** Adds `factor` times a distribution to the sums that begin at `start`. Nearly all the time goes here. */
function addTimes(
  sums: Float64Array,
  start: number,
  factor: number,
  { chances, start: own, from, to }: Distribution,
): void {
  for (let count = from; count < to; count++) {
    sums[start + count] = (sums[start + count] ?? 0) + factor * (chances[own + count] ?? 0);
  }
}

/** Pairs with the same two counts have the same chance, so this finds how many pairs are expected to have each two. */
function pairsByCounts({ shared, pairs, rarerPole }: Overlap, size: number): Float64Array {
  const side = (shared >> 1) + 1;
  const weights = new Float64Array(side * side);
  const partners = { chances: new Float64Array(side), start: 0, from: side, to: 0 };
  for (let place = 0; place < pairs.length; ) {
    // The partners of all the constructs of one kind are added up first.
    const own = rarerPole(Math.floor((pairs[place] ?? 0) / size));
    for (; place < pairs.length; place++) {
      const pair = pairs[place] ?? 0;
      const i = Math.floor(pair / size);
      if (rarerPole(i) !== own) break;
      const other = rarerPole(pair - i * size);
      addTimes(partners.chances, 0, 1, other);
      partners.from = Math.min(partners.from, other.from);
      partners.to = Math.max(partners.to, other.to);
    }
    const { chances, start, from, to } = own;
    for (let count = from; count < to; count++) addTimes(weights, count * side, chances[start + count] ?? 0, partners);
    partners.chances.fill(0, partners.from, partners.to);
    partners.from = side;
    partners.to = 0;
  }
  return weights;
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
  for (const overlap of overlaps(grid, matches, lowest)) {
    const { shared, addBestMatches } = overlap;
    const [side, weights] = [(shared >> 1) + 1, pairsByCounts(overlap, size)];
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
      for (let a = first.from; a < first.to; a++) {
        for (let b = second.from; b < second.to; b++) {
          const known = given[a * side + b] ?? -1;
          const related = known < 0 ? work(a, b) : known;
          chance += (first.chances[first.start + a] ?? 0) * (second.chances[second.start + b] ?? 0) * related;
        }
      }
      found[pair] = found[j * size + i] = Math.round(chance * 1e12) / 1e12;
    }
  }
  return found;
}
