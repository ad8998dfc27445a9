import type { Text } from "../../text/message.js";
import { inkOn } from "../shared/colors.js";
import type { LegendItem } from "../shared/legend.js";
import { textWidth } from "../shared/measure.js";
import { type Attributes, type Box, type Content, el, type Markup, translate } from "../shared/svg.js";
import { drawText, type TextBlock, textBlock } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";

export const FONT = { size: 12 };

/** One line of text in the middle of a box. */
export function centred(text: string, { x, y, width, height }: Box, attributes?: Attributes): Markup | undefined {
  const block = textBlock(text, FONT);
  return drawText(block, { x: x + width / 2, y: y + (height - block.height) / 2, anchor: "middle" }, attributes);
}

/** A column's name that reads upwards from a point. */
export function upright(block: TextBlock, x: number, y: number, attributes: Attributes): Markup | undefined {
  return drawText(
    block,
    { x: 0, y: -block.height / 2 },
    { transform: `${translate(x, y)} rotate(-90)`, ...attributes },
  );
}

/** The entry of a legend for shades side by side, each with its text. */
export function shadesKey(
  shades: readonly (readonly [text: string, fill: string])[],
  label: Text,
  theme: Theme,
): LegendItem {
  const width = Math.max(...shades.map(([text]) => textWidth(text, FONT))) + 8;
  const keyWidth = shades.length * width;
  const key = shades.map(([text, fill], k): Content => {
    const box = { x: k * width - keyWidth / 2, y: -8, width, height: 16 };
    return [
      el("rect", { ...box, fill, stroke: theme.rule, "stroke-width": 0.5 }),
      centred(text, box, { fill: inkOn(fill) }),
    ];
  });
  return { key, keyWidth, label };
}
