/** Scores that differ by less than this are tied. They are all shares, of about 1 at most. */
export const TIE = 1e-9;

/** The items with a positive score, best first. Tied ones keep their order. */
export function ranked<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  return items
    .map((item) => ({ item, score: Math.round(score(item) / TIE) }))
    .filter((each) => each.score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}

/**
 * The numbers (from 1) of the best scores: up to `most` that are within `reach` of the top. Those that are tied stand or
 * fall together, so there are more only if that many share the top.
 */
export function leaders(scores: readonly (number | null)[], most: number, reach: number): number[] {
  const top = Math.max(...scores.map((score) => score ?? -Infinity));
  const below = (number: number): number => top - (scores[number - 1] ?? -Infinity);
  const near = ranked(
    scores.map((_, i) => i + 1),
    (number) => reach + 2 * TIE - below(number),
  );
  const first = near[most];
  return near.filter((number) => below(number) < TIE || first === undefined || below(number) < below(first) - TIE);
}
