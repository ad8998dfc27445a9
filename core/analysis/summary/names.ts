// How the summary names poles and elements. The element imports this, so it must not bring in zod.

import { at } from "../../grid/at.js";
import { comparable } from "../../grid/find-element.js";
import { constructLabel } from "../../grid/grid.js";
import { listedBriefly, type Message, msg, quoteWhole } from "../../text/message.js";
import { oppositePole, quotedPoles } from "../cliques/clique-words.js";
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
  // A short label reads better than a long one, and that better than "not" before the opposite pole.
  const rank = (pole: ChosenPole): number =>
    labelOf(labels, pole) ? Number(labelOf(labels, pole).length > LETTERS) : 2;
  for (const pole of poles.toSorted((a, b) => rank(a) - rank(b))) {
    const texts = (withOpposites ? [pole, oppositePole(pole)] : [pole]).map((each) => labelOf(labels, each));
    if (texts.some((text) => text && seen.has(comparable(text)))) continue;
    letters += Math.max(...texts.map(({ length }) => length));
    if (chosen.length === most || (chosen.length >= least && letters > LETTERS)) break;
    chosen.push(pole);
    for (const text of texts) seen.add(comparable(text));
  }
  return chosen;
}

/** The opposites of some poles. If the person named only one pole of each construct, they are just "the opposite". */
export function quotedOpposites(labels: Labels, poles: readonly ChosenPole[]): Message {
  const isOneSided = poles.every((pole) => !labelOf(labels, pole) || !labelOf(labels, oppositePole(pole)));
  return isOneSided ? msg("the opposite") : quotedPoles(labels, poles.map(oppositePole));
}

export function quotedConstruct({ constructs }: Labels, number: number): Message {
  const label = constructLabel({ ...at(constructs, number - 1), preferred: null });
  return label ? quoteWhole(label) : msg("contrast {number}", { number });
}

/** An element's name. It has its number instead if it has none, or as well if another element has the same. */
export function quotedElement({ elements }: Labels, number: number): Message {
  const name = at(elements, number - 1);
  if (!name.trim()) return msg("Element {number}", { number });
  const isRepeated = elements.indexOf(name) !== elements.lastIndexOf(name);
  return isRepeated ? msg("{name} (element {number})", { name: quoteWhole(name), number }) : quoteWhole(name);
}

export function quotedElements(labels: Labels, numbers: readonly number[]): Message {
  const names = numbers.map((number) => quotedElement(labels, number));
  return listedBriefly(names, MOST_NAMES);
}
