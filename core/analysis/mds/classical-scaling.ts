import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { at } from "../../grid/at.js";
import { NEGLIGIBLE, withFixedSign } from "../biplot/decompose.js";
import type { NumberRows } from "../biplot/prepare.js";

interface Configuration {
  /** All of them, largest first. Those that are rounding error are 0. */
  readonly eigenvalues: readonly number[];
  /** Every item's coordinate on a dimension counted from 1; zeros if its eigenvalue is not positive. */
  readonly on: (dim: number) => number[];
}

/** Torgerson's (1952) classical scaling of a symmetric table of distances. */
export function classicalScaling(distances: NumberRows): Configuration {
  const size = distances.length;
  // Working in units of the largest distance keeps every square within the range of a number.
  const unit = Math.max(...distances.map((row) => Math.max(...row))) || 1;
  const products = new Matrix(distances.map((row) => row.map((distance) => -0.5 * (distance / unit) ** 2)));
  // Adding 1 to every eigenvalue changes no eigenvector, and keeps the iteration clear of underflow when most are 0.
  products.center("row").center("column").add(Matrix.eye(size));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(products, { assumeSymmetric: true });

  // The library gives them smallest first.
  const unshifted = realEigenvalues.toReversed().map((value) => value - 1);
  const noise = NEGLIGIBLE * at(unshifted, 0);
  const values = unshifted.map((value) => (Math.abs(value) > noise ? value : 0));
  return {
    eigenvalues: values.map((value) => value * unit * unit),
    on(dim) {
      const value = values[dim - 1] ?? 0;
      if (value <= 0) return distances.map(() => 0);
      return withFixedSign(eigenvectorMatrix.getColumn(size - dim)).map((entry) => entry * Math.sqrt(value) * unit);
    },
  };
}
