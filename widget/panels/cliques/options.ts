import { msg } from "../../../core/text/message.js";
import { HEADING } from "../../parts/option-controls.js";

/** The label, help and choices of each option of the cliques tab. */
export const OPTION_WORDS = {
  figure: [msg("Display"), undefined, { network: msg("Network"), matrix: msg("Matrix"), clique: msg("One clique") }],
  title: HEADING,
  "min-matches": [msg("Threshold"), msg("The matches that make a relation.")],
  "min-correlation": [msg("Threshold"), msg("The correlation that makes a relation.")],
  "min-clique-size": [msg("Smallest clique"), msg("The fewest constructs that count.")],
  "align-poles": [msg("Align preferred poles"), msg("Put every preferred pole on the right.")],
  show: [
    msg("Show"),
    msg("Which constructs are drawn."),
    { all: msg("All constructs"), cliques: msg("Those in cliques") },
  ],
  labels: [
    msg("Labels"),
    msg("What each card holds."),
    { poles: msg("Two poles"), full: msg("Running text"), numbers: msg("Numbers") },
  ],
  seed: [msg("Arrangement"), msg("Another number gives another layout.")],
  "show-edges": [msg("Draw relations"), msg("A line between related constructs.")],
} as const;

/** The options under "More settings". */
export const MORE_OPTIONS = [
  "min-clique-size",
  "show",
  "labels",
  "seed",
  "title",
  "align-poles",
  "show-edges",
] as const;
