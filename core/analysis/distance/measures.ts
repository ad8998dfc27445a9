// Each measure adds its terms from first to last, as R's dist() does. Another order would change the last bit of a
// sum of decimals, and with it which of two tied pairs a tree merges first.
import { pastLimit } from "../../grid/limits.js";
import { msg } from "../../text/message.js";
import type { Metric } from "./options.js";

/** The distance between two rows in which a gap is NaN. It is NaN if they have no place in common. */
export type Measure = (a: Float64Array, b: Float64Array) => number;

/** A sum over some of the places, scaled up to all of them. */
function scaledUp(sum: number, used: number, all: number): number {
  return used === 0 ? Number.NaN : sum / (used / all);
}

function euclidean(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  let used = a.length;
  let k = 0;
  // Four places at a time up to the first gap. In workerd an iteration of a loop costs more than the arithmetic in it.
  for (; k + 3 < a.length; k += 4) {
    const first = (a[k] ?? 0) - (b[k] ?? 0);
    const second = (a[k + 1] ?? 0) - (b[k + 1] ?? 0);
    const third = (a[k + 2] ?? 0) - (b[k + 2] ?? 0);
    const fourth = (a[k + 3] ?? 0) - (b[k + 3] ?? 0);
    const next = sum + first * first + second * second + third * third + fourth * fourth;
    if (Number.isNaN(next)) break;
    sum = next;
  }
  for (; k < a.length; k++) {
    const difference = (a[k] ?? 0) - (b[k] ?? 0);
    if (Number.isNaN(difference)) used--;
    else sum += difference * difference;
  }
  return Math.sqrt(scaledUp(sum, used, a.length));
}

function manhattan(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  let used = a.length;
  for (let k = 0; k < a.length; k++) {
    const difference = Math.abs((a[k] ?? 0) - (b[k] ?? 0));
    if (Number.isNaN(difference)) used--;
    else sum += difference;
  }
  return scaledUp(sum, used, a.length);
}

function maximum(a: Float64Array, b: Float64Array): number {
  let largest = -1;
  for (let k = 0; k < a.length; k++) {
    const difference = Math.abs((a[k] ?? 0) - (b[k] ?? 0));
    if (difference > largest) largest = difference;
  }
  return largest < 0 ? Number.NaN : largest;
}

function canberra(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  let used = 0;
  let zeros = 0;
  for (let k = 0; k < a.length; k++) {
    const x = a[k] ?? 0;
    const y = b[k] ?? 0;
    const size = Math.abs(x) + Math.abs(y);
    if (size === 0) zeros++;
    else if (size > 0) {
      sum += Math.abs(x - y) / size;
      used++;
    }
  }
  // Rows that share nothing but zeros are alike, not unknown.
  return used === 0 && zeros > 0 ? 0 : scaledUp(sum, used, a.length);
}

function binary(a: Float64Array, b: Float64Array): number {
  let used = 0;
  let either = 0;
  let one = 0;
  for (let k = 0; k < a.length; k++) {
    const x = a[k] ?? 0;
    const y = b[k] ?? 0;
    if (Number.isNaN(x - y)) continue;
    used++;
    if (x !== 0 || y !== 0) either++;
    if ((x === 0) !== (y === 0)) one++;
  }
  return used === 0 ? Number.NaN : one / Math.max(1, either);
}

const REMEMBERED_POWERS = 1024;

/** Only a huge grid of finely graded numbers comes near this. It is about a second's work. */
const MOST_POWERS = 20_000_000;

function tooManyPowers(): Error {
  const message = msg(
    "The Minkowski distance of these ratings would pass the limit of {limit, number} powers. Round the ratings to whole numbers, or choose another distance.",
    { limit: MOST_POWERS },
  );
  return pastLimit("too-many-powers", "distance", message);
}

function minkowski(p: number): Measure {
  // Ratings differ in few ways, and looking a power up is many times faster than taking it.
  const bases = new Float64Array(REMEMBERED_POWERS);
  const powers = new Float64Array(REMEMBERED_POWERS);
  let taken = 0;
  return (a, b) => {
    if (taken > MOST_POWERS) throw tooManyPowers();
    let sum = 0;
    let used = 0;
    for (let k = 0; k < a.length; k++) {
      const difference = Math.abs((a[k] ?? 0) - (b[k] ?? 0));
      if (Number.isNaN(difference)) continue;
      const slot = (difference * 101) & (REMEMBERED_POWERS - 1);
      if (bases[slot] !== difference) {
        taken++;
        bases[slot] = difference;
        powers[slot] = difference ** p;
      }
      sum += powers[slot] ?? 0;
      used++;
    }
    return scaledUp(sum, used, a.length) ** (1 / p);
  };
}

/** The distance function of a metric. */
export function measureOf({ distance, p = 2 }: Metric): Measure {
  if (distance !== "minkowski") return { euclidean, manhattan, maximum, canberra, binary }[distance];
  return p === 1 ? manhattan : p === 2 ? euclidean : minkowski(p);
}
