import { at } from "../../../grid/at.js";
import { along, boxAround, cross, cuts, distance, grow, holds, nearestIn, overlap, type Segment } from "../geometry.js";
import type { Box, Point } from "../svg.js";

/** A point on the canvas, as far as labels are concerned. */
interface Disc {
  readonly at: Point;
  readonly radius: number;
}

/** A point, and the size of the label that it needs. */
export interface Site extends Disc {
  readonly width: number;
  readonly height: number;
  /** A list of several labels, which must stand to the left or the right. */
  readonly isList: boolean;
}

export interface Placement {
  readonly box: Box;
  /** From the point to its label, unless they are next to each other. */
  readonly leader: Segment | undefined;
}

/** What labels must keep clear of. */
interface Surroundings {
  readonly frame: Box;
  /** Other text. It is never covered. */
  readonly texts: readonly Box[];
  /** The points, labelled or not. They are never covered, and a label should not seem to belong to a wrong one. */
  readonly points: readonly Disc[];
  /** Small marks and lines, which a label covers only if it has no better place. */
  readonly dots: readonly Disc[];
  readonly lines: readonly Segment[];
  /** Lines that the reader must be able to follow. */
  readonly firmLines: readonly Segment[];
}

interface Candidate extends Placement {
  readonly cost: number;
}

/** Costs are in pixels of leader: a label goes this much further from its point to avoid the fault. */
const COST = {
  leader: 16,
  line: 1,
  firmLine: 9,
  dot: 7,
  wrongPoint: 70,
  leaderOverPoint: 40,
  crossing: 160,
  leaderOverText: 400,
};

const NEAR_GAP = 2.5;
const FIRST_LEADER = 13;
const LONG_LEADER = 90;
const CLEARANCE = 1.5;

/** A label without a leader could be taken to belong to any point within this distance. */
const DOUBT = 15;

/** Places next to a point, in eighths of a turn, best first: right, left, above, below, a little off those, the corners. */
const NEAR_PLACES = [0, 4, 6, 2, 7.6, 0.4, 4.4, 3.6, 6.5, 5.5, 1.5, 2.5, 7, 1, 5, 3];

/** With more labels than this, each takes the nearest ring with a free place and is not moved again. */
const MOST_REFINED = 130;
const REFINEMENTS = 3;

/** The label's box when it touches the circle of radius `reach` at an angle. */
function boxAt({ at: [x, y], width, height, isList }: Site, angle: number, reach: number): Box {
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const slide = (part: number): number => Math.max(-1, Math.min(1, part * 1.42));
  const sideways = isList ? Math.sign(dx) : slide(dx);
  return {
    x: x + dx * reach + ((sideways - 1) * width) / 2,
    y: y + dy * reach + ((slide(dy) - 1) * height) / 2,
    width,
    height,
  };
}

/** The place that a label takes when nothing is to be avoided. */
export function plainPlacement(site: Site): Placement {
  return { box: boxAt(site, 0, site.radius + NEAR_GAP), leader: undefined };
}

function leaderTo(site: Site, box: Box): Segment {
  // It aims at the middle of the nearest line of text, not at the box's empty corner.
  const inset = Math.min(7, box.height / 2);
  const isBeside = site.at[0] < box.x || site.at[0] > box.x + box.width;
  const target = isBeside ? { ...box, y: box.y + inset, height: box.height - 2 * inset } : box;
  const whole: Segment = [site.at, nearestIn(target, site.at)];
  const length = distance(...whole);
  return [along(whole, site.radius / length), along(whole, 1 - 1 / length)];
}

/** How badly a label and its leader sit among the points and lines: infinitely, if it covers a point. */
function surroundingCost(
  site: Site,
  { box, leader }: Placement,
  { points, dots, lines, firmLines, texts }: Surroundings,
): number {
  let cost = 0;
  for (const point of points) {
    const gap = distance(nearestIn(box, point.at), point.at) - point.radius;
    if (gap < 0.5) return Infinity;
    if (distance(point.at, site.at) + point.radius < site.radius + 1) continue;
    if (gap < DOUBT) cost += COST.wrongPoint * (1 - gap / DOUBT) ** (leader ? 3 : 1);
    if (leader && cuts(leader, boxAround(point.at, point.radius + 2.5))) cost += COST.leaderOverPoint;
  }
  for (const dot of dots) if (overlap(box, boxAround(dot.at, dot.radius))) cost += COST.dot;
  for (const line of lines) if (cuts(line, box)) cost += COST.line;
  for (const line of firmLines) if (cuts(line, box)) cost += COST.firmLine;
  if (leader) for (const text of texts) if (cuts(leader, text)) cost += COST.leaderOverText;
  return cost;
}

/** How badly a label and its leader sit among the other labels and theirs. */
function neighbourCost({ box, leader }: Placement, others: readonly Placement[]): number {
  let cost = 0;
  for (const other of others) {
    if (other.leader && cuts(other.leader, box)) cost += COST.leaderOverText;
    if (!leader) continue;
    if (cuts(leader, other.box)) cost += COST.leaderOverText;
    if (other.leader && cross(leader, other.leader)) cost += COST.crossing;
  }
  return cost;
}

/** The cheapest free place for a label, searched ring by ring until no further ring can do better. */
function bestPlace(
  site: Site,
  around: Surroundings,
  others: readonly Placement[],
  thorough: boolean,
): Candidate | undefined {
  const obstacles = [...others.map(({ box }) => box), ...around.texts];
  let best: Candidate | undefined;
  let blocker: Box | undefined;
  const consider = (angle: number, gap: number, baseCost: number): void => {
    if (best && best.cost <= baseCost) return;
    const box = boxAt(site, angle, site.radius + gap);
    const padded = grow(box, CLEARANCE);
    // Neighbouring places are mostly blocked by the same thing, which saves looking through the rest.
    if (!holds(around.frame, padded) || (blocker && overlap(padded, blocker))) return;
    const hit = obstacles.find((obstacle) => overlap(padded, obstacle));
    blocker = hit ?? blocker;
    if (hit) return;
    const placement = { box, leader: gap >= FIRST_LEADER ? leaderTo(site, box) : undefined };
    const alone = baseCost + surroundingCost(site, placement, around);
    const limit = best?.cost ?? Infinity;
    const cost = alone < limit ? alone + neighbourCost(placement, others) : alone;
    if (cost < limit) best = { ...placement, cost };
  };

  NEAR_PLACES.forEach((eighths, rank) => {
    consider((eighths * Math.PI) / 4, NEAR_GAP, 0.8 * rank);
  });
  const size = Math.max(around.frame.width, around.frame.height);
  for (let gap = FIRST_LEADER; gap < 1.4 * size; gap += Math.max(8, Math.min(0.25 * gap, 0.04 * size))) {
    if (best && (!thorough || best.cost <= COST.leader + gap)) break;
    const directions = 4 * Math.min(16, 4 + Math.floor(gap / 20));
    for (let i = 0; i < directions; i++) consider((2 * Math.PI * i) / directions, gap, COST.leader + gap);
  }
  return best;
}

/**
 * A place inside the frame for every label, where it covers no other label, text or point, or `undefined` if the frame
 * is too small. The most crowded labels are placed first, and then each is placed again, given where the others went.
 */
export function placeLabels(sites: readonly Site[], around: Surroundings): Placement[] | undefined {
  const thorough = sites.length <= MOST_REFINED;
  const crowding = sites.map((site) =>
    sites.reduce((sum, other) => sum + 1 / (15 + distance(site.at, other.at)) ** 2, 0),
  );
  const order = sites.map((_, i) => i).sort((a, b) => at(crowding, b) - at(crowding, a));
  const placed = new Map<number, Candidate>();
  for (let round = 0, moved = true; moved && round <= (thorough ? REFINEMENTS : 0); round++) {
    moved = false;
    for (const i of order) {
      const before = placed.get(i);
      placed.delete(i);
      const others = [...placed.values()];
      const isSettled = before && before.cost < COST.leader && neighbourCost(before, others) === 0;
      const found = isSettled ? before : bestPlace(at(sites, i), around, others, thorough);
      if (!found) return undefined;
      moved ||= found.box.x !== before?.box.x || found.box.y !== before.box.y;
      placed.set(i, found);
    }
  }
  return [...placed].sort(([a], [b]) => a - b).map(([, placement]) => placement);
}

/** Whether some leader is hard to follow: it is long, crosses another or runs through a label. */
export function isTangled(placements: readonly Placement[]): boolean {
  const isLong = ({ leader }: Placement): boolean => leader !== undefined && distance(...leader) > LONG_LEADER;
  return placements.some((placement, i) => isLong(placement) || neighbourCost(placement, placements.slice(0, i)) > 0);
}
