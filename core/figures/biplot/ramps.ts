import { extent } from "d3-array";
import { mix } from "../shared/colors.js";
import type { Ramp } from "../shared/map/option-kinds.js";
import type { Theme } from "../shared/themes.js";
import type { BiplotFigureSettings } from "./figure-options.js";

/** How a point and its label look. A colour is left out where its group or the theme should decide. */
interface Appearance {
  readonly pointColor: string | undefined;
  readonly labelColor: string | undefined;
  readonly pointSize: number;
  readonly labelSize: number;
}

/** The look of the elements or of the constructs along the depth dimension. */
export interface Ramps {
  /** `height` runs from 0 for the lowest point to 1 for the highest. */
  readonly at: (height: number) => Appearance;
  /** Whether anything changes with depth. */
  readonly varies: boolean;
}

const USUAL = {
  element: { pointSize: 8, labelSize: 12, deepPointSize: [6, 15], deepLabelSize: [10.5, 14.5] },
  construct: { pointSize: 4, labelSize: 12, deepPointSize: [1.5, 5.5], deepLabelSize: [10.5, 13.5] },
} as const;

function ends<Value extends string | number>(ramp: Ramp<Value>): readonly Value[] {
  return typeof ramp === "object" ? ramp : [ramp];
}

function between(ramp: Ramp<number>, share: number): number {
  const [from = 0, to = from] = ends(ramp);
  return from + (to - from) * share;
}

function colorBetween(ramp: Ramp<string> | undefined, share: number, { background }: Theme): string | undefined {
  const [from, to] = ends(ramp ?? []);
  const solid = (color: string): string => (color === "none" ? background : color);
  return from === undefined || to === undefined ? from : mix(solid(from), solid(to), share);
}

/** The ramps that the options ask for. `pseudo-3d` supplies those that were not given, but leaves groups their colours. */
export function rampsOf(
  side: "element" | "construct",
  grouped: boolean,
  settings: BiplotFigureSettings,
  theme: Theme,
): Ramps {
  const usual = USUAL[side];
  const deep = settings.pseudo3d;
  const fading = (share: number): string[] | undefined =>
    deep && !grouped ? [mix(theme.muted, theme.background, share), theme.ink] : undefined;
  const pointColor = settings[`${side}PointColor`] ?? (side === "element" ? fading(0.45) : undefined);
  const labelColor = settings[`${side}LabelColor`] ?? fading(0.1);
  const pointSize = settings[`${side}PointSize`] ?? (deep ? usual.deepPointSize : usual.pointSize);
  const labelSize = settings[`${side}LabelSize`] ?? (deep ? usual.deepLabelSize : usual.labelSize);
  return {
    at(height) {
      const colorShare = between(settings[`${side}ColorRange`] ?? [0, 1], height);
      const sizeShare = between(settings[`${side}SizeRange`] ?? [0, 1], height);
      return {
        pointColor: colorBetween(pointColor, colorShare, theme),
        labelColor: colorBetween(labelColor, colorShare, theme),
        pointSize: between(pointSize, sizeShare),
        labelSize: between(labelSize, sizeShare),
      };
    },
    varies: [pointColor, labelColor, pointSize, labelSize].some((ramp) => typeof ramp === "object" && ramp.length > 1),
  };
}

/** Turns a depth into its height among some depths, from 0 to 1. If they are all the same, it is the middle. */
export function heightAmong(depths: readonly number[]): (depth: number) => number {
  const [low = 0, high = 0] = extent(depths);
  return (depth) => (high > low ? (depth - low) / (high - low) : 0.5);
}
