// A belt is a line pulled tight round pegs. It is all straight tangents and circular arcs, so it cannot wobble.
import { at } from "../../grid/at.js";
import { bend, type Segment, type Shape, touches } from "./shapes.js";

/** 1 if a peg is on the belt's right hand, -1 if on its left. A closed belt runs clockwise, so 1 is its inside. */
export type Side = 1 | -1;

/** A node with the clearance that the belt keeps from it. */
export interface Peg extends Shape {
  /** Where the belt should have it; 0 if either side will do. */
  readonly belongs: Side | 0;
}

/** A straight stretch from one peg to the next. */
interface Leg extends Segment {
  readonly heading: number;
}

/** A place where the belt bears on a peg. */
export interface Stop {
  readonly peg: Peg;
  readonly side: Side;
  /** The direction to the next peg's centre. */
  bearing: number;
  /** The change of bearing here. It is kept up to date, not worked out anew, since it can pass half a turn. */
  turn: number;
  leg: Leg;
  /** Whether `leg` is known to touch no other peg. */
  clear: boolean;
}

/** The width of a neck, where both sides of a belt have to go round the same peg. */
export const NECK = 9;

const NO_LEG: Leg = { x1: 0, y1: 0, x2: 0, y2: 0, heading: 0 };

/** An angle brought between -π and π. */
function wrapped(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}

function stopAt(peg: Peg, side: Side): Stop {
  return { peg, side, bearing: 0, turn: 0, leg: NO_LEG, clear: false };
}

/** The radius of the belt's arcs at a stop. */
export function radiusAt({ peg, side }: Stop): number {
  return peg.radius + (peg.belongs === -side ? NECK : 0);
}

/** Lays the leg from one stop to the next. Which corners it joins depends on its quadrant, so each is tried. */
function join(from: Stop, to: Stop): boolean {
  const { peg: p, side: s } = from;
  const { peg: q, side: t } = to;
  const start = s * radiusAt(from);
  const end = t * radiusAt(to);
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    const signX = quadrant & 1 ? 1 : -1;
    const signY = quadrant & 2 ? 1 : -1;
    const x = p.x - s * p.a * signX;
    const y = p.y - s * p.b * signY;
    const dx = q.x - t * q.a * signX - x;
    const dy = q.y - t * q.b * signY - y;
    const square = dx * dx + dy * dy;
    const length = Math.sqrt(square - (end - start) ** 2);
    const rightX = ((end - start) * dx - length * dy) / square;
    const rightY = ((end - start) * dy + length * dx) / square;
    if (!(rightX * signX >= -1e-9 && rightY * signY >= -1e-9)) continue;
    from.leg = {
      x1: x - start * rightX,
      y1: y - start * rightY,
      x2: x + dx - end * rightX,
      y2: y + dy - end * rightY,
      heading: Math.atan2(-rightX, rightY),
    };
    from.bearing = Math.atan2(q.y - p.y, q.x - p.x);
    from.clear = false;
    return true;
  }
  return false;
}

/** The angle through which the belt wraps a stop's peg; negative if the belt has come away from it. */
export function wrapAt(before: Stop, stop: Stop): number {
  return (
    stop.side * (stop.turn + wrapped(stop.leg.heading - stop.bearing) - wrapped(before.leg.heading - before.bearing))
  );
}

/** The pegs that catch a belt as it slips from `loose` towards the line between its neighbours, in order. */
function caught(from: Peg, loose: Peg, to: Peg, side: Side, pegs: readonly Peg[]): Peg[] {
  const swept = pegs.filter(
    (peg) =>
      side * bend(from, loose, peg) < -1e-6 && side * bend(loose, to, peg) < -1e-6 && side * bend(to, from, peg) < 0,
  );
  const chain = (p: Peg, q: Peg): Peg[] => {
    let farthest: Peg | undefined;
    let most = 1e-6;
    for (const peg of swept) {
      const out = side * bend(p, q, peg);
      if (out > most) [farthest, most] = [peg, out];
    }
    return farthest ? [...chain(p, farthest), farthest, ...chain(farthest, q)] : [];
  };
  return chain(from, to);
}

/** Whether a peg lies wholly between a leg and the line between the centres, `aside` from that line. */
function isSkipped({ x1, y1, x2, y2 }: Leg, { x, y }: Peg, aside: number): boolean {
  const dx = x2 - x1;
  const dy = y2 - y1;
  if (aside * (dx * (y - y1) - dy * (x - x1)) >= 0) return false;
  return dx * (x - x1) + dy * (y - y1) > 0 && dx * (x - x2) + dy * (y - y2) < 0;
}

/** The peg in the way of a leg that is nearest to the line between the centres, as a new stop. */
function snag(from: Stop, to: Stop, pegs: readonly Peg[]): Stop | undefined {
  let found: Stop | undefined;
  let least = Infinity;
  for (const peg of pegs) {
    if (peg === from.peg || peg === to.peg) continue;
    const aside = bend(from.peg, to.peg, peg);
    if (Math.abs(aside) >= least) continue;
    const alike = from.side === peg.belongs && to.side === peg.belongs;
    if (!touches(from.leg, peg, -0.05) && (alike || !isSkipped(from.leg, peg, aside))) continue;
    least = Math.abs(aside);
    // A peg dead on the line must get the same side of it from both directions.
    const onRight = least > 1e-6 ? aside > 0 : from.bearing > 0;
    found = stopAt(peg, alike ? from.side : onRight ? 1 : -1);
  }
  return found;
}

/** Lays the legs along a run of stops whose ends are already in the belt, given the bearing that led to its last. */
function relay(run: readonly Stop[], arrival: number): boolean {
  let bearing = at(run, 0).bearing;
  for (let i = 0; i < run.length - 1; i++) {
    const stop = at(run, i);
    if (!join(stop, at(run, i + 1))) return false;
    stop.turn += wrapped(stop.bearing - bearing);
    bearing = stop.bearing;
  }
  at(run, run.length - 1).turn += wrapped(arrival - bearing);
  return true;
}

/** The stop at a place in a belt, counting on round its end. */
function around(stops: readonly Stop[], place: number): Stop {
  return at(stops, (place + stops.length) % stops.length);
}

/**
 * A stop that the belt has come away from, and the stops that take its place. One whose release would catch a peg on
 * the wrong side waits for the others, since that peg is mostly another part of the belt, about to pull back itself.
 */
function findSlack(
  stops: readonly Stop[],
  pegs: readonly Peg[],
  from: number,
  closed: boolean,
  rough: boolean,
): { place: number; via: Stop[] } | undefined {
  let waiting: { place: number; via: Stop[] } | undefined;
  for (let step = 0; step < stops.length; step++) {
    const place = (from + step) % stops.length;
    if (!closed && (place === 0 || place === stops.length - 1)) continue;
    const before = around(stops, place - 1);
    const stop = at(stops, place);
    if ((rough ? stop.side * stop.turn : wrapAt(before, stop)) > -1e-7) continue;
    const held = caught(before.peg, stop.peg, around(stops, place + 1).peg, stop.side, pegs);
    const via = held.map((peg) => stopAt(peg, stop.side === 1 ? -1 : 1));
    const proper = via.filter(({ peg }) => peg.belongs !== stop.side);
    if (!rough || proper.length === via.length) return { place, via: proper };
    waiting ??= { place, via };
  }
  return waiting;
}

/** The first leg that runs into a peg, and a stop at that peg. */
function findSnag(
  stops: readonly Stop[],
  pegs: readonly Peg[],
  closed: boolean,
): { place: number; added: Stop } | undefined {
  for (let place = 0; place < stops.length - (closed ? 0 : 1); place++) {
    const stop = at(stops, place);
    const added = stop.clear ? undefined : snag(stop, around(stops, place + 1), pegs);
    if (added) return { place, added };
    stop.clear = true;
  }
  return undefined;
}

/**
 * Pulls a belt tight. It starts along `route`, with those pegs on its right, and never jumps over a peg. An open belt
 * keeps its two ends. Gives `undefined` if the pegs are too close for it to settle.
 */
export function tighten(route: readonly Peg[], pegs: readonly Peg[], closed: boolean): Stop[] | undefined {
  const stops = route.map((peg) => stopAt(peg, 1));
  if (!stops.every((stop, i) => join(stop, around(stops, i + 1)))) return undefined;
  stops.forEach((stop, i) => {
    const before = around(stops, i - 1);
    stop.turn = before.peg === around(stops, i + 1).peg ? Math.PI : wrapped(stop.bearing - before.bearing);
  });
  let from = 0;
  // The pegs count as points at first, which settles exactly on which side each is passed. Their sizes come after.
  let rough = true;
  for (let moves = 4 * route.length + 60; moves > 0; moves--) {
    const slack = findSlack(stops, pegs, from, closed, rough);
    if (slack) {
      const { place, via } = slack;
      if (!relay([around(stops, place - 1), ...via, around(stops, place + 1)], at(stops, place).bearing))
        return undefined;
      stops.splice(place, 1, ...via);
      from = Math.max(0, place - 1);
      continue;
    }
    if (rough) {
      rough = false;
      continue;
    }
    const snagged = findSnag(stops, pegs, closed);
    if (!snagged) return stops;
    const { place, added } = snagged;
    if (!relay([at(stops, place), added, around(stops, place + 1)], at(stops, place).bearing)) return undefined;
    stops.splice(place + 1, 0, added);
  }
  return undefined;
}
