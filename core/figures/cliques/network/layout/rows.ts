// Puts things on the page in centred rows: the components, and under them the cards that stand in lists.
import { at } from "../../../../grid/at.js";
import type { Point } from "../../../shared/svg.js";
import { LEAST_MARGIN, type Node, nodeOf } from "../node.js";
import type { Size } from "../shapes.js";

export interface CardSize extends Size {
  readonly construct: number;
}

/** Added to the margins between two components, so that they are seen to be apart. */
const COMPONENT_GAP = 8;
export const CARD_GAP = 2 * LEAST_MARGIN;

/** The top left corner of each box, in the first row with room for it. */
export function packRows(boxes: readonly Size[], width: number): { corners: Point[]; height: number } {
  const rows: { top: number; width: number; height: number }[] = [];
  const places = boxes.map((box) => {
    let row = rows.find((other) => other.width + COMPONENT_GAP + box.width <= width);
    row ??= at(rows, rows.push({ top: 0, width: -COMPONENT_GAP, height: 0 }) - 1);
    row.width += COMPONENT_GAP + box.width;
    row.height = Math.max(row.height, box.height);
    return { box, row, x: row.width - box.width };
  });
  let height = 0;
  for (const row of rows) {
    row.top = height && height + COMPONENT_GAP;
    height = row.top + row.height;
  }
  const corners = places.map(
    ({ box, row, x }): Point => [x + (width - row.width) / 2, row.top + (row.height - box.height) / 2],
  );
  return { corners, height };
}

/** Nodes for a list of cards, in equal columns about `centre`. Those in one row have one height, so that they line up. */
export function listCards(cards: readonly CardSize[], width: number, centre: number, top: number): Node[] {
  const pitch = CARD_GAP + Math.max(...cards.map((card) => card.width));
  const fitting = Math.max(1, Math.floor((width + CARD_GAP) / pitch));
  const columns = Math.ceil(cards.length / Math.ceil(cards.length / fitting));
  const nodes: Node[] = [];
  for (let y = top; nodes.length < cards.length; ) {
    const row = cards.slice(nodes.length, nodes.length + columns);
    const size = { width: pitch - CARD_GAP, height: Math.max(...row.map((card) => card.height)) };
    for (const [i, { construct }] of row.entries()) {
      nodes.push(
        nodeOf(construct, size, LEAST_MARGIN, centre + (i - (row.length - 1) / 2) * pitch, y + size.height / 2),
      );
    }
    y += size.height + CARD_GAP;
  }
  return nodes;
}
