import type { Warning } from "../../../grid/findings.js";
import { type Grid, leaning, midpoint, type Rating } from "../../../grid/grid.js";
import { msg, sentences } from "../../../text/message.js";

/** A grid of 0 (left pole), 1 (right pole) and gaps. */
interface BinaryGrid {
  readonly grid: Grid;
  readonly warnings: readonly Warning[];
}

/** Splits the ratings at the scale's midpoint, which itself becomes a gap. */
export function toBinaryGrid(grid: Grid): BinaryGrid {
  const { min, max } = grid.scale;
  const middle = midpoint(grid.scale);
  let binary = max - min === 1;
  let undecided = 0;
  const toPole = (rating: Rating): Rating => {
    if (rating === null) return null;
    if (rating !== min && rating !== max) binary = false;
    const sign = leaning(rating, grid.scale);
    if (sign !== 0) return sign > 0 ? 1 : 0;
    undecided++;
    return null;
  };
  const split = { ...grid, scale: { min: 0, max: 1 }, ratings: grid.ratings.map((row) => row.map(toPole)) };
  const shownMiddle = Number(middle.toPrecision(12));
  const message = sentences(
    msg(
      "Cliques need a choice between two poles, so the ratings from {min} to {max} were split: below {middle} is the left pole and above it the right.",
      { min, max, middle: shownMiddle },
    ),
    undecided > 0 &&
      msg(
        "{count, plural, one {# rating of exactly {middle} counts} other {# ratings of exactly {middle} count}} as missing.",
        { count: undecided, middle: shownMiddle },
      ),
  );
  return { grid: split, warnings: binary ? [] : [{ code: "dichotomised", message }] };
}
