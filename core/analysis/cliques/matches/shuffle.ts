import type { Grid } from "../../../grid/grid.js";
import { XORSHIFT_SEED, xorshift } from "../../random.js";
import { bitCount, bitRows, setBit } from "../bits.js";
import type { Shuffler } from "../measure.js";
import type { Matches } from "./count.js";

/** A shuffler for a binary grid. It is seeded, so the same grid always gives the same shuffles. */
export function shufflerFor(
  { ratings, elements }: Grid,
  { size, same, inverse }: Matches,
  minMatches: number,
): Shuffler {
  const rated = bitRows(size, elements.length);
  const rarer = bitRows(size, elements.length);
  const graph = bitRows(size, size);
  const { words } = rated;
  // Swapping a construct's poles changes no relation, so it is enough to deal out its rarer pole.
  const rows = ratings.map((row, i) => {
    const places = row.flatMap((rating, element) => (rating === null ? [] : element));
    for (const element of places) setBit(rated, i, element);
    const right = row.filter((rating) => rating === 1).length;
    return { places, dealt: Math.min(right, places.length - right) };
  });
  // Gaps stay where they are, so a pair that shares too few elements can never be related.
  const pairs: number[] = [];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const shared = (same[i * size + j] ?? 0) + (inverse[i * size + j] ?? 0);
      if (shared >= minMatches) pairs.push(i, j, shared);
    }
  }

  let state = XORSHIFT_SEED;
  const deal = ({ places, dealt }: (typeof rows)[number], i: number): void => {
    for (let k = 0; k < dealt; k++) {
      state = xorshift(state);
      const pick = k + ((state >>> 2) % (places.length - k));
      const element = places[pick] ?? 0;
      places[pick] = places[k] ?? 0;
      places[k] = element;
      setBit(rarer, i, element);
    }
  };

  const next = (): number => {
    rarer.bits.fill(0);
    graph.bits.fill(0);
    rows.forEach(deal);
    const [known, poles] = [rated.bits, rarer.bits];
    let relations = 0;
    for (let k = 0; k < pairs.length; k += 3) {
      const i = pairs[k] ?? 0;
      const j = pairs[k + 1] ?? 0;
      let opposite = 0;
      for (let a = i * words, b = j * words; a < (i + 1) * words; a++, b++) {
        opposite += bitCount((known[a] ?? 0) & (known[b] ?? 0) & ((poles[a] ?? 0) ^ (poles[b] ?? 0)));
      }
      if (opposite < minMatches && (pairs[k + 2] ?? 0) - opposite < minMatches) continue;
      relations++;
      setBit(graph, i, j);
      setBit(graph, j, i);
    }
    return relations;
  };
  return { steps: size * elements.length + (pairs.length / 3) * (words + 1), graph, next };
}
