import { at } from "../../grid/at.js";
import type { Construct } from "../../grid/grid.js";
import { type Evidence, evidenceFor } from "./evidence.js";
import { type Measure, signOf } from "./measure.js";

/** One end of a construct in the aligned grid. */
export interface CliquePole {
  readonly construct: number;
  readonly side: "left" | "right";
  readonly label: string;
  /** `true` if this pole is preferred (or both are), `false` if only the other is, `null` if neither or unknown. */
  readonly preferred: boolean | null;
}

/** Constructs that are all related to each other. */
export type Clique = Evidence & {
  /** Their numbers, ascending. */
  readonly constructs: readonly number[];
  /** The pairs among them that are related negatively. Only between preferred poles is that a true tension. */
  readonly tensions: readonly (readonly [number, number])[];
  /** A pole of each that goes with the others' poles. Of the two such sets, this is the more preferred. */
  readonly poles: readonly CliquePole[];
  /** False if no choice of poles agrees with every relation, so that `poles` is only a best fit. */
  readonly consistent: boolean;
  /** From the grid's `cliqueNotes`, if one belongs to this clique. */
  readonly name?: string;
  readonly note?: string;
};

/** Whether a pole is the preferred one, as `CliquePole.preferred` has it. */
export function isPreferred({ preferred }: Construct, side: "left" | "right"): boolean | null {
  return preferred === null || preferred === "none" ? null : preferred === side || preferred === "both";
}

/** Turns one member after another while that makes the chosen poles agree better. */
function improveFit(members: readonly number[], signs: number[], { size, lean }: Measure): void {
  for (let round = 0, changed = true; changed && round < 8; round++) {
    changed = false;
    members.forEach((member, i) => {
      let support = 0;
      members.forEach((other, j) => {
        support += at(signs, j) * lean(member * size + other);
      });
      if (support * at(signs, i) >= 0) return;
      signs[i] = -at(signs, i);
      changed = true;
    });
  }
}

/** Describes the clique whose members have these indices. */
export function describeClique(members: readonly number[], measure: Measure): Clique {
  const { grid, size, links, level } = measure;
  const { constructs } = grid;
  const relation = (a: number, b: number): number => signOf(links[a * size + b], level);
  // 1 stands for the right pole and -1 for the left. If the signs are consistent, the first member settles them all.
  const signs = members.map((member, i) => (i === 0 ? 1 : relation(at(members, 0), member)));
  const tensions: [number, number][] = [];
  let consistent = true;
  members.forEach((a, i) => {
    for (let j = i + 1; j < members.length; j++) {
      const b = at(members, j);
      const sign = relation(a, b);
      if (sign < 0) tensions.push([a + 1, b + 1]);
      if (sign !== at(signs, i) * at(signs, j)) consistent = false;
    }
  });
  if (!consistent) improveFit(members, signs, measure);

  let preference = 0;
  let rightwards = 0;
  members.forEach((member, i) => {
    const { preferred } = at(constructs, member);
    preference += at(signs, i) * (preferred === "right" ? 1 : preferred === "left" ? -1 : 0);
    rightwards += at(signs, i);
  });
  const lead = preference || rightwards || at(signs, 0);
  const poles = members.map((member, i): CliquePole => {
    const construct = at(constructs, member);
    const side = at(signs, i) * lead > 0 ? "right" : "left";
    return { construct: member + 1, side, label: construct[side], preferred: isPreferred(construct, side) };
  });
  return {
    constructs: members.map((member) => member + 1),
    tensions,
    poles,
    consistent,
    ...evidenceFor(poles, measure),
  };
}
