// The triads of an interview that is held face to face: which comes next, and which row takes it.

import { addConstruct, withConstruct } from "../../../core/grid/edits.js";
import type { Grid } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { planTriads } from "../../../core/interview/plan.js";

/** Element numbers from 1. */
export type Triad = readonly number[];

/** The plan that was last asked for. One for many elements is too slow to make at every key. */
let known: { readonly count: number; readonly plan: readonly Triad[] } | undefined;

/** Each triad of the plan once, or as many as a grid can have constructs. */
function planFor({ elements: { length: count } }: Grid): readonly Triad[] {
  if (count < 3) return [];
  const possible = (count * (count - 1) * (count - 2)) / 6;
  if (known?.count !== count) known = { count, plan: planTriads(count, Math.min(possible, LIMITS.constructs)) };
  return known.plan;
}

function keyOf(triad: Triad): string {
  return triad.toSorted((a, b) => a - b).join();
}

export interface Suggestion {
  readonly triad: Triad;
  /** Its place in the plan. */
  readonly index: number;
  /** Whether it has been recorded before, as all the others have. */
  readonly isRepeat: boolean;
}

/** The plan from a place onwards and round again, with the triads that were recorded least often first. */
function suggestions(grid: Grid, from: number): Suggestion[] {
  const times = new Map<string, number>();
  for (const { triad } of grid.constructs) if (triad) times.set(keyOf(triad), (times.get(keyOf(triad)) ?? 0) + 1);
  const all = planFor(grid).map((triad, index) => ({ triad, index, used: times.get(keyOf(triad)) ?? 0 }));
  return [...all.slice(from), ...all.slice(0, from)]
    .sort((a, b) => a.used - b.used)
    .map(({ triad, index, used }) => ({ triad, index, isRepeat: used > 0 }));
}

/** The triad to ask about next, passing over the plan before `from`. There is none for fewer than three elements. */
export function nextTriad(grid: Grid, from = 0): Suggestion | undefined {
  return suggestions(grid, from)[0];
}

/** The triads of a blank sheet: those that are recorded, and then the plan's. With too few elements they are empty. */
export function sheetTriads(grid: Grid, count: number): Triad[] {
  const recorded = grid.constructs.flatMap(({ triad, supplied }) => (triad && !supplied ? [triad] : []));
  const planned = suggestions(grid, 0);
  return Array.from(
    { length: count },
    (_, i) => recorded[i] ?? planned[(i - recorded.length) % planned.length]?.triad ?? [],
  );
}

/** Whether nothing at all has been entered for a construct. */
export function isBlankRow({ constructs, ratings }: Grid, row: number): boolean {
  return !Object.values(constructs[row] ?? {}).some(Boolean) && !ratings[row]?.some((rating) => rating !== null);
}

/** The row that takes the next triad: the first blank one, or else a new one. */
export function rowForTriad(grid: Grid): number {
  const row = grid.constructs.findIndex((_, i) => isBlankRow(grid, i));
  return row < 0 ? grid.constructs.length : row;
}

export function recordTriad(grid: Grid, triad: Triad): Grid {
  const row = rowForTriad(grid);
  const sorted = triad.toSorted((a, b) => a - b);
  return withConstruct(row < grid.constructs.length ? grid : addConstruct(grid), row, { triad: sorted });
}
