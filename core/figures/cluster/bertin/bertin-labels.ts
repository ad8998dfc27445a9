import { msg } from "../../../text/message.js";
import type { LegendItem } from "../../shared/legend.js";
import { type Content, el, type Markup, polyline, translate } from "../../shared/svg.js";
import { drawText, textBlock } from "../../shared/text.js";
import type { Theme } from "../../shared/themes.js";
import { REVERSAL_WIDTH, reversalMark } from "../reversal-mark.js";
import {
  type BertinLayout,
  type Column,
  ELBOW,
  GAP,
  NUMBER_FONT,
  NUMBERS_HEIGHT,
  type Pole,
  PREFERRED_WIDTH,
  type Row,
} from "./bertin-layout.js";

function preferredMark(x: number, y: number, theme: Theme): Markup {
  return el("circle", { cx: x, cy: y, r: 3, fill: theme.preferred, "data-part": "preferred" });
}

/** The legend's entry for the dot beside a preferred pole. */
export function preferredLegend(theme: Theme): LegendItem {
  return { key: preferredMark(0, 0, theme), keyWidth: 8, label: msg("preferred pole") };
}

/** A construct's number, its poles and their marks. */
export function drawPoles(row: Row, { poles, width }: BertinLayout, theme: Theme): Content {
  const middle = row.top + row.height / 2;
  const digits = textBlock(String(row.number), NUMBER_FONT);
  const pole = ({ label, preferred }: Pole, x: number, anchor: "start" | "end"): Content => [
    drawText(
      label,
      { x, y: middle - label.height / 2, anchor },
      { fill: label.font.bold ? theme.highlight : undefined },
    ),
    preferred && preferredMark(x + (anchor === "end" ? 1 : -1) * (PREFERRED_WIDTH - 4), middle, theme),
  ];
  return [
    pole(row.left, poles.left, "end"),
    drawText(digits, { x: -GAP, y: middle - digits.height / 2, anchor: "end" }, { fill: theme.muted }),
    row.reversed && reversalMark(width + REVERSAL_WIDTH / 2 + 3, middle, theme),
    pole(row.right, poles.right, "start"),
  ];
}

/** An element's name and number, and the line that joins them. */
export function drawName({ number, middle, label, place, upright }: Column, theme: Theme): Markup {
  const fill = label.font.bold ? theme.highlight : undefined;
  const level = place.y + label.height / 2;
  const tip = middle + ((place.x - middle) * (ELBOW - 4)) / ELBOW;
  return el(
    "g",
    { "data-element": number },
    upright
      ? drawText(
          label,
          { x: 0, y: -label.height / 2 },
          { fill, transform: `${translate(middle, place.y + label.width)} rotate(-90)` },
        )
      : drawText(label, place, { fill }),
    place.anchor !== "middle" &&
      label.width > 0 &&
      el("path", {
        d: polyline([
          [tip, level],
          [middle, level],
          [middle, -NUMBERS_HEIGHT],
        ]),
        fill: "none",
        stroke: theme.muted,
        "stroke-width": 0.6,
      }),
    drawText(
      textBlock(String(number), NUMBER_FONT),
      { x: middle, y: 2 - NUMBERS_HEIGHT, anchor: "middle" },
      { fill: theme.muted },
    ),
  );
}
