import { pearson } from "./pearson.js";

/** A row reduced to the order of its values. */
export interface Ranked {
  /** For each place, which of the row's distinct values it holds, counted upwards from 1. A gap is 0. */
  readonly levels: Int32Array;
  readonly levelCount: number;
  /** The places that are not gaps, from the lowest value to the highest. */
  readonly ascending: Int32Array;
}

/** A correlation of two ranked rows, over the places where neither has a gap. It is `null` if either is constant there. */
type RankCorrelation = (a: Ranked, b: Ranked) => number | null;

/** Ranks a row in which a gap is NaN. */
export function rank(row: Float64Array): Ranked {
  const places = [...row.keys()].filter((place) => !Number.isNaN(row[place]));
  places.sort((a, b) => (row[a] ?? 0) - (row[b] ?? 0));
  const levels = new Int32Array(row.length);
  let levelCount = 0;
  let previous: number | undefined;
  for (const place of places) {
    if (row[place] !== previous) levelCount++;
    previous = row[place];
    levels[place] = levelCount;
  }
  return { levels, levelCount, ascending: Int32Array.from(places) };
}

/** Spearman's rho for rows of a length: Pearson's r of ranks, where tied values share their mean rank. */
export function spearman(length: number): RankCorrelation {
  const ranks = new Float64Array(length + 1);
  const rankAmongShared = ({ levels, levelCount }: Ranked, other: Int32Array, into: Float64Array): Float64Array => {
    ranks.fill(0, 0, levelCount + 1);
    for (let k = 0; k < length; k++) {
      const level = levels[k] ?? 0;
      if (other[k] !== 0) ranks[level] = (ranks[level] ?? 0) + 1;
    }
    ranks[0] = Number.NaN;
    for (let level = 1, below = 0; level <= levelCount; level++) {
      const tied = ranks[level] ?? 0;
      ranks[level] = below + (tied + 1) / 2;
      below += tied;
    }
    for (let k = 0; k < length; k++) into[k] = ranks[levels[k] ?? 0] ?? 0;
    return into;
  };
  const [x, y] = [new Float64Array(length), new Float64Array(length)];
  return (a, b) => pearson(rankAmongShared(a, b.levels, x), rankAmongShared(b, a.levels, y));
}

/** How two rows order the pairs of their places. */
interface Concordance {
  /** Concordant less discordant pairs. */
  readonly score: number;
  readonly untiedInA: number;
  readonly untiedInB: number;
}

/**
 * The concordance of rows of a length. It walks up the first row and counts the second row's levels seen so far in a
 * Fenwick tree, so a pair of rows takes n log(levels) steps and not n².
 */
export function concordance(length: number): (a: Ranked, b: Ranked) => Concordance {
  const tree = new Int32Array(length + 1);
  const seenAt = new Int32Array(length + 1);
  const tied = new Int32Array(length);
  return (a, { levels, levelCount }) => {
    tree.fill(0, 0, levelCount + 1);
    seenAt.fill(0, 0, levelCount + 1);
    let seen = 0;
    let score = 0;
    let untiedInA = 0;
    let tiedInB = 0;
    for (let next = 0; next < a.ascending.length; ) {
      // Places that tie in the first row are all compared with the earlier ones before any of them is counted in.
      const levelInA = a.levels[a.ascending[next] ?? 0];
      let ties = 0;
      for (; next < a.ascending.length && a.levels[a.ascending[next] ?? 0] === levelInA; next++) {
        const level = levels[a.ascending[next] ?? 0] ?? 0;
        if (level === 0) continue;
        let below = 0;
        for (let node = level - 1; node > 0; node &= node - 1) below += tree[node] ?? 0;
        score += 2 * below + (seenAt[level] ?? 0) - seen;
        tied[ties++] = level;
      }
      for (let k = 0; k < ties; k++) {
        const level = tied[k] ?? 0;
        tiedInB += seenAt[level] ?? 0;
        seenAt[level] = (seenAt[level] ?? 0) + 1;
        for (let node = level; node < levelCount; node += node & -node) tree[node] = (tree[node] ?? 0) + 1;
      }
      untiedInA += ties * seen;
      seen += ties;
    }
    return { score, untiedInA, untiedInB: (seen * (seen - 1)) / 2 - tiedInB };
  };
}

/** Kendall's tau-b: concordant less discordant pairs, over the root of the product of each row's untied pairs. */
export function kendall(length: number): RankCorrelation {
  const compare = concordance(length);
  return (a, b) => {
    const { score, untiedInA, untiedInB } = compare(a, b);
    const spread = untiedInA * untiedInB;
    return spread > 0 ? score / Math.sqrt(spread) : null;
  };
}
