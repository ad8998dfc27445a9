import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { at } from "../../../grid/at.js";
import { resolveOptions } from "../../../options/resolve.js";
import { ENGLISH, type Language } from "../../../text/language.js";
import { msg } from "../../../text/message.js";
import { availableWidth, frame } from "../../shared/frame.js";
import { clamp } from "../../shared/geometry.js";
import { type Content, el, type Markup } from "../../shared/svg.js";
import { drawText, textBlock } from "../../shared/text.js";
import { type Diagram, diagramOf } from "./diagram.js";
import { type DiagramOptions, type DiagramSettings, diagramOptions } from "./diagram-options.js";
import { captionOf, descriptionOf } from "./drawing/caption.js";
import { drawCard } from "./drawing/cards.js";
import { legendOf } from "./drawing/legend.js";
import { DIGIT_DROP, drawSign, type Style, styleOf } from "./drawing/marks.js";
import type { Edge } from "./graph.js";
import { type Heading, PAGE_WIDTH } from "./layout/page.js";
import { boxOf } from "./shapes.js";

/** Tints add up, so each is lighter where many hulls share a node, and on a dark ground, where they glow. */
const TINT = { most: 0.16, total: 0.3, dark: 0.7 };
/** The lines that hulls imply fade as they pass `many`, by the square root, but stay visible. */
const FADING = { many: 12, least: 0.4, most: 0.85 };
const BADGE_TEXT = 12;
/** Between a heading and the rule on each side of it. */
const RULE_GAP = 12;

function drawHulls({ hulls, nodes, key }: Diagram, style: Style, { alpha, theme }: DiagramSettings): Markup {
  const depth = Math.max(1, ...[...nodes, ...key].map(({ card }) => card.chips.flat().length));
  const opacity = alpha ?? Math.min(TINT.most, TINT.total / depth ** (2 / 3)) * (theme === "dark" ? TINT.dark : 1);
  const paths = hulls.map(({ clique, curves }) => {
    const { border, fill } = at(style.cliques, clique - 1);
    return el("path", { "data-clique": clique, d: curves.map(({ path }) => path).join(""), fill, stroke: border });
  });
  return el("g", { "fill-opacity": String(Number(opacity.toFixed(3))), "stroke-width": 1.6 }, paths);
}

function drawEdges({ routes }: Diagram, style: Style): Content {
  const mark = ({ p, q }: Edge): Record<string, string> => ({ "data-relation": `${p.construct} ${q.construct}` });
  const lines = (["positive", "negative", "tension"] as const).flatMap((kind) =>
    [true, false].map((implied) => {
      const own = routes.filter(({ edge }) => edge.kind === kind && edge.implied === implied);
      const fading = clamp(Math.sqrt(FADING.many / own.length), FADING.least, FADING.most);
      const fine = implied &&
        (kind === "positive" || own.length > FADING.many) && {
          "stroke-width": kind === "positive" ? 1 : 1.3,
          "stroke-opacity": fading,
        };
      const paths = own.map(({ edge, curve }) => el("path", { ...mark(edge), d: curve.path }));
      return own.length > 0 && el("g", { fill: "none", ...style.edges[kind], ...fine }, paths);
    }),
  );
  return [lines, routes.map(({ edge, sign }) => sign && drawSign(sign.x, sign.y, style, mark(edge)))];
}

function drawBadge({ clique, badge, name }: Diagram["hulls"][number], style: Style): Markup {
  const { badge: fill, badgeInk } = at(style.cliques, clique - 1);
  const size = name?.font.size ?? BADGE_TEXT;
  const text = { x: badge.x, y: badge.y + DIGIT_DROP * size, "font-size": size, "font-weight": "bold", fill: badgeInk };
  return el(
    "g",
    { "data-clique": clique, "text-anchor": "middle" },
    el("rect", { ...boxOf(badge), rx: badge.radius, fill, stroke: style.card.fill, "stroke-width": 1.5 }),
    el("text", text, name ? `${clique}\u00a0\u00a0${name.lines.join("")}` : String(clique)),
  );
}

function drawHeading({ text, x, y, width }: Heading, { theme }: Style): Content {
  const length = (width - text.width) / 2 - RULE_GAP;
  const middle = y + text.height / 2;
  const rule = (x1: number): Markup => el("line", { x1, y1: middle, x2: x1 + length, y2: middle, stroke: theme.rule });
  return [
    length > 0 && [x, x + width - length].map(rule),
    drawText(text, { x: x + width / 2, y, anchor: "middle" }, { fill: theme.muted }),
  ];
}

/**
 * The network diagram: a card for each construct, a line for each relation and a numbered outline round each clique.
 * Cards never overlap, and an outline holds its members and no other card.
 */
export function drawNetwork(result: CliqueResult, options: DiagramOptions = {}, language: Language = ENGLISH): string {
  const settings = resolveOptions(diagramOptions, options);
  const diagram = diagramOf(result, settings, language);
  const style = styleOf(settings, diagram.hulls.length);
  // With `show=cliques` and no clique there is nothing to draw, so the figure says what to try instead.
  const noCliques = diagram.nodes.length ? undefined : result.warnings.find(({ code }) => code === "no-cliques");
  const notice = textBlock(
    language.format(noCliques?.message ?? ""),
    { size: 14 },
    Math.min(PAGE_WIDTH.least, availableWidth(settings)),
  );
  const body = el(
    "g",
    { "data-part": "network" },
    drawText(notice, { x: 0, y: 0 }),
    drawHulls(diagram, style, settings),
    drawEdges(diagram, style),
    diagram.headings.map((heading) => drawHeading(heading, style)),
    diagram.nodes.map(({ card, box }) => drawCard(card, box, style)),
    diagram.key.length > 0 &&
      el(
        "g",
        { "data-part": "key" },
        diagram.key.map(({ card, box }) => drawCard(card, box, style, true)),
      ),
    diagram.hulls.map((hull) => drawBadge(hull, style)),
  );
  return frame(
    {
      name: result.grid.name
        ? msg("Cliques of constructs: {name}", { name: result.grid.name })
        : msg("Cliques of constructs"),
      description: descriptionOf(result),
      body,
      bounds: noCliques ? { x: 0, y: 0, width: notice.width, height: notice.height } : diagram.bounds,
      legend: legendOf(result, diagram, style, settings),
      caption: captionOf(result, diagram, settings),
    },
    settings,
    language,
  );
}
