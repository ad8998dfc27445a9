import { bestFitSentence, cliqueTitle, strengthSentence, tensionsOf } from "../../../analysis/cliques/clique-words.js";
import type { Clique } from "../../../analysis/cliques/describe-clique.js";
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { chanceSentence } from "../../../analysis/cliques/sentences.js";
import { at } from "../../../grid/at.js";
import type { Grid } from "../../../grid/grid.js";
import type { Language } from "../../../text/language.js";
import { listed, type Message, msg, sentences } from "../../../text/message.js";
import { frame, themeOf } from "../../shared/frame.js";
import type { LegendItem } from "../../shared/legend.js";
import { type Attributes, type Content, el, type Markup, type Point, translate } from "../../shared/svg.js";
import { drawText, textBlock } from "../../shared/text.js";
import { cliqueColors } from "../colors.js";
import { drawDot, greatest, LABEL_SIZE, NUMBER_FONT, poleInk, preferredKey } from "../matrix/marks.js";
import type { DiagramSettings } from "../network/diagram-options.js";
import { chosenClique } from "./chosen-clique.js";
import { type CliqueLayout, type Column, elementLabel, layOutClique, POLE_GAP, type Row } from "./clique-layout.js";
import { evidenceTable, isMismatch, signAt } from "./evidence-table.js";

/** Near misses past these are counted in the caption. */
const MOST_NEAR_MISSES = 12;
const BAND = 22;
const PANEL_GAP = 22;

/** A side takes the longest of its headings that fits over its elements. */
const HEADINGS = {
  with: [msg("At the poles on the left"), msg("At the left poles"), msg("Left poles"), msg("Left")],
  mixed: [msg("At some of each"), msg("Mixed"), msg("Mix")],
  against: [msg("At the poles on the right"), msg("At the right poles"), msg("Right poles"), msg("Right")],
  unrated: [msg("Not rated"), msg("None")],
};

/** The marks of a rating, in the figure and its legend. */
interface Marks {
  readonly rating: (centre: Point, sign: number, data?: Attributes) => Markup;
  readonly mismatch: (centre: Point, data?: Attributes) => Markup;
}

function marksFor(number: number, settings: DiagramSettings): Marks {
  const { ink, muted, background } = themeOf(settings);
  const { badge } = cliqueColors(number, settings);
  return {
    rating: ([x, y], sign, data) =>
      sign
        ? drawDot([x, y], badge, sign < 0 && background, data)
        : el("line", { ...data, x1: x - 3, x2: x + 3, y1: y, y2: y, stroke: muted, "stroke-width": 1.4 }),
    mismatch: ([x, y], data) =>
      el("rect", {
        ...data,
        x: x - 9,
        y: y - 9,
        width: 18,
        height: 18,
        rx: 2,
        fill: "none",
        stroke: ink,
        "stroke-width": 1.3,
      }),
  };
}

function drawBody(
  layout: CliqueLayout,
  grid: Grid,
  members: number,
  number: number,
  settings: DiagramSettings,
  { format }: Language,
): [Content, height: number] {
  const { stacked, names, rows, panels, numbersWidth, columnsLeft, columnWidth, width } = layout;
  const theme = themeOf(settings);
  const marks = marksFor(number, settings);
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
    const cells = columns.map((column, k): Content => {
      const point = [centre(k), y + row.dotsMiddle] as const;
      const sign = signAt(grid, pole, column.element);
      const data = { "data-element": column.element };
      // A line between two sides, which stays clear of the poles.
      const reach = stacked ? height - row.dotsMiddle : height / 2;
      const x = centre(k - 0.5);
      return [
        k > 0 &&
          column.side !== columns[k - 1]?.side &&
          el("line", {
            x1: x,
            x2: x,
            y1: point[1] - reach,
            y2: point[1] + reach,
            stroke: theme.muted,
            "stroke-width": 0.7,
          }),
        marks.rating(point, sign, data),
        isMismatch(sign, column) && marks.mismatch(point, { ...data, "data-part": "mismatch" }),
      ];
    });
    parts.push(
      el(
        "g",
        { "data-construct": pole.construct },
        el("rect", { y, width, height, fill: place % 2 ? "none" : theme.surface }),
        drawText(label, { x: numbersWidth - 7, y: labelTop, anchor: "end" }, { fill: theme.muted }),
        drawText(left, { ...ends[0], y: y + row.leftTop }, poleInk(left, settings)),
        drawText(right, { ...ends[1], y: y + row.rightTop }, poleInk(right, settings)),
        cells,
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
    y += BAND + greatest(columns, ({ name }) => (names === "upright" ? name.width : name.height));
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
        const heading = textBlock(format(msg("Nearly belong: one match short")), { size: LABEL_SIZE, bold: true });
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
  grid: Grid,
  number: number,
  settings: DiagramSettings,
): LegendItem[] {
  const marks = marksFor(number, settings);
  const columns = panels.flat();
  const occurs = (test: (sign: number, column: Column) => boolean): boolean =>
    rows.some(({ pole }) => columns.some((column) => test(signAt(grid, pole, column.element), column)));
  const entries = [
    [true, marks.rating([0, 0], 1), msg("At the pole on the left")],
    [true, marks.rating([0, 0], -1), msg("At the pole on the right")],
    [occurs((sign) => sign === 0), marks.rating([0, 0], 0), msg("At neither pole, or not rated")],
    [occurs(isMismatch), marks.mismatch([0, 0]), msg("Mismatch: not where most members put this element")],
  ] as const;
  const font = { "font-size": NUMBER_FONT.size, "font-weight": "bold", "text-anchor": "middle" };
  return [
    ...(names === "numbers" ? columns : []).map(({ element }) => ({
      key: el("text", { y: 4, ...font }, String(element)),
      keyWidth: 19,
      label: elementLabel(grid, element, settings),
    })),
    ...entries.flatMap(([shown, key, label]) => (shown ? { key, keyWidth: 19, label } : [])),
    ...preferredKey(
      rows.flatMap(({ left, right }) => [left, right]),
      settings,
    ),
  ];
}

function captionOf(result: CliqueResult, clique: Clique, number: number): Message {
  const { grid, minMatches } = result;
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
    result.warnings.some(({ code }) => code === "dichotomised") &&
      msg("Ratings were split at the midpoint of the scale."),
    msg("In the whole grid, at a threshold of {minMatches}: {sentence}", {
      minMatches,
      sentence: chanceSentence(result),
    }),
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

/** One clique with its evidence: its poles facing the same way, over the ratings of the elements sorted by side. */
export function drawOneClique(
  result: CliqueResult,
  number: number,
  settings: DiagramSettings,
  language: Language,
): string {
  const { grid } = result;
  const clique = chosenClique(result, number);
  const { columns, nearMisses } = evidenceTable(grid, clique);
  const layout = layOutClique(grid, [...clique.poles, ...nearMisses.slice(0, MOST_NEAR_MISSES)], columns, settings);
  const [body, height] = drawBody(layout, grid, clique.poles.length, number, settings, language);
  const heading = cliqueTitle(clique, number);
  return frame(
    {
      name: heading,
      heading,
      description: descriptionOf(clique),
      body,
      bounds: { x: 0, y: 0, width: layout.width, height },
      legend: legendOf(layout, grid, number, settings),
      caption: captionOf(result, clique, number),
    },
    settings,
    language,
  );
}
