// All the text that is left once names are hidden, for the reader to check.
import { at } from "../grid/at.js";
import { type Segment, textOf } from "./replace-names.js";
import type { Anonymized } from "./study.js";

export type Label = readonly Segment[];

export interface Preview extends Readonly<Record<"poles" | "others" | "elements", readonly Label[]>> {
  /** The words that look like names and are not hidden. Those with a capital come first. */
  readonly suspects: readonly string[];
}

const DASH: Segment = { text: " – " };

function distinct(labels: readonly Label[]): Label[] {
  const byText = new Map(labels.map((label) => [textOf(label), label]));
  byText.delete("");
  return [...byText.values()];
}

/** Every label that goes out with the grid at an index, or else with the whole study. */
export function previewOf({ study, marked, fieldTexts }: Anonymized, index?: number): Preview {
  const indexes = index === undefined ? [...study.grids.keys()] : [index];
  const grids = indexes.map((each) => at(study.grids, each));
  const elements = grids.flatMap(({ elements: names, roleTitles }) =>
    names.map(
      (text, e): Label =>
        (roleTitles?.[e] ? marked(roleTitles[e]) : [{ text }]).map((part) => ({ mark: "replaced", ...part })),
    ),
  );
  const poles = grids.flatMap(({ constructs }) =>
    constructs.map(({ left, right }) => [...marked(left), ...(left && right ? [DASH] : []), ...marked(right)]),
  );
  const others = fieldTexts(indexes, index === undefined).map(marked);
  const suspects = new Set(
    [poles, others, elements].flat(2).flatMap(({ text, mark }) => (mark === "suspect" ? text : [])),
  );
  const rank = (word: string): number => Number(/^\p{Ll}/u.test(word));
  return {
    poles: distinct(poles),
    others: distinct(others),
    elements: distinct(elements),
    suspects: [...suspects].sort((a, b) => rank(a) - rank(b)),
  };
}
