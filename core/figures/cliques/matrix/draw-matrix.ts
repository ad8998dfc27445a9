import { bestFitSentence, cliqueTitle } from "../../../analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { chanceSentence } from "../../../analysis/cliques/sentences.js";
import { counted, listed, thousands } from "../../../grid/wording.js";
import { frame, themeOf } from "../../shared/frame.js";
import type { LegendItem } from "../../shared/legend.js";
import { type Content, el, type Markup, type Point } from "../../shared/svg.js";
import { drawText, textBlock } from "../../shared/text.js";
import { cliqueColors } from "../colors.js";
import type { DiagramSettings } from "../network/diagram-options.js";
import { drawDot, greatest, LABEL_SIZE, NUMBER_FONT, poleInk, preferredKey } from "./marks.js";
import { type Column, layOutMatrix, type MatrixLayout, MOST_COLUMNS, POLE_GAP, type Row } from "./matrix-layout.js";

/** The height of the cliques' numbers, of the weakest matches, and of the heading over the other constructs. */
const BAND = 26;
const PANEL_GAP = 18;

function drawBadge(number: number, [x, y]: Point, settings: DiagramSettings): Content {
  const { badge, badgeInk } = cliqueColors(number, settings);
  const font = { "font-size": 11.5, "font-weight": "bold", "text-anchor": "middle", fill: badgeInk };
  return [el("circle", { cx: x, cy: y, r: 9.5, fill: badge }), el("text", { x, y: y + 4, ...font }, String(number))];
}

function drawBody(layout: MatrixLayout, result: CliqueResult, settings: DiagramSettings): [Content, height: number] {
  const { panels, others, labelsLeft, columnsLeft, columnWidth, width } = layout;
  const theme = themeOf(settings);
  const parts: Content[] = [];
  let y = 0;
  const aside = (text: string, x: number, middle: number, anchor: "start" | "middle" | "end"): Markup | undefined => {
    const block = textBlock(text, NUMBER_FONT);
    return drawText(block, { x, y: middle - block.height / 2, anchor }, { fill: theme.muted });
  };
  const addRule = (): void => void parts.push(el("line", { x2: width, y1: y, y2: y, stroke: theme.muted }));
  /** Adds a row, and gives the height of its middle. */
  const addRow = ({ construct, first, second, stacked, height }: Row, place: number): number => {
    const middle = y + height / 2;
    const top = middle - (stacked ? first.height + second.height : Math.max(first.height, second.height)) / 2;
    const after = stacked
      ? { x: labelsLeft, y: top + first.height }
      : { x: labelsLeft + first.width + POLE_GAP, y: top };
    parts.push(
      el(
        "g",
        { "data-construct": construct },
        el("rect", { y, width, height, fill: place % 2 ? "none" : theme.surface }),
        aside(String(construct), labelsLeft - 7, middle, "end"),
        drawText(first, { x: labelsLeft, y: top }, poleInk(first, settings)),
        drawText(second, after, poleInk(second, settings)),
      ),
    );
    y += height;
    return middle;
  };

  for (const { columns, rows } of panels) {
    if (y > 0) y += PANEL_GAP;
    const namesEnd = y + greatest(columns, ({ heading }) => heading?.height ?? 0);
    y = namesEnd + BAND;
    addRule();
    const middles = new Map(rows.map((row, place) => [row.construct, addRow(row, place)]));
    addRule();
    const drawColumn = ({ number, constructs, reversed, heading, weakestMatch }: Column, place: number): Markup => {
      const x = columnsLeft + (place + 0.5) * columnWidth;
      const { badge } = cliqueColors(number, settings);
      const ys = constructs.map((construct) => middles.get(construct) ?? 0);
      return el(
        "g",
        { "data-clique": number },
        heading && drawText(heading, { x, y: namesEnd - heading.height, anchor: "middle" }),
        drawBadge(number, [x, namesEnd + BAND / 2], settings),
        el("line", { x1: x, x2: x, y1: namesEnd + BAND, y2: y, stroke: theme.rule }),
        el("line", { x1: x, x2: x, y1: Math.min(...ys), y2: Math.max(...ys), stroke: badge, "stroke-width": 2 }),
        constructs.map((construct, i) =>
          drawDot([x, ys[i] ?? 0], badge, reversed.has(construct) && theme.background, {
            "data-clique": number,
            "data-construct": construct,
          }),
        ),
        aside(String(weakestMatch), x, y + BAND / 2, "middle"),
      );
    };
    parts.push(
      aside("Clique", columnsLeft - 4, namesEnd + BAND / 2, "end"),
      columns.map(drawColumn),
      aside("Weakest match", columnsLeft - 4, y + BAND / 2, "end"),
    );
    y += BAND;
  }
  if (others.length > 0) {
    const heading = result.cliques.length > MOST_COLUMNS ? "In none of these cliques" : "In no clique";
    parts.push(drawText(textBlock(heading, { size: LABEL_SIZE, bold: true }), { x: 0, y: y + 7 }));
    y += BAND;
    addRule();
    others.forEach(addRow);
  }
  return [parts, y];
}

function legendOf(columns: readonly Column[], rows: readonly Row[], settings: DiagramSettings): LegendItem[] {
  const { ink, background } = themeOf(settings);
  const dot = (hollow: string | false, label: string): LegendItem => ({
    key: drawDot([0, 0], ink, hollow),
    keyWidth: 17,
    label,
  });
  const named = columns.filter(({ name, heading }) => name && !heading).sort((a, b) => a.number - b.number);
  return [
    ...named.map(({ number, name = "" }) => ({ key: drawBadge(number, [0, 0], settings), keyWidth: 19, label: name })),
    dot(false, "In the clique: the first poles go together"),
    ...(columns.some(({ reversed }) => reversed.size > 0)
      ? [dot(background, "In it the other way round: its second pole goes with them")]
      : []),
    ...preferredKey(
      rows.flatMap(({ first, second }) => [first, second]),
      settings,
    ),
  ];
}

function captionOf(result: CliqueResult, settings: DiagramSettings): string {
  const { cliques, minMatches, grid, summary } = result;
  const hidden = settings.show === "cliques" ? summary.constructs - summary.inCliques : 0;
  return [
    `Related constructs match, directly or inversely, on at least ${minMatches} of ${counted(grid.elements.length, "element")}.`,
    `${chanceSentence(result)}.`,
    "A clique breaks up at a threshold above its weakest match.",
    cliques.length > MOST_COLUMNS &&
      `Only the ${MOST_COLUMNS} largest of ${thousands(cliques.length)} cliques are shown.`,
    hidden > 0 && `${counted(hidden, "construct")} in no clique ${hidden === 1 ? "is" : "are"} not shown.`,
    bestFitSentence(cliques.slice(0, MOST_COLUMNS).flatMap(({ consistent }, k) => (consistent ? [] : k + 1))),
  ]
    .filter(Boolean)
    .join(" ");
}

/** Constructs down the side and cliques across the top, with a dot for each member, as in an UpSet plot. */
export function drawCliqueMatrix(result: CliqueResult, settings: DiagramSettings): string {
  const layout = layOutMatrix(result, settings);
  const [body, height] = drawBody(layout, result, settings);
  const columns = layout.panels.flatMap((panel) => panel.columns);
  const rows = [...layout.panels.flatMap((panel) => panel.rows), ...layout.others];
  const members = result.cliques
    .slice(0, MOST_COLUMNS)
    .map((clique, k) => ` ${cliqueTitle(clique, k + 1)} holds constructs ${listed(clique.constructs, "and", 30)}.`);
  return frame(
    {
      name: `Constructs by clique${result.grid.name && `: ${result.grid.name}`}`,
      description: `A matrix of ${counted(columns.length, "clique")} at a threshold of ${result.minMatches}.${members.join("")}`,
      body,
      bounds: { x: 0, y: 0, width: layout.width, height },
      legend: legendOf(columns, rows, settings),
      caption: captionOf(result, settings),
    },
    settings,
  );
}
