// The poles that name the four ends of a map's axes, written outside its frame.
import type { AxisEnds, Pair } from "../../analysis/study/results.js";
import type { Viewport } from "../shared/map/viewport.js";
import { type Box, type Content, el, enclose, type Point, translate } from "../shared/svg.js";
import { drawText, fittedBlock, type TextPlace } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";

export interface Drawn {
  readonly markup: Content;
  readonly box: Box;
}

const FONT = { size: 13, bold: true };

/** From the frame to the text, with the arrow between them. */
const REACH = 22;
const SIDE_WIDTH = 135;
const LINE_GAP = 5;

/** The width that the ends take beside the frame. */
export const ROOM_FOR_ENDS = 2 * (REACH + SIDE_WIDTH);

/** Which way each end's arrow points, in degrees from the right. */
const TURNS = { right: 0, bottom: 90, left: 180, top: 270 };
type Side = keyof typeof TURNS;

/** A column of poles. `middle` says how much of its height lies above `place.y`. */
function column(poles: readonly string[], width: number, place: Required<TextPlace>, middle: number): Drawn {
  const blocks = poles.map((pole) => fittedBlock(pole, FONT, width));
  const height = blocks.reduce((sum, block) => sum + block.height + LINE_GAP, -LINE_GAP);
  const widest = Math.max(...blocks.map((block) => block.width));
  const top = place.y - middle * height;
  let y = top;
  const markup = blocks.map((block) => {
    y += block.height + LINE_GAP;
    return drawText(block, { ...place, y: y - block.height - LINE_GAP });
  });
  const x = place.x - widest * { start: 0, middle: 0.5, end: 1 }[place.anchor];
  return { markup, box: { x, y: top, width: widest, height } };
}

/** Poles in rows that are centred on `x`, with a dot between neighbours. No pole is split between rows unless it must be. */
function rows(poles: readonly string[], width: number, [x, y]: Point, middle: number): Drawn {
  const lines: string[] = [];
  for (const pole of poles) {
    const joined = `${lines.at(-1)} · ${pole}`;
    if (lines.length > 0 && fittedBlock(joined, FONT, width).lines.length === 1) lines[lines.length - 1] = joined;
    else lines.push(pole);
  }
  return column(lines, width, { x, y, anchor: "middle" }, middle);
}

/** With `beside` the left and right ends stand beside the frame. On a narrow figure they go under it. */
export function drawAxisEnds(ends: Pair<AxisEnds>, view: Viewport, beside: boolean, theme: Theme): Drawn {
  const { x, y, width, height } = view.box;
  const [[x0, y0], [x1, y1]] = [view.place([0, 0]), view.place([1, 1])];
  const [across, up] = ends;
  const poles: Record<Side, readonly string[]> = {
    left: x1 > x0 ? across.negative : across.positive,
    right: x1 > x0 ? across.positive : across.negative,
    top: y1 < y0 ? up.positive : up.negative,
    bottom: y1 < y0 ? up.negative : up.positive,
  };
  const drawn: Drawn[] = [];
  const add = (side: Side, [tipX, tipY]: Point, text: () => Drawn): void => {
    if (poles[side].length === 0) return;
    const { markup, box } = text();
    const transform = `${translate(tipX, tipY)} rotate(${TURNS[side]})`;
    const arrow = el("path", { d: "M0 0L-9 -5V5Z", fill: theme.muted, transform });
    const group = el("g", { "data-part": "axis-end", "data-end": side }, arrow, markup);
    drawn.push({ markup: group, box: enclose([box, { x: tipX, y: tipY, width: 0, height: 0 }]) });
  };
  const [right, bottom, tip] = [x + width, y + height, REACH - 8];
  const room = 2 * Math.min(x0 - x, right - x0);
  add("top", [x0, y - tip], () => rows(poles.top, room, [x0, y - REACH + 3], 1));
  add("bottom", [x0, bottom + tip], () => rows(poles.bottom, room, [x0, bottom + REACH - 3], 0));
  const above = enclose([view.box, ...drawn.map(({ box }) => box)]);
  const [level, middle] = beside ? [y0, 0.5] : [above.y + above.height + 16, 0];
  const side = beside ? SIDE_WIDTH : width / 2 - REACH;
  const [toTip, toText] = beside ? [tip, REACH] : [0, -15];
  const tipY = beside ? level : level + 8;
  add("left", [x - toTip, tipY], () =>
    column(poles.left, side, { x: x - toText, y: level, anchor: beside ? "end" : "start" }, middle),
  );
  add("right", [right + toTip, tipY], () =>
    column(poles.right, side, { x: right + toText, y: level, anchor: beside ? "start" : "end" }, middle),
  );
  return { markup: drawn.map(({ markup }) => markup), box: enclose([view.box, ...drawn.map(({ box }) => box)]) };
}
