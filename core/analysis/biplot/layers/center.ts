import { deviation, mean, median } from "d3-array";
import { criticalT } from "../../stats/student.js";
import type { Position } from "../dimensions.js";
import type { LayerSettings } from "./options.js";

/** A group's centre, and the ends of its range on each axis. */
export interface Centre {
  readonly center: Position;
  readonly low: Position;
  readonly high: Position;
}

type Settings = Pick<LayerSettings, "centerStat" | "centerRange">;

const CONFIDENCE = 0.95;

function summarise(values: readonly number[], { centerStat, centerRange }: Settings): [number, number, number] {
  const middle = (centerStat === "mean" ? mean(values) : median(values)) ?? 0;
  if (centerRange === "range") return [Math.min(...values), middle, Math.max(...values)];
  if (centerRange === "none" || values.length < 2) return [middle, middle, middle];
  const sd = deviation(values) ?? 0;
  const se = sd / Math.sqrt(values.length);
  const reach = centerRange === "ci" ? se * criticalT(CONFIDENCE, values.length - 1) : { sd, se }[centerRange];
  return [middle - reach, middle, middle + reach];
}

/** The centre of some points, axis by axis. A single point has no range. */
export function centreOf(points: readonly Position[], settings: Settings): Centre {
  const along = (axis: 0 | 1): [number, number, number] =>
    summarise(
      points.map((point) => point[axis]),
      settings,
    );
  const [x, y] = [along(0), along(1)];
  return { center: [x[1], y[1]], low: [x[0], y[0]], high: [x[2], y[2]] };
}
