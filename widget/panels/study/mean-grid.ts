import { elementLabels } from "../../../core/analysis/study/element-labels.js";
import type { Means, StudyResult } from "../../../core/analysis/study/results.js";
import { type Construct, type Grid, rolesOf, type Scale } from "../../../core/grid/grid.js";
import type { Language } from "../../../core/text/language.js";
import { msg } from "../../../core/text/message.js";

/** A mean to two decimals, or to more on a scale that is too short for that. */
function roundedOn({ min, max }: Scale, mean: number): number {
  const decimals = Math.min(20, Math.max(2, 2 - Math.floor(Math.log10(max - min))));
  return Math.min(max, Math.max(min, Number(mean.toFixed(decimals))));
}

/** The means as a grid, with the self, the ideal and the overall construct of the `first` grid, whose direction they have. */
export function meanGrid(
  { elements, grids, options }: StudyResult,
  means: Means,
  first: Grid,
  { format }: Language,
): Grid {
  const { scale } = means;
  const labels = elementLabels(first, options.match);
  const numberOf = (own = 0): number | undefined => {
    const label = labels[own - 1] ?? "";
    return (labels.indexOf(label) === own - 1 && elements.indexOf(label) + 1) || undefined;
  };
  const roles = rolesOf(numberOf(first.roles?.self), numberOf(first.roles?.ideal));
  const overall = first.constructs.find((construct) => construct.overall);
  const marked = means.constructs.findIndex(({ left, right }) => left === overall?.left && right === overall.right);
  const constructs = means.constructs.map(
    (poles, c): Construct =>
      overall && c === marked
        ? { ...poles, preferred: overall.preferred, overall: true }
        : { ...poles, preferred: null },
  );
  return {
    name: format(msg("The mean of {count} grids", { count: grids.length })),
    scale,
    elements,
    constructs,
    ratings: means.ratings.map((row) => row.map((mean) => (mean === null ? null : roundedOn(scale, mean)))),
    ...(roles && { roles }),
  };
}
