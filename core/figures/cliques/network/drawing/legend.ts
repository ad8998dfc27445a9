// An entry for each kind of mark that is drawn, and for no other.
import type { CliqueResult } from "../../../../analysis/cliques/find-cliques.js";
import { type Message, msg, type Text } from "../../../../text/message.js";
import type { LegendItem } from "../../../shared/legend.js";
import { type Attributes, type Content, el } from "../../../shared/svg.js";
import type { Diagram } from "../diagram.js";
import type { DiagramSettings } from "../diagram-options.js";
import type { EdgeKind } from "../graph.js";
import { drawChip, drawSign, type Style, TOO_FEW_DASHES } from "./marks.js";

const KEY_WIDTH = 36;

const CARD_LABELS = {
  poles: msg("A construct: its number between its two poles"),
  full: msg("A construct: its number and its two poles"),
  numbers: msg("A construct, by its number"),
};

function edgeLabels({ labels }: DiagramSettings): Record<EdgeKind, Message> {
  const stacked = labels === "poles";
  return {
    positive: stacked ? msg("Related: their upper poles go together") : msg("Related: their first poles go together"),
    negative: stacked
      ? msg("Related the other way round: one’s upper pole goes with the other’s lower pole")
      : msg("Related the other way round: one’s first pole goes with the other’s second pole"),
    tension: msg("Tension: one’s preferred pole goes with the other’s unwanted pole"),
  };
}

export function legendOf(
  { cliques }: CliqueResult,
  diagram: Diagram,
  style: Style,
  settings: DiagramSettings,
): LegendItem[] {
  const { labels, indicateDirection, colorizeDirection, valencePrefix } = settings;
  const { hulls, routes } = diagram;
  const cards = [...diagram.nodes, ...diagram.key].map(({ card }) => card);
  const chips = cards.flatMap((card) => card.chips.flat());
  const hollow = chips.find((chip) => chip.hollow);
  const items: LegendItem[] = [];
  const add = (drawn: unknown, label: Text, ...key: Content[]): void => {
    if (drawn) items.push({ key: el("g", { "text-anchor": "middle" }, key), keyWidth: KEY_WIDTH, label });
  };
  const box = (attributes: Attributes): Content =>
    el("rect", { x: -15, y: -7, width: 30, height: 14, rx: 5, ...attributes });
  const line = (kind: EdgeKind): Content => el("line", { x1: -KEY_WIDTH / 2, x2: KEY_WIDTH / 2, ...style.edges[kind] });
  const letters = (text: string, attributes: Attributes): Content =>
    el("text", { y: 4.2, "font-size": 13, ...attributes }, text);

  add(cards.length, CARD_LABELS[labels], box(style.card));
  add(
    cards.some(({ tooFew }) => tooFew),
    msg("A construct with too few ratings"),
    box({ ...style.card, "stroke-dasharray": TOO_FEW_DASHES }),
  );
  const preferred = cards.some(({ upper, lower }) => upper?.font.bold || lower?.font.bold);
  add(
    preferred,
    msg("The pole that the person prefers"),
    letters("Aa", { "font-weight": "bold", fill: style.preferredInk }),
  );
  add(
    valencePrefix && cards.some(({ lower }) => lower?.lines.some((text) => /\([+−]\)/.test(text))),
    msg("The preferred pole; (−) is the unwanted one"),
    letters("(+)", {}),
  );
  const { border, fill } = style.cliques[0] ?? {};
  add(
    hulls.length,
    msg("A clique: the constructs inside are all related to each other"),
    box({ rx: 7, fill, "fill-opacity": 0.14, stroke: border, "stroke-width": 1.5 }),
  );
  add(hulls.length, msg("A clique’s number, on its outline and on each member"), drawChip(1, 0, 0, false, style));
  add(
    hollow,
    msg("A member whose poles go the opposite way to the solid-numbered members"),
    drawChip(hollow?.clique ?? 1, 0, 0, true, style),
  );
  if (indicateDirection || colorizeDirection) {
    for (const kind of ["positive", "negative", "tension"] as const) {
      const own = routes.filter(({ edge }) => edge.kind === kind);
      add(own.length, edgeLabels(settings)[kind], line(kind), own.some(({ sign }) => sign) && drawSign(0, 0, style));
    }
  } else add(routes.length, msg("Related, one way round or the other"), line("positive"));
  hulls.forEach(({ clique, name }) => {
    const given = cliques[clique - 1]?.name;
    add(given && !name, given ?? "", drawChip(clique, 0, 0, false, style));
  });
  return items;
}
