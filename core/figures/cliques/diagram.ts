// The network diagram as numbers. The steps are: measure the cards, lay out the nodes, trace the hulls, route the edges,
// and place the labels.
import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { orientConstructs } from "../../analysis/cliques/orientation.js";
import { at } from "../../grid/at.js";
import { roomFor } from "../frame.js";
import { type Box, enclose } from "../svg.js";
import { type TextBlock, textBlock } from "../text.js";
import { type DiagramSettings, pinsOf } from "./diagram-options.js";
import { type Card, measureCards, numberCard } from "./drawing/cards.js";
import { placeBadges, placeSigns } from "./drawing/labels.js";
import { type Route, routeEdges } from "./edges/routing.js";
import { boxOf, type Shape, shapeAt } from "./geometry.js";
import { componentsOf, type Edge } from "./graph.js";
import type { Curve } from "./hulls/curve.js";
import { type Hull, traceHulls } from "./hulls/hulls.js";
import { type Heading, layOutPage, PAGE_WIDTH } from "./layout/page.js";
import { extentOf, marginFor, nodeOf } from "./node.js";

export interface PlacedCard {
  readonly card: Card;
  readonly box: Box;
}

export interface Diagram {
  readonly nodes: readonly PlacedCard[];
  /** Where the nodes are only numbers, the cards that say what they stand for. */
  readonly key: readonly PlacedCard[];
  readonly headings: readonly Heading[];
  /** Each with its badge, and its name if that is on the badge. */
  readonly hulls: readonly (Hull & { readonly badge: Shape; readonly name: TextBlock | undefined })[];
  readonly edges: readonly Edge[];
  readonly routes: readonly (Route & { readonly sign: Shape | undefined })[];
  /** The constructs whose cards are drawn the other way up. */
  readonly turned: readonly number[];
  readonly bounds: Box;
}

/** Cards need a page on which they can form a square, or at least this many columns. */
const LEAST_COLUMNS = 3.5;
/** Numbered nodes have this share of a card's margin, which lets four stand across a phone. */
const NUMBER_MARGIN = 0.7;
/** A longer name would hide too much of the diagram, and goes in the legend. */
const NAME = { font: { size: 13, bold: true }, mostWidth: 220, gap: 9 };
/** More minus signs than this would be clutter. Then only the tensions that no hull implies get one. */
const MOST_SIGNS = 16;
/** Labels and bent lines may widen a full page by this much. */
const OVERHANG = 60;

function cardsFit(cards: readonly Card[], room: number): boolean {
  const widths = cards.map(({ width, chips }) => width + 2 * marginFor(chips.flat().length) + 2);
  const mean = widths.reduce((sum, width) => sum + width, 0) / widths.length;
  return !(Math.max(...widths) > room || mean * Math.min(LEAST_COLUMNS, Math.sqrt(cards.length)) > room);
}

function boundsOf({ points }: Curve): Box {
  return enclose(points.map((point) => ({ x: point[0] - 1, y: point[1] - 1, width: 2, height: 2 })));
}

export function diagramOf(result: CliqueResult, settings: DiagramSettings): Diagram {
  const room = roomFor(settings);
  const pins = pinsOf(settings, result.grid.constructs.length);
  const turned = new Set(orientConstructs(result));
  const cards = measureCards(result, turned, settings, room);
  const related = cards.filter(({ construct }) => at(result.relations, construct - 1).some(Boolean));
  const isolated = cards.filter((card) => !related.includes(card));
  const numbered = !cardsFit(related, room);
  const drawn = new Map(
    cards.map((card) => [card.construct, numbered && related.includes(card) ? numberCard(card) : card]),
  );

  const unplaced = related.map((card) => {
    const margin = marginFor(card.chips.flat().length) * (numbered ? NUMBER_MARGIN : 1);
    return nodeOf(card.construct, drawn.get(card.construct) ?? card, margin);
  });
  const components = componentsOf(result, unplaced, turned);
  const lists = [
    { heading: "What the numbers stand for", cards: numbered ? related : [] },
    {
      heading: related.length ? "Not related to any other construct" : "No two constructs are related",
      cards: isolated.filter(({ tooFew }) => !tooFew),
    },
    {
      heading: `Too few ratings to be related: ${result.minMatches} are needed, not counting gaps and midpoints`,
      cards: isolated.filter(({ tooFew }) => tooFew),
    },
  ].filter((list) => list.cards.length > 0);
  const page = layOutPage(components, lists, {
    room,
    seed: settings.seed,
    pins: numbered ? pins.filter((pin) => related.some((card) => card.construct === pin.construct)) : pins,
  });
  const key = numbered ? page.nodes.slice(related.length, 2 * related.length) : [];
  const extent = enclose([extentOf(page.nodes), ...page.headings]);
  const slack = Math.max(0, Math.min(room, PAGE_WIDTH.most + OVERHANG) - extent.width) / 2;
  const span = { left: extent.x - slack, right: extent.x + extent.width + slack };

  const cliques = components.flatMap((component) => component.cliques).sort((a, b) => a.number - b.number);
  const hulls = traceHulls(cliques, page.nodes);
  const edges = components.flatMap((component) => component.edges);
  const headings = page.headings.map(({ x, y, width, height }) =>
    shapeAt(x + width / 2, y + height / 2, 0, width / 2, height / 2),
  );
  const obstacles = [...page.nodes, ...headings];
  const routes = settings.showEdges ? routeEdges(edges, obstacles, span) : [];

  const names = hulls.map(({ clique }) => textBlock(at(result.cliques, clique - 1).name ?? "", NAME.font));
  const badges = placeBadges(
    hulls.map(({ curves }, k) => {
      const { width } = at(names, k);
      return { curve: at(curves, 0), nameWidth: width && width <= NAME.mostWidth ? width + NAME.gap : 0 };
    }),
    routes.filter(({ edge }) => edge.kind !== "positive" || edge.cliqueSize < 5).map(({ curve }) => curve),
    obstacles,
    span,
  );
  const tensions = routes.filter(({ edge }) => settings.indicateDirection && edge.kind === "tension");
  const signed =
    [tensions, tensions.filter(({ edge }) => !edge.implied)].find(({ length }) => length <= MOST_SIGNS) ?? [];
  const curves = hulls.flatMap((hull) => hull.curves);
  const signs = placeSigns(
    signed.map(({ curve }) => curve),
    curves,
    [...obstacles, ...badges],
  );

  const all = enclose([
    ...page.headings,
    ...[...page.nodes, ...badges].map((shape) => boxOf(shape, 1)),
    ...[...curves, ...routes.map(({ curve }) => curve)].map(boundsOf),
  ]);
  // A line's width or a neck can reach a little past the room, into the frame's margin.
  const excess = Math.max(0, all.width - room);
  return {
    nodes: page.nodes.flatMap((node) => {
      const card = drawn.get(node.construct);
      return card && !key.includes(node) ? { card, box: boxOf(node) } : [];
    }),
    key: key.map((node, i) => ({ card: at(related, i), box: boxOf(node) })),
    headings: page.headings,
    hulls: hulls.map((hull, k) => ({
      ...hull,
      badge: at(badges, k),
      name: at(badges, k).coreX ? names[k] : undefined,
    })),
    edges,
    routes: routes.map((route) => ({ ...route, sign: signs[signed.indexOf(route)] })),
    turned: related.flatMap(({ construct }) => (turned.has(construct) ? construct : [])),
    bounds: { ...all, x: all.x + excess / 2, width: all.width - excess },
  };
}
