import { sum, variance } from "d3-array";
import { at } from "../../../grid/at.js";
import { elementRatings, type Grid } from "../../../grid/grid.js";
import { msg } from "../../../text/message.js";
import { packRows } from "../../distance/distance-matrix.js";
import { measureOf } from "../../distance/measures.js";
import { type Basis, type Measured, measured, unsuited } from "./measure.js";

/**
 * Slater's (1977) distances from each element to those at the indices `to`: Euclidean distances, divided by the distance
 * expected between two elements of this grid. That is √(2S / (n − 1)), or the root of twice the sum of the constructs'
 * variances, which also holds with gaps. Two elements with no rating in common have none, nor has a grid that does not vary.
 */
export function slaterDistances(
  grid: Pick<Grid, "elements" | "ratings">,
  to: readonly number[] = [...grid.elements.keys()],
): (number | null)[][] {
  const expected = Math.sqrt(2 * sum(grid.ratings, (row) => variance(row)));
  const columns = packRows(elementRatings(grid));
  const euclidean = measureOf({ distance: "euclidean" });
  return columns.map((column) =>
    to.map((other) => {
      const distance = euclidean(column, at(columns, other)) / expected;
      return Number.isFinite(distance) ? distance : null;
    }),
  );
}

export function slater({ grid }: Basis): Measured<(number | null)[][]> {
  const distances = slaterDistances(grid);
  if (distances.every((row) => row.every((distance) => distance === null))) {
    return unsuited(msg("Slater distances need at least two elements that are rated differently."));
  }
  const hasGaps = distances.some((row) => row.includes(null));
  return measured(distances, hasGaps && msg("Elements with no rating in common have no Slater distance."));
}
