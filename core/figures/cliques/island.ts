import { at } from "../../grid/at.js";
import { type Box, enclose } from "../svg.js";
import { arrange } from "./arrange.js";
import { routeLink } from "./edges.js";
import { roomFor, traceOutlines } from "./lanes.js";
import { placeBadges, placeSigns } from "./marks.js";
import type { Link, Network } from "./network.js";
import { bodyOf, boxOf, type Shape, type Size } from "./shapes.js";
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

interface IslandSettings {
  readonly width: number;
  readonly seed: number;
  /** The most links to find lines for. */
  readonly mostEdges: number;
}

/** With more links than this, even cliques of five or six show only those that go straight. */
const MANY_LINKS = 30;
/** With more negative relations than this, only those that no outline implies get a minus sign. */
const MOST_SIGNS = 16;

/** The links that say most come first: those that no outline implies, then the negative ones. */
function traceEdges(links: readonly Link[], nodes: readonly Shape[], most: number): { link: Link; track: Track }[] {
  const rank = ({ implied, negative }: Link): number => (implied ? 2 : 0) + (negative ? 0 : 1);
  const chosen = links.length > most ? links.toSorted((a, b) => rank(a) - rank(b)).slice(0, most) : links;
  return chosen.flatMap((link) => {
    const track = routeLink(link, nodes, link.implied && link.within > (links.length > MANY_LINKS ? 4 : 6));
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
export function layOutIsland(network: Network, sizes: readonly Size[], settings: IslandSettings): Island {
  const { groups, links } = network;
  const memberships = sizes.map(() => 0);
  for (const { members } of groups) for (const member of members) memberships[member] = at(memberships, member) + 1;
  const nodes = sizes.map((size, i) => bodyOf(size, roomFor(at(memberships, i))));
  arrange(network, nodes, settings.width, settings.seed);

  const loops = traceOutlines(groups, nodes);
  const lines = traceEdges(links, nodes, settings.mostEdges);
  const badges = placeBadges(
    loops.map((tracks) => at(tracks, 0)),
    lines.filter(({ link }) => links.length <= MANY_LINKS || link.negative || !link.within).map(({ track }) => track),
    nodes,
  );
  const negatives = lines.filter(({ link }) => link.negative);
  const signed =
    [negatives, negatives.filter(({ link }) => !link.implied)].find(({ length }) => length <= MOST_SIGNS) ?? [];
  const signs = placeSigns(
    signed.map(({ track }) => track),
    loops.flat(),
    [...nodes, ...badges],
  );
  return {
    network,
    nodes,
    outlines: groups.map(({ number }, g) => ({ clique: number, tracks: at(loops, g), badge: at(badges, g) })),
    edges: lines.map((line) => ({ ...line, sign: signs[signed.indexOf(line)] })),
    depth: Math.max(...memberships),
    bounds: enclose([
      ...[...nodes, ...badges].map((shape) => boxOf(shape, 1)),
      ...[...loops.flat(), ...lines.map(({ track }) => track)].map(boundsOf),
    ]),
  };
}
