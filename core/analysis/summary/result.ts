// What a summary holds. Elements and constructs have their numbers from 1, and a pole's side is that in the grid as written.
import type { Warning } from "../../grid/findings.js";
import type { Construct } from "../../grid/grid.js";
import type { ChosenPole } from "../cliques/evidence.js";
import type { SummarySettings } from "./options.js";

/** A correlation under this is too weak to speak of. */
export const WEAK = 0.5;

/** The elements that are most alike, or most different. */
export interface Likeness {
  /** Two, or all of a group that have the same ratings. */
  readonly elements: readonly number[];
  /** The root mean square of the differences between their ratings, as a share of the scale. */
  readonly distance: number;
  /** How many other pairs are exactly as far apart. */
  readonly ties: number;
  /** The poles that they share, or those at which the first stands and the second does not. The clearest comes first. */
  readonly poles: readonly ChosenPole[];
}

export interface Difference extends Likeness {
  /** False if they are on the same side of the midpoint everywhere, so that `poles` says only which way the first leans. */
  readonly opposed: boolean;
}

/** Constructs whose ratings go together. */
export interface Link {
  /** The weakest correlation between the poles that are named. */
  readonly correlation: number;
  /** The share of shuffled grids in which as many constructs correlate as strongly. */
  readonly p: number;
}

/** A clique, by those of its poles whose ratings correlate. The most central comes first. */
export interface Theme extends Link {
  readonly clique: number;
  readonly poles: readonly ChosenPole[];
}

/** The two constructs with the strongest correlation. */
export interface ClosestPair extends Link {
  /** A pole of each, such that they go together. */
  readonly poles: readonly ChosenPole[];
  /** How many pairs have a correlation at all. */
  readonly among: number;
}

/** The strongest relation in which a preferred pole goes with an unwanted one. */
export interface Tension extends Link {
  readonly preferred: ChosenPole;
  readonly unwanted: ChosenPole;
  /** All the tensions that the correlations bear out. */
  readonly count: number;
}

/** The first dimension of the usual biplot. */
export interface Divide {
  /** Its share of the variance, and that of the second dimension. */
  readonly share: number;
  readonly nextShare: number;
  /** The poles that weigh most in it, all at one end. */
  readonly poles: readonly ChosenPole[];
  /** The elements that lie furthest towards that end, and towards the other. */
  readonly with: readonly number[];
  readonly against: readonly number[];
  /** False if one end has no element past the midpoint, so that its elements only lean that way more than the rest. */
  readonly opposed: boolean;
}

export interface Preference {
  /** The element that the others were compared with, or `null` if the preferred poles were used. */
  readonly ideal: number | null;
  /** How many constructs the scores rest on. */
  readonly constructs: number;
  /** For each element, from 0 (as far as the scale allows) to 1. It is `null` for the ideal, and with too many gaps. */
  readonly scores: readonly (number | null)[];
  /** Both are empty if all the scores are the same. */
  readonly nearest: readonly number[];
  readonly furthest: readonly number[];
}

/** The numbers behind the sentences. A part that the grid cannot have is `null`. */
export interface SummaryFacts {
  readonly elements: readonly string[];
  readonly constructs: readonly Pick<Construct, "left" | "right">[];
  /** How many pairs of elements share enough ratings to be compared. */
  readonly pairs: number;
  readonly alike: Likeness | null;
  readonly different: Difference | null;
  /** The largest clique that the correlations bear out, and the largest that shares no construct with it. */
  readonly themes: readonly Theme[];
  /** Only where there is no theme. */
  readonly closestPair: ClosestPair | null;
  readonly tension: Tension | null;
  /** The constructs on which all the rated elements have the same rating. */
  readonly flat: readonly number[];
  readonly divide: Divide | null;
  readonly preference: Preference | null;
  /** The view whose figure says most about this grid, with the clique to show if that is `cliques`. */
  readonly figure: { readonly view: "cliques" | "biplot" | "bertin"; readonly clique?: number };
  readonly warnings: readonly Warning[];
  readonly options: SummarySettings;
}

export interface Summary extends SummaryFacts {
  readonly sentences: readonly string[];
}

/** What the sentences are made from. The element has it as JSON. */
export type Found = Omit<SummaryFacts, "warnings">;
