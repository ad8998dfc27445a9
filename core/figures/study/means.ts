// The constructs that everyone rated: a panel for each, with a dot at every element's mean and a bar for its spread.
import { max, ticks } from "d3-array";
import type { Means, StudyMaps } from "../../analysis/study/results.js";
import { matchSentence } from "../../analysis/study/sentences.js";
import { at } from "../../grid/at.js";
import { constructLabel, midpoint } from "../../grid/grid.js";
import { pastLimit } from "../../grid/limits.js";
import type { Language } from "../../text/language.js";
import { fixed, listed, type Message, msg, quote, sentences } from "../../text/message.js";
import { availableWidth, frame, themeOf } from "../shared/frame.js";
import { tickLabel } from "../shared/map/axes.js";
import { drawSymbol } from "../shared/map/symbols.js";
import { type Content, el, round, translate } from "../shared/svg.js";
import { drawText, fittedBlock, type TextBlock, textBlock } from "../shared/text.js";
import { paletteColor, type Theme } from "../shared/themes.js";
import type { StudyFigureSettings } from "./options.js";

const FONT = { size: 13 };
const POLE_FONT = { size: 13, bold: true };
const SMALL = { size: 11 };
const PANEL = { least: 230, most: 380, gap: 34 };
const WIDEST = 980;
const NAME_WIDTH = 210;
const GAP = 12;
const AXIS_HEIGHT = 20;

/** More dots than this could not be read. */
const MOST_DOTS = 2000;

/** What all panels have alike. */
interface Layout {
  readonly width: number;
  /** The middle of each element's row, from the top of the rows. */
  readonly levels: readonly number[];
  readonly height: number;
  /** The width at the right that holds the means as numbers. */
  readonly numberWidth: number;
  readonly decimals: number;
}

function drawPanel(means: Means, c: number, layout: Layout, theme: Theme, { format }: Language): Content {
  const { scale } = means;
  const { levels, height, decimals } = layout;
  const width = layout.width - layout.numberWidth;
  const place = (rating: number): number =>
    round((width * (Math.min(scale.max, Math.max(scale.min, rating)) - scale.min)) / (scale.max - scale.min));
  const color = paletteColor(theme, 0);
  const between = ticks(scale.min, scale.max, Math.min(5, Math.max(1, scale.max - scale.min)));
  const ends = [scale.min, scale.max].map((value) => textBlock(format(tickLabel(value)), SMALL));
  const room = 1.5 * (max(ends, (block) => block.width) ?? 0) + 6;
  const steps = [
    scale.min,
    ...between.filter((value) => place(value) > room && place(value) < width - room),
    scale.max,
  ];
  const rows = levels.map((y, e) => {
    const [mean, sd] = [at(at(means.ratings, c), e), at(at(means.sd, c), e) ?? 0];
    const number = textBlock(mean === null ? "–" : format(fixed(mean, decimals)), { size: 12 });
    const bar = mean !== null && `M${place(mean - sd)} ${round(y)}H${place(mean + sd)}`;
    return el(
      "g",
      { "data-element": e + 1 },
      el("path", { d: `M0 ${round(y)}H${round(width)}`, stroke: theme.rule, "stroke-width": 0.7 }),
      bar && el("path", { d: bar, stroke: color, "stroke-width": 5, "stroke-opacity": 0.4, "data-part": "spread" }),
      mean !== null && drawSymbol(0, [place(mean), y], 4.5, { fill: color, "data-part": "point" }),
      drawText(number, { x: layout.width, y: y - number.height / 2, anchor: "end" }, { fill: theme.muted }),
    );
  });
  const lines = { fill: "none", stroke: theme.muted, "stroke-width": 0.8 };
  return [
    el("path", { d: `M${place(midpoint(scale))} 0V${round(height)}`, ...lines, "stroke-dasharray": "2 3" }),
    el("path", { d: `M0 0V${round(height)}H${round(width)}V0`, ...lines }),
    steps.map((value) => {
      const anchor = value === scale.min ? "start" : value === scale.max ? "end" : "middle";
      const [x, label] = [place(value), textBlock(format(tickLabel(value)), SMALL)];
      return [
        el("path", { d: `M${x} ${round(height)}v3`, ...lines }),
        drawText(label, { x, y: height + 5, anchor: label.width < 12 ? "middle" : anchor }, { fill: theme.muted }),
      ];
    }),
    rows,
  ];
}

/** Where each construct's two ends are best seen, for a reader who cannot see the figure. */
function description({ constructs, ratings }: Means, elements: readonly string[]): Message {
  const parts = constructs.slice(0, 12).flatMap((construct, c) => {
    const rated = at(ratings, c).flatMap((mean, e) => (mean === null ? [] : [{ mean, name: quote(at(elements, e)) }]));
    const [lowest, ...rest] = rated.sort((a, b) => a.mean - b.mean);
    const label = quote(constructLabel({ ...construct, preferred: null }));
    return lowest
      ? msg("On {label}, the lowest mean is that of {lowest} and the highest that of {highest}.", {
          label,
          lowest: lowest.name,
          highest: (rest.at(-1) ?? lowest).name,
        })
      : [];
  });
  return sentences(msg("The mean ratings of {elements}.", { elements: listed(elements.map(quote)) }), ...parts);
}

export function drawMeans(study: StudyMaps, means: Means, settings: StudyFigureSettings, language: Language): string {
  const { elements, grids, warnings } = study;
  const { constructs, scale } = means;
  if (elements.length * constructs.length > MOST_DOTS) {
    const message = msg(
      "There are more means than the limit of {most, number} for this figure. Their CSV has them all.",
      {
        most: MOST_DOTS,
      },
    );
    throw pastLimit("output-too-large", "figure", message);
  }
  const [theme, maxWidth] = [themeOf(settings), Math.min(WIDEST, availableWidth(settings))];
  const names = elements.map((name) => fittedBlock(name, FONT, Math.min(NAME_WIDTH, maxWidth * 0.33)));
  const margin = (max(names, ({ width }) => width) ?? 0) + GAP;
  const room = maxWidth - margin + PANEL.gap;
  const rowCount = Math.ceil(constructs.length / Math.max(1, Math.floor(room / (PANEL.least + PANEL.gap))));
  const across = Math.ceil(constructs.length / rowCount);
  const decimals = scale.max - scale.min > 20 ? 0 : scale.max - scale.min > 2 ? 1 : 2;
  const numbers = [scale.min, scale.max].map((end) => textBlock(language.format(fixed(end, decimals)), { size: 12 }));
  let height = 0;
  const levels = names.map((name) => {
    const row = Math.max(24, name.height + 6);
    height += row;
    return height - row / 2;
  });
  const width = Math.min(PANEL.most, room / across - PANEL.gap);
  const layout = { width, levels, height, decimals, numberWidth: (max(numbers, (block) => block.width) ?? 0) + GAP };
  const plotWidth = width - layout.numberWidth;

  const body: Content[] = [];
  let y = 0;
  for (let first = 0; first < constructs.length; first += across) {
    const poles = constructs.slice(first, first + across).map(({ left, right }) => {
      const block = (pole: string): TextBlock => fittedBlock(pole, POLE_FONT, plotWidth / 2 - 5);
      return [block(left), block(right)] as const;
    });
    y += (first > 0 ? 22 : 0) + (max(poles.flat(), (block) => block.height) ?? 0) + 5;
    const panels = poles.map(([left, right], k) =>
      el(
        "g",
        { "data-construct": first + k + 1, transform: translate(k * (width + PANEL.gap), 0) },
        drawText(left, { x: 0, y: -5 - left.height }),
        drawText(right, { x: plotWidth, y: -5 - right.height, anchor: "end" }),
        drawPanel(means, first + k, layout, theme, language),
      ),
    );
    const labels = names.map((name, e) =>
      drawText(name, { x: -GAP, y: at(levels, e) - name.height / 2, anchor: "end" }, { "data-element": e + 1 }),
    );
    body.push(el("g", { transform: translate(0, y) }, labels, panels));
    y += height + AXIS_HEIGHT;
  }
  const color = paletteColor(theme, 0);
  return frame(
    {
      name: msg("The mean ratings of {count, plural, one {# grid} other {# grids}}", { count: grids.length }),
      description: description(means, elements),
      body,
      bounds: { x: -margin, y: 0, width: margin + across * (width + PANEL.gap) - PANEL.gap, height: y },
      legend: [
        { key: drawSymbol(0, [0, 0], 4.5, { fill: color }), keyWidth: 10, label: msg("the mean rating") },
        {
          key: el("path", { d: "M-13 0H13", stroke: color, "stroke-width": 5, "stroke-opacity": 0.4 }),
          label: msg("one standard deviation each way"),
        },
      ],
      caption: sentences(
        msg(
          "How {count} grids rate the shared elements on the constructs that they all have. The longer a bar, the more they differ. Bars stop at the ends of the scale, and gaps are left out.",
          { count: grids.length },
        ),
        warnings.find(({ code }) => code === "different-scales")?.message,
        matchSentence(study.options.match),
      ),
    },
    settings,
    language,
  );
}
