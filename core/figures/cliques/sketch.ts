// The first arrangement of a network, in units of one node and its gap: stress minimised by stochastic gradient
// descent (Zheng, Pawar and Goodman 2019), which needs a dozen passes where a force layout needs hundreds.
import { bitCount, bitRows, setBit } from "../../analysis/cliques/bits.js";
import { at } from "../../grid/at.js";
import type { Network } from "./network.js";
import { type Body, norm } from "./shapes.js";

/** Two nodes and how far apart they should be. */
export interface Pair {
  readonly p: Body;
  readonly q: Body;
  readonly ideal: number;
}

const PASSES = 12;

/** Numbers from 0 to 1 that depend on the seed alone. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
}

/** A link is longer in a crowd, which needs the room, and between nodes whose other neighbours differ. */
function linkLengths({ constructs: { length: size }, links }: Network): Float64Array {
  const near = bitRows(size, size);
  const { words, bits } = near;
  for (const { from, to } of links) {
    setBit(near, from, to);
    setBit(near, to, from);
  }
  const lengths = new Float64Array(size * size).fill(Infinity);
  for (const { from, to } of links) {
    let shared = 2;
    let either = 0;
    for (let w = 0; w < words; w++) {
      shared += bitCount((bits[from * words + w] ?? 0) & (bits[to * words + w] ?? 0));
      either += bitCount((bits[from * words + w] ?? 0) | (bits[to * words + w] ?? 0));
    }
    const length = Math.max(1.05, Math.sqrt(shared) * (0.52 + 0.55 * (1 - shared / either)));
    lengths[from * size + to] = lengths[to * size + from] = length;
  }
  return lengths;
}

/** Every pair of nodes with the length of the shortest path between them. */
export function idealPairs(network: Network, bodies: readonly Body[]): Pair[] {
  const size = bodies.length;
  const lengths = linkLengths(network);
  for (let via = 0; via < size; via++) {
    for (let i = 1; i < size; i++) {
      const first = lengths[i * size + via] ?? 0;
      if (first === Infinity) continue;
      for (let j = 0; j < i; j++) {
        const length = first + (lengths[via * size + j] ?? 0);
        if (length < (lengths[i * size + j] ?? 0)) lengths[i * size + j] = lengths[j * size + i] = length;
      }
    }
  }
  const pairs: Pair[] = [];
  bodies.forEach((p, i) => {
    // Long paths are shortened a little, so that a chain curls instead of stretching the page.
    for (let j = 0; j < i; j++) pairs.push({ p, q: at(bodies, j), ideal: (lengths[i * size + j] ?? 0) ** 0.9 });
  });
  return pairs;
}

/** The direction from the first node to its nearest neighbour. */
function sideAngle(bodies: readonly Body[]): number {
  const first = at(bodies, 0);
  const distance = ({ x, y }: Body): number => norm(x - first.x, y - first.y);
  const { x, y } = bodies.slice(1).reduce((best, body) => (distance(body) < distance(best) ? body : best));
  return Math.atan2(y - first.y, x - first.x);
}

/** Centres the nodes and turns them so that their longest extent lies at `tilt` to the horizontal. */
function orient(bodies: readonly Body[], tilt: number): void {
  const meanX = bodies.reduce((sum, { x }) => sum + x, 0) / bodies.length;
  const meanY = bodies.reduce((sum, { y }) => sum + y, 0) / bodies.length;
  let spread = 0;
  let skew = 0;
  let total = 0;
  for (const body of bodies) {
    body.x -= meanX;
    body.y -= meanY;
    spread += body.x * body.x - body.y * body.y;
    total += body.x * body.x + body.y * body.y;
    skew += 2 * body.x * body.y;
  }
  // A round network, such as a lone clique, has no longest extent, and looks best resting on a side.
  const angle = tilt - (norm(spread, skew) < 0.1 * total ? sideAngle(bodies) : Math.atan2(skew, spread) / 2);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (const body of bodies) {
    const { x, y } = body;
    body.x = x * cos - y * sin;
    body.y = x * sin + y * cos;
  }
}

/** Moves the nodes from random places to where their distances fit the ideal ones. Shuffles `pairs`. */
export function sketch(bodies: readonly Body[], pairs: Pair[], tilt: number, random: () => number): void {
  for (const body of bodies) {
    body.x = random();
    body.y = random();
  }
  let longest = 1;
  for (let i = 0; i < pairs.length; i++) {
    const pair = at(pairs, i);
    const j = Math.floor(random() * (i + 1));
    pairs[i] = at(pairs, j);
    pairs[j] = pair;
    longest = Math.max(longest, pair.ideal);
  }
  for (let pass = 0; pass < PASSES; pass++) {
    const rate = longest ** 2 * (0.1 / longest ** 2) ** (pass / (PASSES - 1));
    for (const { p, q, ideal } of pairs) {
      const dx = q.x - p.x;
      const dy = q.y - p.y;
      const pull = (Math.min(1, rate / (ideal * ideal)) * (1 - ideal / (norm(dx, dy) || 1))) / 2;
      p.x += pull * dx;
      p.y += pull * dy;
      q.x -= pull * dx;
      q.y -= pull * dy;
    }
  }
  orient(bodies, tilt);
}
