import type { CliqueSummary } from "../../../core/analysis/cliques/find-cliques.js";
import { counted, listed, numbered, percent } from "../../../core/grid/wording.js";
import { WORDS } from "../../wording.js";

const quoted = (texts: readonly string[]): string =>
  listed(
    texts.map((text) => `“${text}”`),
    "and",
    5,
  );

export const OPTION_WORDS = {
  title: WORDS.shell.heading,
  "min-matches": ["Threshold", "The matches that make a relation."],
  "min-clique-size": ["Smallest clique", "The fewest constructs that count."],
  "align-poles": ["Align preferred poles", "Put every preferred pole on the right."],
  show: ["Show", "Which constructs are drawn.", { all: "All constructs", cliques: "Those in cliques" }],
  labels: ["Labels", "What each box holds.", { poles: "Two poles", full: "Running text" }],
  seed: ["Arrangement", "Another number gives another layout."],
  "show-edges": ["Draw relations", "A line between related constructs."],
} as const;

export type OptionName = keyof typeof OPTION_WORDS;

export const THRESHOLD_WORDS = {
  label: "Threshold",
  help: "On how many elements two constructs must match to count as related. Chance is how often coin tosses would.",
  usual: "default",
  value: (matches: number, elements: number): string => `${matches} of ${elements}`,
  cliques: (count: number | null): string => (count === null ? "too many" : counted(count, "clique")),
  chance: (share: number): string => `chance ${share < 0.001 ? "< 0.1%" : percent(share, share < 1 ? 1 : 0)}`,
} as const;

export const CLIQUE_WORDS = {
  found: ({ cliques }: CliqueSummary): string => (cliques ? counted(cliques, "clique") : "No cliques"),
  summary: ({ constructs, inCliques, inSeveral, negativeRelations }: CliqueSummary): string =>
    `${inCliques} of ${counted(constructs, "construct")} in a clique, ${inSeveral} in more than one. ${counted(negativeRelations, "negative relation")}.`,
  title: (number: number): string => `Clique ${number}`,
  size: (count: number): string => `${count} poles that go together`,
  rather: "rather than",
  valence: (preferred: boolean): string => (preferred ? "preferred" : "not preferred"),
  unnamed: (opposite: string): string => (opposite ? `not ${opposite}` : "unnamed pole"),
  tension: (wanted: readonly string[], unwanted: readonly string[], missed: readonly string[]): string =>
    `Tension: ${quoted(wanted)} ${wanted.length > 1 ? "come" : "comes"} with ${quoted(unwanted)}, though the person would prefer ${quoted(missed)}.`,
  opposed: (left: readonly number[], right: readonly number[]): string =>
    `Negative relation: the poles of ${numbered("construct", left)} are written the other way round from those of ${numbered("construct", right)}.`,
  mixed: (pairs: readonly (readonly number[])[]): string =>
    `These poles are a best fit, since the relations disagree. Running opposite ways: ${listed(
      pairs.map((pair) => pair.join(" against ")),
      "and",
      6,
    )}.`,
  listMore: (count: number): string => `Show more (${count} left)`,
  guide: [
    "Two constructs are related if they sort the elements in nearly the same way. A clique is a set of constructs that are all related to each other, and each outline holds one.",
    "Read a clique’s poles together and ask what theme they share for this person. A construct in several cliques may link themes.",
    "A dashed line is a negative relation. With preferred poles it marks a tension: one thing that is wanted comes with another that is not.",
    "The threshold is your judgement, so report it. Lowering it gives more cliques, and more that are mere chance. Point at a clique or construct to light it up.",
  ],
} as const;
