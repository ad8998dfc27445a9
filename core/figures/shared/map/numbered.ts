// When a map's labels do not fit, they are replaced by numbers with a key.
import { type LegendItem, numberKey } from "../legend.js";
import type { Spot } from "./spots.js";

/** The spots with a short code for each label, and the key to those that are shown. */
export function numberedSpots<Kind extends Spot>(
  spots: readonly Kind[],
  codeOf: (spot: Kind, index: number) => string | number,
): { spots: Kind[]; key: LegendItem[] } {
  return {
    spots: spots.map((spot, i) => ({ ...spot, label: spot.label && { ...spot.label, text: String(codeOf(spot, i)) } })),
    key: spots.flatMap((spot, i) => (spot.label?.shown ? [numberKey(codeOf(spot, i), spot.label.text)] : [])),
  };
}
