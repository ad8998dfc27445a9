import { sum } from "d3-array";
import { at } from "../../../grid/at.js";
import type { Position } from "../dimensions.js";
import type { LayerSettings } from "./options.js";

type Covariance = readonly [Position, Position];

/** The points x for which (x − center)ᵀ covariance⁻¹ (x − center) = radius². */
export interface Ellipse {
  readonly center: Position;
  readonly covariance: Covariance;
  readonly radius: number;
}

type Scatter = Omit<Ellipse, "radius">;

const FEWEST_POINTS = 4;
const DEGREES_OF_FREEDOM = 5;
const MOST_ROUNDS = 25;
const WEIGHT_TOLERANCE = 0.01;

function weightedMean(points: readonly Position[], weights: readonly number[]): Position {
  const total = sum(weights);
  const along = (axis: 0 | 1): number => sum(points, (point, i) => at(weights, i) * point[axis]) / total;
  return [along(0), along(1)];
}

function covarianceAbout(
  center: Position,
  points: readonly Position[],
  weights: readonly number[],
  divisor: number,
): Covariance {
  const product = (a: 0 | 1, b: 0 | 1): number =>
    sum(points, (point, i) => at(weights, i) * (point[a] - center[a]) * (point[b] - center[b])) / divisor;
  const mixed = product(0, 1);
  return [
    [product(0, 0), mixed],
    [mixed, product(1, 1)],
  ];
}

function isFlat([[xx, xy], [, yy]]: Covariance): boolean {
  return !(xx * yy - xy * xy > 1e-14 * (xx + yy) ** 2);
}

/** The centre and scatter of a bivariate t distribution, by iterated reweighting (Kent, Tyler and Vardi 1994). */
function robustScatter(points: readonly Position[], start: Scatter): Scatter {
  let weights = points.map(() => 1 + 2 / DEGREES_OF_FREEDOM);
  let found = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { center } = found;
    const scatter = covarianceAbout(center, points, weights, sum(weights));
    if (isFlat(scatter)) break;
    const [[xx, xy], [, yy]] = scatter;
    const previous = weights;
    weights = points.map(([x, y]) => {
      const [dx, dy] = [x - center[0], y - center[1]];
      const squaredDistance = (yy * dx * dx - 2 * xy * dx * dy + xx * dy * dy) / (xx * yy - xy * xy);
      return (DEGREES_OF_FREEDOM + 2) / (DEGREES_OF_FREEDOM + squaredDistance);
    });
    found = {
      center: weightedMean(points, weights),
      covariance: covarianceAbout(center, points, weights, points.length),
    };
    if (weights.every((weight, i) => Math.abs(weight - at(previous, i)) < WEIGHT_TOLERANCE)) break;
  }
  return found;
}

/** A data ellipse, or `undefined` for fewer than four points or points in a line. */
export function ellipseOf(
  points: readonly Position[],
  { ellipseType, ellipseLevel }: Pick<LayerSettings, "ellipseType" | "ellipseLevel">,
): Ellipse | undefined {
  if (points.length < FEWEST_POINTS) return undefined;
  const ones = points.map(() => 1);
  const freedom = points.length - 1;
  const center = weightedMean(points, ones);
  const sample = { center, covariance: covarianceAbout(center, points, ones, freedom) };
  const spread = Math.sqrt(sample.covariance[0][0] + sample.covariance[1][1]);
  if (isFlat(sample.covariance) || spread < 1e-9 * Math.hypot(...center)) return undefined;
  if (ellipseType === "euclid") {
    return {
      center,
      covariance: [
        [1, 0],
        [0, 1],
      ],
      radius: ellipseLevel,
    };
  }
  // The root of 2·F(level; 2, k − 1), which has this closed form.
  const radius = Math.sqrt(freedom * ((1 - ellipseLevel) ** (-2 / freedom) - 1));
  return { ...(ellipseType === "t" ? robustScatter(points, sample) : sample), radius };
}
