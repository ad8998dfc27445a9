import { WORDS } from "../../wording.js";

export const OPTION_WORDS = {
  figure: [WORDS.shell.display[0], undefined, { consensus: "Shared map", similarity: "Who construes alike" }],
  title: WORDS.shell.heading,
} as const;

export const STUDY_WORDS = {
  tables: { grids: "CSV of grids", constructs: "CSV of all constructs", similarity: "CSV of fits" },
  table: "A row for each grid",
  grid: "Grid",
  sizes: ["Constructs", "Elements", "Threshold", "Cliques"],
  indices: {
    pvaff: "PVAFF",
    bias: "Bias",
    variability: "Variability",
    intensity: "Intensity",
    polarization: "Polarization",
    bieri: "Bieri",
  },
  guide: [
    "Elements are matched by name. Each person may use constructs of their own.",
    "The shared map shows where the grids, taken together, put each element, and how much they differ about it.",
    "The fit of two grids is 1 if they arrange the elements in the same way. Compare it with what shuffling gives.",
    "Download has the table of grids for a statistics program, and every construct for content analysis.",
  ],
} as const;
