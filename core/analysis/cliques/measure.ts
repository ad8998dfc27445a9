// What the clique code needs to know of how constructs go together. `matches/` and `correlation/` each supply it.
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { type BitRows, bitCount, bitRows, setBit } from "./bits.js";
import type { Relation } from "./relation.js";

/** A number for each pair of constructs, with `null` on the diagonal. */
export type PairMatrix = readonly (readonly (number | null)[])[];

export interface MatchMatrices {
  readonly matches: PairMatrix;
  readonly bestMatches: PairMatrix;
  readonly correlations?: undefined;
}

export interface CorrelationMatrix {
  /** Pearson's r. It is `null` for a pair that shares too few ratings, or in which one construct does not vary. */
  readonly correlations: PairMatrix;
  readonly matches?: undefined;
  readonly bestMatches?: undefined;
}

/** What chance gives at one threshold. */
export interface Expected {
  /** The related pairs that this grid's own constructs would give on average, if their ratings were shuffled. */
  readonly expectedRelations: number;
  /** The mean over shuffled grids. It is there where `expectedRelations`, by correlation, is a poor approximation. */
  readonly shuffledRelations?: number;
}

/** Shuffles each construct's ratings among the elements that it rates, and finds the relations that this gives. */
export interface Shuffler {
  /** The steps of one shuffle, as a `Budget` counts them. */
  readonly steps: number;
  /** The relations of the latest shuffle. */
  readonly graph: BitRows;
  /** Shuffles again, and gives the number of related pairs. */
  readonly next: () => number;
}

/** A value for every two constructs. The pair (i, j) is at `i * size + j`. */
export interface Links {
  readonly size: number;
  /** The best match or the correlation, negative if opposite poles go together. It is NaN where there is none. */
  readonly links: Float64Array;
}

/** One grid under one relation. A level is the number of a threshold, such as 6 matches or a correlation of 0.75. */
export interface Measure extends Links {
  readonly relation: Relation;
  /** The grid as analysed. */
  readonly grid: Grid;
  /** The level in use. */
  readonly level: number;
  readonly defaultLevel: number;
  /** The levels worth listing, ascending. `level` is among them. */
  readonly levels: readonly number[];
  /** How far under the level a near miss may be. */
  readonly nearMiss: number;
  /** What a reader should know about how the grid was prepared. */
  readonly warnings: readonly Warning[];
  /** Warns of constructs that cannot be related to any other, whatever those others' ratings are. */
  leftOut(): Warning[];
  /** Whether a level is so low that its relations mean little. */
  isLow(level: number): boolean;
  /** The evidence that a pair's right poles go together, less the evidence that opposite poles do. */
  lean(pair: number): number;
  matrices(): MatchMatrices | CorrelationMatrix;
  /** The probability that two constructs rated at random are related at a level. */
  chance(level: number): number;
  /** What chance gives at each of some ascending levels. */
  expected(levels: readonly number[]): Expected[];
  /** Each pair's chance of being related at the level in use. */
  pairChances(): PairMatrix;
  shuffler(): Shuffler;
}

/** Rounding must not keep a correlation of exactly 0.75 from reaching 0.75. */
const TOLERANCE = 1e-9;

/** Whether a best match or a correlation, of either sign, is at least a level. */
export function reaches(link: number | undefined, level: number): boolean {
  return Math.abs(link ?? Number.NaN) >= level - TOLERANCE;
}

/** 1 if a pair is related positively at a level, -1 if negatively, and 0 if not at all. */
export function signOf(link: number | undefined, level: number): number {
  if (!reaches(link, level)) return 0;
  return (link ?? 0) < 0 ? -1 : 1;
}

/** The smallest best match or correlation, whatever its sign, among the constructs at these indexes. */
export function weakestLink({ size, links }: Links, members: readonly number[]): number {
  let weakest = Infinity;
  for (const a of members) {
    for (const b of members) if (a < b) weakest = Math.min(weakest, Math.abs(links[a * size + b] ?? 0));
  }
  return weakest;
}

/** For each construct, the set of those related to it in either direction. */
export function relationGraph({ size, links }: Links, level: number, graph = bitRows(size, size)): BitRows {
  graph.bits.fill(0);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      if (!reaches(links[i * size + j], level)) continue;
      setBit(graph, i, j);
      setBit(graph, j, i);
    }
  }
  return graph;
}

export function countRelations({ bits }: BitRows): number {
  return bits.reduce((ends, word) => ends + bitCount(word), 0) / 2;
}

/** How many pairs are related at each of some ascending levels. */
export function relatedPairs({ size, links }: Links, levels: readonly number[]): number[] {
  const counts = levels.map(() => 0);
  for (let i = 0; i < size; i++) {
    for (let pair = i * size; pair < i * size + i; pair++) {
      for (let k = 0; k < levels.length && reaches(links[pair], levels[k] ?? 0); k++) counts[k] = (counts[k] ?? 0) + 1;
    }
  }
  return counts;
}

/** Rows of `null`. Copying one row is faster than letting each grow, and JSON is written faster from rows without holes. */
function blankMatrix(size: number): (number | null)[][] {
  const blank = Array.from({ length: size }, (): number | null => null);
  return blank.map(() => blank.slice());
}

/** Whole numbers for every pair, as JSON has them. */
export function countMatrix(size: number, counts: Int16Array): PairMatrix {
  const rows = blankMatrix(size);
  for (let i = 0; i < size; i++) {
    const row = at(rows, i);
    for (let j = 0; j < size; j++) if (j !== i) row[j] = counts[i * size + j] ?? 0;
  }
  return rows;
}

/** The same for fractions, with `null` for NaN. One function for both would turn the counts into slower fractions. */
export function fractionMatrix(size: number, values: Float64Array): PairMatrix {
  const rows = blankMatrix(size);
  for (let i = 0; i < size; i++) {
    const row = at(rows, i);
    for (let j = 0; j < i; j++) {
      const value = values[i * size + j] ?? Number.NaN;
      if (!Number.isNaN(value)) at(rows, j)[i] = row[j] = value;
    }
  }
  return rows;
}
