// Where the labels on lines go: a clique's number and name on its hull, and a minus sign on a tension.
import { at } from "../../../../grid/at.js";
import type { Point } from "../../../shared/svg.js";
import { type Curve, segmentsOf } from "../hulls/curve.js";
import {
  distanceToSegment,
  type FlatSegment,
  norm,
  type Shape,
  type Span,
  shapeAt,
  spaceBetween,
  touches,
} from "../shapes.js";

const BADGE_RADIUS = 11;
export const SIGN_RADIUS = 6.5;
/** The space that a label keeps from cards and other labels. */
const GAP = 2;
/** How many places along a line are tried. A crowded hull gets a finer search. */
const TRIES = { coarse: 24, fine: 200 };
/**
 * A badge scores its distance from other hulls, up to `farEnough`. Cards and edges mislead less, so they count as further
 * off. A pixel of overlap outweighs all that, and ties go to the place that is furthest out, where fewest hulls are.
 */
const SCORE = { farEnough: 60, card: 18, edge: 16, overlap: 10, outwards: 0.04 };

/** `count` points at even steps along a curve, without its ends. */
function pointsAlong(segments: readonly FlatSegment[], count: number): Point[] {
  const step = segments.reduce((sum, { x1, y1, x2, y2 }) => sum + norm(x2 - x1, y2 - y1), 0) / count;
  const points: Point[] = [];
  let ahead = step / 2;
  for (const { x1, y1, x2, y2 } of segments) {
    const length = norm(x2 - x1, y2 - y1);
    for (; ahead < length; ahead += step)
      points.push([x1 + ((x2 - x1) * ahead) / length, y1 + ((y2 - y1) * ahead) / length]);
    ahead -= length;
  }
  return points;
}

function spaceRound(label: Shape, taken: readonly Shape[]): number {
  let space = Infinity;
  for (const shape of taken) space = Math.min(space, spaceBetween(label, shape));
  return space;
}

/** The distance to the nearest segment, up to `most`. It gives up on falling to `enough`. */
function nearest(segments: readonly FlatSegment[], { x, y }: Shape, most: number, enough: number): number {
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

/** A badge on each hull: longer by its `nameWidth` if that can be clear of cards and other hulls, and else a disc. */
export function placeBadges(
  hulls: readonly { curve: Curve; nameWidth: number }[],
  edges: readonly Curve[],
  nodes: readonly Shape[],
  { left, right }: Span,
): Shape[] {
  const lines = hulls.map(({ curve }) => segmentsOf(curve));
  const edgeLines = edges.flatMap(segmentsOf);
  const ends = lines.flat();
  const middleX = ends.reduce((sum, { x1 }) => sum + x1, 0) / ends.length;
  const middleY = ends.reduce((sum, { y1 }) => sum + y1, 0) / ends.length;
  const taken = [...nodes];
  const spaceFor = (badge: Shape): number =>
    Math.min(spaceRound(badge, taken), Math.min(badge.x - left, right - badge.x) - badge.coreX - BADGE_RADIUS + GAP);
  return hulls.map(({ nameWidth }, k) => {
    const others = lines.filter((_, other) => other !== k);
    const bestOf = (badges: readonly Shape[]): Shape | undefined => {
      let [best, most]: [Shape | undefined, number] = [undefined, -Infinity];
      for (const badge of badges) {
        const space = spaceFor(badge);
        const base =
          SCORE.overlap * Math.min(0, space - GAP) + SCORE.outwards * norm(badge.x - middleX, badge.y - middleY);
        let apart = Math.min(SCORE.farEnough, SCORE.card + BADGE_RADIUS + space);
        for (const other of others) apart = nearest(other, badge, apart, most - base);
        apart = SCORE.edge + nearest(edgeLines, badge, apart - SCORE.edge, most - base - SCORE.edge);
        // Rounded, so that no engine's last digit decides between two places that mirror each other.
        if (Math.fround(base + apart) > most) [best, most] = [badge, Math.fround(base + apart)];
      }
      return best;
    };
    const along = (count: number, half = 0, shift = 0): Shape[] =>
      pointsAlong(at(lines, k), count).map(([x, y]) => shapeAt(x + shift, y, BADGE_RADIUS, half));
    const isFree = (badge: Shape): boolean =>
      spaceFor(badge) >= GAP && !others.some((other) => other.some((segment) => touches(segment, badge, 0)));
    // A name is centred on its hull, or else has one end on it.
    const named = (shifts: number[]): Shape | undefined =>
      bestOf(shifts.flatMap((shift) => along(2 * TRIES.coarse, nameWidth / 2, (shift * nameWidth) / 2)).filter(isFree));
    let badge = (nameWidth > 0 && (named([0]) ?? named([-1, 1]))) || bestOf(along(TRIES.coarse));
    if (!badge || spaceFor(badge) < 0) badge = bestOf(along(TRIES.fine)) ?? at(along(1), 0);
    taken.push(badge);
    return badge;
  });
}

/** For each edge, a free place near the middle of its visible part, if there is one, and off the hulls if possible. */
export function placeSigns(
  edges: readonly Curve[],
  hulls: readonly Curve[],
  shapes: readonly Shape[],
): (Shape | undefined)[] {
  const lines = edges.length ? hulls.flatMap(segmentsOf) : [];
  const signs: Shape[] = [];
  return edges.map((edge) => {
    const visible = pointsAlong(segmentsOf(edge), TRIES.coarse + 1)
      .map(([x, y]) => shapeAt(x, y, SIGN_RADIUS))
      .filter((sign) => spaceRound(sign, shapes) > GAP);
    const offCentre = (sign: Shape): number => Math.abs(2 * visible.indexOf(sign) + 1 - visible.length);
    const free = visible
      .filter((sign) => spaceRound(sign, signs) > GAP + SIGN_RADIUS)
      .sort((p, q) => offCentre(p) - offCentre(q));
    const wanted = SIGN_RADIUS + GAP;
    const best = free.find((sign) => nearest(lines, sign, wanted, wanted - 1) === wanted) ?? free[0];
    if (best) signs.push(best);
    return best;
  });
}
