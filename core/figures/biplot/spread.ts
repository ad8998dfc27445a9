import { sum } from "d3-array";

/** An item on a line: the preferred position of its middle, and its length. */
interface Span {
  readonly target: number;
  readonly size: number;
}

/**
 * Positions items in order and without overlap, with their middles as near their targets as possible (least squares, by
 * pooling adjacent violators). They stay within `reach` of 0, unless together they are longer than that allows.
 */
export function spread(items: readonly Span[], reach: number): number[] {
  const limit = Math.max(reach, sum(items, ({ size }) => size) / 2);
  // `pull` is the sum, over a run's members, of the start that would put that member on its target.
  const runs: { count: number; size: number; pull: number }[] = [];
  const startOf = ({ count, size, pull }: (typeof runs)[number]): number =>
    Math.max(-limit, Math.min(limit - size, pull / count));
  for (const { target, size } of items) {
    let run = { count: 1, size, pull: target - size / 2 };
    for (let last = runs.at(-1); last && startOf(last) + last.size > startOf(run); last = runs.at(-1)) {
      runs.pop();
      run = {
        count: last.count + run.count,
        size: last.size + run.size,
        pull: last.pull + run.pull - run.count * last.size,
      };
    }
    runs.push(run);
  }
  const middles: number[] = [];
  for (const run of runs) {
    let start = startOf(run);
    for (const { size } of items.slice(middles.length, middles.length + run.count)) {
      middles.push(start + size / 2);
      start += size;
    }
  }
  return middles;
}
