import { at } from "../../../grid/at.js";
import { msg } from "../../../text/message.js";
import { type Basis, limitWork, type Measured, measured, unsuited } from "./measure.js";

export interface Triads {
  /** The triples of constructs that have all three correlations. */
  readonly total: number;
  readonly imbalanced: number;
}

/** A smaller correlation is rounding error, and its sign means nothing. */
const ZERO = 1e-9;

/** Slade and Sheehan (1979): three constructs are imbalanced if the product of their correlations is not positive. */
export function triads({ correlations }: Basis): Measured<Triads> {
  const size = correlations.length;
  const triples = (size * (size - 1) * (size - 2)) / 6;
  limitWork(triples, "triads");
  const signs = correlations.map((row) =>
    Float32Array.from(row, (r) => (r === null ? Number.NaN : Math.abs(r) < ZERO ? 0 : Math.sign(r))),
  );
  let total = 0;
  let imbalanced = 0;
  for (const [i, first] of signs.entries()) {
    for (let j = i + 1; j < size; j++) {
      const second = at(signs, j);
      for (let k = j + 1; k < size; k++) {
        const product = (first[j] ?? 0) * (first[k] ?? 0) * (second[k] ?? 0);
        if (!Number.isNaN(product)) total++;
        if (product <= 0) imbalanced++;
      }
    }
  }
  if (total === 0) return unsuited(msg("Imbalanced triads need three constructs whose ratings vary."));
  return measured(
    { total, imbalanced },
    total < triples &&
      msg("The count leaves out {count, plural, one {# triad} other {# triads}} in which a correlation is missing.", {
        count: triples - total,
      }),
  );
}
