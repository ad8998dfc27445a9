// Pulls a path taut round obstacles, like a rubber band: the shortest path that passes each on the same side as before.
// It is all straight tangents and circular arcs, so it cannot wobble. Hulls are closed paths, and routed edges open ones.
import { at } from "../../../../grid/at.js";
import { type FlatSegment, type Shape, touches } from "../shapes.js";

/** 1 for the right of a path and -1 for its left. A closed path runs clockwise, so 1 is its inside. */
type Side = 1 | -1;

/** A node, enlarged by the clearance that the path keeps from it. */
export interface Obstacle extends Shape {
  /** The side of the path on which it belongs; 0 if either will do. */
  readonly belongs: Side | 0;
}

interface Tangent extends FlatSegment {
  readonly heading: number;
}

/** A place where the path bears on an obstacle. */
export interface Contact {
  readonly obstacle: Obstacle;
  readonly side: Side;
  /** The direction to the next obstacle's centre. */
  bearing: number;
  /** The change of bearing here. It is kept up to date, not worked out anew, since it can pass half a turn. */
  turn: number;
  /** The straight stretch to the next contact, and whether it is known to touch no other obstacle. */
  tangent: Tangent;
  clear: boolean;
}

/** `count` contacts from `place` on are to be replaced by `via`. */
interface Change {
  readonly place: number;
  readonly count: 0 | 1;
  readonly via: readonly Contact[];
}

/** The width of a hull where both of its sides have to go round the same obstacle. */
export const NECK = 9;
/** A path that has not settled after this many changes never will, because its obstacles overlap. */
const MOST_CHANGES = { fixed: 60, perContact: 4 };
/** Less than this is a rounding error. */
const TINY = 1e-6;
/** A tangent may graze an obstacle by this much, as it does along a row of equal cards. */
const GRAZE = 0.05;

export function obstacleOf({ x, y, coreX, coreY, radius }: Shape, clearance: number, belongs: Side | 0): Obstacle {
  return { x, y, coreX, coreY, radius: radius + clearance, belongs };
}

function contactAt(obstacle: Obstacle, side: Side): Contact {
  return { obstacle, side, bearing: 0, turn: 0, tangent: { x1: 0, y1: 0, x2: 0, y2: 0, heading: 0 }, clear: false };
}

/** The item at a place in a list, counting on round its ends. */
export function around<Item>(items: readonly Item[], place: number): Item {
  return at(items, (place + items.length) % items.length);
}

/** An angle brought between -π and π. */
function wrapped(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}

/** Positive if the way from p through q to r bends right, as seen on the page. */
function bend(p: Shape, q: Shape, r: Shape): number {
  return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
}

/** The radius of the path's arcs at a contact. */
export function radiusAt({ obstacle, side }: Contact): number {
  return obstacle.radius + (obstacle.belongs === -side ? NECK : 0);
}

/** The angle through which the path wraps an obstacle; negative if the path has come away from it. */
export function wrapAt(before: Contact, { side, turn, tangent, bearing }: Contact): number {
  return side * (turn + wrapped(tangent.heading - bearing) - wrapped(before.tangent.heading - before.bearing));
}

/** Finds the tangent from one contact to the next. Which corners it joins depends on its quadrant, so each is tried. */
function join(from: Contact, to: Contact): boolean {
  const { obstacle: p, side: s } = from;
  const { obstacle: q, side: t } = to;
  const start = s * radiusAt(from);
  const end = t * radiusAt(to);
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    const signX = quadrant & 1 ? 1 : -1;
    const signY = quadrant & 2 ? 1 : -1;
    const x = p.x - s * p.coreX * signX;
    const y = p.y - s * p.coreY * signY;
    const dx = q.x - t * q.coreX * signX - x;
    const dy = q.y - t * q.coreY * signY - y;
    const square = dx * dx + dy * dy;
    const length = Math.sqrt(square - (end - start) ** 2);
    const rightX = ((end - start) * dx - length * dy) / square;
    const rightY = ((end - start) * dy + length * dx) / square;
    if (!(rightX * signX >= -TINY && rightY * signY >= -TINY)) continue;
    const [x1, y1, x2, y2] = [x - start * rightX, y - start * rightY, x + dx - end * rightX, y + dy - end * rightY];
    from.tangent = { x1, y1, x2, y2, heading: Math.atan2(-rightX, rightY) };
    from.bearing = Math.atan2(q.y - p.y, q.x - p.x);
    from.clear = false;
    return true;
  }
  return false;
}

/** The obstacles that catch a path as it slips from `loose` towards the line between its neighbours, in order (quickhull). */
function caught(from: Shape, { obstacle: loose, side }: Contact, to: Shape, all: readonly Obstacle[]): Obstacle[] {
  const swept = all.filter(
    (each) =>
      side * bend(from, loose, each) < -TINY && side * bend(loose, to, each) < -TINY && side * bend(to, from, each) < 0,
  );
  const chain = (p: Shape, q: Shape): Obstacle[] => {
    let [farthest, most]: [Obstacle | undefined, number] = [undefined, TINY];
    for (const each of swept) if (side * bend(p, q, each) > most) [farthest, most] = [each, side * bend(p, q, each)];
    return farthest ? [...chain(p, farthest), farthest, ...chain(farthest, q)] : [];
  };
  return chain(from, to);
}

/**
 * Releases a contact that the path has come away from. One whose release would catch an obstacle on the wrong side waits
 * for the others, since that obstacle is mostly held by another part of the path, which is about to pull back itself.
 */
function release(
  path: readonly Contact[],
  all: readonly Obstacle[],
  from: number,
  closed: boolean,
  asPoints: boolean,
): Change | undefined {
  let waiting: Change | undefined;
  for (let step = 0; step < path.length; step++) {
    const place = (from + step) % path.length;
    if (!closed && (place === 0 || place === path.length - 1)) continue;
    const before = around(path, place - 1);
    const loose = at(path, place);
    if ((asPoints ? loose.side * loose.turn : wrapAt(before, loose)) > -TINY) continue;
    const held = caught(before.obstacle, loose, around(path, place + 1).obstacle, all);
    const via = held.map((obstacle) => contactAt(obstacle, loose.side === 1 ? -1 : 1));
    const proper = via.filter(({ obstacle }) => obstacle.belongs !== loose.side);
    if (!asPoints || proper.length === via.length) return { place, count: 1, via: proper };
    waiting ??= { place, count: 1, via };
  }
  return waiting;
}

/** Whether an obstacle lies wholly between a tangent and the line between the centres, `aside` from that line. */
function isSkipped({ x1, y1, x2, y2 }: Tangent, { x, y }: Shape, aside: number): boolean {
  const dx = x2 - x1;
  const dy = y2 - y1;
  return (
    aside * (dx * (y - y1) - dy * (x - x1)) < 0 &&
    dx * (x - x1) + dy * (y - y1) > 0 &&
    dx * (x - x2) + dy * (y - y2) < 0
  );
}

/** Adds a contact on the first tangent that runs into obstacles, at the one nearest to the line between the centres. */
function collide(path: readonly Contact[], all: readonly Obstacle[], closed: boolean): Change | undefined {
  for (let place = 0; place < path.length - (closed ? 0 : 1); place++) {
    const from = at(path, place);
    if (from.clear) continue;
    const to = around(path, place + 1);
    let found: Contact | undefined;
    let least = Infinity;
    for (const obstacle of all) {
      const aside = bend(from.obstacle, to.obstacle, obstacle);
      if (obstacle === from.obstacle || obstacle === to.obstacle || Math.abs(aside) >= least) continue;
      const alike = from.side === obstacle.belongs && to.side === obstacle.belongs;
      if (!touches(from.tangent, obstacle, -GRAZE) && (alike || !isSkipped(from.tangent, obstacle, aside))) continue;
      least = Math.abs(aside);
      // An obstacle dead on the line must get the same side of it from both directions.
      const onRight = least > TINY ? aside > 0 : from.bearing > 0;
      found = contactAt(obstacle, alike ? from.side : onRight ? 1 : -1);
    }
    if (found) return { place: place + 1, count: 0, via: [found] };
    from.clear = true;
  }
  return undefined;
}

/** Makes a change, and brings the tangents and turns beside it up to date. False if two of its obstacles overlap. */
function apply(path: Contact[], { place, count, via }: Change): boolean {
  const run = [around(path, place - 1), ...via, around(path, place + count)];
  const arrival = around(path, place + count - 1).bearing;
  let { bearing } = at(run, 0);
  for (const [i, contact] of run.slice(0, -1).entries()) {
    if (!join(contact, at(run, i + 1))) return false;
    contact.turn += wrapped(contact.bearing - bearing);
    bearing = contact.bearing;
  }
  around(run, -1).turn += wrapped(arrival - bearing);
  path.splice(place, count, ...via);
  return true;
}

/**
 * The taut path that starts along `route`, with those obstacles on its right, and never jumps over an obstacle. An open
 * path keeps its two ends. Gives `undefined` if the obstacles are too close for it to settle.
 */
export function pullTaut(route: readonly Obstacle[], all: readonly Obstacle[], closed: boolean): Contact[] | undefined {
  const path = route.map((obstacle) => contactAt(obstacle, 1));
  if (!path.every((contact, i) => join(contact, around(path, i + 1)))) return undefined;
  path.forEach((contact, i) => {
    const before = around(path, i - 1);
    contact.turn =
      before.obstacle === around(path, i + 1).obstacle ? Math.PI : wrapped(contact.bearing - before.bearing);
  });
  // The obstacles count as points at first, which settles exactly on which side each is passed. Their sizes come after.
  let asPoints = true;
  let from = 0;
  for (let left = MOST_CHANGES.fixed + MOST_CHANGES.perContact * route.length; left > 0; left--) {
    const change = release(path, all, from, closed, asPoints) ?? (asPoints ? undefined : collide(path, all, closed));
    if (!change && !asPoints) return path;
    if (!change) asPoints = false;
    else if (!apply(path, change)) return undefined;
    else if (change.count) from = Math.max(0, change.place - 1);
  }
  return undefined;
}
