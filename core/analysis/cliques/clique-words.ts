// Sentences about one clique, shared by the figures, the reports and the element. This file must not import zod.

import { at } from "../../grid/at.js";
import { type CliqueNote, constructLabel, type Grid } from "../../grid/grid.js";
import {
  fixed,
  joined,
  listed,
  type Message,
  msg,
  numeral,
  quoteWhole,
  sentences,
  type Text,
} from "../../text/message.js";
import type { Clique } from "./describe-clique.js";
import type { ChosenPole } from "./evidence.js";
import { isTension } from "./orientation.js";
import type { Threshold } from "./relation.js";

interface Labelled {
  readonly constructs: readonly Record<ChosenPole["side"], string>[];
}

/** A threshold of correlation, with at least two decimals and all that it was given. */
export function correlationText(level: number): Message {
  return Number(level.toFixed(2)) === level ? fixed(level, 2) : numeral(String(level));
}

/** A threshold as a short label: "6 of 7", or "0.75". */
export function thresholdLabel({ minMatches, minCorrelation }: Threshold, elements: number): Message {
  return minMatches === undefined
    ? correlationText(minCorrelation)
    : msg("{minMatches} of {elements}", { minMatches, elements });
}

/** A threshold in a sentence: "6 matches", or "a correlation of 0.75". */
export function thresholdPhrase({ minMatches, minCorrelation }: Threshold): Message {
  return minMatches === undefined
    ? msg("a correlation of {r}", { r: correlationText(minCorrelation) })
    : msg("{minMatches, plural, one {# match} other {# matches}}", { minMatches });
}

/** A clique's weakest match or correlation, as a figure prints it. */
export function weakestText({ weakestMatch, weakestCorrelation }: Clique): Message {
  return weakestMatch === undefined ? fixed(weakestCorrelation, 2) : fixed(weakestMatch, 0);
}

/** "Clique 2", or "Clique 2: Drama". */
export function cliqueTitle({ name }: Pick<Clique, "name">, number: number): Message {
  return name ? msg("Clique {number}: {name}", { number, name }) : msg("Clique {number}", { number });
}

export function oppositePole({ construct, side }: ChosenPole): ChosenPole {
  return { construct, side: side === "left" ? "right" : "left" };
}

/** A pole's label. A pole without one is named after the other pole, or after its construct. */
export function poleName({ constructs }: Labelled, pole: ChosenPole): Text {
  const { construct, side } = pole;
  const labels = at(constructs, construct - 1);
  if (labels[side]) return labels[side];
  const opposite = labels[oppositePole(pole).side];
  return opposite
    ? msg("not {opposite}", { opposite })
    : msg("{side, select, left {left} other {right}} pole of {construct}", { side, construct });
}

/** The clique's negatively related pairs in which both constructs have a preferred pole. */
export function tensionsOf(grid: Grid, { tensions }: Clique): Clique["tensions"] {
  return tensions.filter(([a, b]) => isTension(grid, a, b));
}

/** Only the person's own words stand in quotation marks, so a pole without a label is: not “warm”. */
export function quotedPole(grid: Labelled, pole: ChosenPole): Text {
  const labels = at(grid.constructs, pole.construct - 1);
  const [label, opposite] = [labels[pole.side], labels[oppositePole(pole).side]];
  if (label) return quoteWhole(label);
  return opposite ? msg("not {opposite}", { opposite: quoteWhole(opposite) }) : poleName(grid, pole);
}

export function quotedPoles(grid: Labelled, poles: readonly ChosenPole[]): Message {
  return listed(poles.map((pole) => quotedPole(grid, pole)));
}

/** Which poles go together. */
function polesSentence(grid: Grid, { poles }: Clique): Message {
  return msg("The poles {poles} go together, and so do their opposites, {opposites}.", {
    poles: quotedPoles(grid, poles),
    opposites: quotedPoles(grid, poles.map(oppositePole)),
  });
}

/** For each side that has elements, a run-in heading and the list that follows it. */
export function sidesInWords({ elements }: Grid, { sides }: Clique): { heading: Message; elements: Message }[] {
  const groups = [
    [msg("At these poles:"), sides.with],
    [msg("At the opposite poles:"), sides.against],
    [msg("At some of each:"), sides.mixed],
  ] as const;
  const name = (number: number): Text => elements[number - 1] || msg("element {number}", { number });
  return groups.flatMap(([heading, numbers]) =>
    numbers.length > 0 ? { heading, elements: msg("{list}.", { list: listed(numbers.map(name), "and", 30) }) } : [],
  );
}

/** At what threshold the clique would break up. */
export function strengthSentence({ elements }: Grid, { weakestMatch, weakestCorrelation }: Clique): Message {
  if (weakestMatch === undefined) {
    if (weakestCorrelation >= 0.995 && weakestCorrelation < 1)
      return msg("Every pair in it correlates almost perfectly.");
    return weakestCorrelation < 1
      ? msg("Its weakest pair correlates at {r}, so it would break up at a threshold above that.", {
          r: fixed(weakestCorrelation, 2),
        })
      : msg("Every pair in it correlates perfectly, so it holds at any threshold.");
  }
  return weakestMatch < elements.length
    ? msg(
        "Its weakest pair matches on {weakestMatch} of the {elements} elements, so it would break up at a threshold of {threshold}.",
        { weakestMatch, elements: elements.length, threshold: weakestMatch + 1 },
      )
    : msg("Every pair in it matches on all the elements, so it holds at any threshold.");
}

/** Which constructs nearly belong, if any do. They have their labels if the grid is given. */
export function nearMissSentence(grid: Grid | undefined, { nearMisses, weakestMatch }: Clique): Message | undefined {
  if (nearMisses.length === 0) return undefined;
  const names = nearMisses.map((number) => {
    const label = grid && constructLabel(at(grid.constructs, number - 1));
    return label ? msg("{number} ({label})", { number, label }) : number;
  });
  return msg(
    "{count, plural, one {Construct {constructs} nearly belongs: it would join} other {Constructs {constructs} nearly belong: each could join}} at a threshold {byMatches, select, true {one} other {0.1}} lower.",
    { count: names.length, constructs: listed(names), byMatches: weakestMatch !== undefined },
  );
}

/** Where a preferred pole comes with an unwanted one, if that happens in this clique. */
export function tensionSentence(grid: Grid, clique: Clique): Message | undefined {
  const tensions = tensionsOf(grid, clique);
  if (tensions.length === 0) return undefined;
  const poles = (preferred: boolean): Message =>
    quotedPoles(
      grid,
      clique.poles.filter(
        (pole) => pole.preferred === preferred && tensions.some((pair) => pair.includes(pole.construct)),
      ),
    );
  return clique.consistent
    ? msg("There is a tension: what is preferred ({preferred}) comes with what is not ({unwanted}).", {
        preferred: poles(true),
        unwanted: poles(false),
      })
    : msg("It has {count, plural, one {# tension} other {# tensions}}, between constructs {pairs}.", {
        count: tensions.length,
        pairs: listed(tensions.map((pair) => joined(pair, "–"))),
      });
}

/** The caveat for the cliques with these numbers, which are not `consistent`, if there are any. */
export function bestFitSentence(numbers: readonly number[]): Message | undefined {
  if (numbers.length === 0) return undefined;
  return msg(
    "In {count, plural, one {clique} other {cliques}} {numbers} the relations contradict each other, so the poles shown together are only a best fit.",
    { count: numbers.length, numbers: listed(numbers) },
  );
}

/** All the evidence for a clique, as a paragraph. */
export function cliqueParagraph(grid: Grid, clique: Clique, number: number): Message {
  return sentences(
    polesSentence(grid, clique),
    bestFitSentence(clique.consistent ? [] : [number]),
    ...sidesInWords(grid, clique).flatMap(({ heading, elements }) => [heading, elements]),
    tensionSentence(grid, clique),
    strengthSentence(grid, clique),
    nearMissSentence(grid, clique),
  );
}

/** "Drama (constructs 3, 5 and 9)", for a note that has no clique. */
export function noteTitle({ name, constructs }: CliqueNote): Message {
  return msg(
    "{name} ({count, plural, =0 {its constructs were removed} one {construct {numbers}} other {constructs {numbers}}})",
    { name: name ?? msg("Unnamed"), count: constructs.length, numbers: listed(constructs) },
  );
}
