import { at } from "../../../grid/at.js";
import type { Grid, Rating } from "../../../grid/grid.js";
import type { Language } from "../../../text/language.js";
import { msg } from "../../../text/message.js";
import type { LegendItem } from "../../shared/legend.js";
import { textWidth } from "../../shared/measure.js";
import { type Box, type Content, el, Markup, polyline, translate } from "../../shared/svg.js";
import { BASELINE, LINE_HEIGHT } from "../../shared/text.js";
import type { Theme } from "../../shared/themes.js";
import type { BertinLayout, Column, Row } from "./bertin-layout.js";
import type { BertinSettings } from "./bertin-options.js";
import { type Shade, VALUE_FONT } from "./shades.js";

/** How cells are painted. */
export interface Paint {
  readonly theme: Theme;
  readonly shadeOf: (rating: number) => Shade;
  readonly showValues: boolean;
}

/** From the middle of a cell down to its rating's baseline. */
const DROP = VALUE_FONT.size * (BASELINE - LINE_HEIGHT / 2);

/** A gap is an empty cell with a stroke through it, which no shade can be mistaken for. */
function gapStroke({ x, y, width, height }: Box, theme: Theme): Markup {
  const reach = Math.min(width, height) / 2 - 4;
  const [cx, cy] = [x + width / 2, y + height / 2];
  return el("path", {
    d: polyline([
      [cx - reach, cy + reach],
      [cx + reach, cy - reach],
    ]),
    stroke: theme.muted,
    "data-part": "gap",
  });
}

/** The attributes that a parent of cells must have. */
export const CELL_TEXT = { "font-size": VALUE_FONT.size, "text-anchor": "middle", "data-part": "cells" };

/** The rating of the element with this number. */
export function drawCell(rating: Rating, element: number, box: Box, { theme, shadeOf, showValues }: Paint): Markup[] {
  const { x, y, width, height } = box;
  const shade = rating === null ? undefined : shadeOf(rating);
  const fill = shade?.fill ?? theme.background;
  const cell = el("rect", { x, y: y || undefined, width, height, fill, "data-element": element });
  if (!shade) return [cell, gapStroke(box, theme)];
  if (!showValues) return [cell];
  return [cell, el("text", { x: x + width / 2, y: y + height / 2 + DROP, fill: shade.ink }, shade.label)];
}

/** One construct's cells. */
export function drawCells(
  row: Pick<Row, "top" | "height">,
  ratings: readonly Rating[],
  layout: { readonly cellWidth: number; readonly columns: readonly Pick<Column, "number" | "middle">[] },
  paint: Paint,
): Markup {
  const { cellWidth: width } = layout;
  const { height } = row;
  const cells: string[] = [];
  for (const { number, middle } of layout.columns) {
    const box = { x: middle - width / 2, y: 0, width, height };
    for (const { source } of drawCell(at(ratings, number - 1), number, box, paint)) cells.push(source);
  }
  // Joining makes one flat string of a row. As concatenated strings, 100,000 cells would not fit in a Worker's memory.
  return el("g", { transform: translate(0, row.top), ...CELL_TEXT }, new Markup(cells.join("")));
}

/** The lines between and round the cells, and the outlines of highlighted rows and columns. */
export function drawRules(
  { rows, columns, cellWidth, width, height }: BertinLayout,
  { cellBorder, colors, highlight }: BertinSettings,
  theme: Theme,
): Content {
  const between = [
    ...rows.slice(1).map(({ top }) =>
      polyline([
        [0, top],
        [width, top],
      ]),
    ),
    ...columns.slice(1).map((_, k) =>
      polyline([
        [(k + 1) * cellWidth, 0],
        [(k + 1) * cellWidth, height],
      ]),
    ),
  ].join("");
  const quiet = (colors ?? theme.shades).includes(theme.background) ? theme.rule : theme.background;
  const outlined: Box[] = [
    ...rows
      .filter(({ number }) => highlight?.constructs?.includes(number))
      .map((row) => ({ x: 0, y: row.top, width, height: row.height })),
    ...columns
      .filter(({ number }) => highlight?.elements?.includes(number))
      .map(({ middle }) => ({ x: middle - cellWidth / 2, y: 0, width: cellWidth, height })),
  ];
  const outlines = (stroke: string, strokeWidth: number): Markup[] =>
    outlined.map((box) => el("rect", { ...box, stroke, "stroke-width": strokeWidth }));
  return el(
    "g",
    { fill: "none" },
    cellBorder &&
      between &&
      el("path", {
        d: between,
        stroke: cellBorder === true ? quiet : cellBorder,
        "data-part": "cell-border",
      }),
    el("rect", { width, height, stroke: theme.muted, "stroke-width": 0.8 }),
    outlined.length > 0 &&
      el("g", { "data-part": "highlight" }, outlines(theme.background, 5), outlines(theme.highlight, 2.4)),
  );
}

const SWATCH_HEIGHT = 16;
const SWATCH_WIDTH = 22;
const MOST_SWATCHES = 11;
/** The gaps between the swatches and the text on both sides of them. */
const KEY_GAPS = 20;

/** The key from the left pole to the right: every point of a short scale of whole numbers, or five along any other. */
export function shadeLegend(
  { scale: { min, max }, ratings }: Grid,
  { theme, shadeOf }: Paint,
  maxWidth: number,
  { format }: Language,
): LegendItem[] {
  const [left, right] = [format(msg("left pole")), format(msg("right pole"))];
  const swatchSpace = maxWidth - textWidth(left + right, VALUE_FONT) - KEY_GAPS;
  const range = max - min;
  const pointByPoint =
    Number.isInteger(range) &&
    range < Math.min(MOST_SWATCHES, Math.floor(swatchSpace / SWATCH_WIDTH)) &&
    (range > 3 || ratings.every((row) => row.every((rating) => Number.isInteger((rating ?? min) - min))));
  const steps = pointByPoint ? range : 4;
  const shades = Array.from({ length: steps + 1 }, (_, k) => shadeOf(min + (range * k) / steps));
  const width = Math.max(SWATCH_WIDTH, ...shades.map(({ labelWidth }) => Math.ceil(labelWidth) + 8));
  const lead = textWidth(left, VALUE_FONT) + 7;
  const keyWidth = lead + shades.length * width;
  const swatch = (x: number, across: number, fill: string): Markup =>
    el("rect", {
      x,
      y: -SWATCH_HEIGHT / 2,
      width: across,
      height: SWATCH_HEIGHT,
      fill,
      stroke: theme.muted,
      "stroke-width": 0.5,
    });
  const key = el(
    "g",
    { transform: translate(-keyWidth / 2, 0), "font-size": VALUE_FONT.size, "data-part": "key" },
    el("text", { y: DROP }, left),
    shades.map(({ fill, ink, label }, k) => [
      swatch(lead + k * width, width, fill),
      el("text", { x: lead + (k + 0.5) * width, y: DROP, fill: ink, "text-anchor": "middle" }, label),
    ]),
  );
  const gap = [swatch(-11, 22, theme.background), gapStroke({ x: -11, y: -9, width: 22, height: 18 }, theme)];
  return [
    { key, keyWidth, label: right },
    ...(ratings.some((row) => row.includes(null)) ? [{ key: gap, keyWidth: 22, label: msg("not rated") }] : []),
  ];
}
