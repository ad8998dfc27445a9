import { msg } from "../../core/text/message.js";
import type { OptionWords } from "../parts/option-controls.js";

/** The control of the option `distance`. */
export const DISTANCE: OptionWords = [
  msg("Distance"),
  msg("How difference is measured."),
  {
    euclidean: msg("Euclidean"),
    maximum: msg("Maximum"),
    manhattan: msg("Manhattan"),
    minkowski: msg("Minkowski"),
    canberra: msg("Canberra"),
    binary: msg("Binary"),
    none: msg("None"),
  },
];
