import { at } from "../../grid/at.js";
import { enclose, type Point } from "../svg.js";
import { align, clearStrands, contract, type Strand, separate } from "./forces.js";
import { type Camp, campsOf, exchangeIntruders, expel, intrusionCost } from "./hulls.js";
import type { Link, Network } from "./network.js";
import { type Body, between, boxOf, crosses, norm, spaceBetween } from "./shapes.js";
import { idealPairs, type Pair, seededRandom, sketch } from "./sketch.js";

const TRIAL_ROUNDS = 6;
const FINAL_ROUNDS = 20;
/** With more pairs of nodes than this, it pays to set the distant ones aside, and lining nodes up only jams them. */
const MANY_PAIRS = 1000;
/** Tries are made until this many pairs of things have been compared in a round, all tries together. */
const EFFORT = 7000;
const MOST_EXCHANGES = 18;
const MOST_STRANDS = 150;
const TILTS = [0, Math.PI / 2, 0, 0, 0.5, -0.5, Math.PI / 2, 0];

/** An outline already says that its members are related, so the larger the clique, the less its links matter. */
function importance({ within, implied }: Link): number {
  if (within <= 4) return 1;
  return within === 5 ? 0.6 : within === 6 || !implied ? 0.25 : 0;
}

/** Makes the spacing certain: from the middle outwards, each node moves until it is clear of those before it. */
function enforceRoom(bodies: readonly Body[], width: number): void {
  const placed: Body[] = [];
  for (const body of bodies.toSorted((p, q) => norm(p.x, p.y) - norm(q.x, q.y))) {
    const crowds = (other: Body): boolean => spaceBetween(body, other) < body.room + other.room;
    // A spiral finds the nearest free place, and must end since it leaves the others behind.
    const { x, y } = body;
    let obstacle = placed.find(crowds);
    for (let step = 1; obstacle; step++) {
      const distance = 0.5 * step + 0.002 * step * step;
      body.x = x + distance * Math.cos(2.4 * step);
      body.y = y + distance * Math.sin(2.4 * step);
      keepWithin([body], width + 20);
      if (!crowds(obstacle)) obstacle = placed.find(crowds);
    }
    placed.push(body);
  }
}

function crossings(strands: readonly Strand[]): number {
  const segments = strands.map(({ p, q }) => between(p, q));
  let count = 0;
  segments.forEach((segment, i) => {
    for (let j = 0; j < i; j++)
      if (crosses(segment, at(segments, j))) count += at(strands, i).weight * at(strands, j).weight;
  });
  return count;
}

/** A network being arranged. */
interface Scene {
  readonly bodies: readonly Body[];
  readonly pairs: Pair[];
  /** The links to keep clear of nodes and of each other. */
  readonly strands: readonly Strand[];
  /** All the links, weighted so that a crowd of them pulls no harder than a few. */
  readonly springs: readonly Strand[];
  readonly camps: readonly Camp[];
  /** The usual distance from one node's centre to the next. */
  readonly pitchX: number;
  readonly pitchY: number;
  readonly width: number;
}

function sceneOf(network: Network, bodies: readonly Body[], width: number): Scene {
  const { links, groups } = network;
  const strand = ({ from, to }: Link, weight: number): Strand => ({ p: at(bodies, from), q: at(bodies, to), weight });
  const pitch = (core: "a" | "b"): number =>
    (2 * bodies.reduce((sum, body) => sum + body[core] + body.radius + body.room, 0)) / bodies.length;
  const mostPull = Math.min(1, (2 * bodies.length) / links.length);
  return {
    bodies,
    pairs: idealPairs(network, bodies),
    strands: links
      .filter(importance)
      .slice(0, MOST_STRANDS)
      .map((link) => strand(link, importance(link))),
    springs: links.map((link) => strand(link, Math.min(mostPull, 2 / link.within))),
    camps: campsOf(groups, bodies),
    pitchX: pitch("a"),
    pitchY: pitch("b"),
    width,
  };
}

/** Brings a sketch to the size of the nodes, trading width for height if it would be too wide. */
function enlarge({ bodies, pitchX, pitchY, width }: Scene): void {
  const across = bodies.map(({ x }) => x);
  const [left, right] = [Math.min(...across), Math.max(...across)];
  const squeeze = Math.max(0.5, Math.min(1, (width - pitchX) / ((right - left) * pitchX || 1)));
  for (const body of bodies) {
    body.x = (body.x - (left + right) / 2) * pitchX * squeeze;
    body.y *= pitchY / Math.sqrt(squeeze);
  }
}

function keepWithin(bodies: readonly Body[], width: number): void {
  for (const body of bodies) {
    const limit = Math.max(0, width / 2 - body.a - body.radius - body.room);
    body.x = Math.max(-limit, Math.min(limit, body.x));
  }
}

/** Runs the forces. Those that draw nodes together fade, so that faults have the last word. */
function settle({ bodies, pairs, strands, springs, camps, width }: Scene, rounds: number): void {
  const crowded = pairs.length > MANY_PAIRS;
  let near = pairs;
  for (let left = rounds; left > 0; left--) {
    const pull = left / rounds;
    contract(springs, 0.03 * pull);
    for (const body of bodies) {
      body.x *= 1 - 0.012 * pull;
      body.y *= 1 - 0.02 * pull;
    }
    if (left % 2) expel(camps);
    else clearStrands(strands, bodies, 0.7);
    if (crowded && left % 4 === 0) near = pairs.filter(({ p, q }) => spaceBetween(p, q) < 240);
    if (!crowded && left <= 3) align(near);
    keepWithin(bodies, width);
    separate(near, 4);
  }
  for (let pass = 0; pass < 3; pass++) {
    if (!crowded && pass < 2) align(near);
    keepWithin(bodies, width);
    separate(near, 4);
  }
}

function costOf({ bodies, strands, springs, camps, pitchX, pitchY, width }: Scene): number {
  const box = enclose(bodies.map((body) => boxOf(body, body.room)));
  let stretch = 0;
  for (const { p, q, weight } of springs) stretch += weight * norm((p.x - q.x) / pitchX, (p.y - q.y) / pitchY);
  return (
    1.5 * intrusionCost(camps) +
    2 * clearStrands(strands, bodies, 0) +
    0.3 * crossings(strands) +
    stretch +
    (0.2 * (box.width + 4 * pitchX) * box.height) / (pitchX * pitchY) +
    Math.max(0, box.width - width - 40) +
    0.03 * Math.max(0, box.height - 0.9 * width)
  );
}

/**
 * Places a network's nodes, each with its room and if possible within `width`. Several sketches are settled by forces,
 * and the one is kept that best has strangers outside cliques, links in the clear and a compact shape.
 */
export function arrange(network: Network, bodies: readonly Body[], width: number, seed: number): void {
  const scene = sceneOf(network, bodies, width);
  const { pairs, strands, camps } = scene;
  const random = seededRandom(seed);
  let best: readonly Point[] = [];
  let least = Infinity;
  const keepBest = (): void => {
    const cost = costOf(scene);
    if (cost < least) [best, least] = [bodies.map(({ x, y }) => [x, y]), cost];
    bodies.forEach((body, i) => {
      [body.x, body.y] = at(best, i);
    });
  };
  const tries = Math.ceil(EFFORT / (pairs.length + bodies.length * (strands.length / 2 + 2 * camps.length)));
  for (const tilt of TILTS.slice(0, Math.min(tries, bodies.length - 1))) {
    sketch(bodies, pairs, tilt, random);
    enlarge(scene);
    // A small network has effort to spare, and longer trials judge its sketches better.
    settle(scene, tries > 2 * TILTS.length ? 2 * TRIAL_ROUNDS : TRIAL_ROUNDS);
    keepBest();
  }
  if (exchangeIntruders(camps, MOST_EXCHANGES)) {
    settle(scene, TRIAL_ROUNDS);
    keepBest();
  }
  settle(scene, FINAL_ROUNDS);
  enforceRoom(bodies, width);
}
