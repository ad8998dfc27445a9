import { at } from "../../grid/at.js";
import { type Decomposition, scoresOn } from "./decompose.js";
import type { Scaling } from "./options.js";
import type { Prepared } from "./prepare.js";

/** The elements or the constructs in the space of a decomposition. */
export interface Cloud {
  /** Every item's coordinate on a dimension counted from 1; zeros on one that does not exist. */
  readonly on: (dim: number) => number[];
  /** Each item's cos²: the share of its sum of squares that lies on these dimensions. `null` if it has none. */
  readonly quality: (dims: readonly number[]) => (number | null)[];
}

/** `scores` gives principal coordinates (those for a power of 1), and `squares` is each item's sum of squares. */
function cloud(
  singularValues: readonly number[],
  scores: (k: number) => number[],
  power: number,
  squares: readonly number[],
): Cloud {
  // Rounding error would otherwise give a direction to a construct that has none.
  const noise = 1e-13 * at(singularValues, 0);
  const principal = (dim: number): number[] =>
    dim > singularValues.length ? squares.map(() => 0) : scores(dim - 1).map((v) => (Math.abs(v) > noise ? v : 0));
  return {
    on(dim) {
      const stretch = (singularValues[dim - 1] ?? 1) ** (power - 1);
      return principal(dim).map((score) => score * stretch);
    },
    quality(dims) {
      const shown = dims.map(principal);
      return squares.map((all, i) =>
        all > 0 ? Math.min(1, shown.reduce((sum, values) => sum + at(values, i) ** 2, 0) / all) : null,
      );
    },
  };
}

/** The constructs at U·D^g, and the elements at Xᵀ·U·D^(h−1). */
export function cloudsOf(
  { matrix, activeMatrix }: Prepared,
  { singularValues, axes }: Decomposition,
  { g, h }: Scaling,
): { elements: Cloud; constructs: Cloud } {
  const rowSquares = activeMatrix.map((row) => row.reduce((sum, value) => sum + value * value, 0));
  const columnSquares = at(matrix, 0).map((_, j) => matrix.reduce((sum, row) => sum + (row[j] ?? 0) ** 2, 0));
  const loadings = (k: number): number[] => at(axes, k).map((entry) => entry * at(singularValues, k));
  return {
    elements: cloud(singularValues, (k) => scoresOn(at(axes, k), matrix), h, columnSquares),
    constructs: cloud(singularValues, loadings, g, rowSquares),
  };
}
