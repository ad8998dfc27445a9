import { mean } from "d3-array";
import { elementRatings, type Grid, midpoint, type Rating } from "../../grid/grid.js";
import { explainedShares } from "../biplot/explained.js";
import type { Correlations } from "./correlations.js";
import type { Descriptives } from "./descriptives.js";

export const INDEX_NAMES = ["pvaff", "bias", "variability", "intensity", "polarization", "bieri"] as const;

export type IndexName = (typeof INDEX_NAMES)[number];

/** Single figures for a whole grid. One that the grid has too few ratings for is `null`. */
export type Indices = Readonly<Record<IndexName, number | null>>;

function share(part: number, whole: number): number | null {
  return whole > 0 ? part / whole : null;
}

function meanSquare(values: readonly (number | null)[]): number | null {
  return mean(values, (value) => (value === null ? null : value * value)) ?? null;
}

function polarization({ ratings, scale }: Grid): number | null {
  let [extreme, rated] = [0, 0];
  for (const row of ratings) {
    for (const rating of row) {
      if (rating !== null) rated++;
      if (rating === scale.min || rating === scale.max) extreme++;
    }
  }
  return share(extreme, rated);
}

/** Counting each element's ratings by value finds the equal pairs without visiting every pair of constructs. */
function bieri(grid: Grid): number | null {
  let [equal, compared] = [0, 0];
  for (const column of elementRatings(grid)) {
    const counts = new Map<Rating, number>();
    let rated = 0;
    for (const rating of column) {
      if (rating === null) continue;
      const earlier = counts.get(rating) ?? 0;
      counts.set(rating, earlier + 1);
      equal += earlier;
      compared += rated++;
    }
  }
  return share(equal, compared);
}

/** The six indices, from the grid, its constructs' descriptives and their Pearson correlations. Gaps and nulls are left out. */
export function computeIndices(grid: Grid, constructs: readonly Descriptives[], correlations: Correlations): Indices {
  const middle = midpoint(grid.scale);
  const relative = (square: number | null): number | null =>
    square === null ? null : share(Math.sqrt(square), grid.scale.max - middle);
  return {
    pvaff: explainedShares(grid)[0] ?? null,
    bias: relative(meanSquare(constructs.map(({ mean }) => (mean === null ? null : mean - middle)))),
    variability: relative(meanSquare(constructs.map(({ sd }) => sd))),
    intensity: meanSquare(correlations.flatMap((row, i) => row.slice(i + 1))),
    polarization: polarization(grid),
    bieri: bieri(grid),
  };
}
