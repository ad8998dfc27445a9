// The display's origin is the top left corner of its cells. Poles lie to either side, and element names above.

import type { ClusterResult } from "../../../analysis/cluster/cluster-grid.js";
import { at } from "../../../grid/at.js";
import { clamp } from "../../shared/geometry.js";
import { textWidth } from "../../shared/measure.js";
import { shorten, type TextBlock, type TextPlace, textBlock } from "../../shared/text.js";
import { REVERSAL_WIDTH } from "../reversal-mark.js";
import type { BertinSettings } from "./bertin-options.js";

export interface Pole {
  readonly label: TextBlock;
  readonly preferred: boolean;
}

export interface Row {
  readonly number: number;
  readonly top: number;
  readonly height: number;
  readonly left: Pole;
  readonly right: Pole;
  readonly reversed: boolean;
}

export interface Column {
  readonly number: number;
  readonly middle: number;
  readonly label: TextBlock;
  readonly place: TextPlace;
  /** Whether the name reads upwards. Then `place` is the middle of its upper end. */
  readonly upright?: boolean;
}

export interface BertinLayout {
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
  readonly cellWidth: number;
  /** The size of the block of cells. */
  readonly width: number;
  readonly height: number;
  /** Where the left poles end and the right poles start. */
  readonly poles: { readonly left: number; readonly right: number };
  /** The outer edges of the poles and names. */
  readonly edges: { readonly left: number; readonly right: number; readonly top: number };
}

export const NUMBER_FONT = { size: 12 };
export const GAP = 7;

/** The height of the line of element numbers above the cells. */
export const NUMBERS_HEIGHT = 20;

/** The distance from an element's name to the line that leads down to its column. */
export const ELBOW = 9;

/** The width reserved for the dot beside a preferred pole. */
export const PREFERRED_WIDTH = 12;

const LABEL_SIZE = 13;
const CELL = { width: 30, narrowest: 22, height: 25 };
const POLE_WIDTH = { least: 150, most: 250 };

/** With more columns than this, the lines down from a flight of names grow too long to follow. */
const MOST_STEPPED = 30;

/** Up to this width the smallest text is still 9 pixels when the figure is shown 1,000 wide. */
const LEGIBLE_WIDTH = 1260;

const topOf = (columns: readonly Column[]): number => Math.min(...columns.map(({ place }) => place.y));

function layOutRows(
  { grid, constructs, reversed }: ClusterResult,
  wrap: number,
  { trim, highlight }: BertinSettings,
): Row[] {
  const reversedSet = new Set(reversed);
  const rows = constructs.order.map((number) => {
    const construct = at(grid.constructs, number - 1);
    const font = { size: LABEL_SIZE, bold: highlight?.constructs?.includes(number) };
    const pole = (side: "left" | "right"): Pole => ({
      label: textBlock(shorten(construct[side], trim), font, wrap),
      preferred: construct.preferred === side || construct.preferred === "both",
    });
    const [left, right] = [pole("left"), pole("right")];
    return {
      number,
      left,
      right,
      reversed: reversedSet.has(number),
      needs: Math.ceil(Math.max(left.label.height, right.label.height)) + 4,
    };
  });
  // Rows of one height give every construct the same weight to the eye. Only a label of over two lines stretches its own.
  const usual = clamp(Math.max(...rows.map(({ needs }) => needs)), CELL.height, 36);
  let top = 0;
  return rows.map(({ needs, ...row }) => {
    const height = Math.max(usual, needs);
    top += height;
    return { ...row, top: top - height, height };
  });
}

/**
 * Names that fit their columns stand straight above them. Otherwise they rise in two flights of steps towards the
 * middle, the left half reading up to its columns and the right half away from them, so that all text stays horizontal.
 * Many names stand upright instead, where that takes less space.
 */
function layOutColumns(
  { grid, elements }: ClusterResult,
  cellWidth: number,
  overhang: { readonly start: number; readonly end: number },
  { trim, highlight }: BertinSettings,
): Column[] {
  const count = elements.order.length;
  const name = (number: number, wrap?: number): TextBlock =>
    textBlock(
      shorten(at(grid.elements, number - 1), trim),
      { size: LABEL_SIZE, bold: highlight?.elements?.includes(number) },
      wrap,
    );
  if (elements.order.every((number) => name(number).width <= cellWidth - 4)) {
    return elements.order.map((number, k) => {
      const [middle, label] = [(k + 0.5) * cellWidth, name(number)];
      return { number, middle, label, place: { x: middle, y: -NUMBERS_HEIGHT - label.height, anchor: "middle" } };
    });
  }
  const flight = (numbers: readonly number[], anchor: "start" | "end"): Column[] => {
    let y = -NUMBERS_HEIGHT - 2;
    return numbers.map((number, step) => {
      const inset = (step + 0.5) * cellWidth;
      const label = name(number, overhang[anchor] + inset - ELBOW);
      y -= Math.max(label.height, LABEL_SIZE) + (label.lines.length > 1 ? 5 : 2);
      const middle = anchor === "end" ? inset : count * cellWidth - inset;
      return { number, middle, label, place: { x: middle + (anchor === "end" ? -ELBOW : ELBOW), y, anchor } };
    });
  };
  const half = Math.ceil(count / 2);
  const stepped = [
    ...flight(elements.order.slice(0, half), "end"),
    ...flight(elements.order.slice(half).reverse(), "start").reverse(),
  ];
  if (count <= MOST_STEPPED) return stepped;
  const upright = elements.order.map((number, k): Column => {
    const [middle, label] = [(k + 0.5) * cellWidth, name(number)];
    const place = { x: middle, y: -NUMBERS_HEIGHT - 2 - label.width, anchor: "middle" } as const;
    return { number, middle, label, place, upright: true };
  });
  return topOf(upright) > topOf(stepped) ? upright : stepped;
}

/** Places the rows, columns and labels. `valueWidth` is the widest rating's, and `treeDepth` is the width of the constructs' tree. */
export function layOutBertin(
  result: ClusterResult,
  valueWidth: number,
  treeDepth: number,
  settings: BertinSettings,
): BertinLayout {
  const count = result.elements.order.length;
  const dotWidth = result.grid.constructs.some(({ preferred }) => preferred && preferred !== "none")
    ? PREFERRED_WIDTH
    : 0;
  const numbersWidth = dotWidth + textWidth(String(result.constructs.order.length), NUMBER_FONT) + 2 * GAP;
  const marksWidth = dotWidth + GAP + (result.reversed.length > 0 ? REVERSAL_WIDTH : 0);
  const spare = LEGIBLE_WIDTH - numbersWidth - marksWidth - treeDepth;
  const narrowest = Math.max(CELL.narrowest, valueWidth + 8, textWidth(String(count), NUMBER_FONT) + 5);
  const cellWidth = Math.ceil(clamp((spare - 2 * POLE_WIDTH.most) / count, narrowest, CELL.width));
  const width = count * cellWidth;
  const wrap = clamp((spare - width) / 2, POLE_WIDTH.least, POLE_WIDTH.most);

  const rows = layOutRows(result, wrap, settings);
  const columns = layOutColumns(
    result,
    cellWidth,
    { end: wrap + numbersWidth, start: wrap + marksWidth + treeDepth },
    settings,
  );
  const poles = { left: -numbersWidth, right: width + marksWidth };
  const last = at(rows, rows.length - 1);
  const reach = (anchor: "start" | "end"): number[] =>
    columns.flatMap(({ place, label }) =>
      place.anchor === anchor ? [place.x + (anchor === "end" ? -label.width : label.width)] : [],
    );
  return {
    rows,
    columns,
    cellWidth,
    width,
    height: last.top + last.height,
    poles,
    edges: {
      left: Math.min(...rows.map(({ left }) => poles.left - left.label.width), ...reach("end")),
      right: Math.max(...rows.map(({ right }) => poles.right + right.label.width), ...reach("start")),
      top: topOf(columns),
    },
  };
}
