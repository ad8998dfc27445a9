import fc from "fast-check";
import { inventGrid } from "../../../support/grids.js";
import { gridOf } from "../../../support/small-grids.js";

/** A binary grid from rows such as "01?1". Construct 1 is "left 1 – right 1". */
export function binaryGrid(rows, preferred = []) {
  const grid = gridOf(
    rows.map((row) => [...row].map((mark) => (mark === "?" ? null : Number(mark)))),
    { min: 0, max: 1 },
  );
  return {
    ...grid,
    constructs: grid.constructs.map((construct, i) => ({ ...construct, preferred: preferred[i] ?? null })),
  };
}

export const coinTosses = (constructs, elements) => inventGrid({ constructs, elements, min: 0, max: 1, noise: 1 });

/** Binary grids of 7 elements, with some gaps and any preferences. */
export const anyBinaryGrid = (mostConstructs) => {
  const mark = fc.constantFrom(..."0000000111111?");
  const row = fc.string({ unit: mark, minLength: 7, maxLength: 7 });
  const construct = fc.tuple(row, fc.constantFrom("left", "right", "none", "both", null));
  return fc.array(construct, { minLength: 1, maxLength: mostConstructs, size: "max" }).map((constructs) =>
    binaryGrid(
      constructs.map(([marks]) => marks),
      constructs.map(([, preferred]) => preferred),
    ),
  );
};
