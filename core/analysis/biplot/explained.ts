import type { Grid } from "../../grid/grid.js";
import { sharesOf, singularValuesOf } from "./decompose.js";
import { prepare } from "./prepare.js";

/** The default biplot's `explained`, without its coordinates. It is empty for a grid in which nothing varies. */
export function explainedShares(grid: Grid): number[] {
  const { matrix } = prepare(grid, { missing: "mean", center: "constructs", normalize: "none" });
  return sharesOf(singularValuesOf(matrix));
}
