// Which elements to show together, so that each is seen about equally often and with different partners.
// The elements stand in a ring. A pattern is the gaps between those that are shown, and it is turned once round the
// ring before the next is used: a cyclic block design. The gaps 1, 2 and n − 3 repeat no pair when n is 7 or more.
import { at } from "../grid/at.js";
import { RepGridError } from "../grid/errors.js";
import { LIMITS } from "../grid/limits.js";
import { about } from "../grid/place.js";
import { expected } from "../grid/values.js";
import { msg, verbatim } from "../text/message.js";

/** Three element numbers from 1, ascending. */
export type Triad = [number, number, number];

const MOST_TRIADS = 100_000;

/** Every pattern of two or three gaps, leaving out those that are a rotation of another. */
function patternsOf(elementCount: number, size: 2 | 3): number[][] {
  const patterns: number[][] = [];
  for (let first = 1; first * size <= elementCount; first++) {
    const rest = elementCount - first;
    if (size === 2) patterns.push([first, rest]);
    else if (rest === 2 * first) patterns.push([first, first, first]);
    else for (let second = first; rest - second > first; second++) patterns.push([first, second, rest - second]);
  }
  return patterns;
}

/** Removes the first of the cheapest items from a list, and gives it. */
function takeCheapest<Item>(items: Item[], cost: (item: Item) => number): Item {
  let [best, least] = [0, Infinity];
  items.forEach((item, i) => {
    const price = cost(item);
    if (price < least) [best, least] = [i, price];
  });
  return at(items.splice(best, 1), 0);
}

/** Gives groups of two or three elements, counted from 0, without end. None comes twice until all have come. */
export function* groupsOf(elementCount: number, size: 2 | 3): Generator<number[], never> {
  const timesShown = new Uint32Array(elementCount);
  const timesApart = new Uint32Array(elementCount);
  const distances = (gaps: number[]): number[] => gaps.map((gap) => Math.min(gap, elementCount - gap));
  const total = (times: Uint32Array, keys: number[]): number => keys.reduce((sum, key) => sum + at(times, key), 0);
  const count = (times: Uint32Array, keys: number[]): void => {
    for (const key of keys) times[key] = at(times, key) + 1;
  };
  const pairsRepeated = (gaps: number[]): number => total(timesApart, distances(gaps)) - new Set(distances(gaps)).size;
  for (;;) {
    const patterns = patternsOf(elementCount, size);
    while (patterns.length > 0) {
      const gaps = takeCheapest(patterns, pairsRepeated);
      count(timesApart, distances(gaps));
      const offsets = [0, at(gaps, 0), at(gaps, 0) + at(gaps, 1)].slice(0, size);
      // A pattern of equal gaps repeats before it has gone once round the ring.
      const turns = new Set(gaps).size === 1 ? at(gaps, 0) : elementCount;
      const groups = Array.from({ length: turns }, (_, turn) => offsets.map((step) => (turn + step) % elementCount));
      while (groups.length > 0) {
        const group = takeCheapest(groups, (members) => total(timesShown, members));
        count(timesShown, group);
        yield group.sort((a, b) => a - b);
      }
    }
  }
}

function checkArgument(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const message = expected(msg("a whole number from {least} to {most, number}", { least, most }), value);
  throw new RepGridError(400, "bad-option", about(verbatim(name), message), [{ where: name, message }]);
}

/**
 * Plans `count` triads for an interview, each as three element numbers from 1. No triad comes twice until all have
 * come. With seven or more elements, the first `elementCount` triads use each element three times and no pair twice.
 */
export function planTriads(elementCount: number, count: number): Triad[] {
  checkArgument("elementCount", elementCount, 3, LIMITS.elements);
  checkArgument("count", count, 0, MOST_TRIADS);
  const groups = groupsOf(elementCount, 3);
  return Array.from({ length: count }, () => {
    const group = groups.next().value;
    return [at(group, 0) + 1, at(group, 1) + 1, at(group, 2) + 1];
  });
}
