// The poles most often said of one element, as bars that go with the shared map.
import type { SaidPole } from "../../analysis/study/results.js";
import type { Language } from "../../text/language.js";
import { msg, quoteWhole } from "../../text/message.js";
import { type Box, type Content, el } from "../shared/svg.js";
import { drawText, fittedBlock, textBlock } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";
import type { Drawn } from "./axis-ends.js";

interface Said {
  readonly name: string;
  readonly poles: readonly SaidPole[];
  /** The number of grids in all. */
  readonly count: number;
  readonly color: string;
  readonly theme: Theme;
}

const FONT = { size: 13 };
const BAR = { width: 64, height: 10 };
const GAP = 8;
const COLUMN_GAP = 28;

/** From this width the list has two columns. */
const TWO_COLUMNS = 540;

export function drawSaid(
  { name, poles, count, color, theme }: Said,
  place: Omit<Box, "height">,
  { format }: Language,
): Drawn {
  const { x, y: top, width } = place;
  const element = quoteWhole(name);
  const title =
    poles.length > 0
      ? msg("What is most often said of {element}", { element })
      : msg("No one rates {element} towards a pole of their own", { element });
  const heading = fittedBlock(format(title), { size: 14, bold: true }, width);
  const columns = width < TWO_COLUMNS ? 1 : 2;
  const [perColumn, columnWidth] = [Math.ceil(poles.length / columns), (width + COLUMN_GAP) / columns - COLUMN_GAP];
  const shares = poles.map(({ grids }) => textBlock(format(msg("{grids} of {count}", { grids, count })), { size: 12 }));
  const indent = BAR.width + 2 * GAP + Math.max(0, ...shares.map((block) => block.width));
  const start = top + heading.height + GAP;
  let [y, bottom] = [start, start];
  const lines = poles.map(({ pole, grids }, i): Content => {
    if (i % perColumn === 0) y = start;
    const [left, line] = [x + Math.floor(i / perColumn) * (columnWidth + COLUMN_GAP), y];
    const [label, share] = [fittedBlock(pole, FONT, columnWidth - indent), shares[i]];
    y += label.height + 4;
    bottom = Math.max(bottom, y);
    const bar = { x: left, y: line + 3, height: BAR.height };
    return [
      el("rect", { ...bar, width: BAR.width, fill: theme.rule, "fill-opacity": 0.6 }),
      el("rect", { ...bar, width: (BAR.width * grids) / count, fill: color }),
      share && drawText(share, { x: left + indent - GAP, y: line + 1, anchor: "end" }, { fill: theme.muted }),
      drawText(label, { x: left + indent, y: line }),
    ];
  });
  return {
    markup: el("g", { "data-part": "said" }, drawText(heading, { x, y: top }), lines),
    box: { x, y: top, width, height: bottom - top },
  };
}
