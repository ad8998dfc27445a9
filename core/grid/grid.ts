/** The pole a person would rather be at; `null` when they were not asked. */
export type Preferred = "left" | "right" | "none" | "both" | null;

/** A two-ended dimension of meaning, such as warm – distant. A pole that was not named is `""`. */
export interface Construct {
  readonly left: string;
  readonly right: string;
  readonly preferred: Preferred;
}

/** The declared range of the ratings: `min` is the left pole and `max` the right. */
export interface Scale {
  readonly min: number;
  readonly max: number;
}

/** A rating, or `null` for a gap. */
export type Rating = number | null;

/** One person's ratings of elements on constructs. */
export interface Grid {
  /** `""` when the file gives none. */
  readonly name: string;
  readonly scale: Scale;
  readonly elements: readonly string[];
  /** A group name for each element. */
  readonly groups?: readonly string[];
  readonly constructs: readonly Construct[];
  /** A row for each construct, a column for each element. */
  readonly ratings: readonly (readonly Rating[])[];
}

/** The middle of the declared scale. */
export function midpoint({ min, max }: Scale): number {
  return (min + max) / 2;
}

/** A construct on one line, as "warm – distant", or its only named pole. */
export function constructLabel({ left, right }: Construct): string {
  return left && right ? `${left} – ${right}` : left || right;
}

/** The ratings with a row for each element. */
export function elementRatings({ elements, ratings }: Pick<Grid, "elements" | "ratings">): Rating[][] {
  return elements.map((_, j) => ratings.map((row) => row[j] ?? null));
}
