// Lays out one connected component: several stress layouts are settled by forces, and the best is kept.

import { layoutRandom } from "../../../../analysis/random.js";
import { at } from "../../../../grid/at.js";
import { clamp } from "../../../shared/geometry.js";
import type { Point } from "../../../shared/svg.js";
import type { Edge, Graph } from "../graph.js";
import { extentOf, type Node } from "../node.js";
import { between, crosses, norm, spaceBetween } from "../shapes.js";
import { align, attract, clearEdges, separate, type WeightedEdge } from "./forces.js";
import { expel, intrusionCost, type Partition, swapIntruders } from "./intrusions.js";
import { removeOverlaps } from "./overlaps.js";
import { idealPairs, minimiseStress, type Pair } from "./stress.js";

/** The angle of each trial's long axis. Most lie flat, as a page prefers. */
const TILTS = [0, Math.PI / 2, 0, 0, 0.5, -0.5, Math.PI / 2, 0];
/** Trials are made until one round of them all compares this many pairs of things, so a large component gets only one. */
const EFFORT = 7000;
/** A few rounds of the forces are enough to judge a trial. The last ones of any run line the nodes up. */
const ROUNDS = { trial: 6, final: 20, aligning: 3 };
/** Past this many pairs, those beyond `near` are set aside for some `rounds` at a time, and lining up would only jam the nodes. */
const CROWD = { pairs: 1000, near: 240, rounds: 4 };
/** Counting crossings costs the square of the edges, so no more than this are kept clear. */
const MOST_CLEARED = 150;
/** A hull already says that its members are related, so in cliques of these sizes an edge matters less. */
const WEIGHT_BY_SIZE = [1, 1, 1, 1, 1, 0.6, 0.25];
/** The share of the way that each force moves a node in a round. Gravity is stronger downwards, to keep the figure low. */
const STRENGTH = { attraction: 0.03, gravityX: 0.012, gravityY: 0.02, clearing: 0.7 };
/** What each fault costs, in edges of the usual length: a misleading one costs most, and wasted space least. */
const COST = { intrusion: 2, hiddenEdge: 2, crossing: 0.3, area: 0.2, pixelTooTall: 0.03 };
/** Height costs as if the figure were this many nodes wider, since other components and the legend stand beside or below. */
const EXTRA_COLUMNS = 4;

/** A component being laid out. */
interface Simulation {
  readonly nodes: readonly Node[];
  readonly pairs: Pair[];
  /** The edges to keep clear of nodes and of each other. */
  readonly cleared: readonly WeightedEdge[];
  /** All the edges, weighted so that a crowd of them pulls no harder than a few. */
  readonly springs: readonly WeightedEdge[];
  readonly partitions: readonly Partition[];
  /** The usual distance from one node's centre to the next. */
  readonly pitchX: number;
  readonly pitchY: number;
  readonly width: number;
}

function simulationOf(graph: Graph, width: number): Simulation {
  const { nodes, edges, cliques } = graph;
  const pitch = (core: "coreX" | "coreY"): number =>
    (2 * nodes.reduce((sum, node) => sum + node[core] + node.radius + node.margin, 0)) / nodes.length;
  const weightOf = ({ cliqueSize, implied }: Edge): number =>
    WEIGHT_BY_SIZE[cliqueSize] ?? (implied ? 0 : Math.min(...WEIGHT_BY_SIZE));
  const mostPull = Math.min(1, (2 * nodes.length) / edges.length);
  const cleared = edges.filter(weightOf).slice(0, MOST_CLEARED);
  return {
    nodes,
    pairs: idealPairs(graph),
    cleared: cleared.map((edge) => ({ p: edge.p, q: edge.q, weight: weightOf(edge) })),
    springs: edges.map(({ p, q, cliqueSize }) => ({ p, q, weight: Math.min(mostPull, 2 / cliqueSize) })),
    partitions: cliques
      .map(({ members }) => ({ members, others: nodes.filter((node) => !members.includes(node)) }))
      .filter(({ others }) => others.length > 0),
    pitchX: pitch("coreX"),
    pitchY: pitch("coreY"),
    width,
  };
}

/** Brings a stress layout to the size of the nodes, trading width for height if it would be too wide. */
function scaleUp({ nodes, pitchX, pitchY, width }: Simulation): void {
  const across = nodes.map(({ x }) => x);
  const [left, right] = [Math.min(...across), Math.max(...across)];
  const squeeze = Math.min(1, Math.max(pitchX, width - pitchX) / ((right - left) * pitchX));
  for (const node of nodes) {
    node.x = (node.x - (left + right) / 2) * pitchX * squeeze;
    node.y *= pitchY / Math.sqrt(squeeze);
  }
}

/** Runs the forces. Those that pull nodes together fade, so that those that mend faults have the last word. */
function settle({ nodes, pairs, cleared, springs, partitions, width }: Simulation, rounds: number): void {
  const crowded = pairs.length > CROWD.pairs;
  let near = pairs;
  for (let left = rounds; left > -ROUNDS.aligning; left--) {
    if (left > 0) {
      attract(springs, (STRENGTH.attraction * left) / rounds);
      for (const node of nodes) {
        node.x *= 1 - (STRENGTH.gravityX * left) / rounds;
        node.y *= 1 - (STRENGTH.gravityY * left) / rounds;
      }
      if (left % 2) expel(partitions);
      else clearEdges(cleared, nodes, STRENGTH.clearing);
      if (crowded && left % CROWD.rounds === 0) near = pairs.filter(({ p, q }) => spaceBetween(p, q) < CROWD.near);
    }
    if (!crowded && left <= ROUNDS.aligning && left > 1 - ROUNDS.aligning) align(pairs);
    for (const node of nodes) {
      const limit = Math.max(0, width / 2 - node.coreX - node.radius - node.margin);
      node.x = clamp(node.x, -limit, limit);
    }
    separate(near);
  }
}

function costOf({ nodes, cleared, springs, partitions, pitchX, pitchY, width }: Simulation): number {
  const box = extentOf(nodes);
  let cost =
    COST.intrusion * intrusionCost(partitions) +
    COST.hiddenEdge * clearEdges(cleared, nodes, 0) +
    COST.area * (box.width / pitchX + EXTRA_COLUMNS) * (box.height / pitchY) +
    COST.pixelTooTall * Math.max(0, box.height - width) +
    Math.max(0, box.width - width);
  for (const { p, q, weight } of springs) cost += weight * norm((p.x - q.x) / pitchX, (p.y - q.y) / pitchY);
  const segments = cleared.map(({ p, q }) => between(p, q));
  cleared.forEach(({ weight }, i) => {
    for (let j = 0; j < i; j++) {
      if (crosses(at(segments, i), at(segments, j))) cost += COST.crossing * weight * at(cleared, j).weight;
    }
  });
  return cost;
}

/** Places a component's nodes about (0, 0), within `width` and with no margins overlapping. */
export function layOutComponent(graph: Graph, width: number, seed: number): void {
  const simulation = simulationOf(graph, width);
  const { nodes, pairs, cleared, partitions } = simulation;
  const random = layoutRandom(seed);
  let best: readonly Point[] = [];
  let least = Infinity;
  const keepBest = (rounds: number): void => {
    settle(simulation, rounds);
    const cost = costOf(simulation);
    if (cost < least) [best, least] = [nodes.map(({ x, y }) => [x, y]), cost];
    for (const [i, node] of nodes.entries()) [node.x, node.y] = at(best, i);
  };
  const trials = Math.ceil(EFFORT / (pairs.length + nodes.length * (cleared.length / 2 + 2 * partitions.length)));
  for (const tilt of TILTS.slice(0, Math.min(trials, nodes.length - 1))) {
    minimiseStress(nodes, pairs, tilt, random);
    scaleUp(simulation);
    // A small component has effort to spare, and longer trials are judged better.
    keepBest(trials > 2 * TILTS.length ? 2 * ROUNDS.trial : ROUNDS.trial);
  }
  if (swapIntruders(partitions)) keepBest(ROUNDS.trial);
  settle(simulation, ROUNDS.final);
  const outwards = nodes.toSorted((p, q) => norm(p.x, p.y) - norm(q.x, q.y));
  removeOverlaps(outwards, { left: -width / 2, right: width / 2 });
}
