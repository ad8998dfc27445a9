// Where the small marks go: a clique's number on its outline, and a minus sign on a negative relation.
import { at } from "../../grid/at.js";
import type { Point } from "../svg.js";
import { distanceTo, distanceToSegment, norm, type Segment, type Shape } from "./shapes.js";
import type { Track } from "./track.js";

export const BADGE_RADIUS = 11;
export const SIGN_RADIUS = 6.5;

function segmentsOf({ points }: Track): Segment[] {
  return points.slice(1).map((to, i) => ({ x1: at(points, i)[0], y1: at(points, i)[1], x2: to[0], y2: to[1] }));
}

/** So many points at even steps along a track, without its ends. */
export function spotsAlong(track: Track, count: number): Point[] {
  const segments = segmentsOf(track);
  const step = segments.reduce((sum, { x1, y1, x2, y2 }) => sum + norm(x2 - x1, y2 - y1), 0) / count;
  const spots: Point[] = [];
  let ahead = step / 2;
  for (const { x1, y1, x2, y2 } of segments) {
    const length = norm(x2 - x1, y2 - y1);
    for (; ahead < length; ahead += step)
      spots.push([x1 + ((x2 - x1) * ahead) / length, y1 + ((y2 - y1) * ahead) / length]);
    ahead -= length;
  }
  return spots;
}

function roomAt(point: Point, shapes: readonly Shape[]): number {
  let room = Infinity;
  for (const shape of shapes) room = Math.min(room, distanceTo(shape, point[0], point[1]));
  return room;
}

function disc([x, y]: Point, radius: number): Shape {
  return { x, y, a: 0, b: 0, radius };
}

/** The distance from a point to the nearest segment, up to `most`. It gives up on reaching `enough`. */
function nearest(segments: readonly Segment[], [x, y]: Point, most: number, enough: number): number {
  let distance = most;
  for (const segment of segments) {
    if (distance <= enough) break;
    const { x1, y1, x2, y2 } = segment;
    if (Math.abs(x1 + x2 - 2 * x) - Math.abs(x2 - x1) > 2 * distance) continue;
    if (Math.abs(y1 + y2 - 2 * y) - Math.abs(y2 - y1) > 2 * distance) continue;
    distance = Math.min(distance, distanceToSegment(segment, x, y));
  }
  return distance;
}

/** For each outline, the place on it that is clear of nodes and other numbers, and farthest from other lines. */
export function placeBadges(outlines: readonly Track[], edges: readonly Track[], nodes: readonly Shape[]): Shape[] {
  const lines = outlines.map(segmentsOf);
  const links = edges.flatMap(segmentsOf);
  const badges: Shape[] = [];
  outlines.forEach((track, k) => {
    let best = at(track.points, 0);
    let most = -Infinity;
    const judge = (spot: Point): void => {
      const room = Math.min(roomAt(spot, nodes), roomAt(spot, badges));
      // Of equally good places the outermost wins, since it is least likely to lie inside another clique.
      const base = 10 * Math.min(0, room - BADGE_RADIUS - 2) + 0.04 * norm(spot[0], spot[1] - 20);
      let apart = Math.min(60, 18 + room);
      for (let other = 0; other < lines.length; other++) {
        if (other !== k) apart = nearest(at(lines, other), spot, apart, most - base);
      }
      // A number on a link is less misleading than one on another clique's outline.
      apart = 16 + nearest(links, spot, apart - 16, most - base - 16);
      if (base + apart > most) [best, most] = [spot, base + apart];
    };
    spotsAlong(track, 24).forEach(judge);
    if (Math.min(roomAt(best, nodes), roomAt(best, badges)) < BADGE_RADIUS) spotsAlong(track, 200).forEach(judge);
    badges.push(disc(best, BADGE_RADIUS));
  });
  return badges;
}

/** For each line, a place near the middle of its visible part that is clear of `taken` and of other signs, if any is. */
export function placeSigns(
  edges: readonly Track[],
  outlines: readonly Track[],
  taken: readonly Shape[],
): (Shape | undefined)[] {
  const lines = edges.length ? outlines.flatMap(segmentsOf) : [];
  const signs: Shape[] = [];
  return edges.map((track) => {
    const visible = spotsAlong(track, 25).filter((spot) => roomAt(spot, taken) > SIGN_RADIUS + 2);
    const offCentre = (spot: Point): number => Math.abs(2 * visible.indexOf(spot) + 1 - visible.length);
    const free = visible
      .filter((spot) => roomAt(spot, signs) > SIGN_RADIUS + 8)
      .sort((p, q) => offCentre(p) - offCentre(q));
    const wanted = SIGN_RADIUS + 2;
    const best = free.slice(0, 7).find((spot) => nearest(lines, spot, wanted, wanted - 1) === wanted) ?? free[0];
    if (!best) return undefined;
    signs.push(disc(best, SIGN_RADIUS));
    return signs.at(-1);
  });
}
