import { mean } from "d3-array";
import { msg } from "../../../text/message.js";
import { type Correlations, correlateElements } from "../correlations.js";
import { type Basis, type Measured, measured, unsuited } from "./measure.js";

/** `null` for a construct or element that has no correlation with any other. */
export interface RmsCorrelations {
  readonly constructs: readonly (number | null)[];
  readonly elements: readonly (number | null)[];
}

function rootMeanSquares(correlations: Correlations): (number | null)[] {
  return correlations.map((row, i) => {
    const square = mean(row, (r, j) => (r === null || i === j ? null : r * r));
    return square === undefined ? null : Math.sqrt(square);
  });
}

/** The root mean square of each construct's correlations with the others, and of each element's Cohen's rc. */
export function rms({ grid, correlations }: Basis): Measured<RmsCorrelations> {
  const [constructs, elements] = [rootMeanSquares(correlations), rootMeanSquares(correlateElements(grid, "pearson"))];
  const all = [...constructs, ...elements];
  if (all.every((value) => value === null)) {
    return unsuited(msg("RMS correlations need two constructs, or two elements, whose ratings vary."));
  }
  return measured(
    { constructs, elements },
    all.includes(null) && msg("A construct or element that has no correlation with any other has no RMS correlation."),
  );
}
