import { at } from "../../grid/at.js";
import type { Grid, Rating } from "../../grid/grid.js";
import { bestMatch, type Matches } from "./matches.js";

/** Element numbers, judged on the members that rate them. An element that no member rates is in none. */
export interface Sides {
  /** At the clique's `poles` on every member. */
  readonly with: readonly number[];
  /** At the opposite poles on every member. */
  readonly against: readonly number[];
  /** At some of each. */
  readonly mixed: readonly number[];
}

/** What a clique rests on. */
export interface Evidence {
  /** The smallest best match among its pairs: the highest threshold at which it holds together. */
  readonly weakestMatch: number;
  /** The other constructs that are at most one match short of being related to every member. */
  readonly nearMisses: readonly number[];
  readonly sides: Sides;
}

/** One pole of the construct with this number. */
export interface ChosenPole {
  readonly construct: number;
  readonly side: "left" | "right";
}

/** For a rating of a binary grid: 1 at the pole on this side, -1 at the other, and 0 for a gap. */
export function agreement(rating: Rating | undefined, side: ChosenPole["side"]): number {
  if (rating === null || rating === undefined) return 0;
  return (rating === 1) === (side === "right") ? 1 : -1;
}

function sidesOf({ elements, ratings }: Grid, poles: readonly ChosenPole[]): Sides {
  const sides: Record<keyof Sides, number[]> = { with: [], against: [], mixed: [] };
  const rows = poles.map(({ construct }) => at(ratings, construct - 1));
  for (let element = 0; element < elements.length; element++) {
    let [atPole, atOpposite] = [false, false];
    for (let i = 0; i < rows.length && !(atPole && atOpposite); i++) {
      const sign = agreement(rows[i]?.[element], at(poles, i).side);
      atPole ||= sign > 0;
      atOpposite ||= sign < 0;
    }
    if (atPole || atOpposite) sides[atPole ? (atOpposite ? "mixed" : "with") : "against"].push(element + 1);
  }
  return sides;
}

/** The evidence in a binary grid for the clique that has these poles. */
export function evidenceFor(poles: readonly ChosenPole[], grid: Grid, matches: Matches, minMatches: number): Evidence {
  const { size } = matches;
  const members = poles.map(({ construct }) => construct - 1);
  let weakestMatch = grid.elements.length;
  for (const a of members) {
    for (const b of members) if (a < b) weakestMatch = Math.min(weakestMatch, bestMatch(matches, a * size + b));
  }
  const nearMisses: number[] = [];
  for (let other = 0; other < size; other++) {
    const isNear = (member: number): boolean =>
      member !== other && bestMatch(matches, member * size + other) >= minMatches - 1;
    if (members.every(isNear)) nearMisses.push(other + 1);
  }
  return { weakestMatch, nearMisses, sides: sidesOf(grid, poles) };
}
