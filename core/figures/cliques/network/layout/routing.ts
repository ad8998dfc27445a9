// The line of each edge, from centre to centre and behind no other node: straight if it can be, else bowed, else
// pulled taut between the nodes in its way.
import type { Point } from "../../../shared/svg.js";
import type { Edge } from "../graph.js";
import { type Curve, coordinates, curveOf, segmentsOf } from "../hulls/curve.js";
import { obstacleOf, pullTaut } from "../hulls/taut-path.js";
import { between, norm, type Shape, type Span, shapeAt, touches } from "../shapes.js";

export interface Route {
  readonly edge: Edge;
  readonly curve: Curve;
}

/** The space that a line keeps from nodes. A bow aims at more, because it is found from the nodes' corners alone. */
const CLEARANCE = { least: 2, straight: 5, bowed: 10 };
/** Taut lines take different clearances, so that few run as one. */
const TAUT_CLEARANCES = [8, 11, 14, 17];
/** A line that bowed out by more than this share of its length would be hard to follow. */
const MOST_BOW = 0.3;
const BOW_STEPS = 10;
/** The most lines in a diagram. More would be a solid mass, and a huge file. */
const MOST_ROUTES = 1500;
/** Bent lines would clutter a clique larger than this, whose hull implies them. With many edges the limit is lower. */
const BENT_UP_TO = { size: 6, crowdedSize: 4, crowd: 30 };

/** The parabola from p to q whose middle is `bow` to the right of the straight line. */
function parabola(p: Shape, q: Shape, bow: number): Curve {
  const [dx, dy] = [q.x - p.x, q.y - p.y];
  const share = bow / norm(dx, dy);
  const pointAt = (t: number, lift = 4 * t * (1 - t)): Point => [
    p.x + t * dx - lift * share * dy,
    p.y + t * dy + lift * share * dx,
  ];
  const points = bow
    ? Array.from({ length: BOW_STEPS + 1 }, (_, i) => pointAt(i / BOW_STEPS))
    : [pointAt(0), pointAt(1)];
  const way = bow ? `Q${coordinates(pointAt(0.5, 2))} ` : "L";
  return { path: `M${coordinates([p.x, p.y])}${way}${coordinates([q.x, q.y])}`, points };
}

/** The gentlest bow that misses every node, if there is one. Each node rules out a range of bows. */
function bowed(p: Shape, q: Shape, others: readonly Shape[]): Curve | undefined {
  const length = norm(q.x - p.x, q.y - p.y);
  const [ux, uy] = [(q.x - p.x) / length, (q.y - p.y) / length];
  const barred: { low: number; high: number }[] = [];
  for (const { x, y, coreX, coreY, radius } of others) {
    let low = Infinity;
    let high = -Infinity;
    for (let corner = 0; corner < 4; corner++) {
      const dx = x + (corner & 1 ? coreX : -coreX) - p.x;
      const dy = y + (corner & 2 ? coreY : -coreY) - p.y;
      const t = (dx * ux + dy * uy) / length;
      if (t <= 0 || t >= 1) continue;
      low = Math.min(low, (dy * ux - dx * uy - radius - CLEARANCE.bowed) / (4 * t * (1 - t)));
      high = Math.max(high, (dy * ux - dx * uy + radius + CLEARANCE.bowed) / (4 * t * (1 - t)));
    }
    if (low < MOST_BOW * length && high > -MOST_BOW * length) barred.push({ low, high });
  }
  let best: number | undefined;
  for (const range of barred) {
    for (const bow of [range.low, range.high]) {
      if (Math.abs(bow) > Math.abs(best ?? MOST_BOW * length)) continue;
      if (!barred.some(({ low, high }) => low < bow && bow < high)) best = bow;
    }
  }
  return best === undefined ? undefined : parabola(p, q, best);
}

function taut({ p, q }: Edge, others: readonly Shape[]): Curve | undefined {
  const clearance = TAUT_CLEARANCES[(p.construct + q.construct) % TAUT_CLEARANCES.length] ?? 0;
  const ends = [p, q].map(({ x, y }) => obstacleOf(shapeAt(x, y, 0), 0, 0));
  const obstacles = others.map((other) => obstacleOf(other, clearance, 0));
  const path = pullTaut(ends, obstacles, false);
  return path && curveOf(path, false);
}

/** Lines for the edges, within a span. The most informative come first, and an edge that a hull implies may get no line. */
export function routeEdges(edges: readonly Edge[], obstacles: readonly Shape[], { left, right }: Span): Route[] {
  const rank = ({ implied, kind }: Edge): number => (implied ? 2 : 0) + (kind === "positive" ? 1 : 0);
  const chosen = edges.length > MOST_ROUTES ? edges.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_ROUTES) : edges;
  const bentUpTo = edges.length > BENT_UP_TO.crowd ? BENT_UP_TO.crowdedSize : BENT_UP_TO.size;
  return chosen.flatMap((edge) => {
    const { p, q, kind, implied, cliqueSize } = edge;
    const straight = between(p, q);
    const blocks = (other: Shape): boolean =>
      other !== p && other !== q && touches(straight, other, CLEARANCE.straight);
    if (!obstacles.some(blocks)) return { edge, curve: parabola(p, q, 0) };
    if (implied && cliqueSize > bentUpTo) return [];
    const others = obstacles.filter((other) => other !== p && other !== q);
    const ifClear = (curve: Curve | undefined): Curve | undefined =>
      curve?.points.every((point) => point[0] > left && point[0] < right) &&
      !segmentsOf(curve).some((segment) => others.some((other) => touches(segment, other, CLEARANCE.least)))
        ? curve
        : undefined;
    const curve =
      ifClear(bowed(p, q, others)) ?? (implied && kind === "positive" ? undefined : ifClear(taut(edge, others)));
    return curve ? { edge, curve } : [];
  });
}
