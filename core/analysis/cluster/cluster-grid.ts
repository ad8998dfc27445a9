import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import { constructLabel, elementRatings, type Grid, type Rating } from "../../grid/grid.js";
import { reverseConstructs, reverseRatings } from "../../grid/reverse.js";
import { resolveOptions } from "../../options/resolve.js";
import { disjointWarnings, distanceMatrix } from "../distance/distance-matrix.js";
import { agglomerate } from "./agglomerate.js";
import { largeCutWarning, refuseLargeCut } from "./cut-limits.js";
import {
  type ClusterOptions,
  type ClusterSettings,
  clusteredSides,
  clusterOptions,
  type Method,
  methodFor,
  type Side,
} from "./options.js";
import { cutTree, leavesOf, type Merge, type Tree } from "./tree.js";

/** What `cluster.json` holds. */
export interface ClusterResult {
  /** The grid in file order, with the poles of the `reversed` constructs swapped. */
  readonly grid: Grid;
  /** The numbers of the constructs that alignment reversed, ascending. */
  readonly reversed: readonly number[];
  readonly constructs: Tree;
  readonly elements: Tree;
  readonly warnings: readonly Warning[];
  readonly options: ClusterSettings;
}

type NumberRows = readonly (readonly Rating[])[];

/** The constructs to reverse, and the order (by number) in which each side is handed to the clustering, which settles ties. */
interface Arrangement extends Readonly<Record<Side, readonly number[]>> {
  readonly reversed: readonly number[];
}

const NOUNS = { constructs: "construct", elements: "element" } as const;

function fileOrder(items: readonly unknown[]): number[] {
  return items.map((_, i) => i + 1);
}

function treeOrder(rows: NumberRows, method: Method, mirrored = false): number[] {
  return leavesOf(agglomerate(distanceMatrix(rows, method, mirrored), method.linkage).merges);
}

/** Whether mirroring two rows keeps their distance to the last bit: whole ratings, and a measure of their differences alone. */
function mirrorsExactly(doubled: NumberRows, { distance }: Method): boolean {
  if (distance === "canberra" || distance === "binary") return false;
  return doubled.every((row) => row.every((rating) => Number.isInteger(rating ?? 0)));
}

/**
 * After the FOCUS procedure (Shaw and Thomas 1978): clusters every construct together with its mirror image, and keeps
 * the one that comes first. Constructs are told apart by number, since labels and ratings can repeat.
 */
function align(
  { ratings, scale, elements }: Grid,
  forConstructs: Method,
  forElements: Method | undefined,
): Arrangement {
  const count = ratings.length;
  const doubled = [...ratings, ...ratings.map((row) => reverseRatings(row, scale))];
  const kept = new Set<number>();
  const reversed: number[] = [];
  for (const row of treeOrder(doubled, forConstructs, mirrorsExactly(doubled, forConstructs)).reverse()) {
    const number = row > count ? row - count : row;
    if (row > count && !kept.has(number)) reversed.push(number);
    kept.add(number);
  }
  return {
    reversed: reversed.sort((a, b) => a - b),
    constructs: [...kept],
    elements: forElements
      ? treeOrder(elementRatings({ elements, ratings: doubled }), forElements)
      : fileOrder(elements),
  };
}

/** Clusters rows that are listed in the order of `numbers`, and gives the tree by those numbers. */
function growTree(
  side: Side,
  grid: Grid,
  rows: NumberRows,
  numbers: readonly number[],
  method: Method,
): [Tree, Warning[]] {
  const distances = distanceMatrix(rows, method);
  const found = agglomerate(distances, method.linkage);
  const renumber = (node: number): number => (node < 0 ? -at(numbers, -node - 1) : node);
  const merges = found.merges.map(([first, second]): Merge => [renumber(first), renumber(second)]);
  const leaves = leavesOf(merges);
  const pairs = distances.disjoint.pairs.map(([i, j]) => [at(numbers, i) - 1, at(numbers, j) - 1] as const);
  const labels = side === "elements" ? grid.elements : grid.constructs.map(constructLabel);
  return [
    { order: side === "constructs" ? leaves.reverse() : leaves, heights: found.heights, merges },
    disjointWarnings({ disjoint: { ...distances.disjoint, pairs } }, NOUNS[side], labels),
  ];
}

/** Hierarchical cluster trees of a grid's constructs and elements. They equal those of R's hclust(), ties included. */
export function clusterGrid(given: Grid, options: ClusterOptions = {}): ClusterResult {
  const settings = resolveOptions(clusterOptions, options);
  const methods = { constructs: methodFor("constructs", settings), elements: methodFor("elements", settings) };
  const sides = clusteredSides(settings).map(({ side }) => side);
  const ownCut = sides.filter((side) => side === "elements" && settings.elementCut !== undefined);
  const sharedCut = sides.filter((side) => !ownCut.includes(side));
  refuseLargeCut("cut", settings.cut, given, sharedCut);
  refuseLargeCut("element-cut", settings.elementCut, given, ownCut);

  const arrangement: Arrangement =
    settings.align && methods.constructs
      ? align(given, methods.constructs, methods.elements)
      : { reversed: [], constructs: fileOrder(given.constructs), elements: fileOrder(given.elements) };
  const grid = reverseConstructs(given, arrangement.reversed);
  const ratings = arrangement.constructs.map((number) => {
    const asGiven = at(given.ratings, number - 1);
    const row = arrangement.reversed.includes(number) ? reverseRatings(asGiven, given.scale) : asGiven;
    return arrangement.elements.map((element) => row[element - 1] ?? null);
  });

  const warnings: Warning[] = [];
  const treeOf = (side: Side, cut: number | undefined): Tree => {
    const method = methods[side];
    if (!method || !sides.includes(side)) return { order: fileOrder(grid[side]), heights: [], merges: [] };
    const rows = side === "constructs" ? ratings : elementRatings({ elements: grid.elements, ratings });
    const [tree, treeWarnings] = growTree(side, given, rows, arrangement[side], method);
    warnings.push(...treeWarnings);
    if (cut === undefined) return tree;
    if (cut > rows.length) warnings.push(largeCutWarning(cut, side, rows.length));
    return { ...tree, clusters: cutTree(tree.merges, Math.min(cut, rows.length)) };
  };

  const { distance, linkage, p, cut } = settings;
  const { elementDistance = distance, elementLinkage = linkage, elementP = p, elementCut = cut } = settings;
  return {
    grid,
    reversed: arrangement.reversed,
    constructs: treeOf("constructs", cut),
    elements: treeOf("elements", elementCut),
    warnings,
    options: { ...settings, elementDistance, elementLinkage, elementP },
  };
}
