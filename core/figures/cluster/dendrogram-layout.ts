import { tickStep } from "d3-array";
import type { Tree } from "../../analysis/cluster/tree.js";
import { at } from "../../grid/at.js";
import type { Language } from "../../text/language.js";
import { type Message, numeral } from "../../text/message.js";

/** A leaf or a join. `along` is its position along the row of items, and `depth` is its distance from that row. */
export interface Node {
  readonly along: number;
  readonly depth: number;
  /** The cluster that holds everything under it, if the tree was cut and one does. */
  readonly cluster: number | undefined;
}

export interface Join extends Node {
  readonly branches: readonly [Node, Node];
  /** Where its height falls on the axis. It is short of `depth` only in an inversion. */
  readonly trueDepth: number;
}

export interface Tick {
  readonly label: string;
  readonly depth: number;
}

export interface DendrogramLayout {
  readonly leaves: readonly Node[];
  readonly joins: readonly Join[];
  readonly ticks: readonly Tick[];
}

/** Leaves reach this far before the axis starts, so that a join at distance 0 still shows as a fork. */
const STEM = 6;

/** A number without floating-point noise, and with a true minus sign. */
export function numberLabel(value: number, digits: number): Message {
  return numeral(String(Number(value.toPrecision(digits))).replace(/^-/, "−"));
}

/**
 * Places a tree whose leaves, in its `order`, are at `positions`, within a depth of `size`. A join that is lower than
 * one of its branches (an inversion) is set level with that branch, so no lines cross.
 */
export function layOutDendrogram(
  tree: Tree,
  positions: readonly number[],
  size: number,
  { format }: Language,
): DendrogramLayout {
  const highest = Math.max(...tree.heights, 0) || 1;
  const step = tickStep(0, highest, Math.sqrt(size) / 2.4);
  const steps = Math.ceil(highest / step - 1e-9);
  const depthOf = (height: number): number => STEM + ((size - STEM) * height) / (steps * step);

  const leafOf = new Map(
    tree.order.map((item, k): [number, Node] => [
      item,
      { along: at(positions, k), depth: 0, cluster: tree.clusters?.[item - 1] },
    ]),
  );
  const joins: Join[] = [];
  const nodeOf = (branch: number): Node => leafOf.get(-branch) ?? at(joins, branch - 1);
  for (const [index, [first, second]] of tree.merges.entries()) {
    const [a, b] = [nodeOf(first), nodeOf(second)];
    const trueDepth = depthOf(at(tree.heights, index));
    joins.push({
      along: (a.along + b.along) / 2,
      depth: Math.max(trueDepth, a.depth, b.depth),
      cluster: a.cluster === b.cluster ? a.cluster : undefined,
      branches: [a, b],
      trueDepth,
    });
  }

  const ticks = Array.from({ length: steps + 1 }, (_, k) => ({
    label: format(numberLabel(k * step, 6)),
    depth: depthOf(k * step),
  }));
  return { leaves: [...leafOf.values()], joins, ticks };
}

/** Whether a join is visibly lower than one of its branches. */
export function isInverted({ depth, trueDepth }: Join): boolean {
  return depth - trueDepth > 0.01;
}
