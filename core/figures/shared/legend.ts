import type { Language } from "../../text/language.js";
import type { Text } from "../../text/message.js";
import { type Content, el, type Markup, translate } from "./svg.js";
import { drawText, LINE_HEIGHT, textBlock } from "./text.js";

/** One entry of a legend. */
export interface LegendItem {
  /** A sample of the mark, drawn about (0, 0), at most 16 high. */
  readonly key: Content;
  /** The sample's width; 26 unless given. */
  readonly keyWidth?: number;
  readonly label: Text;
}

const FONT = { size: 12 };
const KEY_GAP = 7;
const ITEM_GAP = 22;
const ROW_GAP = 7;

/** The entry for a number or a code that stands in the figure for a label that would not fit. */
export function numberKey(number: number | string, label: Text): LegendItem {
  const block = textBlock(String(number), { ...FONT, bold: true });
  return { key: drawText(block, { x: 0, y: -block.height / 2, anchor: "middle" }), keyWidth: block.width, label };
}

/** Entries side by side from (0, 0), flowing onto further rows at `width`. */
export function drawLegend(
  items: readonly LegendItem[],
  width: number,
  { format }: Language,
): { markup: Markup; height: number } {
  let [x, y, rowHeight] = [0, 0, 0];
  const entries = items.map(({ key, keyWidth = 26, label }) => {
    const block = textBlock(format(label), FONT, width - keyWidth - KEY_GAP);
    const itemWidth = keyWidth + KEY_GAP + block.width;
    if (x > 0 && x + itemWidth > width) [x, y, rowHeight] = [0, y + rowHeight + ROW_GAP, 0];
    const entry = [
      el("g", { transform: translate(x + keyWidth / 2, y + (FONT.size * LINE_HEIGHT) / 2) }, key),
      drawText(block, { x: x + keyWidth + KEY_GAP, y }),
    ];
    x += itemWidth + ITEM_GAP;
    rowHeight = Math.max(rowHeight, block.height, FONT.size * LINE_HEIGHT);
    return entry;
  });
  return { markup: el("g", { "data-part": "legend" }, entries), height: y + rowHeight };
}
