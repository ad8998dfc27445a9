// One clique in words, for the figures, the reports and the element alike. The element imports this, so it needs no zod.
import { at } from "../../grid/at.js";
import { type CliqueNote, constructLabel, type Grid } from "../../grid/grid.js";
import { counted, listed, numbered } from "../../grid/wording.js";
import type { Clique } from "./describe-clique.js";
import type { ChosenPole } from "./evidence.js";
import { isTension } from "./orientation.js";

/** "Clique 2", or "Clique 2: Drama". */
export function cliqueTitle({ name }: Pick<Clique, "name">, number: number): string {
  return name ? `Clique ${number}: ${name}` : `Clique ${number}`;
}

export function oppositePole({ construct, side }: ChosenPole): ChosenPole {
  return { construct, side: side === "left" ? "right" : "left" };
}

/** A pole's label. One that has none is called after the other pole, or after its construct. */
export function poleName({ constructs }: Grid, pole: ChosenPole): string {
  const labels = at(constructs, pole.construct - 1);
  const other = labels[oppositePole(pole).side];
  return labels[pole.side] || (other ? `not ${other}` : `${pole.side} pole of ${pole.construct}`);
}

/** The clique's negatively related pairs in which both constructs have a preferred pole. */
export function tensionsOf(grid: Grid, { tensions }: Clique): Clique["tensions"] {
  return tensions.filter(([a, b]) => isTension(grid, a, b));
}

/** Which poles go together. */
function polesSentence(grid: Grid, { poles }: Clique): string {
  const names = (chosen: readonly ChosenPole[]): string => listed(chosen.map((pole) => `“${poleName(grid, pole)}”`));
  return `The poles ${names(poles)} go together, and so do their opposites, ${names(poles.map(oppositePole))}.`;
}

/** The elements on each side that has any, with a heading for them. */
export function sidesInWords({ elements }: Grid, { sides }: Clique): { heading: string; elements: string }[] {
  const groups = [
    ["At these poles", sides.with],
    ["At the opposite poles", sides.against],
    ["At some of each", sides.mixed],
  ] as const;
  const name = (number: number): string => elements[number - 1] || `element ${number}`;
  return groups.flatMap(([heading, numbers]) =>
    numbers.length > 0 ? { heading, elements: listed(numbers.map(name), "and", 30) } : [],
  );
}

/** At what threshold the clique would break up. */
export function strengthSentence({ elements }: Grid, { weakestMatch }: Clique): string {
  return weakestMatch < elements.length
    ? `Its weakest pair matches on ${weakestMatch} of the ${elements.length} elements, so it would break up at a threshold of ${weakestMatch + 1}.`
    : "Every pair in it matches on all the elements, so it holds at any threshold.";
}

/** Which constructs nearly belong, with their labels if the grid is given. Empty if none does. */
export function nearMissSentence(grid: Grid | undefined, { nearMisses }: Clique): string {
  const names = nearMisses.map((number) => {
    const label = grid && constructLabel(at(grid.constructs, number - 1));
    return label ? `${number} (${label})` : number;
  });
  if (names.length === 0) return "";
  return names.length === 1
    ? `Construct ${names[0]} nearly belongs: it would join at a threshold one lower.`
    : `Constructs ${listed(names, "and", 12)} nearly belong: each could join at a threshold one lower.`;
}

/** Where a preferred pole comes with an unwanted one. Empty if it nowhere does. */
export function tensionSentence(grid: Grid, clique: Clique): string {
  const tensions = tensionsOf(grid, clique);
  if (tensions.length === 0) return "";
  const poles = (preferred: boolean): string =>
    listed(
      clique.poles
        .filter((pole) => pole.preferred === preferred && tensions.some((pair) => pair.includes(pole.construct)))
        .map((pole) => `“${poleName(grid, pole)}”`),
    );
  return clique.consistent
    ? `There is a tension: what is preferred (${poles(true)}) comes with what is not (${poles(false)}).`
    : `It has ${counted(tensions.length, "tension")}, between constructs ${listed(tensions.map((pair) => pair.join("–")))}.`;
}

/** The caveat for cliques, by their numbers, that are not `consistent`. Empty if there are none. */
export function bestFitSentence(numbers: readonly number[]): string {
  return numbers.length > 0
    ? `In ${numbered("clique", numbers)} the relations contradict each other, so the poles shown together are only a best fit.`
    : "";
}

/** All that a clique rests on, as a paragraph. */
export function cliqueParagraph(grid: Grid, clique: Clique, number: number): string {
  return [
    polesSentence(grid, clique),
    bestFitSentence(clique.consistent ? [] : [number]),
    ...sidesInWords(grid, clique).map(({ heading, elements }) => `${heading}: ${elements}.`),
    tensionSentence(grid, clique),
    strengthSentence(grid, clique),
    nearMissSentence(grid, clique),
  ]
    .filter(Boolean)
    .join(" ");
}

/** "Drama (constructs 3, 5 and 9)", for a note that has no clique. */
export function noteTitle({ name, constructs }: CliqueNote): string {
  const members = constructs.length > 0 ? numbered("construct", constructs) : "its constructs were removed";
  return `${name ?? "Unnamed"} (${members})`;
}
