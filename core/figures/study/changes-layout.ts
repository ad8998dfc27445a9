// The matrix of changes. On a page each row has its poles on either side. Where that is too wide, each construct is
// written above its row, and the columns go on in further bands.
import { max, range } from "d3-array";
import { type Construct, constructLabel } from "../../grid/grid.js";
import type { Language } from "../../text/language.js";
import { msg } from "../../text/message.js";
import { type TextBlock, type TextPlace, textBlock } from "../shared/text.js";
import { FONT } from "./keys.js";

export interface ChangeRow {
  /** The top and the height of its cells. */
  readonly y: number;
  readonly height: number;
  readonly labels: readonly (readonly [TextBlock, TextPlace])[];
}

/** Some columns with all the rows. Its cells start at x = 0. */
export interface Band {
  /** Their indices. The column of means comes after the last element's. */
  readonly columns: readonly number[];
  /** The foot of the columns' names. */
  readonly top: number;
  /** The last is the row of means. */
  readonly rows: readonly ChangeRow[];
}

export interface ChangesLayout {
  readonly bands: readonly Band[];
  readonly cellWidth: number;
  readonly heads: readonly TextBlock[];
  /** `numbered` heads need a key. */
  readonly headStyle: "level" | "upright" | "numbered";
  readonly left: number;
  readonly width: number;
  readonly height: number;
}

const CELL = { height: 25, widest: 76 };
const POLE_WIDTH = 190;
const UPRIGHT_LENGTH = 170;
const GAP = 8;

/** Level names may widen the figure up to `easy`. Past `legible` its text would be too small on a page. */
const WIDTH = { easy: 960, legible: 1260 };

const widest = (blocks: readonly TextBlock[]): number => max(blocks, ({ width }) => width) ?? 0;
const tallest = (blocks: readonly TextBlock[]): number => max(blocks, ({ height }) => height) ?? 0;

function headsOf(
  names: readonly string[],
  numbers: readonly number[],
  narrowest: number,
  share: number,
  meanLabel: string,
): Pick<ChangesLayout, "cellWidth" | "heads" | "headStyle"> {
  const wrapped = (texts: readonly string[], width: number): TextBlock[] =>
    [...texts, meanLabel].map((text) => textBlock(text, FONT, width));
  const level = wrapped(names, Math.min(CELL.widest, share) - GAP);
  if (widest(level) + GAP <= Math.min(CELL.widest + 12, share) && level.every(({ lines }) => lines.length <= 3)) {
    return { cellWidth: Math.max(narrowest, Math.ceil(widest(level)) + GAP), heads: level, headStyle: "level" };
  }
  const turned = wrapped(names, UPRIGHT_LENGTH);
  if (turned.every(({ lines }) => lines.length <= 2)) {
    return { cellWidth: Math.max(narrowest, Math.ceil(tallest(turned)) + 2), heads: turned, headStyle: "upright" };
  }
  return { cellWidth: Math.max(narrowest, 38), heads: wrapped(numbers.map(String), Infinity), headStyle: "numbered" };
}

/** `narrowest` is the width that the cells' text needs, and `maxWidth` the most that the figure may have. */
export function layOutChanges(
  constructs: readonly Construct[],
  names: readonly string[],
  numbers: readonly number[],
  narrowest: number,
  maxWidth: number,
  { format }: Language,
): ChangesLayout {
  const meanLabel = format(msg("Mean"));
  const count = names.length + 1;
  const limit = Math.min(maxWidth, WIDTH.legible);
  const poles = [...constructs, { left: meanLabel, right: "" }].map(
    ({ left, right }) => [textBlock(left, FONT, POLE_WIDTH), textBlock(right, FONT, POLE_WIDTH)] as const,
  );
  const before = widest(poles.map(([left]) => left)) + GAP;
  const sides = before + widest(poles.map(([, right]) => right)) + GAP;
  const beside = headsOf(names, numbers, narrowest, (Math.min(maxWidth, WIDTH.easy) - sides) / count, meanLabel);
  const isStacked = sides + count * beside.cellWidth > limit;
  const head = isStacked
    ? headsOf(names, numbers, narrowest, Math.min(maxWidth, WIDTH.easy) / count, meanLabel)
    : beside;
  const bandCount = isStacked ? Math.ceil(count / Math.max(1, Math.floor(limit / head.cellWidth))) : 1;
  const perBand = Math.ceil(count / bandCount);
  const cellsWidth = perBand * head.cellWidth;
  const above = isStacked
    ? [...constructs.map(constructLabel), meanLabel].map((label) =>
        textBlock(label, FONT, Math.max(cellsWidth, Math.min(limit, 420))),
      )
    : [];

  let y = 0;
  const bands = range(0, count, perBand).map((start): Band => {
    const heads = head.heads.slice(start, start + perBand);
    y += (start > 0 ? 28 : 0) + (head.headStyle === "upright" ? widest(heads) : tallest(heads));
    const top = y;
    y += 5;
    const rows = poles.map(([left, right], i): ChangeRow => {
      const label = above[i];
      const height = label ? CELL.height : Math.max(CELL.height, tallest([left, right]) + 4);
      const cellTop = y + (label ? label.height + 8 : 0);
      y = cellTop + height;
      const labels: ChangeRow["labels"] = label
        ? [[label, { x: 0, y: cellTop - label.height - 2 }]]
        : [
            [left, { x: -GAP, y: cellTop + (height - left.height) / 2, anchor: "end" }],
            [right, { x: cellsWidth + GAP, y: cellTop + (height - right.height) / 2 }],
          ];
      return { y: cellTop, height, labels };
    });
    return { columns: range(start, start + heads.length), top, rows };
  });
  const width = isStacked ? Math.max(cellsWidth, widest(above)) : sides + cellsWidth;
  return { ...head, bands, left: isStacked ? 0 : -before, width, height: y };
}
