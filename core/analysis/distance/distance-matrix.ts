import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Rating } from "../../grid/grid.js";
import { joined, listed, msg, quote, sentences, type Value } from "../../text/message.js";
import { measureOf } from "./measures.js";
import type { Metric } from "./options.js";

/** The distances between every two of some items. */
export interface Distances {
  readonly size: number;
  /** Symmetric, with 0 on the diagonal: items i and j (from 0) are at `i * size + j`. */
  readonly values: Float64Array;
  /** The pairs of items that have no place in common: their count, and the first few by index. */
  readonly disjoint: { readonly count: number; readonly pairs: readonly (readonly [number, number])[] };
}

const NAMED_PAIRS = 5;

/** Rows as typed arrays for the inner loops, with NaN for a gap. */
export function packRows(rows: readonly (readonly Rating[])[]): Float64Array[] {
  const length = rows[0]?.length ?? 0;
  const buffer = new Float64Array(rows.length * length);
  return rows.map((row, i) => {
    for (let k = 0; k < length; k++) buffer[i * length + k] = row[k] ?? Number.NaN;
    return buffer.subarray(i * length, (i + 1) * length);
  });
}

/**
 * The distances between rows of equal length. Places where either row has a gap are left out, and a sum is scaled up
 * to all places. Two rows with no place in common get the largest distance found.
 *
 * `mirrored` halves the work. It promises that the second half of the rows mirrors the first, and that two rows are
 * exactly as far apart as their mirror images.
 */
export function distanceMatrix(rows: readonly (readonly Rating[])[], metric: Metric, mirrored = false): Distances {
  const size = rows.length;
  const half = size / 2;
  const packed = packRows(rows);
  const measure = measureOf(metric);
  const values = new Float64Array(size * size);
  const pairs: [number, number][] = [];
  let count = 0;
  let largest = 0;
  for (let i = 0; i < size; i++) {
    const row = at(packed, i);
    for (let j = i + 1; j < size; j++) {
      const known = mirrored && j >= half && j - half < i;
      const distance = known ? (values[(j - half) * size + ((i + half) % size)] ?? 0) : measure(row, at(packed, j));
      values[i * size + j] = distance;
      values[j * size + i] = distance;
      if (distance > largest) largest = distance;
      else if (Number.isNaN(distance) && count++ < NAMED_PAIRS) pairs.push([i, j]);
    }
  }
  if (count > 0) for (let k = 0; k < values.length; k++) if (Number.isNaN(values[k])) values[k] = largest;
  return { size, values, disjoint: { count, pairs } };
}

/** The distances as plain rows. */
export function distanceRows({ size, values }: Distances): number[][] {
  const rows: number[][] = [];
  for (let i = 0; i < size; i++) {
    const row: number[] = [];
    for (let j = 0; j < size; j++) row.push(values[i * size + j] ?? 0);
    rows.push(row);
  }
  return rows;
}

/** A warning that names the items with no rating in common, if there are any. `labels` are in the order of the rows. */
export function disjointWarnings(
  { disjoint: { count, pairs } }: Pick<Distances, "disjoint">,
  noun: "construct" | "element",
  labels: readonly string[],
): Warning[] {
  if (count === 0) return [];
  const name = (i: number): Value => (labels[i] ? joined([i + 1, quote(labels[i])], " ") : i + 1);
  const named = pairs.map(([i, j]) => msg("{first} with {second}", { first: name(i), second: name(j) }));
  const more = count - named.length;
  if (more > 0) named.push(msg("{count, plural, one {# more pair} other {# more pairs}}", { count: more }));
  const message = sentences(
    noun === "construct"
      ? msg(
          "{count, plural, one {# pair of constructs has} other {# pairs of constructs have}} no rating in common: {pairs}.",
          { count, pairs: listed(named) },
        )
      : msg(
          "{count, plural, one {# pair of elements has} other {# pairs of elements have}} no rating in common: {pairs}.",
          { count, pairs: listed(named) },
        ),
    msg("The largest distance found stands in for theirs. Fill in some of their gaps to measure it."),
  );
  return [{ code: "no-common-ratings", message }];
}
