// The labels of the self-identity plot: names beside the points where they fit, and otherwise numbers with a key.
import { max } from "d3-array";
import { at } from "../../grid/at.js";
import type { Language } from "../../text/language.js";
import { msg } from "../../text/message.js";
import type { Segment } from "../shared/geometry.js";
import { drawLabelList, labelLists } from "../shared/map/label-lists.js";
import { MOST_LABELS } from "../shared/map/map-options.js";
import { isTangled, placeLabels } from "../shared/map/place-labels.js";
import type { PlacedSpot } from "../shared/map/spots.js";
import { textWidth } from "../shared/measure.js";
import type { Box, Content, Point } from "../shared/svg.js";
import { drawText, fittedBlock, textBlock } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";
import { FONT, type Role, roleColor, SMALL } from "./marks.js";

/** An element on the plot. */
export interface Placed {
  readonly number: number;
  readonly name: string;
  readonly role: Role | undefined;
  readonly at: Point;
}

interface Labels {
  readonly lines: Content;
  readonly text: Content;
  /** The elements that are labelled by number, and need the key. */
  readonly keyed: readonly Placed[];
  /** Whether some have no label at all. */
  readonly isPartial: boolean;
}

const LABEL_WIDTH = 130;
/** Names are easy to follow while they fill no more of the plot than this. */
const FULLEST = 0.16;

/** Labels every point by name, or else the others by number, or else only the self and the ideal. */
export function labelPoints(
  points: readonly Placed[],
  frame: Box,
  guides: readonly Segment[],
  theme: Theme,
  { format }: Language,
): Labels {
  const attempt = (
    textOf: (point: Placed) => string,
    isStrict: boolean,
  ): Pick<Labels, "lines" | "text"> | undefined => {
    const spots = points.map((point): PlacedSpot => {
      const { number, name, role } = point;
      const [text, radius] = [textOf(point), role ? 9 : 4];
      const color = role ? roleColor(role, theme) : theme.ink;
      const font = role ? { ...FONT, bold: true } : text === name ? FONT : SMALL;
      const label = text ? { text, font, color, shown: true } : undefined;
      const plain = { looks: [], hollow: false, highlight: undefined, shown: true };
      const spot = { ...plain, data: { "data-element": number }, name, position: point.at, radius, color, label };
      return { spot, at: point.at, radius, beyond: false };
    });
    const lists = labelLists(spots, LABEL_WIDTH);
    const area = lists.reduce((sum, { width, height }) => sum + width * height, 0);
    if (isStrict && area > FULLEST * frame.width * frame.height) return undefined;
    const places = placeLabels(lists, { frame, texts: [], points: spots, dots: [], lines: guides, firmLines: [] });
    if (!places || (isStrict && isTangled(places))) return undefined;
    const drawn = lists.map((list, i) => drawLabelList(list, at(places, i), theme));
    return { lines: drawn.map(({ lines }) => lines), text: drawn.map(({ text }) => text) };
  };

  const roleNames = { self: format(msg("self")), ideal: format(msg("ideal")) };
  const isFew = points.length <= MOST_LABELS;
  const named = isFew && attempt(({ name }) => name, true);
  if (named) return { ...named, keyed: [], isPartial: false };
  const numbered = isFew && attempt(({ number, role }) => (role ? roleNames[role] : String(number)), false);
  if (numbered) return { ...numbered, keyed: points.filter(({ role }) => !role), isPartial: false };
  return {
    lines: undefined,
    text: undefined,
    ...attempt(({ role }) => (role ? roleNames[role] : ""), false),
    keyed: [],
    isPartial: true,
  };
}

/** The numbers and their names in columns, from the left edge `x` and the top `y`. */
export function drawKey(
  points: readonly Placed[],
  { x, y, width }: Omit<Box, "height">,
): { markup: Content; height: number } {
  const indent = textWidth(String(points.at(-1)?.number), FONT) + 6;
  const widest = Math.min(240, max(points, ({ name }) => textWidth(name, FONT)) ?? 0);
  const columns = Math.max(1, Math.floor(width / (indent + 0.8 * widest + 24)));
  const perColumn = Math.ceil(points.length / columns);
  let [top, height] = [0, 0];
  const markup = points.map(({ number, name }, i) => {
    if (i % perColumn === 0) top = 0;
    const left = x + (Math.floor(i / perColumn) * width) / columns + indent;
    const block = fittedBlock(name, FONT, width / columns - indent - 8);
    const entry = [
      drawText(textBlock(String(number), { ...FONT, bold: true }), { x: left - 6, y: y + top, anchor: "end" }),
      drawText(block, { x: left, y: y + top }, { "data-element": number }),
    ];
    top += block.height + 3;
    height = Math.max(height, top);
    return entry;
  });
  return { markup, height };
}
