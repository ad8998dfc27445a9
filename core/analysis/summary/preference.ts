import { mean } from "d3-array";
import type { Grid } from "../../grid/grid.js";
import { hasPreferredPole } from "../cliques/orientation.js";
import { leaders, TIE } from "./ranking.js";
import type { Preference } from "./result.js";

/** An element is named beside the nearest or the furthest if it is within this share of the gap between those two. */
const REACH = 0.2;
const MOST = 2;

/**
 * How near each element stands to what the person prefers: to the preferred poles or, if fewer than half the constructs
 * have one, to the ideal. An element needs a rating on at least half of the constructs that count.
 */
export function preferenceOf(
  { constructs, elements, ratings, scale }: Grid,
  ideal: number | undefined,
): Preference | null {
  const byIdeal = ideal !== undefined && 2 * constructs.filter(hasPreferredPole).length < constructs.length;
  const wishes = ratings.flatMap((row, i) => {
    const preferred = constructs[i]?.preferred;
    const pole = preferred === "left" ? scale.min : preferred === "right" ? scale.max : null;
    const wish = byIdeal ? (row[ideal - 1] ?? null) : pole;
    return wish === null ? [] : { row, wish };
  });
  const scores = elements.map((_, j) => {
    const gaps = wishes.flatMap(({ row, wish }) => (typeof row[j] === "number" ? Math.abs(row[j] - wish) : []));
    const gap = j + 1 === ideal || 2 * gaps.length < wishes.length ? undefined : mean(gaps);
    return gap === undefined ? null : 1 - gap / (scale.max - scale.min);
  });
  const known = scores.filter((score) => score !== null);
  if (known.length < 2) return null;
  const spread = Math.max(...known) - Math.min(...known);
  const ends = (way: number): number[] =>
    spread < TIE
      ? []
      : leaders(
          scores.map((score) => (score === null ? null : way * score)),
          MOST,
          REACH * spread,
        );
  return { ideal: byIdeal ? ideal : null, constructs: wishes.length, scores, nearest: ends(1), furthest: ends(-1) };
}
