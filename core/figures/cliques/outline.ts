import { at } from "../../grid/at.js";
import type { Point } from "../svg.js";
import { NECK, type Peg, type Stop, tighten } from "./belt.js";
import { type Body, between, crosses, distanceTo, norm, type Shape, touches } from "./shapes.js";
import { loopTrack, ringTrack, SOFTENING, type Track } from "./track.js";

/** The closed lines round a clique, and the strangers that they bend in round. */
interface Enclosure {
  readonly tracks: Track[];
  readonly avoided: readonly number[];
}

/** Looking for a way round strangers costs the square of a clique's size, so a vast clique goes without. */
const MOST_MEMBERS_TO_DETOUR = 40;

/** A walk clockwise round a shortest tree through the members. A branch through a stranger counts `detour` times. */
function walkRoundTree(members: readonly Peg[], strangers: readonly Peg[], detour: number): Peg[] {
  const twigs = members.map((peg) => ({ peg, cost: Infinity, parent: peg }));
  const branches = new Map<Peg, Peg[]>(members.map((peg) => [peg, []]));
  for (let newest = twigs.pop(); newest && twigs.length; ) {
    const { peg } = newest;
    let nearest = at(twigs, 0);
    for (const twig of twigs) {
      let cost = norm(twig.peg.x - peg.x, twig.peg.y - peg.y);
      if (cost < twig.cost && detour > 1) {
        const branch = between(peg, twig.peg);
        if (strangers.some((stranger) => touches(branch, stranger, 0))) cost *= detour;
      }
      if (cost < twig.cost) [twig.cost, twig.parent] = [cost, peg];
      if (twig.cost < nearest.cost) nearest = twig;
    }
    twigs.splice(twigs.indexOf(nearest), 1);
    branches.get(nearest.peg)?.push(nearest.parent);
    branches.get(nearest.parent)?.push(nearest.peg);
    newest = nearest;
  }
  for (const [{ x, y }, ends] of branches) {
    ends.sort((p, q) => Math.atan2(p.y - y, p.x - x) - Math.atan2(q.y - y, q.x - x));
  }
  const walk = [at(members, 0)];
  while (walk.length < 2 * members.length - 2) {
    const ends = branches.get(at(walk, walk.length - 1)) ?? [];
    const back = walk.length > 1 ? ends.indexOf(at(walk, walk.length - 2)) : -1;
    walk.push(at(ends, (back + 1) % ends.length));
  }
  return walk;
}

/** How many times a closed line goes clockwise round a point. */
function winding(points: readonly Point[], { x, y }: Shape): number {
  let turns = 0;
  let from = at(points, 0);
  for (const to of points) {
    if (from[1] <= y !== to[1] <= y && x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1])) {
      turns += to[1] > from[1] ? 1 : -1;
    }
    from = to;
  }
  return turns;
}

/** Whether a belt runs into itself, as it does where it squeezes between two pegs that leave it no room. */
function isTangled(stops: readonly Stop[], { points }: Track): boolean {
  if (stops.every(({ side }) => side === 1) && new Set(stops.map(({ peg }) => peg)).size === stops.length) return false;
  return stops.some(
    ({ peg, leg }, i) =>
      stops.some((other, j) => j < i && crosses(leg, other.leg)) ||
      points.some((point) => distanceTo(peg, point[0], point[1]) < -SOFTENING - 0.5),
  );
}

function beltRound(
  nodes: readonly Shape[],
  members: ReadonlySet<number>,
  clearances: readonly number[],
  detour: number,
): Enclosure | undefined {
  const pegs = nodes.map(
    ({ x, y, a, b, radius }, i): Peg => ({
      x,
      y,
      a,
      b,
      radius: radius + at(clearances, i),
      belongs: members.has(i) ? 1 : -1,
    }),
  );
  const route = walkRoundTree(
    pegs.filter(({ belongs }) => belongs === 1),
    pegs.filter(({ belongs }) => belongs === -1),
    detour,
  );
  const stops = tighten(route, pegs, true);
  if (!stops) return undefined;
  const track = loopTrack(stops);
  const holdsMembers = pegs.every((peg) => winding(track.points, peg) === (peg.belongs === 1 ? 1 : 0));
  if (!holdsMembers || isTangled(stops, track)) return undefined;
  return { tracks: [track], avoided: stops.flatMap(({ peg }) => (peg.belongs === 1 ? [] : pegs.indexOf(peg))) };
}

/**
 * Encloses the members and no other node, keeping each node's clearance. It is one line, convex where it can be and
 * bent in round strangers where it must. Each try is checked, and if none holds, every member gets a ring of its own,
 * which cannot be wrong.
 */
export function outline(nodes: readonly Body[], members: readonly number[], clearances: readonly number[]): Enclosure {
  const inside = new Set(members);
  // These leave room for a neck beside any node, and still keep apart the outlines that run together.
  const snug = nodes.map(({ room }, i) => Math.min(room - NECK, 3 + at(clearances, i) / 2));
  for (const detour of members.length > MOST_MEMBERS_TO_DETOUR ? [1] : [3, 1]) {
    const found = beltRound(nodes, inside, clearances, detour) ?? beltRound(nodes, inside, snug, detour);
    if (found) return found;
  }
  return { tracks: members.map((member) => ringTrack(at(nodes, member), at(clearances, member))), avoided: [] };
}
