import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { at } from "../../grid/at.js";
import { resolveOptions } from "../../options/resolve.js";
import { frame } from "../frame.js";
import { type Box, type Content, el, type Markup, translate } from "../svg.js";
import { drawText, textBlock } from "../text.js";
import { drawCard, measureCards } from "./card.js";
import { type DiagramOptions, type DiagramSettings, diagramOptions } from "./diagram-options.js";
import { captionOf, descriptionOf, legendOf } from "./explain.js";
import type { Edge, Island } from "./island.js";
import { type Layout, layOut } from "./layout.js";
import { drawBadge, drawSign, type Look, lookOf } from "./look.js";
import { boxOf } from "./shapes.js";

function drawOutlines({ outlines, depth }: Island, look: Look, { alpha, theme }: DiagramSettings): Markup {
  // Tints add up, so each is lighter where many lie on top of each other.
  const opacity = alpha ?? Math.min(0.16, 0.26 / depth ** 0.6) * (theme === "dark" ? 0.7 : 1);
  return el(
    "g",
    { "fill-opacity": String(Number(opacity.toFixed(3))), "stroke-width": depth > 8 ? 1.3 : 1.7 },
    outlines.map(({ clique, tracks }) => {
      const { border, fill } = at(look.cliques, clique - 1);
      return el("path", { "data-clique": clique, d: tracks.map(({ path }) => path).join(""), fill, stroke: border });
    }),
  );
}

function drawEdges({ edges, network }: Island, look: Look, settings: DiagramSettings): Content {
  const name = ({ link }: Edge): string => `${network.constructs[link.from]} ${network.constructs[link.to]}`;
  const draw = (chosen: readonly Edge[], style: Look["positive"]): Content =>
    chosen.length > 0 &&
    el(
      "g",
      { fill: "none", ...style },
      chosen.map((edge) => el("path", { "data-relation": name(edge), d: edge.track.path })),
    );
  const distinct = settings.indicateDirection || settings.colorizeDirection;
  const negative = edges.filter(({ link }) => distinct && link.negative);
  const plain = edges.filter(({ link }) => !(distinct && link.negative));
  const implied = plain.filter(({ link }) => link.within);
  // The more lines there are of a kind, the finer they are drawn.
  const fine = { "stroke-width": 1, "stroke-opacity": Math.max(0.35, Math.min(0.8, 3 / Math.sqrt(implied.length))) };
  const crowded = negative.length > 12 && { "stroke-width": 1.15, "stroke-opacity": negative.length > 40 ? 0.6 : 0.85 };
  return [
    draw(implied, { ...look.positive, ...fine }),
    draw(
      plain.filter(({ link }) => !link.within),
      look.positive,
    ),
    draw(negative, { ...look.negative, ...crowded }),
    settings.indicateDirection &&
      negative.map((edge) => edge.sign && drawSign([edge.sign.x, edge.sign.y], look, { "data-relation": name(edge) })),
  ];
}

function drawShelfHeading({ shelfTop, width, islands }: Layout, { theme }: Look): Content {
  const block = textBlock(islands.length ? "Not related to any other construct" : "No two constructs are related", {
    size: 12,
  });
  const y = shelfTop + 12;
  const length = (width - block.width) / 2 - 12;
  return [
    [0, width - length].map((x1) => el("line", { x1, y1: y, x2: x1 + length, y2: y, stroke: theme.rule })),
    drawText(block, { x: width / 2, y: y - block.height / 2, anchor: "middle" }, { fill: theme.muted }),
  ];
}

/**
 * The clique diagram: a box for each construct, a line for each relation and a numbered outline round each clique.
 * Boxes never overlap, and an outline holds its members and no other box.
 */
export function drawCliques(result: CliqueResult, options: DiagramOptions = {}): string {
  const settings = resolveOptions(diagramOptions, options);
  const look = lookOf(settings, result.cliques.length);
  const cards = measureCards(result, settings);
  const layout = layOut(result, cards, settings.seed, settings.showEdges);
  const byNumber = new Map(cards.map((card) => [card.construct, card]));
  const drawNode = (construct: number, box: Box): Content => {
    const card = byNumber.get(construct);
    return card && drawCard(card, box, look);
  };
  // With `show=cliques` and no clique there is nothing to draw, so the figure says what to try instead.
  const advice = cards.length ? undefined : result.warnings.find(({ code }) => code === "no-cliques");
  const notice = textBlock(advice?.message ?? "", { size: 14 }, layout.width);
  const body = [
    drawText(notice, { x: 0, y: 0 }),
    layout.islands.map(({ island, shift }) =>
      el(
        "g",
        { transform: translate(...shift) },
        drawOutlines(island, look, settings),
        drawEdges(island, look, settings),
        island.nodes.map((node, i) => drawNode(at(island.network.constructs, i), boxOf(node))),
        el(
          "g",
          { "text-anchor": "middle" },
          island.outlines.map(({ clique, badge }) => drawBadge(clique, [badge.x, badge.y], look, "outline")),
        ),
      ),
    ),
    layout.loners.length > 0 && drawShelfHeading(layout, look),
    layout.loners.map((loner) => drawNode(loner.construct, loner)),
  ];
  return frame(
    {
      name: result.grid.name ? `Cliques of constructs: ${result.grid.name}` : "Cliques of constructs",
      description: descriptionOf(result),
      body,
      bounds: { x: 0, y: 0, width: layout.width, height: layout.height + notice.height },
      legend: legendOf(cards, layout, look, settings),
      caption: captionOf(result, layout, settings),
    },
    settings,
  );
}
