import { RepGridError } from "../../../grid/errors.js";
import type { Finding, Warning } from "../../../grid/findings.js";
import type { Grid } from "../../../grid/grid.js";
import { type Message, msg } from "../../../text/message.js";
import type { Correlations } from "../correlations.js";

/** What a measure is calculated from. */
export interface Basis {
  readonly grid: Grid;
  /** Pearson's r of the constructs. */
  readonly correlations: Correlations;
  readonly components: number;
  readonly sampleSize?: number | undefined;
}

/** A measure's value, or `null` if it does not suit the grid. A warning then says why. */
export interface Measured<Value> {
  readonly value: Value | null;
  readonly warnings: readonly Warning[];
}

export function unsuited(message: Message): Measured<never> {
  return { value: null, warnings: [{ code: "unsuited-measure", message }] };
}

/** A value, with those of its caveats that apply. */
export function measured<Value>(value: Value, ...caveats: (Message | Finding | false)[]): Measured<Value> {
  const warnings = caveats.flatMap((caveat) =>
    caveat ? [{ code: "measure-caveat", ...("message" in caveat ? caveat : { message: caveat }) }] : [],
  );
  return { value, warnings };
}

/** Enough for the triads of 392 constructs, or the conflicts of 300 constructs and 200 elements. */
const MOST_COMPARISONS = 10_000_000;

/** Refuses a measure that would take too many comparisons, before any is made. */
export function limitWork(comparisons: number, measure: "triads" | "conflict"): void {
  if (comparisons <= MOST_COMPARISONS) return;
  const message = msg(
    "Counting {isTriads, select, true {imbalanced triads} other {Bell's conflicts}} in this grid would take {comparisons, number} comparisons, and the limit is {limit, number}. Use a grid with fewer constructs.",
    { isTriads: measure === "triads", comparisons, limit: MOST_COMPARISONS },
  );
  throw new RepGridError(413, "too-many-comparisons", message, [{ where: "measures", message }]);
}
