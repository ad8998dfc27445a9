import { sum } from "d3-array";
import { groupLabel } from "../../../analysis/biplot/groups.js";
import { at } from "../../../grid/at.js";
import { type Message, msg, verbatim } from "../../../text/message.js";
import { boxAround, grow, holds, type Segment } from "../geometry.js";
import type { LegendItem } from "../legend.js";
import { type Box, type Content, el, enclose } from "../svg.js";
import type { Theme } from "../themes.js";
import type { Inscription } from "./axes.js";
import { drawLabelList, type LabelList, labelLists } from "./label-lists.js";
import { type MapSettings, MOST_LABELS } from "./map-options.js";
import { isTangled, type Placement, placeLabels, plainPlacement } from "./place-labels.js";
import { drawSpot, outerRadius, type PlacedSpot, type Spot, wrapLabel } from "./spots.js";
import { drawSymbol, type GroupLook } from "./symbols.js";
import { type Extent, edgePoint, type Viewport, viewportOf } from "./viewport.js";

/** What else a map has inside its frame. */
interface Scenery {
  readonly inscriptions: readonly Inscription[];
  /** Faint and strong lines. A label covers one only if it has no better place. */
  readonly segments: readonly Segment[];
  readonly firmSegments: readonly Segment[];
}

interface ScatterPlan<Extras extends Scenery> {
  readonly extent: Extent;
  /** The frame's longer side. It grows up to `roomy` to untangle leaders, and past that only to fit the labels in. */
  readonly size: { readonly usual: number; readonly roomy: number };
  /** Points whose labels go beside them. */
  readonly spots: readonly Spot[];
  /** Minor points, whose labels are placed separately. */
  readonly dots: readonly Spot[];
  readonly scenery: (view: Viewport, spots: readonly PlacedSpot[]) => Extras;
}

/** Points and their labels, in a frame that is large enough for them. */
export interface Scatter<Extras extends Scenery = Scenery> {
  readonly view: Viewport;
  readonly spots: readonly PlacedSpot[];
  readonly dots: readonly PlacedSpot[];
  readonly lists: readonly LabelList[];
  readonly placements: readonly Placement[];
  readonly scenery: Extras;
}

/** Labels are easy to follow while they fill no more of the frame than this. */
const FULLEST = 0.18;
const GROWTH = 1.25;

/** Labels wrap sooner inside the frame than outside, so that all of one stays near its point. */
const NARROWER = 0.8;

function placeSpot(spot: Spot, view: Viewport): PlacedSpot {
  const point = view.place(spot.position);
  const beyond = !holds(grow(view.box, 1), boxAround(point, 0));
  const radius = beyond ? 2.2 * spot.radius : outerRadius(spot);
  return { spot, at: beyond ? edgePoint(grow(view.box, -1), point) : point, radius, beyond };
}

/** Lays out a map, enlarging the frame until every label fits. */
export function layoutScatter<Extras extends Scenery>(
  plan: ScatterPlan<Extras>,
  settings: MapSettings,
): Scatter<Extras> {
  const labelWidth = NARROWER * settings.labelWidth;
  const blocks = plan.spots.flatMap(({ label }) => (label ? [wrapLabel(label, labelWidth)] : []));
  const needed = settings.avoidOverlap ? sum(blocks, (block) => block.width * block.height) / FULLEST : 0;
  for (let size = plan.size.usual; ; size *= GROWTH) {
    const view = viewportOf(plan.extent, size, settings);
    if (view.box.width * view.box.height < needed) continue;
    const spots = plan.spots.map((spot) => placeSpot(spot, view));
    const dots = plan.dots.map((spot) => placeSpot(spot, view));
    const scenery = plan.scenery(view, spots);
    const lists = labelLists(spots, labelWidth);
    const texts = scenery.inscriptions.map(({ box }) => box);
    const placements = settings.avoidOverlap
      ? placeLabels(lists, {
          frame: grow(view.box, -2),
          texts,
          points: spots,
          dots,
          lines: scenery.segments,
          firmLines: scenery.firmSegments,
        })
      : lists.map(plainPlacement);
    const mayGrow = settings.avoidOverlap && size * GROWTH <= plan.size.roomy;
    if (placements && !(mayGrow && isTangled(placements))) return { view, spots, dots, lists, placements, scenery };
  }
}

/** Draws the leaders and the points, smallest first. The labels are returned separately, so that they can go on top. */
export function drawScatter(scatter: Scatter, theme: Theme): { marks: Content; text: Content; bounds: Box } {
  const { spots, dots, lists, placements, scenery } = scatter;
  const labels = lists.map((list, i) => drawLabelList(list, at(placements, i), theme));
  const points = [...dots, ...spots.toSorted((a, b) => a.spot.radius - b.spot.radius)];
  return {
    marks: [
      scenery.inscriptions.map(({ markup }) => markup),
      labels.map(({ lines }) => lines),
      points.map((point) => drawSpot(point, theme)),
    ],
    text: labels.map(({ text }) => text),
    bounds: enclose([...placements.map(({ box }) => box), ...points.map((point) => boxAround(point.at, point.radius))]),
  };
}

/**
 * A legend entry for each group: its symbol, on a sample of its line if it has layers. `grouping` is the value of the
 * option that made the groups, and `fill` is the points' colour if they all have the same one.
 */
export function groupLegend(
  looks: readonly GroupLook[],
  grouping: string | undefined,
  withLines: boolean,
  fill?: string,
): LegendItem[] {
  return looks.map(({ group, color, shape, dash }, i) => ({
    key: [
      withLines && el("path", { d: "M-17 0H17", stroke: color, "stroke-width": 1.3, "stroke-dasharray": dash }),
      drawSymbol(shape, [0, 0], 4, { fill: fill ?? color }),
    ],
    keyWidth: withLines ? 34 : 12,
    label: groupLabel(group, i, grouping),
  }));
}

/** The caption's note that labels were left off because there are so many. */
export function manyLabelsNote(
  count: number,
  noun: "construct" | "element" | "item",
  option: string,
): Message | undefined {
  if (count <= MOST_LABELS) return undefined;
  return msg(
    "With {count, number} {noun, select, construct {constructs} element {elements} other {items}} their labels are off; {option}=all shows them.",
    { count, noun, option: verbatim(option) },
  );
}

/** The caption's note about points that `zoom` pushed out of the frame. */
export function beyondNote({ spots, dots }: Scatter): Message | undefined {
  const isCut = [...spots, ...dots].some(({ beyond, spot }) => beyond && spot.shown);
  return isCut ? msg("Arrowheads at the frame stand for points beyond it.") : undefined;
}
