// The ratings behind one clique, with every construct facing the same way and the elements sorted by side.
import type { Clique } from "../../../analysis/cliques/describe-clique.js";
import { agreement, type ChosenPole, type Sides } from "../../../analysis/cliques/evidence.js";
import { at } from "../../../grid/at.js";
import type { Grid } from "../../../grid/grid.js";

export interface ElementColumn {
  readonly element: number;
  readonly side: keyof Sides | "unrated";
  /** The members that put it at the clique's poles, less those that put it at the opposite ones. */
  readonly balance: number;
}

export interface EvidenceTable {
  /** From the clique's poles to the opposite ones, and last the elements that no member rates. */
  readonly columns: readonly ElementColumn[];
  /** The pole of each near miss that goes best with the clique's poles. */
  readonly nearMisses: readonly ChosenPole[];
}

const SIDES = ["with", "mixed", "against", "unrated"] as const;

/** 1 if a construct puts an element at this pole, -1 if at its opposite, and 0 if at neither. */
export function signAt({ ratings }: Grid, { construct, side }: ChosenPole, element: number): number {
  return agreement(at(ratings, construct - 1)[element - 1], side);
}

/** Whether a rating goes against most members. Where they are evenly split, every rating does. */
export function isMismatch(sign: number, { side, balance }: ElementColumn): boolean {
  return sign !== 0 && side !== "unrated" && sign * balance <= 0;
}

export function evidenceTable(grid: Grid, { poles, sides, nearMisses }: Clique): EvidenceTable {
  const columns = grid.elements
    .map(
      (_, j): ElementColumn => ({
        element: j + 1,
        side: SIDES.find((side) => side === "unrated" || sides[side].includes(j + 1)) ?? "unrated",
        balance: poles.reduce((sum, pole) => sum + signAt(grid, pole, j + 1), 0),
      }),
    )
    .sort((a, b) => SIDES.indexOf(a.side) - SIDES.indexOf(b.side) || (a.side === "mixed" ? b.balance - a.balance : 0));
  const facing = (construct: number): ChosenPole => {
    const left = { construct, side: "left" } as const;
    const fit = columns.reduce((sum, { element, balance }) => sum + balance * signAt(grid, left, element), 0);
    return fit < 0 ? { construct, side: "right" } : left;
  };
  return { columns, nearMisses: nearMisses.map(facing) };
}
