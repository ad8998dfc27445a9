import { ticks } from "d3-array";
import { at } from "../../../grid/at.js";
import type { Language } from "../../../text/language.js";
import { type Message, msg, numeral, percent, type Text } from "../../../text/message.js";
import { grow, holds, overlap, pathWithin, type Segment } from "../geometry.js";
import { type Attributes, type Box, type Content, el, enclose, polyline, translate } from "../svg.js";
import { drawText, halo, type TextBlock, textBlock } from "../text.js";
import type { Theme } from "../themes.js";
import type { Viewport } from "./viewport.js";

/** Text that is not a point's label, with its bounding box. */
export interface Inscription {
  readonly box: Box;
  readonly markup: Content;
}

interface AxisStyle {
  readonly titles: readonly [Text, Text];
  /** Whether titles and numbers go inside the frame, to leave the outside to other labels. */
  readonly inside: boolean;
  /** The map's units in one unit of the axes. */
  readonly unit: number;
  readonly theme: Theme;
}

interface Axes {
  /** The frame, its ticks and the lines through the origin. */
  readonly lines: Content;
  readonly inscriptions: readonly Inscription[];
  readonly bounds: Box;
}

const TICK = 4;

/** The frame size up to which the axes' text keeps its size. Past it the text grows, to stay legible on a page. */
const USUAL_SIZES = { inside: 680, outside: 1000 };

/** "Dimension 1 (45.9%)" for each axis. */
export function axisTitles(
  dims: readonly number[],
  explained: readonly number[],
  showVariance: boolean,
): [Message, Message] {
  const title = (number: number): Message =>
    showVariance
      ? msg("Dimension {number} ({share})", { number, share: percent(explained[number - 1] ?? 0) })
      : msg("Dimension {number}", { number });
  return [title(at(dims, 0)), title(at(dims, 1))];
}

/** A tick's value without floating-point noise, and with a true minus sign. */
export function tickLabel(value: number): Message {
  return numeral(String(Number(value.toPrecision(12))).replace("-", "−"));
}

/** A line of text whose box has its top left corner at (x, y). */
export function inscribe(block: TextBlock, x: number, y: number, attributes: Attributes): Inscription {
  return { box: { x, y, width: block.width, height: block.height }, markup: drawText(block, { x, y }, attributes) };
}

function titlesOf(
  { x, y, width, height }: Box,
  { titles, inside, theme }: AxisStyle,
  size: number,
  numbers: Box,
  { format }: Language,
): Inscription[] {
  const [across, up] = [textBlock(format(titles[0]), { size }), textBlock(format(titles[1]), { size })];
  const attributes = { "data-part": "axis-title", ...(inside && halo(theme.background)) };
  const [left, top] = inside ? [x + 5, y + 8] : [numbers.x - up.height - 8, y + (height - up.width) / 2];
  const transform = `${translate(left, top + up.width)} rotate(-90)`;
  return [
    inside
      ? inscribe(across, x + width - across.width - 8, y + height - across.height - 5, attributes)
      : inscribe(across, x + (width - across.width) / 2, numbers.y + numbers.height + 8, attributes),
    {
      box: { x: left, y: top, width: up.height, height: up.width },
      markup: drawText(up, { x: 0, y: 0 }, { ...attributes, transform }),
    },
  ];
}

/** The frame of a map, with a scale along its bottom and its left side. */
export function axesOf(view: Viewport, style: AxisStyle, language: Language): Axes {
  const { box } = view;
  const { inside, unit, theme } = style;
  const growth = Math.max(1, Math.max(box.width, box.height) / USUAL_SIZES[inside ? "inside" : "outside"]);
  const font = { size: 11 * growth };
  const attributes = { fill: theme.muted, "data-part": "tick", ...(inside && halo(theme.background)) };
  const [left, bottom] = [box.x, box.y + box.height];
  const [low, high] = [view.locate([left, bottom]), view.locate([left + box.width, box.y])];
  // Ticks are about as far apart on one axis as on the other, so that their equal scale can be seen.
  const values = (axis: 0 | 1): number[] => {
    const count = (7 * (axis ? box.height : box.width)) / Math.max(box.width, box.height);
    return ticks(low[axis] / unit, high[axis] / unit, count);
  };
  const inwards = inside ? TICK : -TICK;
  const numbers: (Inscription & { readonly mark: Segment })[] = [];
  for (const axis of [0, 1] as const) {
    for (const value of values(axis)) {
      const [x, y] = view.place([value * unit, value * unit]);
      const block = textBlock(language.format(tickLabel(value)), font);
      const mark: Segment = axis
        ? [
            [left, y],
            [left + inwards, y],
          ]
        : [
            [x, bottom],
            [x, bottom - inwards],
          ];
      const [textX, textY] = axis
        ? [inside ? left + TICK + 3 : left - TICK - 3 - block.width, y - block.height / 2]
        : [x - block.width / 2, inside ? bottom - TICK - 1 - block.height : bottom + TICK + 2];
      numbers.push({ ...inscribe(block, textX, textY, attributes), mark });
    }
  }

  const withNumbers = enclose([box, ...numbers.map((number) => number.box)]);
  const inscriptions = titlesOf(box, style, 12 * growth, withNumbers, language);
  const marks: Segment[] = [];
  for (const number of numbers) {
    const isClear = inscriptions.every((other) => !overlap(grow(number.box, inside ? 6 : 2), other.box));
    if (!isClear || (inside && !holds(box, number.box))) continue;
    inscriptions.push(number);
    marks.push(number.mark);
  }
  const [x0, y0] = view.place([0, 0]);
  const zeroLines: Segment[] = [
    [
      [left, y0],
      [left + box.width, y0],
    ],
    [
      [x0, box.y],
      [x0, bottom],
    ],
  ];
  const stroke = { fill: "none", stroke: theme.muted, "stroke-width": 0.8 };
  return {
    lines: [
      el("path", {
        d: pathWithin(zeroLines, box),
        ...stroke,
        "stroke-opacity": 0.6,
        "stroke-dasharray": "2 3",
      }),
      el("rect", { ...box, ...stroke, "data-part": "frame" }),
      el("path", { d: marks.map((ends) => polyline(ends)).join(""), ...stroke }),
    ],
    inscriptions,
    bounds: enclose([grow(box, 1), ...inscriptions.map((inscription) => inscription.box)]),
  };
}
