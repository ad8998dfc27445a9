import { at } from "../../grid/at.js";
import { type Grid, leaning } from "../../grid/grid.js";
import { type Measure, reaches, weakestLink } from "./measure.js";

/** Element numbers, judged on the members that rate them. An element that no member puts off the midpoint is in none. */
export interface Sides {
  /** At the clique's `poles` on every member. */
  readonly with: readonly number[];
  /** At the opposite poles on every member. */
  readonly against: readonly number[];
  /** At some of each. */
  readonly mixed: readonly number[];
}

export interface WeakestMatch {
  /** The smallest best match among its pairs: the highest threshold at which it holds together. */
  readonly weakestMatch: number;
  readonly weakestCorrelation?: undefined;
}

export interface WeakestCorrelation {
  /** The smallest correlation among its pairs, whatever its sign: the highest threshold at which it holds together. */
  readonly weakestCorrelation: number;
  readonly weakestMatch?: undefined;
}

/** What a clique rests on. */
export type Evidence = (WeakestMatch | WeakestCorrelation) & {
  /** The other constructs that are at most one match, or a correlation of 0.1, short of being related to every member. */
  readonly nearMisses: readonly number[];
  readonly sides: Sides;
};

/** One pole of the construct with this number. */
export interface ChosenPole {
  readonly construct: number;
  readonly side: "left" | "right";
}

/** 1 if a construct puts the element with this number at this pole, -1 if at its opposite, and 0 if at neither. */
export function signAt({ ratings, scale }: Grid, { construct, side }: ChosenPole, element: number): number {
  return (side === "right" ? 1 : -1) * leaning(ratings[construct - 1]?.[element - 1] ?? null, scale);
}

function sidesOf({ elements, ratings, scale }: Grid, poles: readonly ChosenPole[]): Sides {
  const sides: Record<keyof Sides, number[]> = { with: [], against: [], mixed: [] };
  const rows = poles.map(({ construct }) => at(ratings, construct - 1));
  const ways = poles.map(({ side }) => (side === "right" ? 1 : -1));
  for (let element = 0; element < elements.length; element++) {
    let atPole = false;
    let atOpposite = false;
    for (let i = 0; i < rows.length && !(atPole && atOpposite); i++) {
      const sign = (ways[i] ?? 0) * leaning(rows[i]?.[element] ?? null, scale);
      atPole ||= sign > 0;
      atOpposite ||= sign < 0;
    }
    if (atPole || atOpposite) (atPole ? (atOpposite ? sides.mixed : sides.with) : sides.against).push(element + 1);
  }
  return sides;
}

/** The evidence for the clique that has these poles. */
export function evidenceFor(poles: readonly ChosenPole[], measure: Measure): Evidence {
  const { relation, grid, size, links, level, nearMiss } = measure;
  const members = poles.map(({ construct }) => construct - 1);
  const weakest = weakestLink(measure, members);
  const nearMisses: number[] = [];
  for (let other = 0; other < size; other++) {
    let near = 0;
    while (near < members.length && reaches(links[(members[near] ?? 0) * size + other], level - nearMiss)) near++;
    if (near === members.length && !members.includes(other)) nearMisses.push(other + 1);
  }
  const strength = relation === "matches" ? { weakestMatch: weakest } : { weakestCorrelation: weakest };
  return { ...strength, nearMisses, sides: sidesOf(grid, poles) };
}
