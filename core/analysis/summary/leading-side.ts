import { sum } from "d3-array";
import { at } from "../../grid/at.js";
import type { Grid } from "../../grid/grid.js";
import { oppositePole } from "../cliques/clique-words.js";
import { isPreferred } from "../cliques/describe-clique.js";
import type { ChosenPole } from "../cliques/evidence.js";

/**
 * Whether these poles are the side to name first, rather than their opposites. That is the side with more preferred
 * poles, else with more labels, else with more left poles, since those are mostly the ones that the person said first.
 */
export function isLeadingSide({ constructs }: Grid, poles: readonly ChosenPole[]): boolean {
  const lead = (test: (pole: ChosenPole) => unknown): number =>
    sum(poles, (pole) => Number(!!test(pole)) - Number(!!test(oppositePole(pole))));
  const preferred = lead(({ construct, side }) => isPreferred(at(constructs, construct - 1), side));
  const labelled = lead(({ construct, side }) => at(constructs, construct - 1)[side]);
  return (preferred || labelled || lead(({ side }) => side === "left") || Number(poles[0]?.side === "left")) > 0;
}

/** These poles or their opposites, whichever are to be named first. */
export function leadingSide(grid: Grid, poles: readonly ChosenPole[]): readonly ChosenPole[] {
  return isLeadingSide(grid, poles) ? poles : poles.map(oppositePole);
}
