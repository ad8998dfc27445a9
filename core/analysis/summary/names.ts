// How the summary names poles and elements. The element imports this, so it must not bring in zod.
import { at } from "../../grid/at.js";
import { comparable } from "../../grid/find-element.js";
import { listed, type Message, msg, quoteWhole, type Text } from "../../text/message.js";
import { oppositePole, poleName } from "../cliques/clique-words.js";
import type { ChosenPole } from "../cliques/evidence.js";
import type { SummaryFacts } from "./result.js";

type Labels = Pick<SummaryFacts, "elements" | "constructs">;

/** A sentence stays short if the poles of one list have about this many letters between them. */
const LETTERS = 60;

/** The most names that a reader can keep in mind. */
const MOST_NAMES = 3;

export function labelOf({ constructs }: Labels, { construct, side }: ChosenPole): string {
  return at(constructs, construct - 1)[side];
}

/** The first poles, as many as fit a short sentence but from `least` to `most`. One that repeats a label is left out. */
export function fewPoles(
  labels: Labels,
  poles: readonly ChosenPole[],
  least: number,
  most: number,
  withOpposites = false,
): ChosenPole[] {
  const [chosen, seen]: [ChosenPole[], Set<string>] = [[], new Set()];
  let letters = 0;
  for (const pole of poles) {
    const texts = (withOpposites ? [pole, oppositePole(pole)] : [pole]).map((each) => labelOf(labels, each));
    if (chosen.length >= least && texts.some((text) => text && seen.has(comparable(text)))) continue;
    letters += Math.max(...texts.map(({ length }) => length));
    if (chosen.length === most || (chosen.length >= least && letters > LETTERS)) break;
    chosen.push(pole);
    for (const text of texts) seen.add(comparable(text));
  }
  return chosen;
}

/** Only the person's own words stand in quotation marks, so a pole without a label is: not “warm”. */
export function quotedPole(labels: Labels, pole: ChosenPole): Text {
  const [label, opposite] = [labelOf(labels, pole), labelOf(labels, oppositePole(pole))];
  if (label) return quoteWhole(label);
  return opposite ? msg("not {opposite}", { opposite: quoteWhole(opposite) }) : poleName(labels, pole);
}

export function quotedPoles(labels: Labels, poles: readonly ChosenPole[]): Message {
  return listed(poles.map((pole) => quotedPole(labels, pole)));
}

/** An element's name. It has its number instead if it has none, or as well if another element has the same. */
export function quotedElement({ elements }: Labels, number: number): Message {
  const name = at(elements, number - 1);
  if (!name.trim()) return msg("element {number}", { number });
  const isRepeated = elements.indexOf(name) !== elements.lastIndexOf(name);
  return isRepeated ? msg("{name} (element {number})", { name: quoteWhole(name), number }) : quoteWhole(name);
}

/** A list never ends in "and 1 more", since the name is no longer than that. */
export function quotedElements(labels: Labels, numbers: readonly number[]): Message {
  const names = numbers.map((number) => quotedElement(labels, number));
  return listed(names, "and", MOST_NAMES + Number(names.length === MOST_NAMES + 1));
}
