import * as z from "zod/mini";
import type { Warning } from "../../../grid/findings.js";
import { LIMITS } from "../../../grid/limits.js";
import { choices, integer } from "../../../options/kinds.js";
import { msg } from "../../../text/message.js";
import { components } from "./components.js";
import { conflict } from "./conflict.js";
import { dependency, USUAL_SAMPLE } from "./dependency.js";
import { MEASURE_NAMES, type MeasureName } from "./meanings.js";
import type { Basis } from "./measure.js";
import { rms } from "./rms.js";
import { similarity } from "./similarity.js";
import { slater } from "./slater.js";
import { somers } from "./somers.js";
import { triads } from "./triads.js";

export const measureOptions = z.object({
  measures: choices([msg("Further measures to calculate."), "Default: none."], MEASURE_NAMES).optional(),
  components: integer([msg("How many components the measure `components` rotates.")], { min: 1, max: 20 }).default(3),
  sampleSize: integer(
    [
      msg("The size of the sample for the dispersion of the measure `dependency`."),
      `Default: ${USUAL_SAMPLE}, or all the grid's ones if they are fewer.`,
    ],
    { min: 1, max: LIMITS.ratings },
  ).optional(),
});

const MEASURES = { slater, similarity, rms, somers, triads, conflict, components, dependency };

/** The measures that were asked for. One that does not suit the grid is `null`. */
export type Measures = { readonly [Name in MeasureName]?: ReturnType<(typeof MEASURES)[Name]>["value"] };

export function computeMeasures(
  names: readonly MeasureName[],
  basis: Basis,
): { readonly measures: Measures; readonly warnings: readonly Warning[] } {
  const found = [...new Set(names)].map((name) => ({ name, ...MEASURES[name](basis) }));
  return {
    measures: Object.fromEntries(found.map(({ name, value }) => [name, value])),
    warnings: found.flatMap(({ warnings }) => warnings),
  };
}
