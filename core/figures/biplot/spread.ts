import { sum } from "d3-array";

/** Something on a line: where its middle would like to be, and how much of the line it takes. */
interface Span {
  readonly wish: number;
  readonly size: number;
}

/**
 * Middles for items that must keep their order and not overlap, as near their wishes as can be (least squares, by
 * pooling adjacent violators). They stay within `reach` of 0, unless together they are longer than that allows.
 */
export function spread(items: readonly Span[], reach: number): number[] {
  const limit = Math.max(reach, sum(items, ({ size }) => size) / 2);
  // `pull` is the sum of the starts that a run's members wish for it.
  const runs: { count: number; size: number; pull: number }[] = [];
  const startOf = ({ count, size, pull }: (typeof runs)[number]): number =>
    Math.max(-limit, Math.min(limit - size, pull / count));
  for (const { wish, size } of items) {
    let run = { count: 1, size, pull: wish - size / 2 };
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
