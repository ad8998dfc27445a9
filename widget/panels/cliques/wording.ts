import type { CliqueResult, CliqueSummary } from "../../../core/analysis/cliques/find-cliques.js";
import { countTensions } from "../../../core/analysis/cliques/sentences.js";
import { counted } from "../../../core/grid/wording.js";
import { WORDS } from "../../wording.js";

export const OPTION_WORDS = {
  figure: [WORDS.shell.display[0], undefined, { clique: "One clique" }],
  title: WORDS.shell.heading,
  "min-matches": ["Threshold", "The matches that make a relation."],
  "min-clique-size": ["Smallest clique", "The fewest constructs that count."],
  "align-poles": ["Align preferred poles", "Put every preferred pole on the right."],
  show: ["Show", "Which constructs are drawn.", { all: "All constructs", cliques: "Those in cliques" }],
  labels: ["Labels", "What each card holds.", { poles: "Two poles", full: "Running text" }],
  seed: ["Arrangement", "Another number gives another layout."],
  "show-edges": ["Draw relations", "A line between related constructs."],
} as const;

export type OptionName = keyof typeof OPTION_WORDS;

export const THRESHOLD_WORDS = {
  label: "Threshold",
  help: "On how many elements two constructs must match to be related.",
  usual: "default",
  value: (matches: number, elements: number): string => `${matches} of ${elements}`,
  cliques: (count: number | null): string => (count === null ? "too many" : counted(count, "clique")),
  chance: (pairs: number, expected: number): string =>
    `${counted(pairs, "pair")}, ${expected.toFixed(expected > 0 && expected < 10 ? 1 : 0)} by chance`,
} as const;

export const CLIQUE_WORDS = {
  found: ({ cliques }: CliqueSummary): string => (cliques ? counted(cliques, "clique") : "No cliques"),
  summary(result: CliqueResult): string {
    const { constructs, inCliques, inSeveral } = result.summary;
    const tensions = countTensions(result);
    return `${inCliques} of ${counted(constructs, "construct")} in a clique, ${inSeveral} in more than one.${tensions ? ` ${counted(tensions, "tension")}.` : ""}`;
  },
  alone: "Show alone",
  back: "All cliques",
  rather: "rather than",
  valence: (preferred: boolean): string => (preferred ? "preferred" : "not preferred"),
  listMore: (count: number): string => `Show more (${count} left)`,
  copy: "Copy as text",
  method: "The constructs were grouped by interpretive clustering (Burr, King, & Heckmann, 2020).",
  columns: ["Clique", "Construct", "Pole", "Opposite pole"],
  guide: [
    "Two constructs are related if they sort the elements in nearly the same way. A clique is a set of constructs that are all related to each other, and each outline holds one.",
    "Read a clique’s poles together, ask what theme they share for this person, and give it a name. Choose a clique to see the ratings behind it and to write notes.",
    "A red dashed line marks a tension: one thing that the person prefers comes with another that they do not.",
    "The threshold is your judgement, so report it. A lower one gives more related pairs, and more of those are chance.",
  ],
} as const;

export const NOTE_WORDS = {
  name: (number: number): string => `Name of clique ${number}`,
  nameIt: "Name this clique",
  note: "Your note on this clique",
  own: (construct: number): string => `The person’s own words on construct ${construct}`,
  ownHint: "The person’s own words",
  unplaced: "These names and notes are kept, but have no clique at this threshold.",
  namedAt: (threshold: string): string => `Named at ${threshold}.`,
  relatedAt: (threshold: string): string => `Its constructs are all related at ${threshold}.`,
  goTo: (threshold: string): string => `Go to ${threshold}`,
  remove: (name = "this note"): string => `Remove ${name}`,
} as const;

export const ARRANGE_WORDS = {
  move: "Move the cards",
  reset: "Put the cards back",
  how: "Drag a card, or reach it with Tab and press the arrow keys.",
  card: (number: number, label: string): string => `Move construct ${number}, ${label}`,
} as const;
