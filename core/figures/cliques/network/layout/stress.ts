// The first layout of a component, in units of one node and its margins: stress minimised by stochastic gradient
// descent (Zheng, Pawar and Goodman 2019), which needs a dozen passes where a force layout needs hundreds.
import { bitCount, bitRows, setBit } from "../../../../analysis/cliques/bits.js";
import { at } from "../../../../grid/at.js";
import type { Graph } from "../graph.js";
import type { Node } from "../node.js";
import { direction, norm } from "../shapes.js";

/** Two nodes and how far apart they should be. */
export interface Pair {
  readonly p: Node;
  readonly q: Node;
  readonly ideal: number;
}

const PASSES = 12;
/** The step size falls to this, which is the paper's value. */
const LAST_STEP = 0.1;
/** An edge's length is a share of the width of its ends' common neighbours, and more if their other neighbours differ. */
const LENGTH = { least: 1.05, share: 0.52, ifUnlike: 0.55 };
/** Long paths are shortened by this power, so that a chain curls instead of stretching the page. */
const CURL = 0.9;
/** A layout whose spread differs by less than this share between its axes counts as round. */
const ROUND = 0.1;

/** The length of the edge between nodes i and j at `i * size + j`, or infinity. */
function edgeLengths({ nodes, edges }: Graph): Float64Array {
  const size = nodes.length;
  const places = new Map(nodes.map((node, place) => [node, place]));
  const neighbours = bitRows(size, size);
  const { words, bits } = neighbours;
  for (const { p, q } of edges) {
    setBit(neighbours, places.get(p) ?? 0, places.get(q) ?? 0);
    setBit(neighbours, places.get(q) ?? 0, places.get(p) ?? 0);
  }
  const lengths = new Float64Array(size * size).fill(Infinity);
  for (const { p, q } of edges) {
    const i = places.get(p) ?? 0;
    const j = places.get(q) ?? 0;
    let shared = 2;
    let either = 0;
    for (let w = 0; w < words; w++) {
      shared += bitCount((bits[i * words + w] ?? 0) & (bits[j * words + w] ?? 0));
      either += bitCount((bits[i * words + w] ?? 0) | (bits[j * words + w] ?? 0));
    }
    const length = Math.sqrt(shared) * (LENGTH.share + LENGTH.ifUnlike * (1 - shared / either));
    lengths[i * size + j] = lengths[j * size + i] = Math.max(LENGTH.least, length);
  }
  return lengths;
}

/** Every pair of nodes with the length of the shortest path between them (Floyd and Warshall). */
export function idealPairs(graph: Graph): Pair[] {
  const { nodes } = graph;
  const size = nodes.length;
  const lengths = edgeLengths(graph);
  for (let via = 0; via < size; via++) {
    for (let i = 1; i < size; i++) {
      const first = lengths[i * size + via] ?? 0;
      for (let j = 0; j < i && first < Infinity; j++) {
        const length = first + (lengths[via * size + j] ?? 0);
        if (length < (lengths[i * size + j] ?? 0)) lengths[i * size + j] = lengths[j * size + i] = length;
      }
    }
  }
  const pairs: Pair[] = [];
  nodes.forEach((p, i) => {
    for (let j = 0; j < i; j++)
      pairs.push({ p, q: at(nodes, j), ideal: Math.fround((lengths[i * size + j] ?? 0) ** CURL) });
  });
  return pairs;
}

/** Centres the nodes and rotates them so that their principal axis lies at `tilt` to the horizontal. */
function rotate(nodes: readonly Node[], tilt: number): void {
  const meanX = nodes.reduce((sum, { x }) => sum + x, 0) / nodes.length;
  const meanY = nodes.reduce((sum, { y }) => sum + y, 0) / nodes.length;
  let [xx, yy, xy] = [0, 0, 0];
  for (const node of nodes) {
    node.x -= meanX;
    node.y -= meanY;
    xx += node.x * node.x;
    yy += node.y * node.y;
    xy += node.x * node.y;
  }
  // A round layout, such as a lone clique, has no principal axis, and looks best resting on a side.
  const first = at(nodes, 0);
  const distance = ({ x, y }: Node): number => norm(x - first.x, y - first.y);
  const nearest = nodes.slice(1).reduce((best, node) => (distance(node) < distance(best) ? node : best));
  const side = Math.atan2(nearest.y - first.y, nearest.x - first.x);
  const axis = norm(xx - yy, 2 * xy) < ROUND * (xx + yy) ? side : Math.atan2(2 * xy, xx - yy) / 2;
  const { x: cos, y: sin } = direction(tilt - axis);
  for (const node of nodes) [node.x, node.y] = [node.x * cos - node.y * sin, node.x * sin + node.y * cos];
}

/** Moves the nodes from random places to where their distances fit the ideal ones. Shuffles `pairs`. */
export function minimiseStress(nodes: readonly Node[], pairs: Pair[], tilt: number, random: () => number): void {
  for (const node of nodes) [node.x, node.y] = [random(), random()];
  let firstStep = 1;
  pairs.forEach((pair, i) => {
    const j = Math.floor(random() * (i + 1));
    pairs[i] = at(pairs, j);
    pairs[j] = pair;
    firstStep = Math.max(firstStep, pair.ideal * pair.ideal);
  });
  for (let pass = 0; pass < PASSES; pass++) {
    const step = Math.fround(firstStep * (LAST_STEP / firstStep) ** (pass / (PASSES - 1)));
    for (const { p, q, ideal } of pairs) {
      const dx = q.x - p.x;
      const dy = q.y - p.y;
      const pull = (Math.min(1, step / (ideal * ideal)) * (1 - ideal / (norm(dx, dy) || 1))) / 2;
      p.x += pull * dx;
      p.y += pull * dy;
      q.x -= pull * dx;
      q.y -= pull * dy;
    }
  }
  rotate(nodes, tilt);
}
