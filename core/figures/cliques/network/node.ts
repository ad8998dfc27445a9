import { type Box, enclose } from "../../shared/svg.js";
import { boxOf, type Shape, type Size } from "./shapes.js";

/** A construct's place on the page. */
export interface Node extends Shape {
  readonly construct: number;
  x: number;
  y: number;
  /** The space round it that is kept for hulls and edges. No other node's margin may enter it. */
  margin: number;
}

/** A clique that gets a hull. */
export interface NodeClique {
  readonly number: number;
  readonly members: readonly Node[];
}

/** The radius of a node's corners. No node is narrower or lower than twice this. */
export const CORNER = 16;
/** The least margin in which a hull can still pass a node without touching it. */
export const LEAST_MARGIN = 6;
/** The usual margin holds one hull and a passing edge. Each further hull adds a little, until the page would be mostly margin. */
const MARGIN = { usual: 23, perHull: 3.4, most: 50 };

/** The margin for a node that is inside this many hulls. */
export function marginFor(hulls: number): number {
  return Math.min(MARGIN.most, MARGIN.usual + MARGIN.perHull * Math.max(0, hulls - 1));
}

export function nodeOf(construct: number, { width, height }: Size, margin: number, x = 0, y = 0): Node {
  return { x, y, coreX: width / 2 - CORNER, coreY: height / 2 - CORNER, radius: CORNER, margin, construct };
}

/** The box round some nodes and their margins. */
export function extentOf(nodes: readonly Node[]): Box {
  return enclose(nodes.map((node) => boxOf(node, node.margin)));
}
