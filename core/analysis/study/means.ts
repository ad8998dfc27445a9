// The mean and the spread of the ratings on the constructs that every grid has.
import { deviation, mean } from "d3-array";
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid, Rating } from "../../grid/grid.js";
import { msg } from "../../text/message.js";
import { alignedRatings, matchConstructs } from "./match.js";
import type { Means } from "./results.js";

/** `parts` are the grids with only their shared elements. */
export function meansOf(parts: readonly Grid[]): { means: Means | null; warnings: Warning[] } {
  const [first, { shared }] = [at(parts, 0), matchConstructs(parts)];
  if (shared.length === 0) return { means: null, warnings: [] };
  const { scale } = first;
  const cells = shared.map((numbers) => {
    const rows = parts.map((grid, g) => alignedRatings(first, at(numbers, 0), grid, at(numbers, g)));
    return first.elements.map((_, e) => rows.map((row): Rating => at(row, e)));
  });
  // Rescaling and summing decimals can pass the end of the scale by a rounding error.
  const onScale = (value?: number): Rating =>
    value === undefined ? null : Math.min(scale.max, Math.max(scale.min, value));
  const means = {
    scale,
    constructs: shared.map((numbers) => {
      const { left, right } = at(first.constructs, at(numbers, 0) - 1);
      return { left, right };
    }),
    ratings: cells.map((row) => row.map((ratings) => onScale(mean(ratings)))),
    sd: cells.map((row) => row.map((ratings) => deviation(ratings) ?? null)),
  };
  const isRescaled = parts.some(({ scale: { min, max } }) => min !== scale.min || max !== scale.max);
  const message = msg("For the means, every grid's scale was mapped onto the first grid's, {min} to {max}.", {
    min: scale.min,
    max: scale.max,
  });
  return { means, warnings: isRescaled && first.elements.length > 0 ? [{ code: "different-scales", message }] : [] };
}
