import type { Warning } from "../../core/grid/findings.js";
import type { Grid } from "../../core/grid/grid.js";
import { counted, listed } from "../../core/grid/wording.js";

const leftOut =
  (noun: string) =>
  ({ subjects = [] }: Warning): string =>
    subjects.length > 1
      ? `the ${noun}s ${listed(subjects, "and", 4)} were left out`
      : `the ${noun} ${subjects[0] ?? "without ratings"} was left out`;

/** The guesses of the reader, by their warnings' codes, each as a part of one sentence. The first parts say the rest. */
export const GUESSES: Readonly<Record<string, ((warning: Warning, grid: Grid) => string) | "">> = {
  "poles-swapped": "",
  "scale-from-corners": "",
  "poles-split": "",
  "columns-ignored": leftOut("column"),
  "rows-ignored": leftOut("row"),
  "possible-summary": ({ subjects = [] }) => `${listed(subjects, "and", 4)} may be statistics, but counted as ratings`,
  "layout-guessed": (_, { elements }) => `the first element is ${elements[0]}`,
  "header-joined": () => "the heading takes two rows",
  "preferred-from-corners": () => "the headings say which pole is preferred",
  "ratings-labelled": () => "words beside the ratings were dropped",
  "survey-read": () => "each response to the survey is a grid",
  "several-grids": () => "each participant has a grid",
};

/** What was read, in one sentence. */
export function readingSentence(grid: Grid, guesses: readonly Warning[]): string {
  const { elements, constructs, scale } = grid;
  const { left, right } = constructs[0] ?? {};
  const parts = [
    `${counted(elements.length, "element")} and ${counted(constructs.length, "construct")}`,
    left && right && `${scale.min} means ${left} and ${scale.max} means ${right}`,
    ...guesses.map((warning) => (GUESSES[warning.code] || undefined)?.(warning, grid)),
  ];
  return `We read ${[...new Set(parts)].filter(Boolean).join("; ")}.`;
}

export const OPTION_WORDS = {
  layout: [
    "Layout",
    "How the table is arranged.",
    { wide: "A row per construct", long: "A row per rating", "construct-columns": "A row per element" },
  ],
  format: [
    "Format",
    "The kind of file.",
    {
      xlsx: "Excel",
      ods: "OpenDocument",
      csv: "CSV",
      tsv: "Tab-separated",
      txt: "OpenRepGrid text",
      json: "JSON",
      gridsuite: "GridSuite",
      scivesco: "sci:vesco",
      rdata: "R workspace",
      rds: "R object (.rds)",
      rgrid: "Rep Plus, WebGrid",
    },
  ],
  encoding: ["Encoding", "Change it if letters look wrong."],
  "pole-separator": ["Pole separator", "The sign between two poles."],
  min: ["Min", "The rating for the left pole."],
  max: ["Max", "The rating for the right pole."],
} as const;

export type OptionName = keyof typeof OPTION_WORDS;

export const READING_WORDS = {
  failed: (name: string | undefined): string => `${name ?? "The grid"} could not be opened`,
  kept: "The grid below is the one you had before.",
  correct: "If that is wrong, correct it here.",
  why: "Why it was read this way",
  otherwise: "Read the file another way",
  automatic: "Automatic",
  sheet: "Sheet",
  sheetNumber: (number: number): string => `Grid ${number}`,
  replaced: "This grid took the place of one that you had worked on.",
  wayBack: "Go back to it",
} as const;
