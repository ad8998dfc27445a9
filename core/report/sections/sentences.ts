// The findings in prose. The summary and the paragraph for a methods section share them, so they cannot disagree.
import { sum } from "d3-array";
import type { Biplot } from "../../analysis/biplot/biplot.js";

import type { Grid } from "../../grid/grid.js";
import { counted, percent, thousands } from "../../grid/wording.js";

export function gapCount({ ratings }: Grid): number {
  return sum(ratings, (row) => sum(row, (rating) => Number(rating === null)));
}

export function gridSentence(grid: Grid): string {
  const { constructs, elements, scale } = grid;
  const gaps = gapCount(grid);
  const missing =
    gaps > 0
      ? `${thousands(gaps)} of the ${counted(constructs.length * elements.length, "rating")} ${gaps === 1 ? "was" : "were"} missing`
      : "no rating was missing";
  return `The grid comprised ${counted(elements.length, "element")} rated on ${counted(constructs.length, "construct")}, on a scale from ${scale.min} (left pole) to ${scale.max} (right pole); ${missing}.`;
}

export function dimensionSentence({ explained, options: { dims, center } }: Biplot): string {
  const shown = dims.filter((dim) => dim <= explained.length);
  const shares = shown.map((dim) => explained[dim - 1] ?? 0);
  // Only about a mean is a sum of squares a variance.
  const whole = center === "none" || center === "midpoint" ? "sum of squares" : "variance";
  const together = shown.length > 1 ? ` (${percent(sum(shares))} together)` : "";
  return `${shown.length > 1 ? "Dimensions" : "Dimension"} ${shown.join(" and ")} of the biplot accounted for ${shares.map((share) => percent(share)).join(" and ")} of the ${whole}${together}.`;
}
