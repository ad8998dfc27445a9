import { polygonHull } from "d3-polygon";
import { at } from "../../grid/at.js";
import { type Box, enclose } from "../svg.js";
import { arrange } from "./arrange.js";
import { routeLink } from "./edges.js";
import { placeBadges, placeSigns } from "./marks.js";
import type { Group, Link, Network } from "./network.js";
import { outline } from "./outline.js";
import { type Body, boxOf, type Shape } from "./shapes.js";
import type { Track } from "./track.js";

export interface Outline {
  readonly clique: number;
  readonly tracks: readonly Track[];
  readonly badge: Shape;
}

export interface Edge {
  readonly link: Link;
  readonly track: Track;
  readonly sign: Shape | undefined;
}

/** One network, laid out in coordinates of its own. */
export interface Island {
  readonly network: Network;
  readonly nodes: readonly Shape[];
  readonly outlines: readonly Outline[];
  readonly edges: readonly Edge[];
  /** The most outlined cliques that share a node. */
  readonly depth: number;
  readonly bounds: Box;
}

export interface IslandSettings {
  readonly width: number;
  readonly seed: number;
  /** The most links to find lines for. */
  readonly mostEdges: number;
}

const FIRST_LANE = 8;
const LANE_STEP = 5.5;
const STRANGER_CLEARANCE = 7;
/** With more negative relations than this, the dashes alone show them. */
const MOST_SIGNS = 16;

/**
 * Gives each outline a lane, counted outwards, so that two that bear on the same node run side by side instead of on
 * top of each other. Small cliques go inside.
 */
function assignLanes(groups: readonly Group[], nodes: readonly Shape[]): number[] {
  const rims = groups.map(({ members }) => {
    const owners = new Map<string, number>();
    const corners = members.flatMap((member) => {
      const { x, y, a, b } = at(nodes, member);
      const four: [number, number][] = [
        [x - a, y - b],
        [x + a, y - b],
        [x + a, y + b],
        [x - a, y + b],
      ];
      for (const corner of four) owners.set(`${Math.round(corner[0])} ${Math.round(corner[1])}`, member);
      return four;
    });
    return new Set((polygonHull(corners) ?? corners).map(([x, y]) => owners.get(`${Math.round(x)} ${Math.round(y)}`)));
  });
  const lanes = groups.map(() => -1);
  for (let g = groups.length - 1; g >= 0; g--) {
    const rim = [...at(rims, g)];
    const taken = lanes.filter((_, other) => rim.some((member) => at(rims, other).has(member)));
    let lane = 0;
    while (taken.includes(lane)) lane++;
    lanes[g] = lane;
  }
  return lanes;
}

function traceOutlines(groups: readonly Group[], nodes: readonly Shape[], gap: number): Track[][] {
  const lanes = assignLanes(groups, nodes);
  const last = Math.max(1, ...lanes);
  const step = Math.min(LANE_STEP, (gap - FIRST_LANE - STRANGER_CLEARANCE - 4) / last);
  return groups.map(({ members }, g) => {
    const lane = at(lanes, g);
    // Round a stranger the order is reversed, so that outlines which bend in together do not cross.
    const clearance = { member: FIRST_LANE + lane * step, stranger: STRANGER_CLEARANCE + (last - lane) * step * 0.6 };
    return outline(nodes, members, clearance, gap);
  });
}

/** The links that say most come first: those that no outline implies, then the negative ones. */
function traceEdges(links: readonly Link[], nodes: readonly Shape[], most: number): { link: Link; track: Track }[] {
  const rank = ({ implied, negative }: Link): number => (implied ? 2 : 0) + (negative ? 0 : 1);
  const chosen = links.length > most ? links.toSorted((a, b) => rank(a) - rank(b)).slice(0, most) : links;
  return chosen.flatMap((link) => {
    const track = routeLink(link, nodes);
    return track ? [{ link, track }] : [];
  });
}

function boundsOf({ points }: Track): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    left = Math.min(left, point[0]);
    top = Math.min(top, point[1]);
    right = Math.max(right, point[0]);
    bottom = Math.max(bottom, point[1]);
  }
  return { x: left - 2, y: top - 2, width: right - left + 4, height: bottom - top + 4 };
}

/** Places a network's nodes and finds the lines between and round them. */
export function layOutIsland(network: Network, nodes: readonly Body[], settings: IslandSettings): Island {
  const { groups, links } = network;
  const memberships = nodes.map(() => 0);
  for (const { members } of groups) for (const member of members) memberships[member] = at(memberships, member) + 1;
  const depth = Math.max(...memberships);
  const gap = Math.min(72, 36 + 3.5 * depth);
  const lanes = Math.min(gap - 10, FIRST_LANE + LANE_STEP * depth);
  arrange(network, nodes, { gap, margin: Math.min(34, lanes + 10), width: settings.width - 2 * lanes }, settings.seed);

  const loops = traceOutlines(groups, nodes, gap);
  const lines = traceEdges(links, nodes, settings.mostEdges);
  const badges = placeBadges(
    loops.map((tracks) => at(tracks, 0)),
    lines.filter(({ link }) => link.negative || !link.within).map(({ track }) => track),
    nodes,
  );
  const negatives = lines.filter(({ link }) => link.negative);
  const signed = negatives.length > MOST_SIGNS ? [] : negatives;
  const signs = placeSigns(
    signed.map(({ track }) => track),
    [...nodes, ...badges],
  );
  return {
    network,
    nodes,
    outlines: groups.map(({ number }, g) => ({ clique: number, tracks: at(loops, g), badge: at(badges, g) })),
    edges: lines.map((line) => ({ ...line, sign: signs[signed.indexOf(line)] })),
    depth,
    bounds: enclose([
      ...[...nodes, ...badges].map((shape) => boxOf(shape, 1)),
      ...[...loops.flat(), ...lines.map(({ track }) => track)].map(boundsOf),
    ]),
  };
}
