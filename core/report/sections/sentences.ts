// The findings in prose. The summary and the paragraph for a methods section share them, so they cannot disagree.
import { sum } from "d3-array";
import type { Biplot } from "../../analysis/biplot/biplot.js";
import type { Grid } from "../../grid/grid.js";
import { listed, type Message, msg, percent } from "../../text/message.js";

export function gapCount({ ratings }: Grid): number {
  return sum(ratings, (row) => sum(row, (rating) => Number(rating === null)));
}

export function gridSentence(grid: Grid): Message {
  const [constructs, elements] = [grid.constructs.length, grid.elements.length];
  const { min, max } = grid.scale;
  return msg(
    "The grid comprised {elements, plural, one {# element} other {# elements}} rated on {constructs, plural, one {# construct} other {# constructs}}, on a scale from {min} (left pole) to {max} (right pole); {gaps, plural, =0 {no rating was} one {# of the {ratings, plural, one {# rating} other {# ratings}} was} other {# of the {ratings, number} ratings were}} missing.",
    { elements, constructs, min, max, gaps: gapCount(grid), ratings: constructs * elements },
  );
}

export function dimensionSentence({ explained, options: { dims, center } }: Biplot): Message {
  const shown = dims.filter((dim) => dim <= explained.length);
  const each = shown.map((dim) => explained[dim - 1] ?? 0);
  const [numbers, shares] = [listed(shown), listed(each.map((share) => percent(share)))];
  // A sum of squares is a variance only if it is taken about a mean.
  const isVariance = center !== "none" && center !== "midpoint";
  return shown.length > 1
    ? msg(
        "Dimensions {numbers} of the biplot accounted for {shares} of the {isVariance, select, true {variance} other {sum of squares}} ({total} together).",
        { numbers, shares, isVariance, total: percent(sum(each)) },
      )
    : msg(
        "Dimension {number} of the biplot accounted for {share} of the {isVariance, select, true {variance} other {sum of squares}}.",
        { number: numbers, share: shares, isVariance },
      );
}
