// The sign of a relation means something only between constructs that have a preferred pole. For the others it says
// which way round the interviewer wrote the poles.
import { at } from "../../grid/at.js";
import type { Construct, Grid } from "../../grid/grid.js";
import { lowestBit } from "./bits.js";

/** Up to this many connected constructs, every way of turning them is tried. Each one more doubles the work. */
const MOST_TRIED = 12;

/** What orienting needs of a `CliqueResult`. */
interface Related {
  readonly grid: Pick<Grid, "constructs">;
  readonly relations: readonly (readonly (number | null)[])[];
}

/** Whether one pole is preferred to the other. */
export function hasPreferredPole({ preferred }: Construct): boolean {
  return preferred === "left" || preferred === "right";
}

/**
 * Whether a negative relation between the constructs with these numbers is a tension: both have a preferred pole, and
 * on the same side, as they are once aligned. Otherwise it does not set one preferred pole against the other.
 */
export function isTension({ constructs }: Pick<Grid, "constructs">, a: number, b: number): boolean {
  const first = at(constructs, a - 1);
  return hasPreferredPole(first) && first.preferred === at(constructs, b - 1).preferred;
}

/**
 * The numbers of the constructs without a preferred pole to turn, so that as many relations as possible are positive.
 * It is the best choice if all can be made positive or at most 12 are connected; otherwise no single turn improves it.
 */
export function orientConstructs({ grid, relations }: Related): number[] {
  // 1 is as written, -1 turned, and 0 not yet decided.
  const signs = grid.constructs.map((construct): number => (hasPreferredPole(construct) ? 1 : 0));
  const free = signs.map((sign) => sign === 0);
  /** A construct's positive relations less its negative ones, if it is as written. */
  const support = (i: number, among: (j: number) => boolean = () => true): number =>
    at(relations, i).reduce<number>(
      (sum, relation, j) => (relation && among(j) ? sum + relation * at(signs, j) : sum),
      0,
    );
  /** Turns a construct, and gives the number of positive relations that this gains. */
  const turn = (i: number): number => {
    signs[i] = -at(signs, i);
    return at(signs, i) * support(i);
  };

  free.forEach((_, start) => {
    if (signs[start] !== 0) return;
    const component = new Set([start]);
    for (const i of component) {
      signs[i] = support(i, (j) => at(free, j)) < 0 ? -1 : 1;
      at(relations, i).forEach((relation, j) => void (relation && free[j] && component.add(j)));
    }
    const members = [...component];
    const total = (value: (i: number) => number): number =>
      members.reduce((sum, i) => sum + at(signs, i) * value(i), 0);
    const anchored = (): number => total((i) => support(i, (j) => !free[j]));
    if (anchored() < 0) members.forEach(turn);

    const isNegative = (i: number): boolean =>
      at(relations, i).some((relation, j) => (relation ?? 0) * at(signs, i) * at(signs, j) < 0);
    if (members.length <= MOST_TRIED && members.some(isNegative)) {
      // In Gray code each way differs from the one before by one turn.
      let best = { gain: 0, signs: [...signs] };
      for (let way = 1, gain = 0; way < 2 ** members.length; way++) {
        gain += turn(at(members, lowestBit(way)));
        if (gain > best.gain) best = { gain, signs: [...signs] };
      }
      for (const i of members) signs[i] = at(best.signs, i);
    }
    for (let changed = true; changed; ) {
      changed = false;
      for (const i of members) if (at(signs, i) * support(i) < 0) changed = turn(i) > 0;
    }
    // Of two mirror images that are equally good, keep the one that turns fewer.
    if (anchored() === 0 && total(() => 1) < 0) members.forEach(turn);
  });
  return signs.flatMap((sign, i) => (sign < 0 ? [i + 1] : []));
}
