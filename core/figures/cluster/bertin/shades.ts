import { at } from "../../../grid/at.js";
import type { Scale } from "../../../grid/grid.js";
import type { Language } from "../../../text/language.js";
import { inkOn, mix } from "../../shared/colors.js";
import { textWidth } from "../../shared/measure.js";
import { numberLabel } from "../dendrogram-layout.js";

/** How a rating looks in its cell. */
export interface Shade {
  readonly fill: string;
  /** Black or white, whichever can be read on `fill`. */
  readonly ink: string;
  readonly label: string;
  readonly labelWidth: number;
}

export const VALUE_FONT = { size: 12 };

/** Ratings repeat, so their shades are cached. The cache is limited because a grid of measurements could fill memory. */
const REMEMBERED = 500;

/** Gives each rating its shade on a ramp of evenly spaced colours from the scale's minimum to its maximum. */
export function shader({ min, max }: Scale, ramp: readonly string[], { format }: Language): (rating: number) => Shade {
  const shades = new Map<number, Shade>();
  // Mirroring a decimal rating leaves noise in its last bits, which would show beside a true zero.
  const noise = 1e-12 * Math.max(-min, max);
  return (rating) => {
    const known = shades.get(rating);
    if (known) return known;
    const place = ((rating - min) / (max - min)) * (ramp.length - 1);
    const stop = Math.max(0, Math.min(Math.floor(place), ramp.length - 2));
    const fill = mix(at(ramp, stop), at(ramp, stop + 1), place - stop);
    const label = Math.abs(rating) < noise ? "0" : format(numberLabel(rating, Math.abs(rating) < 1e5 ? 6 : 12));
    const shade = { fill, ink: inkOn(fill), label, labelWidth: textWidth(label, VALUE_FONT) };
    if (shades.size < REMEMBERED) shades.set(rating, shade);
    return shade;
  };
}
