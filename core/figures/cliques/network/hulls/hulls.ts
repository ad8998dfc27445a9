// The hull of each clique: a curve round its members and no other node, convex where it can be.

import { at } from "../../../../grid/at.js";
import { clamp } from "../../../shared/geometry.js";
import type { Node, NodeClique } from "../node.js";
import { between, crosses, direction, distanceTo, norm, reach, type Shape, spaceBetween, touches } from "../shapes.js";
import { type Curve, curveOf, ringRound, SOFTENING } from "./curve.js";
import { around, type Contact, NECK, type Obstacle, obstacleOf, pullTaut } from "./taut-path.js";

export interface Hull {
  readonly clique: number;
  /** One curve; or, if none could be found, a ring round each member, which cannot be wrong. */
  readonly curves: readonly Curve[];
}

/** Hulls that pass one node keep different offsets from it, so that each can be followed. `spare` is left of the margin. */
const OFFSET = { first: 10, step: 5.5, spare: 3, least: SOFTENING + 1 };
/** A member within this distance of its clique's convex hull, in any of these directions, may come to bear on the curve. */
const NEAR_RIM = 24;
const DIRECTIONS = Array.from({ length: 24 }, (_, k) => direction((k * Math.PI) / 12));
/** A branch through a non-member counts this many times its length. Looking for those is too slow in a very large clique. */
const DETOUR = { cost: 3, mostMembers: 40 };

/** A walk clockwise round a minimum spanning tree of the members (Prim), which avoids the obstacles in `avoided`. */
function walkRoundTree(members: readonly Obstacle[], avoided: readonly Obstacle[]): Obstacle[] {
  const waiting = members.map((member) => ({ member, cost: Infinity, parent: member }));
  const branches = new Map<Obstacle, Obstacle[]>(members.map((member) => [member, []]));
  for (let newest = waiting.pop()?.member; newest && waiting.length; ) {
    let nearest = at(waiting, 0);
    for (const next of waiting) {
      const branch = between(newest, next.member);
      let cost = norm(branch.x2 - branch.x1, branch.y2 - branch.y1);
      if (cost < next.cost && avoided.some((other) => touches(branch, other, 0))) cost *= DETOUR.cost;
      if (cost < next.cost) [next.cost, next.parent] = [cost, newest];
      if (next.cost < nearest.cost) nearest = next;
    }
    waiting.splice(waiting.indexOf(nearest), 1);
    branches.get(nearest.member)?.push(nearest.parent);
    branches.get(nearest.parent)?.push(nearest.member);
    newest = nearest.member;
  }
  for (const [{ x, y }, ends] of branches)
    ends.sort((p, q) => Math.atan2(p.y - y, p.x - x) - Math.atan2(q.y - y, q.x - x));
  const walk = [at(members, 0)];
  while (walk.length < 2 * members.length - 2) {
    const ends = branches.get(around(walk, -1)) ?? [];
    walk.push(around(ends, ends.indexOf(around(walk, -2)) + 1));
  }
  return walk;
}

/** How many times a closed curve goes clockwise round a shape's centre. */
function winding({ points }: Curve, { x, y }: Shape): number {
  let turns = 0;
  let from = at(points, 0);
  for (const to of points) {
    const crossed =
      from[1] <= y !== to[1] <= y && x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]);
    if (crossed) turns += to[1] > from[1] ? 1 : -1;
    from = to;
  }
  return turns;
}

/** Whether a path runs into itself, as it does where it squeezes between two obstacles that leave it no room. */
function isTangled(path: readonly Contact[], { points }: Curve): boolean {
  const convex =
    path.every(({ side }) => side === 1) && new Set(path.map(({ obstacle }) => obstacle)).size === path.length;
  const isCut = ({ obstacle, tangent }: Contact, i: number): boolean =>
    path.some((other, j) => j < i && crosses(tangent, other.tangent)) ||
    points.some((point) => distanceTo(obstacle, point[0], point[1]) < 0.5 - OFFSET.least);
  return !convex && path.some(isCut);
}

/** A curve that is checked against every node, and the nodes that it bends in round. */
function enclose(
  nodes: readonly Node[],
  members: readonly Node[],
  offsets: readonly number[],
): { curve: Curve; dents: Node[] } | undefined {
  // These leave room for a neck beside any node, and still keep apart the hulls that run together.
  const snug = nodes.map(({ margin }, i) => clamp(margin - NECK, OFFSET.least, OFFSET.spare + at(offsets, i) / 2));
  for (const detours of members.length > DETOUR.mostMembers ? [false] : [true, false]) {
    for (const tried of [offsets, snug]) {
      const all = nodes.map((node, i) => obstacleOf(node, at(tried, i), members.includes(node) ? 1 : -1));
      const inside = all.filter(({ belongs }) => belongs === 1);
      const outside = all.filter(({ belongs }) => belongs === -1);
      const path = pullTaut(walkRoundTree(inside, detours ? outside : []), all, true);
      if (!path) continue;
      const curve = curveOf(path, true);
      if (all.some((each) => winding(curve, each) !== Math.max(0, each.belongs)) || isTangled(path, curve)) continue;
      return {
        curve,
        dents: path.flatMap(({ obstacle }) => (obstacle.belongs === 1 ? [] : at(nodes, all.indexOf(obstacle)))),
      };
    }
  }
  return undefined;
}

/** The members that a hull will pass, as opposed to those deep inside it. */
function rimOf({ members }: NodeClique): Set<Node> {
  const rim = new Set<Node>();
  for (const { x, y } of DIRECTIONS) {
    if (rim.size === members.length) break;
    const extents = members.map((node) => node.x * x + node.y * y + reach(node, x, y));
    const near = Math.max(...extents) - NEAR_RIM;
    for (let i = 0; i < members.length; i++) if (at(extents, i) > near) rim.add(at(members, i));
  }
  return rim;
}

/**
 * The hulls of cliques that come largest first. At every node the smaller clique has the smaller offset, so two hulls
 * keep their order as long as they run together. One that bends in round a node stays outside that node's own hulls.
 */
export function traceHulls(cliques: readonly NodeClique[], nodes: readonly Node[]): Hull[] {
  const rims = cliques.map(rimOf);
  const slots = nodes.map((node) => {
    const further = rims.filter((rim) => rim.has(node)).length - 1;
    const first = clamp(node.margin - 2 * OFFSET.spare, OFFSET.least, OFFSET.first);
    const step = clamp((node.margin - first - OFFSET.spare) / Math.max(1, further), 0, OFFSET.step);
    return { step, next: first + further * step, outside: first + further * step + OFFSET.step };
  });
  return cliques.map(({ number, members }, k) => {
    const own = new Map<Node, number>();
    for (const member of members) {
      const slot = at(slots, nodes.indexOf(member));
      own.set(member, at(rims, k).has(member) ? slot.next : Math.min(slot.outside, member.margin - 1));
      if (at(rims, k).has(member)) slot.next -= slot.step;
    }
    const offsets = nodes.map((node, i) => {
      let offset = own.get(node) ?? at(slots, i).outside;
      if (own.has(node) || offset < node.margin) return offset;
      for (const [member, taken] of own) offset = Math.min(offset, spaceBetween(node, member) - taken - 1);
      return offset;
    });
    const found = enclose(nodes, members, offsets);
    for (const node of found?.dents ?? []) at(slots, nodes.indexOf(node)).outside += OFFSET.step;
    return {
      clique: number,
      curves: found ? [found.curve] : [...own].map(([member, offset]) => ringRound(member, offset)),
    };
  });
}
