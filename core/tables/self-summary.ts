// The element imports this, so it must not bring in zod or the code that calculates.
import type { SelfAnalysis } from "../analysis/self/result.js";
import { criteriaText } from "../analysis/self/sentences.js";
import { msg } from "../text/message.js";
import { MEANING, numberColumn, type Table, textColumn } from "./table.js";

/** The distances, correlations and indices of the self, each with its meaning. */
export function selfSummaryTable({ distances, correlations, dilemmas, indices, options }: SelfAnalysis): Table {
  const distance = msg("From 0 (the same ratings) to 1 (opposite ends throughout).");
  const correlation = msg("Cohen's rc, from −1 (opposite) to 1 (alike).");
  return {
    title: msg("Distances and indices"),
    note: criteriaText(options),
    columns: [textColumn("figure", msg("Figure")), numberColumn("value", msg("Value"), "fitted"), MEANING],
    rows: [
      [msg("Distance of self and ideal"), distances.selfIdeal, distance],
      [msg("Distance of self and others"), distances.selfOthers, distance],
      [msg("Distance of ideal and others"), distances.idealOthers, distance],
      [msg("Correlation of self and ideal"), correlations.selfIdeal, correlation],
      [msg("Correlation of self and others"), correlations.selfOthers, correlation],
      [msg("Correlation of ideal and others"), correlations.idealOthers, correlation],
      [msg("Dilemmas"), dilemmas.length, msg("The number of implicative dilemmas.")],
      [msg("PID"), indices.pid, msg("The share of all pairs of constructs that are dilemmas.")],
      [msg("IID"), indices.iid, msg("Their intensity: 100 times their mean correlation.")],
      [msg("PICID"), indices.picid, msg("Both together: PID times IID.")],
    ],
  };
}
