import fc from "fast-check";

/** A grid with these ratings and numbered labels. Every right pole is preferred. */
export function gridOf(ratings, scale = { min: 1, max: 5 }) {
  return {
    name: "",
    scale,
    elements: ratings[0].map((_, j) => `element ${j + 1}`),
    constructs: ratings.map((_, i) => ({ left: `left ${i + 1}`, right: `right ${i + 1}`, preferred: "right" })),
    ratings,
  };
}

/** Grids from 1 × 1 to 8 × 8, on odd scales too, with many ties and gaps. */
export const anyGrid = fc
  .tuple(fc.integer({ min: 1, max: 8 }), fc.constantFrom([0, 1], [1, 5], [-3, 3], [0.1, 0.7], [-1e9, 1e9]))
  .chain(([length, [min, max]]) => {
    const rating = fc.constantFrom(null, min, max, (min + max) / 2, min + (max - min) / 4);
    const row = fc.array(rating, { minLength: length, maxLength: length });
    return fc.array(row, { minLength: 1, maxLength: 8 }).map((ratings) => gridOf(ratings, { min, max }));
  });
