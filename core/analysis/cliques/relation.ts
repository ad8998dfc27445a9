// The two ways to relate constructs, and the threshold that each has. The element imports this, so it must not bring in zod.
import type { Grid } from "../../grid/grid.js";

/** `matches` is the method as published. `correlation` is our variant for rating scales. */
export const RELATIONS = ["matches", "correlation"] as const;

export type Relation = (typeof RELATIONS)[number];

/** The option that holds each relation's threshold. */
export const THRESHOLD_OPTIONS = { matches: "min-matches", correlation: "min-correlation" } as const;

/** The thresholds of correlation that are listed. */
export const CORRELATION_LEVELS = [0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95];

export interface ByMatches {
  /** The elements on which two constructs must agree, or disagree, to be related. */
  readonly minMatches: number;
  readonly minCorrelation?: undefined;
}

export interface ByCorrelation {
  /** The correlation, of either sign, that two constructs must reach to be related. */
  readonly minCorrelation: number;
  readonly minMatches?: undefined;
}

/** A threshold. Its key says which relation it belongs to. */
export type Threshold = ByMatches | ByCorrelation;

/** The relation that the text of an option or a setting names. */
export function relationNamed(text: string | undefined): Relation {
  return text?.trim().toLowerCase() === "correlation" ? "correlation" : "matches";
}

export function relationOf({ minMatches }: Threshold): Relation {
  return minMatches === undefined ? "correlation" : "matches";
}

/** The threshold's number. */
export function levelOf(threshold: Threshold): number {
  return threshold.minMatches ?? threshold.minCorrelation;
}

export function thresholdFor(relation: Relation, level: number): Threshold {
  return relation === "matches" ? { minMatches: level } : { minCorrelation: level };
}

/** The fewest ratings that two constructs must share to have a correlation: three, and two thirds of the elements. */
export function fewestToCorrelate(elements: number): number {
  return Math.max(3, Math.ceil((2 * elements) / 3));
}

/** The fewest ratings that two constructs must share to be related. */
export function fewestRatings({ minMatches }: Threshold, elements: number): number {
  return minMatches ?? fewestToCorrelate(elements);
}

/** How many different values the ratings have, counting no further than 3. */
export function valuesUsed(ratings: Grid["ratings"]): number {
  const values = new Set<number>();
  for (const row of ratings) for (const rating of row) if (rating !== null && values.add(rating).size > 2) return 3;
  return values.size;
}

/** Whether a grid has more than two values, so that splitting it loses something. Until it is rated, its scale decides. */
export function isRatingGrid({ ratings, scale }: Grid): boolean {
  const used = valuesUsed(ratings);
  return used > 2 || (used < 2 && scale.max - scale.min > 1);
}
