import { bestFitSentence, cliqueTitle, strengthSentence, tensionsOf } from "../../../analysis/cliques/clique-words.js";
import type { Clique } from "../../../analysis/cliques/describe-clique.js";
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { chanceSentence, correlationRule } from "../../../analysis/cliques/sentences.js";
import { at } from "../../../grid/at.js";
import type { Grid } from "../../../grid/grid.js";
import type { Language } from "../../../text/language.js";
import { listed, type Message, msg, sentences } from "../../../text/message.js";
import { CELL_TEXT } from "../../cluster/bertin/bertin-cells.js";
import { frame, themeOf } from "../../shared/frame.js";
import type { LegendItem } from "../../shared/legend.js";
import { type Content, el, translate } from "../../shared/svg.js";
import { drawText, textBlock } from "../../shared/text.js";
import { greatest, LABEL_SIZE, NUMBER_FONT, poleInk, preferredKey } from "../matrix/marks.js";
import type { DiagramSettings } from "../network/diagram-options.js";
import { type Cells, MOST_NEAR_MISSES } from "./cells.js";
import { chosenClique } from "./chosen-clique.js";
import { type CliqueLayout, type Column, elementLabel, layOutClique, POLE_GAP, type Row } from "./clique-layout.js";
import { dots } from "./dots.js";
import { shadedCells } from "./shaded-cells.js";

const BAND = 22;
const PANEL_GAP = 22;

/** A side takes the longest of its headings that fits over its elements. */
const HEADINGS = {
  with: [msg("At the poles on the left"), msg("At the left poles"), msg("Left poles"), msg("Left")],
  mixed: [msg("At some of each"), msg("Mixed"), msg("Mix")],
  against: [msg("At the poles on the right"), msg("At the right poles"), msg("Right poles"), msg("Right")],
  unrated: [msg("Not rated"), msg("None")],
};

function drawBody(
  layout: CliqueLayout,
  cells: Cells,
  members: number,
  number: number,
  settings: DiagramSettings,
  { format }: Language,
): [Content, height: number] {
  const { stacked, names, rows, panels, numbersWidth, columnsLeft, columnWidth, width } = layout;
  const theme = themeOf(settings);
  const centre = (place: number): number => columnsLeft + (place + 0.5) * columnWidth;
  const columnsRight = centre(at(panels, 0).length - 0.5);
  const parts: Content[] = [];
  let y = 0;
  const addRule = (): void => void parts.push(el("line", { x2: width, y1: y, y2: y, stroke: theme.muted }));

  const addRow = (columns: readonly Column[], row: Row, place: number): void => {
    const { pole, left, right, height } = row;
    const label = textBlock(String(pole.construct), NUMBER_FONT);
    const labelTop = y + (stacked ? row.leftTop + 1 : (height - label.height) / 2);
    const ends = stacked
      ? ([{ x: columnsLeft }, { x: width - 4, anchor: "end" }] as const)
      : ([{ x: columnsLeft - POLE_GAP, anchor: "end" }, { x: columnsRight + POLE_GAP }] as const);
    const ratings = columns.map(({ element, side }, k): Content => {
      const [x, top] = [centre(k - 0.5), y + row.cellsTop];
      return [
        // A line between two sides, which stays clear of the poles.
        k > 0 &&
          side !== columns[k - 1]?.side &&
          el("line", { x1: x, x2: x, y1: top, y2: y + height, stroke: theme.muted, "stroke-width": 0.7 }),
        cells.draw(pole, element, { x, y: top, width: columnWidth, height: height - row.cellsTop }),
      ];
    });
    const numberEnd = numbersWidth - cells.markWidth;
    parts.push(
      el(
        "g",
        { "data-construct": pole.construct },
        el("rect", { y, width, height, fill: place % 2 ? "none" : theme.surface }),
        drawText(label, { x: numberEnd - 7, y: labelTop, anchor: "end" }, { fill: theme.muted }),
        cells.mark(pole, numberEnd + 5, labelTop + label.height / 2),
        drawText(left, { ...ends[0], y: y + row.leftTop }, poleInk(left, settings)),
        drawText(right, { ...ends[1], y: y + row.rightTop }, poleInk(right, settings)),
        el("g", CELL_TEXT, ratings),
      ),
    );
    y += height;
  };

  const addHead = (columns: readonly Column[]): void => {
    for (const [side, headings] of Object.entries(HEADINGS)) {
      const first = columns.findIndex((column) => column.side === side);
      if (first < 0) continue;
      const [x1, x2] = [centre(first - 0.5), centre(columns.findLastIndex((column) => column.side === side) + 0.5)];
      const heading = headings
        .map((text) => textBlock(format(text), NUMBER_FONT))
        .find((block) => block.width <= x2 - x1 - 2);
      parts.push(
        heading && drawText(heading, { x: (x1 + x2) / 2, y, anchor: "middle" }, { fill: theme.muted }),
        el("path", {
          d: `M0 4V0H${Math.round(x2 - x1 - 4)}V4`,
          transform: translate(x1 + 2, y + BAND - 6),
          fill: "none",
          stroke: theme.muted,
        }),
      );
    }
    if (columns[0]?.side) y += BAND;
    y += greatest(columns, ({ name }) => (names === "upright" ? name.width : name.height));
    columns.forEach(({ element, name }, k) => {
      const data = { "data-element": element };
      parts.push(
        names === "upright"
          ? drawText(
              name,
              { x: 0, y: -name.height / 2 },
              { ...data, transform: `${translate(centre(k), y)} rotate(-90)` },
            )
          : drawText(name, { x: centre(k), y: y - name.height, anchor: "middle" }, data),
      );
    });
    y += 6;
  };

  for (const columns of panels) {
    if (y > 0) y += PANEL_GAP;
    addHead(columns);
    addRule();
    rows.forEach((row, place) => {
      if (place === members) {
        addRule();
        const heading = textBlock(format(cells.nearHeading), { size: LABEL_SIZE, bold: true });
        parts.push(drawText(heading, { x: 0, y: y + 12 }));
        y += BAND + 10;
        addRule();
      }
      addRow(columns, row, place < members ? place : place - members);
    });
    addRule();
  }
  return [el("g", { "data-clique": number }, parts), y];
}

function legendOf(
  { rows, panels, names }: CliqueLayout,
  cells: Cells,
  grid: Grid,
  settings: DiagramSettings,
): LegendItem[] {
  const font = { "font-size": NUMBER_FONT.size, "font-weight": "bold", "text-anchor": "middle" };
  return [
    ...(names === "numbers" ? panels.flat() : []).map(({ element }) => ({
      key: el("text", { y: 4, ...font }, String(element)),
      keyWidth: 19,
      label: elementLabel(grid, element, settings),
    })),
    ...cells.legend,
    ...preferredKey(
      rows.flatMap(({ left, right }) => [left, right]),
      settings,
    ),
  ];
}

function captionOf(result: CliqueResult, clique: Clique, number: number, cells: Cells): Message {
  const { grid, minMatches, minCorrelation } = result;
  const sentence = chanceSentence(result);
  const further = clique.nearMisses.length - MOST_NEAR_MISSES;
  return sentences(
    msg("The poles on the left go together, and so do those on the right."),
    bestFitSentence(clique.consistent ? [] : [number]),
    tensionsOf(grid, clique).length > 0 && msg("Preferred poles stand on both sides, so the clique holds a tension."),
    strengthSentence(grid, clique),
    further > 0 &&
      msg("{further, plural, one {# more construct nearly belongs} other {# more constructs nearly belong}}.", {
        further,
      }),
    cells.note,
    minMatches === undefined
      ? sentences(correlationRule(minCorrelation), msg("In the whole grid: {sentence}", { sentence }))
      : msg("In the whole grid, at a threshold of {minMatches}: {sentence}", { minMatches, sentence }),
  );
}

function descriptionOf({ constructs, sides }: Clique): Message {
  return msg(
    "The ratings on constructs {numbers}. Elements at the clique’s poles: {atPoles}; at the opposite poles: {against}; at some of each: {mixed}.",
    {
      numbers: listed(constructs, "and", 30),
      atPoles: sides.with.length,
      against: sides.against.length,
      mixed: sides.mixed.length,
    },
  );
}

/** One clique with its evidence: its poles facing the same way, over the ratings of the elements in their order. */
export function drawOneClique(
  result: CliqueResult,
  number: number,
  settings: DiagramSettings,
  language: Language,
): string {
  const { grid } = result;
  const clique = chosenClique(result, number);
  const cells = result.correlations
    ? shadedCells(result, clique, settings, language)
    : dots(result, clique, number, settings);
  const layout = layOutClique(grid, cells, settings);
  const [body, height] = drawBody(layout, cells, clique.poles.length, number, settings, language);
  const heading = cliqueTitle(clique, number);
  return frame(
    {
      name: heading,
      heading,
      description: descriptionOf(clique),
      body,
      bounds: { x: 0, y: 0, width: layout.width, height },
      legend: legendOf(layout, cells, grid, settings),
      caption: captionOf(result, clique, number, cells),
    },
    settings,
    language,
  );
}
