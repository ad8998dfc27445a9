import { at } from "../../grid/at.js";
import { enclose } from "../svg.js";
import { clearStrands, contract, expulsion, type Strand, separate } from "./forces.js";
import type { Link, Network } from "./network.js";
import { type Body, between, boxOf, crosses, norm, type Shape, spaceBetween } from "./shapes.js";
import { idealPairs, seededRandom, sketch } from "./sketch.js";

const ROUNDS = 28;
/** Tries are made until this many pairs of things have been compared in a round, all tries together. */
const EFFORT = 7000;
const MOST_TRIES = 8;
const MOST_STRANDS = 150;
const TILTS = [0, 0, Math.PI / 2, 0.5, 0, -0.5, Math.PI / 2, 0];

/** An outline already says that its members are related, so the larger the clique, the less its links matter. */
function importance({ within, implied }: Link): number {
  if (within <= 4) return 1;
  return within === 5 ? 0.6 : within === 6 || !implied ? 0.25 : 0;
}

/** Makes the spacing certain: from the middle outwards, each node moves until it is clear of those before it. */
function enforceRoom(bodies: readonly Body[]): void {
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

/**
 * Places a network's nodes, each with its room and if possible within `width`. Several sketches are each settled by forces, and the one is kept that
 * best has strangers outside cliques, links in the clear and a compact shape.
 */
export function arrange(network: Network, bodies: readonly Body[], width: number, seed: number): void {
  const size = bodies.length;
  const random = seededRandom(seed);
  const pairs = idealPairs(network, bodies);
  const pitchX = bodies.reduce((sum, { a, radius, room }) => sum + 2 * (a + radius + room), 0) / size;
  const pitchY = bodies.reduce((sum, { b, radius, room }) => sum + 2 * (b + radius + room), 0) / size;
  const strand = ({ from, to }: Link, weight: number): Strand => ({ p: at(bodies, from), q: at(bodies, to), weight });
  const strands = network.links
    .filter(importance)
    .slice(0, MOST_STRANDS)
    .map((link) => strand(link, importance(link)));
  const springs = network.links.map((link) =>
    strand(link, Math.min(1 / Math.max(1, link.within / 2), (2 * size) / network.links.length)),
  );
  const camps = network.groups.flatMap(({ members }) => {
    const inside = new Set(members);
    return size > members.length ? [{ members, strangers: [...bodies.keys()].filter((i) => !inside.has(i)) }] : [];
  });
  const expel = expulsion(bodies, camps);

  const settle = (): void => {
    for (let round = 0; round < ROUNDS; round++) {
      const heat = 1 - round / ROUNDS;
      contract(springs, 0.03 * heat);
      if (round % 2 === 0) expel(0.5);
      else clearStrands(strands, bodies, 0.5);
      for (const body of bodies) {
        const limit = Math.max(0, width / 2 - body.a - body.radius - body.room);
        body.x = Math.max(-limit, Math.min(limit, body.x * (1 - 0.012 * heat)));
        body.y *= 1 - 0.02 * heat;
      }
      separate(pairs, 4);
    }
    for (let round = 0; round < 4; round++) separate(pairs, 3);
    enforceRoom(bodies);
  };
  const cost = (): number => {
    const box = enclose(bodies.map((body) => boxOf(body, body.room)));
    const stretch = springs.reduce(
      (sum, { p, q, weight }) => sum + weight * norm((p.x - q.x) / pitchX, (p.y - q.y) / pitchY),
      0,
    );
    return (
      2 * expel(0) +
      2 * clearStrands(strands, bodies, 0) +
      0.3 * crossings(strands) +
      0.5 * stretch +
      (0.15 * (box.width + 2 * pitchX) * box.height) / (pitchX * pitchY) +
      Math.max(0, box.width - width - 15)
    );
  };

  const tries = Math.ceil(EFFORT / (pairs.length + size * (strands.length / 2 + 2 * camps.length)));
  let best: readonly Shape[] = [];
  let least = Infinity;
  for (const tilt of TILTS.slice(0, Math.min(tries, MOST_TRIES, size - 1))) {
    sketch(bodies, pairs, tilt, random);
    const span = enclose(bodies.map(({ x, y }) => ({ x, y, width: 0, height: 0 })));
    const squeeze = Math.max(0.5, Math.min(1, (width - pitchX) / (span.width * pitchX || 1)));
    for (const body of bodies) {
      body.x = (body.x - span.x - span.width / 2) * pitchX * squeeze;
      body.y *= pitchY / Math.sqrt(squeeze);
    }
    settle();
    const found = cost();
    if (found < least) [best, least] = [bodies.map((body) => ({ ...body })), found];
  }
  bodies.forEach((body, i) => {
    body.x = at(best, i).x;
    body.y = at(best, i).y;
  });
}
