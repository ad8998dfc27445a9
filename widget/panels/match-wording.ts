import { msg } from "../../core/text/message.js";
import type { OptionWords } from "../parts/option-controls.js";

/** The control of the option `match`, which the comparison and the study share. */
export const MATCH_WORDS: OptionWords = [
  msg("Match elements by"),
  msg("Position suits grids whose roles stand in the same order."),
  { name: msg("Name"), role: msg("Role title"), position: msg("Position") },
];
