import { range, sum } from "d3-array";
import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from "ml-matrix";
import { at } from "../../../grid/at.js";
import { listed, msg } from "../../../text/message.js";
import { NEGLIGIBLE, withFixedSign } from "../../biplot/decompose.js";
import { type Basis, type Measured, measured, unsuited } from "./measure.js";

export interface Components {
  /** A row for each construct, for its right pole. One whose ratings do not vary has `null`s. */
  readonly loadings: readonly (readonly (number | null)[])[];
  /** Each component's share of the constructs' variance. */
  readonly explained: readonly number[];
}

/** Real grids settle within a few dozen rounds. */
const MOST_ROUNDS = 1000;

const sumOfSquares = (values: readonly number[]): number => sum(values, (value) => value * value);

/** The leading eigenvectors times the roots of their eigenvalues, as columns. */
function principalLoadings(correlations: Matrix, most: number): Matrix {
  // Adding 1 to every eigenvalue changes no eigenvector, and keeps the iteration clear of underflow when most are 0.
  const shifted = Matrix.eye(correlations.rows).add(correlations);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(shifted, { assumeSymmetric: true });
  const columns = range(correlations.rows - 1, -1, -1)
    .filter((k) => at(realEigenvalues, k) - 1 > NEGLIGIBLE)
    .slice(0, most)
    .map((k) => eigenvectorMatrix.getColumn(k).map((entry) => entry * Math.sqrt(at(realEigenvalues, k) - 1)));
  return new Matrix(columns).transpose();
}

/** Kaiser's (1958) varimax, with rows scaled to length 1. Each round takes the rotation nearest to the gradient. */
function varimax(loadings: Matrix): Matrix {
  const lengths = loadings.to2DArray().map((row) => Math.max(NEGLIGIBLE, Math.sqrt(sumOfSquares(row))));
  const scaled = loadings.clone().divColumnVector(lengths);
  let rotation = Matrix.eye(loadings.columns);
  for (let round = 0, reached = 0; round < MOST_ROUNDS; round++) {
    const rotated = scaled.mmul(rotation);
    const squares = Matrix.mul(rotated, rotated);
    const gradient = scaled.transpose().mmul(rotated.mul(squares.subRowVector(squares.mean("column"))));
    const { leftSingularVectors, rightSingularVectors, diagonal } = new SingularValueDecomposition(gradient);
    if (sum(diagonal) <= reached * (1 + 1e-13) + 1e-12) break;
    reached = sum(diagonal);
    rotation = leftSingularVectors.mmul(rightSingularVectors.transpose());
  }
  return loadings.mmul(rotation);
}

/** The principal components of the construct correlations, rotated by varimax, the largest first. */
export function components({ correlations, components: wanted }: Basis): Measured<Components> {
  const varied = correlations.flatMap((row, i) => (row[i] === null ? [] : [i]));
  if (varied.length < 2) return unsuited(msg("Components need at least two constructs whose ratings vary."));
  const rows = varied.map((i) => varied.flatMap((j) => at(correlations, i)[j] ?? []));
  if (rows.some((row) => row.length < varied.length)) {
    return unsuited(
      msg("Components need a correlation between every two constructs, and this grid has too many gaps."),
    );
  }
  const columns = varimax(principalLoadings(new Matrix(rows), wanted))
    .transpose()
    .to2DArray()
    .map(withFixedSign)
    .sort((a, b) => sumOfSquares(b) - sumOfSquares(a));
  const constant = correlations.flatMap((_, i) => (varied.includes(i) ? [] : [i + 1]));
  return measured(
    {
      loadings: correlations.map((_, i) => columns.map((column) => column[varied.indexOf(i)] ?? null)),
      explained: columns.map((column) => sumOfSquares(column) / varied.length),
    },
    constant.length > 0 &&
      msg(
        "The components leave out {count, plural, one {construct} other {constructs}} {numbers}, whose ratings do not vary.",
        { count: constant.length, numbers: listed(constant) },
      ),
    columns.length < wanted &&
      msg("The correlations have only {count, plural, one {# component} other {# components}}, not {wanted}.", {
        count: columns.length,
        wanted,
      }),
  );
}
