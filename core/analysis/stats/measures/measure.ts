import { RepGridError } from "../../../grid/errors.js";
import type { Finding, Warning } from "../../../grid/findings.js";
import type { Grid } from "../../../grid/grid.js";
import { thousands } from "../../../grid/wording.js";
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

export function unsuited(message: string): Measured<never> {
  return { value: null, warnings: [{ code: "unsuited-measure", message }] };
}

/** A value, with those of its caveats that apply. */
export function measured<Value>(value: Value, ...caveats: (string | Finding | false)[]): Measured<Value> {
  const warnings = caveats.flatMap((caveat) =>
    caveat ? [{ code: "measure-caveat", ...(typeof caveat === "string" ? { message: caveat } : caveat) }] : [],
  );
  return { value, warnings };
}

/** Enough for the triads of 392 constructs, or the conflicts of 300 constructs and 200 elements. */
const MOST_COMPARISONS = 10_000_000;

/** Refuses a measure that would take too many comparisons, before any is made. */
export function limitWork(comparisons: number, what: string): void {
  if (comparisons <= MOST_COMPARISONS) return;
  const message = `${what} in this grid would take ${thousands(comparisons)} comparisons, and the limit is ${thousands(MOST_COMPARISONS)}. Use a grid with fewer constructs.`;
  throw new RepGridError(413, "too-many-comparisons", message, [{ where: "measures", message }]);
}
