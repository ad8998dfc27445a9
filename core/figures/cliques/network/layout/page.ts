// Gives every node its place on the page. Places are whole numbers, and all that is drawn later depends on them alone,
// so pinning a card where it stands changes nothing.

import { at } from "../../../../grid/at.js";
import type { Pin } from "../../../../grid/pins.js";
import { clamp } from "../../../shared/geometry.js";
import { type Box, enclose } from "../../../shared/svg.js";
import { type TextBlock, textBlock } from "../../../shared/text.js";
import type { Graph } from "../graph.js";
import { extentOf, LEAST_MARGIN, type Node } from "../node.js";
import { boxOf, type Span } from "../shapes.js";
import { layOutComponent } from "./component.js";
import { narrowMargins, removeOverlaps } from "./overlaps.js";
import { type CardSize, listCards, packRows } from "./rows.js";

/** Cards that stand under the network with a heading, such as those that are related to no other. */
export interface CardList {
  readonly heading: string;
  readonly cards: readonly CardSize[];
}

export interface Heading extends Box {
  readonly text: TextBlock;
}

export interface Page {
  /** The nodes of the components, and then those of the lists. */
  readonly nodes: readonly Node[];
  readonly headings: readonly Heading[];
}

/** At `most`, the smallest text is still legible when the figure is printed across a page. A legend needs `least`. */
export const PAGE_WIDTH = { least: 440, most: 1160, step: 60 };
/** With more than a page of nodes, the page is this many times as wide as a square that holds them. */
const LANDSCAPE = 1.5;
/** A page costs its area with a legend this high, and more if it is far from the shape that suits print and screens. */
const PAGE_COST = { legend: 130, tall: 0.5, wide: 0.17 };
const HEADING = { font: { size: 12 }, above: 4, below: 10 };

function pageCost(width: number, content: number): number {
  const height = content + PAGE_COST.legend;
  return width * height + PAGE_COST.tall * height * height + PAGE_COST.wide * width * width;
}

function bottomOf({ y, height }: Box): number {
  return y + height;
}

function headingAt(words: string, width: number, centre: number, y: number): Heading {
  const text = textBlock(words, HEADING.font, width);
  return { text, x: centre - width / 2, y, width, height: Math.ceil(text.height) + HEADING.below };
}

/** The nodes of each list, one list under another from `top`. */
function placeLists(lists: readonly CardList[], width: number, centre: number, top: number): Node[][] {
  let floor = top;
  return lists.map(({ heading, cards }) => {
    const first = bottomOf(headingAt(heading, width, centre, Math.ceil(floor) + HEADING.above));
    const nodes = listCards(cards, width, centre, first);
    floor = bottomOf(extentOf(nodes));
    return nodes;
  });
}

/** Lays out the components and packs them. Gives the width, up to `widthLimit`, at which they and the lists fill a page best. */
function placeComponents(
  components: readonly Graph[],
  lists: readonly CardList[],
  widthLimit: number,
  seed: number,
): number {
  const sizes = components.flatMap(({ nodes }) => nodes.map((node) => boxOf(node, node.margin)));
  const area = [...sizes, ...lists.flatMap(({ cards }) => cards)].reduce((sum, box) => sum + box.width * box.height, 0);
  const widest = area > PAGE_WIDTH.most ** 2 ? LANDSCAPE * Math.sqrt(area) : PAGE_WIDTH.most;
  const boxes = components.map((component) => {
    // A component that fits anyway keeps the layout that it has on a full page.
    layOutComponent(component, widest, seed);
    if (extentOf(component.nodes).width > widthLimit) layOutComponent(component, widthLimit - 1, seed);
    return extentOf(component.nodes);
  });
  const narrowest = Math.max(
    PAGE_WIDTH.least,
    ...[...boxes, ...lists.flatMap(({ cards }) => cards)].map(({ width }) => width),
  );
  let best = { width: 0, cost: Infinity };
  for (let tried = narrowest; tried <= Math.max(narrowest, widest); tried += PAGE_WIDTH.step) {
    const width = Math.min(widthLimit, Math.ceil(tried));
    const { height } = packRows(boxes, width);
    const cost = pageCost(width, Math.max(height, bottomOf(extentOf(placeLists(lists, width, 0, height).flat()))));
    if (cost < best.cost) best = { width, cost };
  }
  packRows(boxes, best.width).corners.forEach(([x, y], i) => {
    const [dx, dy] = [Math.round(x - at(boxes, i).x), Math.round(y - at(boxes, i).y)];
    for (const node of at(components, i).nodes) [node.x, node.y] = [node.x + dx, node.y + dy];
  });
  return best.width;
}

/** Moves the pinned nodes to their pins, and the others out of their way. */
function applyPins(nodes: readonly Node[], pins: readonly Pin[], span: Span): void {
  const pinned = pins.flatMap(({ construct, x, y }) => {
    const node = nodes.find((each) => each.construct === construct);
    if (node) [node.x, node.y] = [x, y];
    return node ?? [];
  });
  const boxes = pinned.map((node) => boxOf(node, node.margin - LEAST_MARGIN));
  const { x, width } = enclose(boxes);
  if (x >= span.left && x + width <= span.right) {
    removeOverlaps(nodes, span, pinned);
    return;
  }
  // The pins were made for a wider page, so the arrangement is moved and shrunk to fit this one.
  const widthLimit = span.right - span.left;
  const card = Math.max(...boxes.map((box) => box.width));
  const scale = width > widthLimit ? Math.max(0, widthLimit - card) / (width - card) : 1;
  const centre = clamp(
    x + width / 2,
    span.left + Math.min(width, widthLimit) / 2,
    span.right - Math.min(width, widthLimit) / 2,
  );
  const { y } = enclose(boxes);
  for (const node of pinned)
    [node.x, node.y] = [centre + (node.x - x - width / 2) * scale, y + (node.y - y) * Math.sqrt(scale)];
  removeOverlaps([...new Set([...pinned, ...nodes])], span);
}

/** Each heading stands just above those of its cards that are still below all else, if the space there is free. */
function placeHeadings(lists: readonly CardList[], listed: readonly Node[][], network: Box, across: Box): Heading[] {
  let floor = network.height ? bottomOf(network) : -Infinity;
  return lists.flatMap(({ heading }, i) => {
    const sized = headingAt(heading, across.width, across.x + across.width / 2, 0);
    const tops = at(listed, i).map((node) => boxOf(node).y - sized.height);
    const y = Math.min(...tops.filter((top) => top >= floor));
    floor = Math.max(floor, bottomOf(extentOf(at(listed, i))));
    const isOver = (node: Node): boolean => boxOf(node).y < y + sized.height && bottomOf(boxOf(node)) > y;
    return y === Infinity || listed.flat().some(isOver) ? [] : [{ ...sized, y }];
  });
}

/** Places the components, and the lists under them, in a width of at most `widthLimit`. No two nodes overlap, whatever the pins. */
export function layOutPage(
  components: readonly Graph[],
  lists: readonly CardList[],
  { widthLimit, seed, pins }: { widthLimit: number; seed: number; pins: readonly Pin[] },
): Page {
  const width = placeComponents(components, lists, widthLimit, seed);
  const span = { left: Math.floor((width - widthLimit) / 2) - 1, right: Math.ceil((width + widthLimit) / 2) + 1 };
  const related = components.flatMap(({ nodes }) => nodes);
  const centreOf = ({ x, width: own }: Box): number =>
    Math.round(own ? clamp(x + own / 2, span.left + width / 2, span.right - width / 2) : width / 2);
  if (pins.length) applyPins(related, pins, span);
  const listed = placeLists(lists, width, centreOf(extentOf(related)), bottomOf(extentOf(related)));
  const nodes = [...related, ...listed.flat()];
  // The lists already stand clear of the network, and keep their order unless one of their own cards is pinned.
  if (pins.some((pin) => !related.some(({ construct }) => construct === pin.construct))) applyPins(nodes, pins, span);
  if (pins.length) narrowMargins(nodes);
  const network = extentOf(related);
  const across = { x: centreOf(network) - width / 2, y: 0, width, height: 0 };
  return { nodes, headings: placeHeadings(lists, listed, network, across) };
}
