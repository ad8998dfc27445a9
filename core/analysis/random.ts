// Every seeded random number. Released answers depend on these exact sequences: the layout that a link's `seed` gives,
// and the p values that people have published. So each use keeps the algorithm that it started with.

/** Numbers from 0 to 1 that depend on the seed alone. */
export type Random = () => number;

const MODULUS = 2 ** 31 - 1;

/** One step of Park and Miller's generator, whose states are the whole numbers from 1 to 2³¹ − 2. */
export function parkMiller(state: number): number {
  return (state * 48271) % MODULUS;
}

/** The generator for new code. The seed is a state of `parkMiller`. */
export function seededRandom(seed: number): Random {
  let state = seed;
  return () => {
    state = parkMiller(state);
    return state / MODULUS;
  };
}

/** For the layout of the network. It scrambles the seed, so that seeds 1, 2 and 3 give unrelated layouts. */
export function layoutRandom(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
}

/** The seed in Marsaglia's paper. */
export const XORSHIFT_SEED = 2463534242 | 0;

/** One step of Marsaglia's xorshift. It uses whole numbers alone, for the inner loop of the cliques' shuffles. */
export function xorshift(state: number): number {
  const first = state ^ (state << 13);
  const second = first ^ (first >>> 17);
  return second ^ (second << 5);
}
