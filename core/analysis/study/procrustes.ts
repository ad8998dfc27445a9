// Generalised Procrustes analysis (Gower 1975): the shape Z whose fits to all the grids' shapes have the largest sum.
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import { msg } from "../../text/message.js";
import { decompose, scoresOn, sharesOf, withFixedSign } from "../biplot/decompose.js";
import { checkPlane, type Position, positionsOf } from "../biplot/dimensions.js";
import { packRows } from "../distance/distance-matrix.js";
import type { Shape } from "./shapes.js";
import { dot } from "./singular-sum.js";

/** Shapes that have been turned to agree as well as they can. */
export interface Superimposition {
  /** The consensus on the two dimensions of the map. */
  readonly points: readonly Position[];
  readonly explained: readonly number[];
  /** Each shape's fit to the consensus. */
  readonly fit: readonly number[];
  /** Where each shape puts the elements on the same map. The mean of an element's places is its point. */
  readonly places: readonly (readonly Position[])[];
  /** For each element, the root mean squared distance of its places from its point, over all dimensions. */
  readonly spread: readonly number[];
  readonly warnings: readonly Warning[];
}

/** The consensus has settled when no round moves it further than this. Its own size is 1. */
const SETTLED = 1e-8;
const MOST_ROUNDS = 1000;

/** The multiplications that all rounds may take, roughly: a few seconds. */
const BUDGET = 6e8;
const FEWEST_ROUNDS = 4;

/** Two rows are taken to be at right angles when their squared cosine is below this. */
const SQUARE = 1e-20;

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let k = 0; k < a.length; k++) {
    const x = a[k] ?? 0;
    const y = b[k] ?? 0;
    a[k] = cos * x - sin * y;
    b[k] = sin * x + cos * y;
  }
}

/**
 * One sweep of Hestenes' method: turns pairs of rows towards right angles, and the same rows of `shape` with them.
 * Gives the largest squared cosine that it met.
 */
function sweep(rows: Shape, shape: Shape, norms: Float64Array): number {
  let worst = 0;
  rows.forEach((row, i) => {
    let norm = dot(row, row);
    for (let j = 0; j < i; j++) {
      const other = at(rows, j);
      const otherNorm = norms[j] ?? 0;
      const product = dot(other, row);
      if (product * product <= SQUARE * norm * otherNorm + 1e-60) continue;
      worst = Math.max(worst, (product * product) / (norm * otherNorm));
      const ratio = (norm - otherNorm) / (2 * product);
      const tan = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.sqrt(1 + ratio * ratio));
      const cos = 1 / Math.sqrt(1 + tan * tan);
      rotate(other, row, cos, cos * tan);
      rotate(at(shape, j), at(shape, i), cos, cos * tan);
      norms[j] = otherNorm - tan * product;
      norm += tan * product;
    }
    norms[i] = norm;
  });
  return worst;
}

/**
 * With A·Zᵀ = U D Vᵀ, turns the shape A into UᵀA, puts Vᵀ into `axes`, and gives ΣD. The shape stays turned, so the next
 * round starts close to its answer and takes one or two sweeps where a library's decomposition would start again.
 */
function align(shape: Shape, consensus: Shape, axes: Shape): number {
  shape.forEach((row, i) => {
    const axis = at(axes, i);
    for (let k = 0; k < axis.length; k++) axis[k] = dot(row, at(consensus, k));
  });
  const norms = new Float64Array(shape.length);
  // A sweep roughly squares the cosines, and what it leaves is taken up in the next round.
  for (let sweeps = 0; sweeps < 30 && sweep(axes, shape, norms) > 1e-3; ) sweeps++;
  let total = 0;
  for (const axis of axes) {
    const length = Math.sqrt(dot(axis, axis));
    total += length;
    for (let k = 0; k < axis.length; k++) axis[k] = length > 0 ? (axis[k] ?? 0) / length : 0;
  }
  return total;
}

/** Adds V·UᵀA, times a weight, to `sum`. */
function addFitted(sum: Shape, shape: Shape, axes: Shape, weight: number): void {
  shape.forEach((row, i) => {
    const axis = at(axes, i);
    for (let k = 0; k < axis.length; k++) {
      const target = at(sum, k);
      const factor = weight * (axis[k] ?? 0);
      for (let j = 0; j < row.length; j++) target[j] = (target[j] ?? 0) + factor * (row[j] ?? 0);
    }
  });
}

const matrixOf = (rows: number, columns: number, entry: (i: number, j: number) => number = () => 0): Shape =>
  packRows(Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j))));

/**
 * The sum of the fits is concave in ZᵀZ, so every start that spans all the shapes leads to the same consensus. Starting
 * from one grid would not span them when it has few constructs.
 */
function startOf(shapes: readonly Shape[], size: number): Shape {
  const stacked = shapes.flat();
  if (stacked.length < size) return stacked.map((row) => row.slice());
  return matrixOf(size, size, (i, j) => (i === j ? 1 : 0));
}

export function superimpose(given: readonly Shape[], dims: readonly number[]): Superimposition {
  const size = at(at(given, 0), 0).length;
  const consensus = startOf(given, size);
  const members = given.map((shape) => ({
    shape: shape.map((row) => row.slice()),
    axes: matrixOf(shape.length, consensus.length),
    weight: 0,
  }));
  const work = given.reduce((sum, { length }) => sum + length * size * (consensus.length + length), 0);
  const rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, BUDGET / work));
  const sum = matrixOf(consensus.length, size);
  let [moved, length] = [Infinity, 1];
  for (let round = 0; round < rounds && moved > SETTLED; round++) {
    for (const row of sum) row.fill(0);
    for (const member of members) {
      member.weight = align(member.shape, consensus, member.axes);
      addFitted(sum, member.shape, member.axes, member.weight);
    }
    length = Math.sqrt(sum.reduce((total, row) => total + dot(row, row), 0));
    moved = 0;
    consensus.forEach((row, k) => {
      const next = at(sum, k);
      for (let j = 0; j < size; j++) {
        moved = Math.max(moved, Math.abs((next[j] ?? 0) / length - (row[j] ?? 0)));
        row[j] = (next[j] ?? 0) / length;
      }
    });
  }

  const rows = consensus.map((row) => Array.from(row));
  const { axes, singularValues } = decompose(rows);
  const warnings = checkPlane(dims, axes.length);
  const plane = dims.map((dim) => {
    const axis = axes[dim - 1] ?? rows.map(() => 0);
    const scores = scoresOn(axis, rows);
    return withFixedSign(scores).some((score, j) => score !== scores[j]) ? axis.map((entry) => -entry) : axis;
  });
  const project = (matrix: readonly (readonly number[])[]): Position[] =>
    positionsOf(scoresOn(at(plane, 0), matrix), scoresOn(at(plane, 1), matrix));
  const squares = new Float64Array(size);
  const places = members.map(({ shape, axes, weight }) => {
    for (const row of sum) row.fill(0);
    addFitted(sum, shape, axes, (weight * members.length) / length);
    sum.forEach((row, k) => {
      row.forEach((value, j) => {
        const offset = value - (at(consensus, k)[j] ?? 0);
        squares[j] = (squares[j] ?? 0) + offset * offset;
      });
    });
    return project(sum.map((row) => Array.from(row)));
  });
  // Stopping a little short changes nothing that a figure or a table shows.
  if (moved > 1000 * SETTLED) {
    const message = msg("The grids are so large that fitting them together was stopped early. The map is approximate.");
    warnings.push({ code: "not-settled", message });
  }
  return {
    points: project(rows),
    explained: sharesOf(singularValues),
    fit: members.map(({ weight }) => Math.min(1, weight * weight)),
    places,
    spread: Array.from(squares, (square) => Math.sqrt(square / members.length)),
    warnings,
  };
}
