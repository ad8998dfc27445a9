/** A seeded stream of numbers from 0 to 1 (Park and Miller). */
export function seededRandom(seed) {
  let state = (seed * 7919 + 104729) % 2147483647;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

const WORDS =
  "calm open steady playful guarded tidy bold patient restless warm blunt curious loyal shy driven gentle".split(" ");

/**
 * An invented grid. Each construct follows one of `themes` hidden patterns, except for a share `noise` of its ratings;
 * with `noise: 1` every rating is chance.
 */
export function inventGrid({ constructs, elements, min = 1, max = 7, themes = 4, noise = 0.25, seed = 1 }) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const list = (length, make) => Array.from({ length }, (_, i) => make(i));
  const rating = () => min + below(max - min + 1);
  const phrase = () => list(1 + below(3), () => WORDS[below(WORDS.length)]).join(" ");
  const half = Math.floor((max - min + 1) / 2);
  const patterns = list(themes, () => list(elements, () => random() < 0.5));
  const follow = (high) => (high ? max - below(half) : min + below(half));
  return {
    name: "Invented",
    scale: { min, max },
    elements: list(elements, (j) => `Person ${j + 1}`),
    constructs: list(constructs, () => ({
      left: phrase(),
      right: `not ${phrase()}`,
      preferred: random() < 0.8 ? "right" : "left",
    })),
    ratings: list(constructs, (i) => patterns[i % themes].map((high) => (random() < noise ? rating() : follow(high)))),
  };
}
