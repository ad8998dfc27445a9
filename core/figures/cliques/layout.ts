import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import type { Box } from "../svg.js";
import { layOutIsland } from "./island.js";
import { splitNetworks } from "./network.js";
import { type Block, blockOf, type PlacedIsland, packRows, tuck } from "./pack.js";
import type { Size } from "./shapes.js";

/** A construct to place, with the room that its text needs. */
export interface NodeSize extends Size {
  readonly construct: number;
}

/** The whole diagram as numbers, from (0, 0). */
export interface Layout extends Size {
  readonly islands: readonly PlacedIsland[];
  /** The constructs with no relation, in rows under the networks. */
  readonly loners: readonly (NodeSize & Box)[];
  /** The top of their part of the page, which starts with room for a heading. */
  readonly shelfTop: number;
}

/** At this width the smallest text is still legible when the figure is printed across a page. */
const PAGE_WIDTH = 1090;
const LEAST_WIDTH = 440;
const SHELF_GAP = 10;
const SHELF_HEADING = 32;
/** The most lines in a diagram. More would be a solid mass, and a vast file. */
const MOST_EDGES = 1500;

/** Equal columns across the page, and one height for each row, so that the boxes line up. */
function shelve(loners: readonly NodeSize[], width: number, top: number): (NodeSize & Box)[] {
  const widest = Math.max(...loners.map((loner) => loner.width));
  const fitting = Math.max(1, Math.floor((width + SHELF_GAP) / (widest + SHELF_GAP)));
  const columns = Math.ceil(loners.length / Math.ceil(loners.length / fitting));
  const placed: (NodeSize & Box)[] = [];
  for (let first = 0, y = top; first < loners.length; first += columns) {
    const row = loners.slice(first, first + columns);
    const height = Math.max(...row.map((loner) => loner.height));
    const left = (width - row.length * (widest + SHELF_GAP) + SHELF_GAP) / 2;
    placed.push(
      ...row.map(({ construct }, i) => ({ construct, x: left + i * (widest + SHELF_GAP), y, width: widest, height })),
    );
    y += height + SHELF_GAP;
  }
  return placed;
}

function compose(blocks: readonly Block[], loners: readonly NodeSize[], width: number): Layout {
  const { islands, height } = packRows(blocks, width);
  const shelfTop = height && height + 20;
  const shelf = shelve(loners, width, shelfTop + SHELF_HEADING);
  const last = shelf.at(-1);
  return { islands, loners: shelf, shelfTop, width, height: last ? last.y + last.height : height };
}

/** The room that a page takes. Legend and caption add height, and a little wider than high suits print and screens. */
function bulk({ width, height }: Layout): number {
  return width * (height + 90) + 0.5 * (height + 90) ** 2 + 0.17 * width ** 2;
}

/** Lays out each network by itself, and puts them on the page in the way that takes least room. */
export function layOut(result: CliqueResult, sizes: readonly NodeSize[], seed: number, showEdges: boolean): Layout {
  const byNumber = new Map(sizes.map((size) => [size.construct, size]));
  const sizesOf = (numbers: readonly number[]): NodeSize[] => numbers.flatMap((number) => byNumber.get(number) ?? []);
  const networks = splitNetworks(result, [...byNumber.keys()]);
  const links = networks.reduce((sum, network) => sum + network.links.length, 0);
  const area = sizes.reduce((sum, { width, height }) => sum + (width + 60) * (height + 60), 0);
  const page = area > 1.2 * PAGE_WIDTH ** 2 ? 1.4 * Math.sqrt(area) : PAGE_WIDTH;
  const islands = networks
    .filter((network) => network.links.length > 0)
    .map((network) => {
      const mostEdges = showEdges ? Math.ceil((network.links.length * MOST_EDGES) / links) : 0;
      return layOutIsland(network, sizesOf(network.constructs), { width: page, seed, mostEdges });
    });
  const loners = sizesOf(networks.flatMap((network) => (network.links.length ? [] : network.constructs)));

  const narrowest = Math.max(
    LEAST_WIDTH,
    ...islands.map(({ bounds }) => bounds.width),
    ...loners.map(({ width }) => width),
  );
  const widths = Array.from({ length: 9 }, (_, step) => narrowest + (Math.max(0, page + 70 - narrowest) * step) / 8);
  return [islands.map(blockOf), ...(islands.length > 1 ? [tuck(islands)] : [])]
    .flatMap((blocks) => widths.map((width) => compose(blocks, loners, width)))
    .reduce((best, layout) => (bulk(layout) < bulk(best) ? layout : best));
}
