import { sum } from "d3-array";
import { XORSHIFT_SEED, xorshift } from "../../random.js";
import type { Links } from "../measure.js";
import { type CentredRow, correlate } from "./correlate.js";

export interface Shuffles {
  /** The steps of one shuffle, as a `Budget` counts them. */
  readonly steps: number;
  /** Shuffles again, and gives the correlations. They are overwritten by the next call. */
  readonly next: () => Links;
}

/** Shuffles each construct's ratings among the elements that it rates. It is seeded, so a grid always gives the same shuffles. */
export function shuffledCorrelations(original: readonly CentredRow[], shared: Uint16Array, fewest: number): Shuffles {
  const rows = original.map((row) => ({ ...row, values: row.values.slice() }));
  const size = rows.length;
  const links = new Float64Array(size * size);
  let state = XORSHIFT_SEED;
  const shuffle = ({ values, rated }: CentredRow): void => {
    for (let k = rated.length - 1; k > 0; k--) {
      state = xorshift(state);
      const [here, there] = [rated[k] ?? 0, rated[(state >>> 2) % (k + 1)] ?? 0];
      const value = values[here] ?? 0;
      values[here] = values[there] ?? 0;
      values[there] = value;
    }
  };
  const next = (): Links => {
    rows.forEach(shuffle);
    return { size, links: correlate(rows, shared, fewest, links) };
  };
  // A step does about four products, and a pair takes a few more for its root and its gaps.
  return {
    steps: sum(rows, ({ rated, gaps }) => rated.length + (size / 2) * (rated.length / 4 + gaps.length + 4)),
    next,
  };
}
