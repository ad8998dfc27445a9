// The words round the diagram. They mention only what is drawn.
import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { LIMITS } from "../../grid/limits.js";
import { counted, listed, numbered, percent } from "../../grid/wording.js";
import type { LegendItem } from "../legend.js";
import { el } from "../svg.js";
import type { Card } from "./card.js";
import type { DiagramSettings } from "./diagram-options.js";
import type { Layout } from "./layout.js";
import { drawBadge, drawSign, type Look } from "./look.js";

function relationKeys({ islands }: Layout, look: Look, settings: DiagramSettings): LegendItem[] {
  const edges = islands.flatMap(({ island }) => island.edges);
  const line = { x1: -18, x2: 18 };
  const positive = { key: el("line", { ...line, ...look.positive }), keyWidth: 36 };
  if (!settings.indicateDirection && !settings.colorizeDirection) {
    return edges.length ? [{ ...positive, label: "Related, positively or negatively" }] : [];
  }
  const poles = settings.labels === "poles";
  const signed = settings.indicateDirection && edges.some(({ sign }) => sign);
  const keys: LegendItem[] = [];
  if (edges.some(({ link }) => !link.negative)) {
    keys.push({ ...positive, label: poles ? "Positive: upper poles go together" : "Positive relation" });
  }
  if (edges.some(({ link }) => link.negative)) {
    const key = [el("line", { ...line, ...look.negative }), signed && drawSign([0, 0], look)];
    keys.push({ key, keyWidth: 36, label: poles ? "Negative: upper goes with lower" : "Negative relation" });
  }
  return keys;
}

function poleKeys(cards: readonly Card[], look: Look): LegendItem[] {
  if (!cards.some(({ upper, lower }) => upper?.preferred || lower?.preferred)) return [];
  const font = { "font-size": 13, "font-weight": "bold", "text-anchor": "middle" };
  return [
    { key: el("text", { y: 4.2, ...font, fill: look.preferredInk }, "Aa"), keyWidth: 17, label: "Preferred pole" },
  ];
}

export function legendOf(cards: readonly Card[], layout: Layout, look: Look, settings: DiagramSettings): LegendItem[] {
  const cliques = look.cliques.slice(0, 1).map(({ border, fill }) => ({
    key: el(
      "g",
      { "text-anchor": "middle" },
      el("rect", {
        x: -12,
        y: -7,
        width: 30,
        height: 14,
        rx: 7,
        fill,
        "fill-opacity": 0.12,
        stroke: border,
        "stroke-width": 1.5,
      }),
      drawBadge(1, [-10, 0], look, "member", false),
    ),
    keyWidth: 36,
    label: "Clique",
  }));
  const reversed = cards
    .flatMap(({ chips }) => chips.flat())
    .filter((chip) => chip.reversed)
    .slice(0, 1)
    .map(({ clique }) => ({
      key: el("g", { "text-anchor": "middle" }, drawBadge(clique, [0, 0], look, "reversed", false)),
      keyWidth: 16,
      label: "Hollow: negative to that clique’s solid members",
    }));
  return [...cliques, ...poleKeys(cards, look), ...relationKeys(layout, look, settings), ...reversed];
}

/** Says which relations have no line. */
function omissions({ islands }: Layout): string {
  let missing = 0;
  let telling = 0;
  for (const { island } of islands) {
    missing += island.network.links.length - island.edges.length;
    for (const { implied } of island.network.links) if (!implied) telling++;
    for (const { link } of island.edges) if (!link.implied) telling--;
  }
  if (telling > 0) return `For legibility, ${counted(missing, "relation")} ${missing === 1 ? "has" : "have"} no line.`;
  return missing > 0 ? "Some lines inside cliques are left out." : "";
}

/** Names the outlined cliques whose relations contradict each other, since none of their numbers can be hollow. */
function contradictions({ cliques }: CliqueResult): string | false {
  const numbers = cliques.slice(0, LIMITS.outlinedCliques).flatMap(({ consistent }, k) => (consistent ? [] : [k + 1]));
  return (
    numbers.length > 0 &&
    `In ${numbered("clique", numbers)} the relations contradict each other, so no set of poles goes together.`
  );
}

export function captionOf(result: CliqueResult, layout: Layout, settings: DiagramSettings): string {
  const { minMatches, chance, grid, summary, options } = result;
  const odds = chance < 0.001 ? "under 0.1%" : percent(chance);
  const found = summary.cliques ? counted(summary.cliques, "clique") : "No clique";
  const hidden = settings.show === "cliques" ? summary.constructs - summary.inCliques : 0;
  return [
    `Related constructs match, directly or inversely, on at least ${minMatches} of ${counted(grid.elements.length, "element")} (chance:\u00a0${odds}).`,
    `${found} of ${options.minCliqueSize} or more constructs${summary.cliques > LIMITS.outlinedCliques ? `; the ${LIMITS.outlinedCliques} largest are outlined` : ""}.`,
    hidden > 0 && `${counted(hidden, "construct")} in no clique ${hidden === 1 ? "is" : "are"} not shown.`,
    contradictions(result),
    settings.showEdges && omissions(layout),
  ]
    .filter(Boolean)
    .join(" ");
}

/** The diagram in words, for a reader who cannot see it. */
export function descriptionOf({ cliques, summary, minMatches }: CliqueResult): string {
  const sentences = cliques.slice(0, LIMITS.outlinedCliques).map(({ constructs, tensions }, k) => {
    const strain = tensions.length ? `, with ${counted(tensions.length, "negative relation")}` : "";
    return ` Clique ${k + 1} holds constructs ${listed(constructs, "and", 30)}${strain}.`;
  });
  return `A network of ${counted(summary.constructs, "construct")}, with ${counted(summary.cliques, "clique")} at a threshold of ${minMatches}.${sentences.join("")}`;
}
