import type { Position } from "../../../analysis/biplot/dimensions.js";
import { refuseBeyond } from "../../../options/resolve.js";
import { type Font, textWidth } from "../measure.js";
import { type Attributes, type Content, el, type Markup, type Point } from "../svg.js";
import { drawText, type TextBlock, type TextPlace, textBlock } from "../text.js";
import type { Theme } from "../themes.js";
import { MOST_LABELS } from "./map-options.js";
import type { Shown } from "./option-kinds.js";
import { arrowhead, drawSymbol, type GroupLook } from "./symbols.js";

export interface Label {
  readonly text: string;
  readonly font: Font;
  readonly color: string;
  /** A hidden label still takes up its space, so that hiding it does not move the others. */
  readonly shown: boolean;
}

/** One point of a map: an element, a construct's pole, or an item of a table. */
export interface Spot {
  /** The `data-` attributes of all its marks. */
  readonly data: Attributes;
  /** For its tooltip. */
  readonly name: string;
  readonly position: Position;
  readonly radius: number;
  readonly color: string;
  /** The groups that it is in. The first gives its shape, and each further one an outline round it. */
  readonly looks: readonly GroupLook[];
  readonly hollow: boolean;
  /** The colour of a ring round it, which also underlines its label. */
  readonly highlight: string | undefined;
  readonly shown: boolean;
  readonly label: Label | undefined;
}

/** A spot on the canvas. One that lies beyond the frame is put at its edge. */
export interface PlacedSpot {
  readonly spot: Spot;
  readonly at: Point;
  /** With its outlines and its ring. */
  readonly radius: number;
  readonly beyond: boolean;
}

const RING_GAP = 2.6;
const MOST_OUTLINES = 3;

/** Whether an option that says which items to show includes the one with this number. */
export function isShown(shown: Shown, number: number): boolean {
  return shown === "all" || (shown !== "none" && shown.includes(number));
}

/** Returns the option's value, after checking that every item it names exists. */
export function checkShown(option: string, shown: Shown, count: number, noun: "construct" | "element" | "item"): Shown {
  if (typeof shown !== "string") refuseBeyond(option, shown, count, noun);
  return shown;
}

/** The labels to show by default: all of them, or only the chosen ones if there are many items. */
export function usualLabels(count: number, chosen: readonly number[]): Shown {
  return count <= MOST_LABELS ? "all" : chosen;
}

/** The label of one of `count` items. With many items a hidden label is dropped, because reserving space for it would enlarge the map. */
export function labelAmong(count: number, label: Label): Label | undefined {
  return label.text.trim() !== "" && (label.shown || count <= MOST_LABELS) ? label : undefined;
}

/** A label wrapped at a width. One that is longer than a few lines gets wider rather than taller. */
export function wrapLabel({ text, font }: Label, width: number): TextBlock {
  return textBlock(text, font, Math.max(width, Math.sqrt((textWidth(text, font) * width) / 4)));
}

export function drawLabel(spot: Spot, block: TextBlock, place: TextPlace, attributes?: Attributes): Markup | undefined {
  const decoration = spot.highlight && "underline";
  return drawText(block, place, {
    fill: spot.label?.color,
    "text-decoration": decoration,
    ...attributes,
    ...spot.data,
  });
}

function outlinesOf({ looks }: Spot): readonly GroupLook[] {
  return looks.slice(1, 1 + MOST_OUTLINES);
}

/** The radius of all that is drawn for a spot. A triangle or a star reaches further than a circle of its area. */
export function outerRadius(spot: Spot): number {
  const reach = spot.looks.some(({ shape }) => shape > 0) ? 1.3 : 1;
  return reach * (spot.radius + RING_GAP * outlinesOf(spot).length) + (spot.highlight ? RING_GAP + 1 : 0);
}

export function drawSpot({ spot, at, radius, beyond }: PlacedSpot, { background }: Theme): Content {
  if (!spot.shown || spot.radius === 0) return undefined;
  const paint = spot.hollow
    ? { fill: background, stroke: spot.color, "stroke-width": 1.5 }
    : { fill: spot.color, stroke: background, "stroke-width": 0.7 };
  const attributes = { ...paint, "data-part": "point", ...spot.data };
  const title = el("title", {}, spot.name);
  if (beyond) return el("path", { d: arrowhead(at, 2.2 * spot.radius), ...attributes }, title);
  return [
    outlinesOf(spot).map(({ shape, color }, i) =>
      drawSymbol(shape, at, spot.radius + RING_GAP * (i + 1), { fill: "none", stroke: color, ...spot.data }),
    ),
    spot.highlight &&
      drawSymbol(0, at, radius - 0.7, { fill: "none", stroke: spot.highlight, "stroke-width": 1.4, ...spot.data }),
    drawSymbol(spot.looks[0]?.shape ?? 0, at, spot.radius, attributes, title),
  ];
}
