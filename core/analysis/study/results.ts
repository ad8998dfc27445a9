import type { Warning } from "../../grid/findings.js";
import type { Construct, Grid, Rating, Scale } from "../../grid/grid.js";
import type { Position } from "../biplot/dimensions.js";
import type { CliqueSummary } from "../cliques/find-cliques.js";
import type { Tree } from "../cluster/tree.js";
import type { SelfAnalysis, SelfPairs } from "../self/result.js";
import type { Indices } from "../stats/indices.js";
import type { Match } from "./element-labels.js";
import type { Baseline } from "./fit.js";
import type { Superimposition } from "./procrustes.js";

export type Pair<Item> = readonly [first: Item, second: Item];

/** What `self.json` says of a grid, in single numbers. `dilemmas` is their count. */
export type SelfMeasures = SelfPairs & SelfAnalysis["indices"] & { readonly dilemmas: number };

/** A construct that two grids share, by its number in each. */
export interface ConstructMatch {
  readonly first: number;
  readonly second: number;
  /** Whether the second grid has its poles the other way round. */
  readonly reversed: boolean;
}

/** The shared elements of two grids in one space. */
export interface ComparisonMap {
  readonly first: readonly Position[];
  readonly second: readonly Position[];
  readonly explained: readonly number[];
  /** The distance from each element's first place to its second, over all dimensions. */
  readonly moves: readonly number[];
}

/** What `compare.json` holds. Lists of shared elements and constructs are in the first grid's order. */
export interface Comparison {
  readonly grids: Pair<Grid>;
  readonly elements: readonly Pair<number>[];
  readonly constructs: readonly ConstructMatch[];
  readonly unmatched: Readonly<Record<"elements" | "constructs", Pair<readonly number[]>>>;
  readonly fit: number | null;
  /** `p` is the share of shuffles that fit as well as the real grids, counting those among them. */
  readonly baseline: (Baseline & { readonly p: number }) | null;
  readonly distanceCorrelation: number | null;
  readonly map: ComparisonMap | null;
  /** Second − first, in the first grid's direction and scale: a row for each shared construct. */
  readonly changes: readonly (readonly Rating[])[];
  readonly meanChange: number | null;
  readonly elementChanges: readonly (number | null)[];
  readonly constructChanges: readonly (number | null)[];
  readonly consistency: number | null;
  readonly self: Pair<SelfMeasures | null> | null;
  readonly warnings: readonly Warning[];
  readonly options: { readonly dims: readonly number[]; readonly match: Match };
}

/** A clique in a list of people: its name if it has one, and the poles that go together. */
export interface BriefClique {
  readonly name?: string;
  readonly poles: readonly string[];
}

/** One grid of a study in single numbers. */
export interface GridRow extends Indices {
  readonly name: string;
  readonly constructs: number;
  readonly elements: number;
  /** The threshold of its cliques, under its own relation. The other is `null`, as both are if they could not be listed. */
  readonly minMatches: number | null;
  readonly minCorrelation: number | null;
  readonly summary: CliqueSummary | null;
  /** Its named cliques, and the largest others until there are three. */
  readonly mainCliques: readonly BriefClique[];
  readonly self?: SelfMeasures;
  readonly variables?: Grid["variables"];
}

/** The poles that name the two ends of an axis, the most strongly correlated first. */
export type AxisEnds = Readonly<Record<"negative" | "positive", readonly string[]>>;

/** A pole, and the number of grids that rate an element towards it. */
export interface SaidPole {
  readonly pole: string;
  readonly grids: number;
}

/** The constructs that every grid has, in the first grid's direction and on its scale, by the shared elements. */
export interface Means {
  readonly scale: Scale;
  readonly constructs: readonly Pick<Construct, "left" | "right">[];
  readonly ratings: readonly (readonly Rating[])[];
  /** The sample standard deviations. */
  readonly sd: readonly (readonly (number | null)[])[];
}

/** The elements' shared map. A grid that rates them all alike has `null` for its `fit` and `places`. */
export interface Consensus extends Pick<Superimposition, "points" | "explained" | "spread"> {
  readonly fit: readonly (number | null)[];
  readonly places: readonly (readonly Position[] | null)[];
  /** For each construct of each grid, its correlations with the two axes. It is `null` if the construct does not vary. */
  readonly loadings: readonly (readonly (Pair<number | null> | null)[])[];
  readonly ends: Pair<AxisEnds>;
  /** For each element, the poles most often said of it. */
  readonly said: readonly (readonly SaidPole[])[];
}

/** What the figures of a study need. A part that cannot be calculated is `null`. */
export interface StudyMaps {
  readonly grids: readonly Pick<Grid, "name">[];
  readonly elements: readonly string[];
  /** For each grid, the names of its elements that some other grid lacks. */
  readonly unmatched: readonly (readonly string[])[];
  readonly similarity: readonly (readonly (number | null)[])[] | null;
  /** The grids clustered by their fits. One that has no fit is left out. */
  readonly tree: Tree | null;
  readonly baseline: Baseline | null;
  readonly consensus: Consensus | null;
  readonly means: Means | null;
  readonly warnings: readonly Warning[];
  readonly options: { readonly dims: readonly number[]; readonly match: Match };
}

/** What `study.json` holds. */
export interface StudyResult extends StudyMaps {
  readonly name: string;
  readonly grids: readonly GridRow[];
}
