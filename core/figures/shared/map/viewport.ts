import type { Position } from "../../../analysis/biplot/dimensions.js";
import type { Box, Point } from "../svg.js";
import type { MapSettings } from "./map-options.js";

/** What a map must show: a middle, and how far the data reach from it on each axis. */
export interface Extent {
  readonly middle: Position;
  readonly reach: Position;
}

/** A frame centred on (0, 0), and the mapping from data coordinates to it. A unit is as long on one axis as on the other. */
export interface Viewport {
  readonly box: Box;
  readonly place: (position: Position) => Point;
  /** The inverse of `place`. */
  readonly locate: (point: Point) => Position;
}

/** The frame's shorter side is at least this share of its longer one. */
const FLATTEST = 0.55;

/** A viewport whose longer side is `size`. */
export function viewportOf({ middle, reach }: Extent, size: number, { flip, zoom, padding }: MapSettings): Viewport {
  const longest = Math.max(...reach) || 1;
  const unit = size / 2 / (longest * (1 + padding));
  const side = (half: number): number =>
    Math.round(Math.max(FLATTEST * size, size - 2 * (longest - half) * unit) / 2) * 2;
  const [width, height] = [side(reach[0]), side(reach[1])];
  const across = (flip === "x" || flip === "both" ? -1 : 1) * unit * zoom;
  const down = (flip === "y" || flip === "both" ? 1 : -1) * unit * zoom;
  return {
    box: { x: -width / 2, y: -height / 2, width, height },
    place: ([x, y]) => [(x - middle[0]) * across, (y - middle[1]) * down],
    locate: ([x, y]) => [middle[0] + x / across, middle[1] + y / down],
  };
}

/** Where the ray from the frame's middle through a point meets the frame. */
export function edgePoint({ width, height }: Box, [x, y]: Point): Point {
  const share = Math.min(width / 2 / Math.abs(x), height / 2 / Math.abs(y));
  return [x * share, y * share];
}

/** The bounds with the margins that were asked for. */
export function withMargins({ x, y, width, height }: Box, { margins = 0 }: MapSettings): Box {
  const [top = 0, right = top, bottom = top, left = top] = [margins].flat();
  return { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom };
}
