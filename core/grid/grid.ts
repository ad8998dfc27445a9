import type { GridSettings } from "./settings.js";

/** The pole a person would rather be at; `null` when they were not asked. */
export type Preferred = "left" | "right" | "none" | "both" | null;

/** A two-ended dimension of meaning, such as warm – distant. A pole that was not named is `""`. */
export interface Construct {
  readonly left: string;
  readonly right: string;
  readonly preferred: Preferred;
  /** The person's own words about it. */
  readonly note?: string;
  /** Whether it was given to the person, and is not their own. */
  readonly supplied?: boolean;
  /** Whether it sums up their view. A grid has at most one such. */
  readonly overall?: boolean;
  /** The elements that it came from, by their numbers from 1. */
  readonly triad?: readonly number[];
  /** The agreed category. */
  readonly category?: string;
  /** Each coder's own category, by the coder's name. */
  readonly codings?: Readonly<Record<string, string>>;
}

/** The declared range of the ratings: `min` is the left pole and `max` the right. */
export interface Scale {
  readonly min: number;
  readonly max: number;
}

/** A rating, or `null` for a gap. */
export type Rating = number | null;

/** The elements that stand for the person, by their numbers from 1. */
export interface Roles {
  readonly self?: number;
  readonly ideal?: number;
}

/** A researcher's name for a clique and note on it. A clique's rank changes with the threshold, so it names constructs. */
export interface CliqueNote {
  /** Their numbers from 1, ascending. */
  readonly constructs: readonly number[];
  readonly name?: string;
  readonly note?: string;
  /** The settings at which it was named. */
  readonly settings?: GridSettings;
  readonly category?: string;
}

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
  /** About the interview. */
  readonly note?: string;
  readonly roles?: Roles;
  readonly cliqueNotes?: readonly CliqueNote[];
  /** What each element stands for, or `""`. */
  readonly roleTitles?: readonly string[];
  /** Facts about the person, such as their course. */
  readonly variables?: Readonly<Record<string, string>>;
  /** The options chosen for this grid. They are its defaults in every view. */
  readonly settings?: GridSettings;
}

/** A grid's labels and optional fields, which is all that is needed to move those to another grid. */
export type Outline = Omit<Grid, "name" | "scale" | "ratings"> & Partial<Pick<Grid, "ratings">>;

/** A heading that constructs and cliques are sorted under. */
export interface Category {
  readonly name: string;
  readonly definition?: string;
  readonly group?: string;
}

/** Several grids that belong together: before and after, or a class. */
export interface Study {
  /** `""` when the file gives none. */
  readonly name: string;
  /** Their order counts: a comparison goes from the earlier to the later. */
  readonly grids: readonly Grid[];
  readonly note?: string;
  readonly categories?: readonly Category[];
}

/** All that a study holds beside its grids. */
export type StudyHead = Omit<Study, "grids">;

/** A grid without its optional fields. */
export function bareGrid({ name, scale, elements, constructs, ratings }: Grid): Grid {
  const poles = constructs.map(({ left, right, preferred }) => ({ left, right, preferred }));
  return { name, scale, elements, constructs: poles, ratings };
}

/** The roles that are given, or `undefined` if neither is. */
export function rolesOf(self: number | undefined, ideal: number | undefined): Roles | undefined {
  return self || ideal ? { ...(self && { self }), ...(ideal && { ideal }) } : undefined;
}

/** A study of one grid. */
export function studyOf(grid: Grid): Study {
  return { name: "", grids: [grid] };
}

/** Whether a study holds more than its name and its grids. */
export function hasFields(study: StudyHead): boolean {
  return Object.keys(study).some((key) => key !== "name" && key !== "grids");
}

/** The middle of the declared scale. */
export function midpoint({ min, max }: Scale): number {
  return (min + max) / 2;
}

/** 1 for a rating that is nearer the right pole, -1 for the left, and 0 for the midpoint or a gap. */
export function leaning(rating: Rating, scale: Scale): number {
  const offset = rating === null ? 0 : rating - midpoint(scale);
  // On a scale such as 0.1 to 0.7 the midpoint is not exactly the number that was typed for it.
  if (Math.abs(offset) <= (scale.max - scale.min) * 1e-9) return 0;
  return offset < 0 ? -1 : 1;
}

/** The pole that a rating is nearer to: `none` on the midpoint, and `null` for a gap. */
export function sideOf(rating: Rating, scale: Scale): "left" | "right" | "none" | null {
  const sign = leaning(rating, scale);
  if (sign === 0) return rating === null ? null : "none";
  return sign < 0 ? "left" : "right";
}

/** A construct on one line, as "warm – distant", or its only named pole. */
export function constructLabel({ left, right }: Construct): string {
  return left && right ? `${left} – ${right}` : left || right;
}

/** The ratings with a row for each element. */
export function elementRatings({ elements, ratings }: Pick<Grid, "elements" | "ratings">): Rating[][] {
  return elements.map((_, j) => ratings.map((row) => row[j] ?? null));
}
