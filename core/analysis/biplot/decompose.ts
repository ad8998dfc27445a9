import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import { msg } from "../../text/message.js";
import { parkMiller } from "../random.js";
import type { NumberRows } from "./prepare.js";

/** The kept part of X = U D Vᵀ. V is not held: `scoresOn` gives V·D, and places passive elements in the same way. */
export interface Decomposition {
  readonly singularValues: readonly number[];
  /** The columns of U: for each dimension, an entry for each construct. */
  readonly axes: NumberRows;
}

/** A dimension smaller than this share of the largest is rounding error. */
export const NEGLIGIBLE = 1e-9;

/** A matrix with no more rows or columns than this cannot shrink far enough to need a dither. */
const SAFE_SIDE = 8;

/**
 * Adds fixed noise to the last bits of a matrix, no larger than the decomposition's own rounding error. When many rows
 * or columns are the same, their residuals shrink at each step until they underflow, and the library's iteration then
 * never ends. The noise keeps them from getting that small, and is a million times smaller than `NEGLIGIBLE`.
 */
function dithered(rows: NumberRows): Matrix {
  const matrix = new Matrix(rows);
  if (Math.min(matrix.rows, matrix.columns) <= SAFE_SIDE) return matrix;
  const amplitude = 4 * Number.EPSILON * Math.max(matrix.max(), -matrix.min());
  let state = 1;
  for (let i = 0; i < matrix.rows; i++) {
    for (let j = 0; j < matrix.columns; j++) {
      state = parkMiller(state);
      matrix.set(i, j, matrix.get(i, j) + amplitude * (state / 2 ** 30 - 1));
    }
  }
  return matrix;
}

function factorise(matrix: NumberRows, withAxes: boolean): SingularValueDecomposition {
  return new SingularValueDecomposition(dithered(matrix), {
    autoTranspose: true,
    computeLeftSingularVectors: withAxes,
    computeRightSingularVectors: false,
  });
}

function keptValues({ diagonal }: SingularValueDecomposition): number[] {
  return diagonal.filter((value) => value > NEGLIGIBLE * at(diagonal, 0));
}

/** The singular values alone, which take about half the time. */
export function singularValuesOf(matrix: NumberRows): number[] {
  return keptValues(factorise(matrix, false));
}

/** A unit vector or its opposite, whichever has its largest entry positive. On a tie the first such entry decides. */
export function withFixedSign(vector: readonly number[]): number[] {
  const largest = Math.max(...vector.map(Math.abs));
  const leading = vector.find((entry) => Math.abs(entry) >= largest - NEGLIGIBLE) ?? 0;
  return vector.map((entry) => (leading < 0 ? 0 - entry : entry + 0));
}

/** The singular value decomposition. A matrix of zeros has none, and is refused. */
export function decompose(matrix: NumberRows): Decomposition {
  const factors = factorise(matrix, true);
  const singularValues = keptValues(factors);
  if (singularValues.length === 0) {
    const detail = msg(
      "Nothing in the ratings varies once they are centred, so there is no map to make. A map needs at least two elements that are rated differently.",
    );
    throw new RepGridError(422, "no-variation", detail);
  }
  const u = factors.leftSingularVectors;
  return { singularValues, axes: singularValues.map((_, k) => withFixedSign(u.getColumn(k))) };
}

/** Each dimension's share of the whole sum of squares. */
export function sharesOf(singularValues: readonly number[]): number[] {
  const total = singularValues.reduce((sum, value) => sum + value * value, 0);
  return singularValues.map((value) => (value * value) / total);
}

/** Xᵀu: how far along an axis each column of the matrix lies. Equal columns get equal scores, to the last bit. */
export function scoresOn(axis: readonly number[], matrix: NumberRows): number[] {
  const scores = new Float64Array(at(matrix, 0).length);
  matrix.forEach((row, i) => {
    const weight = axis[i] ?? 0;
    for (let j = 0; j < scores.length; j++) scores[j] = (scores[j] ?? 0) + weight * (row[j] ?? 0);
  });
  return Array.from(scores);
}
