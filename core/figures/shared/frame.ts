import type { Language } from "../../text/language.js";
import type { Text } from "../../text/message.js";
import { contrast } from "./colors.js";
import type { FigureSettings } from "./figure-options.js";
import { drawLegend, type LegendItem } from "./legend.js";
import { FONT_FAMILY } from "./measure.js";
import { type Box, type Content, el, round, translate } from "./svg.js";
import { drawText, textBlock } from "./text.js";
import { THEMES, type Theme } from "./themes.js";

/** A drawing and the text around it. */
export interface Figure {
  /** What the figure is, for `<title>`. */
  readonly name: Text;
  /** What it shows, for `<desc>`: a reader who cannot see it gets this. */
  readonly description: Text;
  /** Printed above it, unless the `title` option says otherwise. */
  readonly heading?: Text;
  readonly body: Content;
  /** Holds all of `body`, labels included. */
  readonly bounds: Box;
  readonly legend?: readonly LegendItem[];
  readonly caption?: Text;
  /** Whether its labels are hard to follow, so that a simpler layout is better if there is one. */
  readonly isCrowded?: boolean;
}

const MARGIN = 20;
/** On a phone every pixel of width is needed for the drawing. */
const NARROW_MARGIN = 8;
const MIN_WIDTH = 440;

/** Past this width the heading, legend and caption grow with the drawing, so that they stay legible on a page. */
const PAGE_WIDTH = 1000;

/** Below this contrast with its background, a theme's text is hard to read. */
const LEAST_CONTRAST = 3;

/** The requested theme on the requested background. If its text would be illegible there, the opposite theme is used. */
export function themeOf({ theme, background }: Pick<FigureSettings, "theme" | "background">): Theme {
  if (!background || background === "none") return THEMES[theme];
  const opaque = /^#.{6}$/.test(background);
  const legible = !opaque || contrast(THEMES[theme].ink, background) >= LEAST_CONTRAST;
  return { ...THEMES[legible ? theme : theme === "dark" ? "light" : "dark"], background };
}

function marginOf({ maxWidth = Infinity }: Pick<FigureSettings, "maxWidth">): number {
  return maxWidth < MIN_WIDTH + 2 * MARGIN ? NARROW_MARGIN : MARGIN;
}

/** The width that a drawing may have for its figure to stay within `maxWidth`. Infinite if that is not given. */
export function availableWidth(settings: Pick<FigureSettings, "maxWidth">): number {
  return (settings.maxWidth ?? Infinity) - 2 * marginOf(settings);
}

/** The first of a figure's layouts that fits in `maxWidth`, or else the last. Each is computed only if it is needed. */
export function firstFitting(maxWidth: number, ...layouts: readonly [() => Figure, ...(() => Figure)[]]): Figure {
  const [first, second, ...rest] = layouts;
  const figure = first();
  return second && (figure.bounds.width > maxWidth || figure.isCrowded)
    ? firstFitting(maxWidth, second, ...rest)
    : figure;
}

/** A standalone SVG: heading, drawing, legend and caption from top to bottom, on a canvas that fits them. */
export function frame(figure: Figure, settings: FigureSettings, language: Language): string {
  const { format } = language;
  const { bounds, legend = [] } = figure;
  const theme = themeOf(settings);
  const zoom = round(Math.max(1, bounds.width / PAGE_WIDTH));
  const inner = Math.max(bounds.width, Math.min(MIN_WIDTH, availableWidth(settings)));
  const margin = marginOf(settings) * zoom;
  const parts: Content[] = [];
  let y = margin;
  const addText = (content: Content, height: number, gap: number): void => {
    if (height === 0) return;
    parts.push(el("g", { transform: `${translate(margin, y + gap * zoom)} scale(${zoom})` }, content));
    y += (gap + height) * zoom;
  };

  const heading = textBlock(format(settings.title ?? figure.heading ?? ""), { size: 16, bold: true }, inner / zoom);
  addText(drawText(heading, { x: 0, y: 0 }, { "data-part": "heading" }), heading.height && heading.height + 14, 0);
  const offset = translate(margin + (inner - bounds.width) / 2 - bounds.x, y - bounds.y);
  parts.push(el("g", { transform: offset }, figure.body));
  y += bounds.height;
  const key = drawLegend(legend, inner / zoom, language);
  addText(key.markup, key.height, 22);
  const caption = textBlock(format(figure.caption ?? ""), { size: 12 }, inner / zoom);
  addText(
    drawText(caption, { x: 0, y: 0 }, { fill: theme.muted, "data-part": "caption" }),
    caption.height,
    key.height ? 10 : 18,
  );

  const width = Math.ceil(inner + 2 * margin);
  const height = Math.ceil(y + margin);
  const shownWidth = settings.width ?? width;
  return el(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width: shownWidth,
      height: Math.max(1, Math.round((height * shownWidth) / width)),
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "font-family": FONT_FAMILY,
      "text-rendering": "geometricPrecision",
      fill: theme.ink,
    },
    el("title", {}, format(settings.title || figure.name)),
    el("desc", {}, format(figure.description)),
    settings.background !== "none" && el("rect", { width, height, fill: theme.background }),
    parts,
    settings.borderColor !== undefined &&
      el("rect", { x: 0.5, y: 0.5, width: width - 1, height: height - 1, fill: "none", stroke: settings.borderColor }),
  ).source;
}
