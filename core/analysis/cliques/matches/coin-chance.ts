/** The most chance that the default threshold accepts: that of 6 matches in 7, the usual setting of the method. */
const ACCEPTED_CHANCE = 0.125;

/**
 * The probability that two independent fair-coin constructs reach `minMatches` over `elements` elements, by matches or
 * by inverse matches: min(1, 2·P(Binomial(elements, ½) ≥ minMatches)).
 */
export function chanceOf(minMatches: number, elements: number): number {
  // Whole-number counts keep 6 of 7 at exactly 0.125, and the largest, about 1e149 for 500 elements, fits a double.
  let ways = 1;
  let tail = 0;
  for (let misses = 0; misses <= elements - minMatches; misses++) {
    tail += ways;
    ways = (ways * (elements - misses)) / (misses + 1);
  }
  return Math.min(1, tail / 2 ** (elements - 1));
}

/** The lowest threshold above half the elements whose chance is at most 1 in 8, but one that allows a mismatch. */
export function defaultMinMatches(elements: number): number {
  let minMatches = Math.floor(elements / 2) + 1;
  while (chanceOf(minMatches, elements) > ACCEPTED_CHANCE) minMatches++;
  return Math.max(1, Math.min(minMatches, elements - 1));
}
