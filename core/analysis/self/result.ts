import type { Warning } from "../../grid/findings.js";
import type { Rating, Scale } from "../../grid/grid.js";

/** Slater distances under `near` are read as alike, and over `far` as unlike (Norris and Makhlouf-Norris 1976). */
export const BANDS = { near: 0.8, far: 1.2 } as const;

/** One figure for each pair among the self, the ideal and the average other. */
export type SelfPairs = Readonly<Record<"selfIdeal" | "selfOthers" | "idealOthers", number | null>>;

/** Where the self, the ideal and the average other stand on one construct. */
export interface SelfConstruct {
  readonly left: string;
  readonly right: string;
  readonly self: Rating;
  readonly ideal: Rating;
  readonly others: Rating;
  /** `null` for a construct that is left out, because the self or the ideal has no rating on it. */
  readonly kind: "congruent" | "discrepant" | "neither" | null;
  /** Whether the ideal is on the midpoint. */
  readonly dilemmatic: boolean;
}

/** An implicative dilemma: two constructs by number, and their correlation with the self's poles on the same side. */
export interface Dilemma {
  readonly congruent: number;
  readonly discrepant: number;
  readonly r: number;
}

/** What makes a dilemma. */
export interface Criteria {
  readonly dilemmaRule: "difference" | "sides";
  readonly discrepantFrom: number;
  readonly congruentWithin: number;
  readonly minR: number;
}

/** The elements that are compared, by their numbers from 1. */
export interface Cast {
  readonly self: number;
  readonly ideal: number;
  readonly others: readonly number[];
}

/** The analysis of the self, before it is put into sentences. */
export interface SelfAnalysis {
  readonly elements: readonly string[];
  readonly scale: Scale;
  /** Euclidean, as shares of the largest possible. */
  readonly distances: SelfPairs;
  /** Cohen's rc. */
  readonly correlations: SelfPairs;
  /** Each element's Slater distances. */
  readonly identity: readonly (readonly [fromSelf: number | null, fromIdeal: number | null])[];
  readonly constructs: readonly SelfConstruct[];
  readonly dilemmas: readonly Dilemma[];
  readonly indices: Readonly<Record<"pid" | "iid" | "picid", number | null>>;
  readonly warnings: readonly Warning[];
  /** `others` is absent only where the grid has none. */
  readonly options: Omit<Cast, "others"> & Partial<Cast> & Criteria;
}

/** What `self.json` holds. */
export interface SelfResult extends SelfAnalysis {
  /** The result in words that can be read to the person. */
  readonly sentences: readonly { readonly question: string; readonly answer: readonly string[] }[];
}
