import { max } from "d3-array";
import type { Biplot } from "../../analysis/biplot/biplot.js";
import type { Position } from "../../analysis/biplot/dimensions.js";
import type { BiplotFigureSettings } from "./figure-options.js";

/** The factors that take the elements' and the constructs' coordinates to the one scale of the picture. */
interface Stretch {
  readonly elements: number;
  readonly constructs: number;
  /** How far the picture reaches from the origin on each axis. */
  readonly reach: number;
}

/** The half side of the square about the origin that holds the positions. */
function reachOf(positions: readonly Position[]): number {
  return max(positions, ([x, y]) => Math.max(Math.abs(x), Math.abs(y))) ?? 0;
}

export function scaled([x, y]: Position, factor: number): Position {
  return [x * factor, y * factor];
}

/** `extras` are the positions, beside the points themselves, that the frame must hold. */
export function stretchOf(
  biplot: Biplot,
  extras: Readonly<Record<"elements" | "constructs", readonly Position[]>>,
  { unity, elementScale, constructScale }: BiplotFigureSettings,
): Stretch {
  const size = (side: "elements" | "constructs"): number => {
    if (unity === "frame") return reachOf([...biplot[side], ...extras[side]]);
    const depths = unity === "3d" ? biplot.depths[side] : [];
    return max(biplot[side], ([x, y], i) => Math.hypot(x, y, depths[i] ?? 0)) ?? 0;
  };
  const matched = unity === "none" ? 1 : (size("elements") || 1) / (size("constructs") || 1);
  // A factor below 1 moves its points inwards. If the frame shrank with them, nothing would seem to change.
  const reach = Math.max(
    reachOf([...biplot.elements, ...extras.elements]) * Math.max(1, elementScale),
    reachOf([...biplot.constructs, ...extras.constructs]) * matched * Math.max(1, constructScale),
  );
  return { elements: elementScale, constructs: matched * constructScale, reach: reach || 1 };
}
