// Puts the networks on a page: in centred rows, with small ones tucked into the empty corners of the largest.
import { at } from "../../grid/at.js";
import { type Box, enclose, type Point } from "../svg.js";
import type { Island } from "./island.js";
import { spotsAlong } from "./marks.js";
import { boxOf, type Size } from "./shapes.js";

/** A network and how far to move it. */
export interface PlacedIsland {
  readonly island: Island;
  readonly shift: Point;
}

/** Networks that stay together, and the box round them. */
export interface Block {
  readonly islands: readonly PlacedIsland[];
  readonly bounds: Box;
}

const GAP = 34;
const MOST_TUCKED = 4;

export function blockOf(island: Island): Block {
  return { islands: [{ island, shift: [0, 0] }], bounds: island.bounds };
}

/** Small boxes that stand for all that a network draws. */
function footprint({ nodes, outlines, edges }: Island): Box[] {
  const spots = [
    ...outlines.flatMap(({ tracks }) => tracks.flatMap((track) => spotsAlong(track, 40))),
    ...edges.flatMap(({ link, track }) => (link.within && track.points.length < 3 ? [] : spotsAlong(track, 8))),
  ];
  return [
    ...[...nodes, ...outlines.map(({ badge }) => badge)].map((shape) => boxOf(shape)),
    ...spots.map((spot) => ({ x: spot[0], y: spot[1], width: 0, height: 0 })),
  ];
}

/** The corner of `bounds` where a box, moved up or down until it is clear, sticks out least. */
function bestCorner({ width, height }: Size, bounds: Box, taken: readonly Box[]): Box & { excess: number } {
  const corners = [bounds.x + bounds.width - width, bounds.x].flatMap((x) => {
    const column = enclose(taken.filter((box) => box.x < x + width + GAP && box.x + box.width > x - GAP));
    const below = Math.max(column.y + column.height + GAP, bounds.y + bounds.height - height);
    const above = Math.min(column.y - GAP - height, bounds.y);
    return [
      { x, y: below, width, height, excess: below + height - bounds.y - bounds.height },
      { x, y: above, width, height, excess: bounds.y - above },
    ];
  });
  return corners.reduce((best, corner) => (corner.excess < best.excess - 1 ? corner : best));
}

/** The networks as blocks, of which the first has taken in those that mostly fit in its corners. */
export function tuck([host, ...others]: readonly Island[]): Block[] {
  if (!host) return [];
  let { islands, bounds } = blockOf(host);
  const taken = others.length ? footprint(host) : [];
  const rest: Block[] = [];
  for (const island of others) {
    const { x, y, width, height } = island.bounds;
    const corner = islands.length <= MOST_TUCKED && width < bounds.width && bestCorner(island.bounds, bounds, taken);
    if (!corner || corner.excess > 0.6 * height) {
      rest.push(blockOf(island));
      continue;
    }
    islands = [...islands, { island, shift: [corner.x - x, corner.y - y] }];
    bounds = enclose([bounds, corner]);
    taken.push(corner);
  }
  return [{ islands, bounds }, ...rest];
}

/** The blocks in rows from (0, 0), each in the first row with room for it. None may be wider than `width`. */
export function packRows(blocks: readonly Block[], width: number): { islands: PlacedIsland[]; height: number } {
  const rows: { blocks: Block[]; width: number; height: number }[] = [];
  for (const block of blocks) {
    let row = rows.find((other) => other.width + GAP + block.bounds.width <= width);
    row ??= at(rows, rows.push({ blocks: [], width: -GAP, height: 0 }) - 1);
    row.blocks.push(block);
    row.width += GAP + block.bounds.width;
    row.height = Math.max(row.height, block.bounds.height);
  }
  const placed: PlacedIsland[] = [];
  let top = 0;
  for (const row of rows) {
    const slack = Math.min(GAP, (width - row.width) / (row.blocks.length + 1));
    let left = (width - row.width - slack * (row.blocks.length - 1)) / 2;
    for (const { islands, bounds } of row.blocks) {
      const [x, y] = [left - bounds.x, top + (row.height - bounds.height) / 2 - bounds.y];
      for (const { island, shift } of islands) placed.push({ island, shift: [x + shift[0], y + shift[1]] });
      left += bounds.width + GAP + slack;
    }
    top += row.height + GAP;
  }
  return { islands: placed, height: Math.max(0, top - GAP) };
}
