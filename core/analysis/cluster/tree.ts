import { at } from "../../grid/at.js";

/** The two things joined in a step: -n is item n, and +n the result of the n-th merge. */
export type Merge = readonly [number, number];

/** The constructs or the elements as a tree. A side that is left in file order has no merges. */
export interface Tree {
  /** The items' numbers from top to bottom, or left to right. */
  readonly order: readonly number[];
  /** The distance at which each merge happened. With median and centroid linkage one can be below the one before. */
  readonly heights: readonly number[];
  readonly merges: readonly Merge[];
  /** With `cut`: each item's cluster, in file order. Clusters are numbered by their first item, as by R's cutree(). */
  readonly clusters?: readonly number[];
}

/** The items of a whole tree, reading each merge's first branch before its second. */
export function leavesOf(merges: readonly Merge[]): number[] {
  const leaves: number[] = [];
  const waiting = [merges.length || -1];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (node < 0) leaves.push(-node);
    else waiting.push(...at(merges, node - 1).toReversed());
  }
  return leaves;
}

/** Each item's cluster once the last `count - 1` merges are undone. Going by steps, not height, it copes with ties and inversions. */
export function cutTree(merges: readonly Merge[], count: number): number[] {
  const size = merges.length + 1;
  const rootOf = new Map<number, number>();
  for (let step = size - count; step >= 1; step--) {
    for (const branch of at(merges, step - 1)) rootOf.set(branch, rootOf.get(step) ?? step);
  }
  const numbers = new Map<number, number>();
  return Array.from({ length: size }, (_, i) => {
    const root = rootOf.get(-(i + 1)) ?? -(i + 1);
    const number = numbers.get(root) ?? numbers.size + 1;
    numbers.set(root, number);
    return number;
  });
}
