// The dilemmas as a person would describe them: by their poles, and grouped by the wished-for change.
import { groups } from "d3-array";
import { at } from "../../grid/at.js";
import { sideOf } from "../../grid/grid.js";
import { msg, type Text } from "../../text/message.js";
import type { SelfAnalysis, SelfConstruct } from "./result.js";

/** A move along a construct, from one of its poles towards the other. */
export interface Move {
  readonly construct: number;
  readonly from: Text;
  readonly to: Text;
}

/** A wished-for change, and the moves away from valued poles that go with it, the strongest link first. */
export interface Wish extends Move {
  readonly costs: readonly (Move & { readonly r: number })[];
}

type Found = Pick<SelfAnalysis, "constructs" | "dilemmas" | "scale">;

/** The left and the right pole, with words for one that has no name. */
export function polesOf({ left, right }: SelfConstruct, number: number): [left: Text, right: Text] {
  if (!left && !right) {
    return [msg("left pole of construct {number}", { number }), msg("right pole of construct {number}", { number })];
  }
  const opposite = (pole: string): Text => msg("the opposite of {pole}", { pole });
  return [left || opposite(right), right || opposite(left)];
}

function move({ constructs }: Found, construct: number, isRightwards: boolean): Move {
  const [left, right] = polesOf(at(constructs, construct - 1), construct);
  return isRightwards ? { construct, from: left, to: right } : { construct, from: right, to: left };
}

/** How far the self is from the ideal on a construct, without rounding error. */
export function gapOf({ self, ideal }: SelfConstruct): number {
  return Number(Math.abs((ideal ?? 0) - (self ?? 0)).toPrecision(9));
}

/** The numbers of the constructs that were analysed, from the widest gap to the narrowest. */
export function byGap({ constructs }: Found): number[] {
  const gap = (number: number): number => gapOf(at(constructs, number - 1));
  return constructs.flatMap(({ kind }, i) => (kind ? [i + 1] : [])).sort((a, b) => gap(b) - gap(a));
}

/** The move from the self towards the ideal. */
export function towardsIdeal(found: Found, construct: number): Move {
  const { self, ideal } = at(found.constructs, construct - 1);
  return move(found, construct, (ideal ?? 0) > (self ?? 0));
}

/** The move away from the self's pole on a congruent construct: `from` is the pole that is valued. */
export function valuedPole(found: Found, construct: number): Move {
  return move(found, construct, sideOf(at(found.constructs, construct - 1).self, found.scale) === "left");
}

/** Whether the ideal lies further towards the self's own pole. Only lenient criteria call that discrepant. */
export function isOneSided({ constructs, scale }: Found, construct: number): boolean {
  const { self, ideal } = at(constructs, construct - 1);
  return sideOf(self, scale) === ((ideal ?? 0) < (self ?? 0) ? "left" : "right");
}

/** The `most` strongest dilemmas in which the person wishes to leave their pole, by the change that is wished for. */
export function wishesOf(found: Found, most: number = Infinity): Wish[] {
  const strongest = found.dilemmas
    .filter(({ discrepant }) => !isOneSided(found, discrepant))
    .sort((a, b) => b.r - a.r)
    .slice(0, most);
  return groups(strongest, ({ discrepant }) => discrepant).map(([discrepant, dilemmas]) => ({
    ...towardsIdeal(found, discrepant),
    costs: dilemmas.map(({ congruent, r }) => ({ ...valuedPole(found, congruent), r })),
  }));
}
