import { at } from "../../../grid/at.js";
import { msg } from "../../../text/message.js";
import { packRows } from "../../distance/distance-matrix.js";
import { type Basis, limitWork, type Measured, measured, unsuited } from "./measure.js";

export interface Conflict {
  readonly total: number;
  /** Of all the comparisons of an element with a pair of constructs. */
  readonly share: number;
  /** The conflicts that each is in. */
  readonly elements: readonly number[];
  readonly constructs: readonly number[];
}

/**
 * Bell (2004). An element's two ratings, and the root mean squared difference of the two constructs over the other
 * elements, are taken as the sides of a triangle. It is a conflict if one is longer than the other two together.
 */
export function conflict({ grid }: Basis): Measured<Conflict> {
  const [size, length] = [grid.constructs.length, grid.elements.length];
  limitWork((length * size * (size - 1)) / 2, "conflict");
  const rows = packRows(grid.ratings);
  const [elements, constructs] = [grid.elements.map(() => 0), rows.map(() => 0)];
  // Flat triangles are common, and with decimal ratings a rounding error must not tip them over.
  const slack = 1e-12 * length * (grid.scale.max - grid.scale.min) ** 2;
  let total = 0;
  let compared = 0;
  for (const [i, first] of rows.entries()) {
    for (let j = i + 1; j < size; j++) {
      const second = at(rows, j);
      let squares = 0;
      let rated = 0;
      for (let e = 0; e < length; e++) {
        const difference = (first[e] ?? 0) - (second[e] ?? 0);
        if (Number.isNaN(difference)) continue;
        squares += difference * difference;
        rated++;
      }
      if (rated < 2) continue;
      compared += rated;
      const before = total;
      for (let e = 0; e < length; e++) {
        const a = first[e] ?? 0;
        const b = second[e] ?? 0;
        const own = (a - b) * (a - b);
        const others = squares - own;
        // The square keeps its sign, since negative ratings can add up to less than any length. Both tests fail at a gap.
        if (others > (rated - 1) * (a + b) * Math.abs(a + b) + slack || others < (rated - 1) * own - slack) {
          elements[e] = (elements[e] ?? 0) + 1;
          total++;
        }
      }
      for (const k of [i, j]) constructs[k] = at(constructs, k) + total - before;
    }
  }
  if (compared === 0) return unsuited(msg("Bell's conflict needs two constructs with two elements rated on both."));
  return measured(
    { total, share: total / compared, elements, constructs },
    msg(
      "Bell's conflict depends on where the scale starts and on which pole of each construct is on the left. Compare it only between grids that are written in the same way.",
    ),
    grid.scale.min < 0 &&
      msg(
        "Bell's conflict takes ratings as lengths, so negative ratings inflate it. It is meant for scales that start at 1.",
      ),
  );
}
