import { max, sum } from "d3-array";
import { distance } from "../geometry.js";
import { type Content, el, type Point, polyline } from "../svg.js";
import { halo, type TextBlock } from "../text.js";
import type { Theme } from "../themes.js";
import type { Placement, Site } from "./place-labels.js";
import { drawLabel, type PlacedSpot, type Spot, wrapLabel } from "./spots.js";

/** The labels of points that are too close to tell apart, stacked in a column. Most lists have a single entry. */
export interface LabelList extends Site {
  readonly entries: readonly { readonly spot: Spot; readonly block: TextBlock }[];
}

const SAME_PLACE = 2.5;
const LONGEST_LIST = 10;

/** The width of a list's bracket. */
const BRACKET = 5;

/** The space above and below a label of several lines, so that its neighbour is not read as one more line. */
function marginOf({ lines }: TextBlock): number {
  return lines.length > 1 ? 3 : 0;
}

export function labelLists(spots: readonly PlacedSpot[], labelWidth: number): LabelList[] {
  const places: { at: Point; radius: number; entries: LabelList["entries"][number][] }[] = [];
  for (const { spot, at, radius } of spots) {
    if (!spot.label) continue;
    const entry = { spot, block: wrapLabel(spot.label, labelWidth) };
    const shared = places.find((place) => place.entries.length < LONGEST_LIST && distance(place.at, at) < SAME_PLACE);
    if (shared) {
      shared.entries.push(entry);
      shared.radius = Math.max(shared.radius, radius + distance(shared.at, at));
    } else places.push({ at, radius, entries: [entry] });
  }
  return places.map(({ at, radius, entries }) => ({
    at,
    radius,
    entries,
    isList: entries.length > 1,
    width: (max(entries, ({ block }) => block.width) ?? 0) + (entries.length > 1 ? BRACKET : 0),
    height: sum(entries, ({ block }) => block.height + 2 * marginOf(block)),
  }));
}

/** Draws a list's leader and bracket. Its text is returned separately, so that all text can go on top. */
export function drawLabelList(
  list: LabelList,
  { box, leader }: Placement,
  theme: Theme,
): { lines: Content; text: Content } {
  const first = list.entries.find(({ spot }) => spot.label?.shown);
  if (!first) return { lines: undefined, text: undefined };
  const offset = box.x + box.width / 2 - list.at[0];
  const anchor = !list.isList && Math.abs(offset) < box.width / 2 ? "middle" : offset > 0 ? "start" : "end";
  const inset = list.isList ? BRACKET : 0;
  const x = { start: box.x + inset, middle: box.x + box.width / 2, end: box.x + box.width - inset }[anchor];
  let y = box.y;
  const text = list.entries.map(({ spot, block }) => {
    const top = y + marginOf(block);
    y = top + block.height + marginOf(block);
    return spot.label?.shown && drawLabel(spot, block, { x, y: top, anchor }, halo(theme.background));
  });

  const [edge, inwards] = offset > 0 ? [box.x, 3] : [box.x + box.width, -3];
  const [top, bottom] = [box.y + 1, box.y + box.height - 1];
  const bracket: Point[] = [
    [edge + inwards, top],
    [edge, top],
    [edge, bottom],
    [edge + inwards, bottom],
  ];
  const stroke = { fill: "none", stroke: first.spot.label?.color, "stroke-width": 0.7 };
  const lines = [
    leader && el("path", { d: polyline(leader), ...stroke, "data-part": "leader", ...first.spot.data }),
    list.isList && el("path", { d: polyline(bracket), ...stroke }),
  ];
  return { lines, text };
}
