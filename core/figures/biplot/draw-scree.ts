import { cumsum, range, ticks } from "d3-array";
import * as z from "zod/mini";
import type { Svd } from "../../analysis/biplot/svd.js";
import { at } from "../../grid/at.js";
import { flag } from "../../options/kinds.js";
import { resolveOptions } from "../../options/resolve.js";
import { ENGLISH, type Language } from "../../text/language.js";
import { listed, msg, percent } from "../../text/message.js";
import { inkOn, mix } from "../shared/colors.js";
import { figureOptions } from "../shared/figure-options.js";
import { availableWidth, frame, themeOf } from "../shared/frame.js";
import type { LegendItem } from "../shared/legend.js";
import { type Attributes, type Content, el, type Point, polyline, translate } from "../shared/svg.js";
import { drawText, halo, textBlock } from "../shared/text.js";
import { paletteColor, type Theme } from "../shared/themes.js";

export const screeOptions = z.object({
  cumulative: flag("Draws the running total of the shares as a line.").default(true),
  ...figureOptions.shape,
});

export type ScreeOptions = z.input<typeof screeOptions>;

const HEIGHT = 300;
const WIDTHS = { least: 380, most: 800, bar: 44 };

/** The margins beside the plot. The left one holds the vertical axis and its title. */
const SIDES = { left: 60, both: 70 };

/** A bar narrower than this is drawn without its value. */
const LABELLED_BAND = 39;

/** The plot's box starts at (0, 0). A dimension's band is centred on `x(dim)`, and a share is at `y(share)`. */
interface Plot {
  readonly width: number;
  readonly band: number;
  readonly shareTicks: readonly number[];
  readonly x: (dim: number) => number;
  readonly y: (share: number) => number;
}

function plotOf(explained: readonly number[], cumulative: boolean, maxWidth: number): Plot {
  const width = Math.min(maxWidth - SIDES.both, WIDTHS.most, Math.max(WIDTHS.least, WIDTHS.bar * explained.length));
  const band = width / explained.length;
  const top = cumulative ? 1 : Math.min(1, 1.1 * at(explained, 0));
  return {
    width,
    band,
    shareTicks: ticks(0, top, 5),
    x: (dim) => (dim - 0.5) * band,
    y: (share) => HEIGHT * (1 - share / top),
  };
}

function drawLabel(
  text: string,
  size: number,
  [x, y]: Point,
  anchor: "middle" | "end",
  attributes?: Attributes,
): Content {
  return drawText(textBlock(text, { size }), { x, y, anchor }, attributes);
}

function drawAxes({ width, band, shareTicks, x, y }: Plot, count: number, theme: Theme, { format }: Language): Content {
  const dims = band >= 20 ? range(1, count + 1) : [1, ...ticks(1, count, 10).filter((dim) => x(dim) - x(1) > 20)];
  const muted = { fill: theme.muted };
  const tickText = (share: number): string => format(msg("{number}%", { number: Number((100 * share).toFixed(2)) }));
  return [
    el("path", {
      d: shareTicks
        .map((share) =>
          polyline([
            [0, y(share)],
            [width, y(share)],
          ]),
        )
        .join(""),
      stroke: theme.rule,
      "stroke-width": 0.6,
    }),
    el("path", { d: `M0 ${HEIGHT}H${width}`, stroke: theme.muted }),
    shareTicks.map((share) => drawLabel(tickText(share), 11, [-7, y(share) - 7], "end", muted)),
    dims.map((dim) => drawLabel(String(dim), 11, [x(dim), HEIGHT + 6], "middle", muted)),
    drawLabel(format(msg("Dimension")), 12, [width / 2, HEIGHT + 26], "middle"),
    drawLabel(format(msg("Share explained")), 12, [0, 0], "middle", {
      transform: `${translate(-SIDES.left, HEIGHT / 2)} rotate(-90)`,
    }),
  ];
}

function drawTotal(points: readonly Point[], withDots: boolean, { ink, background }: Theme): Content {
  return [
    el("path", { d: polyline(points), fill: "none", stroke: ink, "stroke-width": 1.2, "data-part": "cumulative" }),
    withDots &&
      points.map(([cx, cy]) => el("circle", { cx, cy, r: 2.8, fill: background, stroke: ink, "stroke-width": 1.2 })),
  ];
}

/** The scree plot: a bar for each dimension's share of the sum of squares. */
export function drawScree(svd: Svd, options: ScreeOptions = {}, language: Language = ENGLISH): string {
  const { format } = language;
  const settings = resolveOptions(screeOptions, options);
  const theme = themeOf(settings);
  const { explained, rank, error } = svd;
  const plot = plotOf(explained, settings.cumulative, availableWidth(settings));
  const { width, band, x, y } = plot;
  const dims = svd.options.dims.filter((dim) => dim <= rank);
  const strong = { fill: paletteColor(theme, 0) };
  const weak = { fill: mix(strong.fill, theme.background, 0.62) };
  const paintOf = (dim: number): { fill: string } => (dims.includes(dim) ? strong : weak);
  const barWidth = Math.min(56, 0.84 * band);
  const bars = explained.map((share, k) =>
    el(
      "rect",
      {
        x: x(k + 1) - barWidth / 2,
        y: y(share),
        width: barWidth,
        height: HEIGHT - y(share),
        ...paintOf(k + 1),
        "data-dimension": k + 1,
      },
      el("title", {}, format(msg("Dimension {number}: {share}", { number: k + 1, share: percent(share) }))),
    ),
  );
  // The running total starts at the top of the first bar, so that one's value goes inside it.
  const values = explained.map((share, k) => {
    const [offset, paint] =
      k === 0 && settings.cumulative ? [6, { fill: inkOn(paintOf(1).fill) }] : [-18, halo(theme.background)];
    return (
      band >= LABELLED_BAND && drawLabel(format(percent(share)), 11, [x(k + 1), y(share) + offset], "middle", paint)
    );
  });
  const totals = Array.from(cumsum(explained), (total, k): Point => [x(k + 1), y(total)]);
  const kept = svd.options.rank;
  const cut = { stroke: theme.highlight, "stroke-width": 1.2, "stroke-dasharray": "5 3" };

  const shown = dims.reduce((total, dim) => total + at(explained, dim - 1), 0);
  const swatch = (paint: Attributes): Content => el("rect", { x: -6, y: -6, width: 12, height: 12, ...paint });
  const legend: (LegendItem | false)[] = [
    {
      key: swatch(strong),
      keyWidth: 12,
      label: msg("{count, plural, one {Dimension {numbers}} other {Dimensions {numbers}}}, on the map: {share}", {
        count: dims.length,
        numbers: listed(dims),
        share: percent(shown),
      }),
    },
    settings.cumulative && {
      key: [el("path", { d: "M-13 0H13", stroke: theme.ink }), drawTotal([[0, 0]], band >= 10, theme)],
      label: msg("Running total"),
    },
    kept < rank && {
      key: el("path", { d: "M0 -7V7", ...cut }),
      keyWidth: 6,
      label: msg("Rank {rank} keeps {share}, with a root mean square error of {error}", {
        rank: kept,
        share: percent(1 - error.share),
        error: Number(error.rms.toPrecision(3)),
      }),
    },
  ];
  return frame(
    {
      name: msg("Scree plot"),
      description: msg("The shares explained by {count, plural, one {# dimension} other {# dimensions}}: {shares}.", {
        count: rank,
        shares: listed(explained.map((share) => percent(share))),
      }),
      body: [
        drawAxes(plot, rank, theme, language),
        bars,
        kept < rank &&
          el("path", {
            d: polyline([
              [kept * band, 0],
              [kept * band, HEIGHT],
            ]),
            ...cut,
            "data-part": "rank",
          }),
        settings.cumulative && drawTotal(totals, band >= 10, theme),
        values,
      ],
      bounds: { x: -SIDES.left, y: -20, width: width + SIDES.both, height: HEIGHT + 62 },
      legend: legend.filter((item) => item !== false),
    },
    settings,
    language,
  );
}
