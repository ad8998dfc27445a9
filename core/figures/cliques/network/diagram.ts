// The network diagram as numbers. The steps are: measure the cards, lay out the nodes, trace the hulls, route the edges,
// and place the labels.
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { orientConstructs } from "../../../analysis/cliques/orientation.js";
import { at } from "../../../grid/at.js";
import type { Language } from "../../../text/language.js";
import { availableWidth } from "../../shared/frame.js";
import { type Box, enclose } from "../../shared/svg.js";
import { type TextBlock, textBlock } from "../../shared/text.js";
import { arrange } from "./arrangement.js";
import type { DiagramSettings } from "./diagram-options.js";
import type { Card } from "./drawing/cards.js";
import { placeBadges, placeSigns } from "./drawing/labels.js";
import type { Edge } from "./graph.js";
import type { Curve } from "./hulls/curve.js";
import { type Hull, traceHulls } from "./hulls/hulls.js";
import { type Heading, PAGE_WIDTH } from "./layout/page.js";
import { type Route, routeEdges } from "./layout/routing.js";
import { extentOf } from "./node.js";
import { boxOf, type Shape, shapeAt } from "./shapes.js";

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

/** A longer name would hide too much of the diagram, and goes in the legend. */
const NAME = { font: { size: 13, bold: true }, mostWidth: 220, gap: 9 };
/** More minus signs than this would be clutter. Then only the tensions that no hull implies get one. */
const MOST_SIGNS = 16;
/** Labels and bent lines may widen a full page by this much. */
const OVERHANG = 60;

function boundsOf({ points }: Curve): Box {
  return enclose(points.map((point) => ({ x: point[0] - 1, y: point[1] - 1, width: 2, height: 2 })));
}

export function diagramOf(result: CliqueResult, settings: DiagramSettings, language: Language): Diagram {
  const widthLimit = availableWidth(settings);
  const turned = new Set(orientConstructs(result));
  const { related, numbered, drawn, components, page } = arrange(result, turned, settings, language);
  const key = numbered ? page.nodes.slice(related.length, 2 * related.length) : [];
  const extent = enclose([extentOf(page.nodes), ...page.headings]);
  const slack = Math.max(0, Math.min(widthLimit, PAGE_WIDTH.most + OVERHANG) - extent.width) / 2;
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
  // A line's width or a neck can reach a little past the width limit, into the frame's margin.
  const excess = Math.max(0, all.width - widthLimit);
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
