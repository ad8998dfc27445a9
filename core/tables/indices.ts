// The element imports this, so it must not bring in zod or the code that calculates.
import type { IndexName } from "../analysis/stats/indices.js";
import { type Message, msg } from "../text/message.js";

/** The six indices in the order of their table, each with its name in print and its meaning. */
export const INDICES: readonly { readonly name: IndexName; readonly label: Message; readonly meaning: Message }[] = [
  {
    name: "pvaff",
    label: msg("PVAFF"),
    meaning: msg(
      "The share of the variance that the biplot's first dimension accounts for: the higher, the more the constructs say one thing.",
    ),
  },
  {
    name: "bias",
    label: msg("Bias"),
    meaning: msg(
      "How far the constructs' means lie from the middle of the scale, from 0 (both poles used evenly) to 1 (each construct used at one pole only).",
    ),
  },
  {
    name: "variability",
    label: msg("Variability"),
    meaning: msg(
      "How widely the elements are spread along the constructs, from 0 (all rated alike) to about 1 (split between the two poles).",
    ),
  },
  {
    name: "intensity",
    label: msg("Intensity"),
    meaning: msg("The mean squared Pearson correlation between constructs, from 0 (unrelated) to 1 (interchangeable)."),
  },
  {
    name: "polarization",
    label: msg("Polarization"),
    meaning: msg("The share of the ratings that are at either end of the scale."),
  },
  {
    name: "bieri",
    label: msg("Bieri"),
    meaning: msg(
      "How often two constructs give an element the same rating, as a share: the higher, the less the constructs differ.",
    ),
  },
];
