import { bestFitSentence, cliqueTitle, thresholdPhrase, weakestText } from "../../../analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { chanceSentence, correlationRule } from "../../../analysis/cliques/sentences.js";
import type { Language } from "../../../text/language.js";
import { listed, type Message, msg, sentences } from "../../../text/message.js";
import { frame, themeOf } from "../../shared/frame.js";
import type { LegendItem } from "../../shared/legend.js";
import { type Content, el, type Markup, type Point } from "../../shared/svg.js";
import { drawText, textBlock } from "../../shared/text.js";
import { cliqueColors } from "../colors.js";
import { hiddenSentence } from "../hidden-constructs.js";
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

function drawBody(
  layout: MatrixLayout,
  result: CliqueResult,
  settings: DiagramSettings,
  { format }: Language,
): [Content, height: number] {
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
    const drawColumn = (column: Column, place: number): Markup => {
      const { number, constructs, reversed, heading } = column;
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
        aside(format(weakestText(column)), x, y + BAND / 2, "middle"),
      );
    };
    parts.push(
      aside(format(msg("Clique")), columnsLeft - 4, namesEnd + BAND / 2, "end"),
      columns.map(drawColumn),
      aside(
        format(result.correlations ? msg("Weakest pair") : msg("Weakest match")),
        columnsLeft - 4,
        y + BAND / 2,
        "end",
      ),
    );
    y += BAND;
  }
  if (others.length > 0) {
    const heading = result.cliques.length > MOST_COLUMNS ? msg("In none of these cliques") : msg("In no clique");
    parts.push(drawText(textBlock(format(heading), { size: LABEL_SIZE, bold: true }), { x: 0, y: y + 7 }));
    y += BAND;
    addRule();
    others.forEach(addRow);
  }
  return [parts, y];
}

function legendOf(columns: readonly Column[], rows: readonly Row[], settings: DiagramSettings): LegendItem[] {
  const { ink, background } = themeOf(settings);
  const dot = (hollow: string | false, label: Message): LegendItem => ({
    key: drawDot([0, 0], ink, hollow),
    keyWidth: 17,
    label,
  });
  const named = columns.filter(({ name, heading }) => name && !heading).sort((a, b) => a.number - b.number);
  return [
    ...named.map(({ number, name = "" }) => ({ key: drawBadge(number, [0, 0], settings), keyWidth: 19, label: name })),
    dot(false, msg("In the clique: the first poles go together")),
    ...(columns.some(({ reversed }) => reversed.size > 0)
      ? [dot(background, msg("In it the other way round: its second pole goes with them"))]
      : []),
    ...preferredKey(
      rows.flatMap(({ first, second }) => [first, second]),
      settings,
    ),
  ];
}

function captionOf(result: CliqueResult, settings: DiagramSettings): Message {
  const { cliques, minMatches, minCorrelation, grid } = result;
  return sentences(
    minMatches === undefined
      ? correlationRule(minCorrelation)
      : msg(
          "Related constructs match, directly or inversely, on at least {minMatches} of {elements, plural, one {# element} other {# elements}}.",
          { minMatches, elements: grid.elements.length },
        ),
    chanceSentence(result),
    minMatches === undefined
      ? msg("A clique breaks up at a threshold above the correlation of its weakest pair.")
      : msg("A clique breaks up at a threshold above its weakest match."),
    cliques.length > MOST_COLUMNS &&
      msg("Only the {most} largest of {count, number} cliques are shown.", {
        most: MOST_COLUMNS,
        count: cliques.length,
      }),
    hiddenSentence(result, settings),
    bestFitSentence(cliques.slice(0, MOST_COLUMNS).flatMap(({ consistent }, k) => (consistent ? [] : k + 1))),
  );
}

function descriptionOf(result: CliqueResult): Message {
  const members = result.cliques.slice(0, MOST_COLUMNS).map((clique, k) =>
    msg("{clique} holds constructs {numbers}.", {
      clique: cliqueTitle(clique, k + 1),
      numbers: listed(clique.constructs, "and", 30),
    }),
  );
  return sentences(
    msg("A matrix of {count, plural, one {# clique} other {# cliques}} at {threshold}.", {
      count: members.length,
      threshold: thresholdPhrase(result),
    }),
    ...members,
  );
}

/** Constructs down the side and cliques across the top, with a dot for each member, as in an UpSet plot. */
export function drawCliqueMatrix(result: CliqueResult, settings: DiagramSettings, language: Language): string {
  const layout = layOutMatrix(result, settings);
  const [body, height] = drawBody(layout, result, settings, language);
  const columns = layout.panels.flatMap((panel) => panel.columns);
  const rows = [...layout.panels.flatMap((panel) => panel.rows), ...layout.others];
  const { name } = result.grid;
  return frame(
    {
      name: name ? msg("Constructs by clique: {name}", { name }) : msg("Constructs by clique"),
      description: descriptionOf(result),
      body,
      bounds: { x: 0, y: 0, width: layout.width, height },
      legend: legendOf(columns, rows, settings),
      caption: captionOf(result, settings),
    },
    settings,
    language,
  );
}
