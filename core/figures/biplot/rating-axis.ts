import { ticks } from "d3-array";
import type { Biplot } from "../../analysis/biplot/biplot.js";
import type { Position } from "../../analysis/biplot/dimensions.js";
import { at } from "../../grid/at.js";
import type { Language } from "../../text/language.js";
import { boxAround, distance, grow, holds, overlap, pathWithin, type Segment } from "../shared/geometry.js";
import { type Inscription, inscribe, tickLabel } from "../shared/map/axes.js";
import type { PlacedSpot } from "../shared/map/spots.js";
import { edgePoint, type Viewport } from "../shared/map/viewport.js";
import { type Attributes, type Content, el, type Point, polyline } from "../shared/svg.js";
import { halo, textBlock } from "../shared/text.js";
import { scaled } from "./stretch.js";

/** A construct drawn as an axis of its ratings. */
interface RatingAxis {
  readonly lines: Content;
  readonly segments: readonly Segment[];
  readonly inscriptions: readonly Inscription[];
}

/** The map that the axis is drawn on. */
interface AxisScene {
  readonly view: Viewport;
  /** The factor by which the elements are stretched. */
  readonly stretch: number;
  readonly elements: readonly PlacedSpot[];
  readonly inscriptions: readonly Inscription[];
  readonly color: string;
  readonly background: string;
}

const TICK = 4.5;
const TICK_SPACING = 34;

/** Where each element falls on a construct's line, in the elements' coordinates. None, if it has no direction. */
export function feetOn({ elements, constructs }: Biplot, construct: number): Position[] {
  const [x, y] = at(constructs, construct - 1);
  const squared = x * x + y * y;
  return squared === 0 ? [] : elements.map((element) => scaled([x, y], (element[0] * x + element[1] * y) / squared));
}

/** The ratings to mark, and their positions. They are whole numbers if at least three fit. */
function ratingMarks(
  biplot: Biplot,
  construct: number,
  { view, stretch }: AxisScene,
): { rating: number; point: Point }[] {
  const calibration = biplot.calibration?.[construct - 1];
  if (!calibration) return [];
  const { origin, unit } = calibration;
  const [x, y] = at(biplot.constructs, construct - 1);
  const step = view.place(scaled([x, y], stretch / (unit * (x * x + y * y))));
  const pixels = Math.hypot(...step);
  const reach = Math.hypot(...edgePoint(view.box, step)) / pixels;
  const { min, max } = biplot.grid.scale;
  const [low, high] = [Math.max(min, origin - reach), Math.min(max, origin + reach)];
  if (low > high) return [];
  const most = Math.max(1, Math.min(12, ((high - low) * pixels) / TICK_SPACING / 1.5));
  const fine = ticks(low, high, most);
  const whole = fine.filter(Number.isInteger);
  const ratings = whole.length >= 3 ? whole : ticks(low, high, Math.min(most, 4));
  return ratings.map((rating) => ({ rating, point: scaled(step, rating - origin) }));
}

/** Gower and Hand's (1996) calibrated axis, with a line from each element that meets it at a right angle. */
export function ratingAxis(biplot: Biplot, construct: number, scene: AxisScene, { format }: Language): RatingAxis {
  const { view, color, elements } = scene;
  const feet = feetOn(biplot, construct).map((foot) => view.place(scaled(foot, scene.stretch)));
  if (feet.length === 0) return { lines: undefined, segments: [], inscriptions: [] };
  const end = edgePoint(view.box, view.place(at(biplot.constructs, construct - 1)));
  const [nx, ny] = scaled([-end[1], end[0]], 1 / distance([0, 0], end));
  const data: Attributes = { "data-construct": construct };

  const marks = ratingMarks(biplot, construct, scene);
  const inscriptions: Inscription[] = [];
  for (const { rating, point } of marks) {
    const block = textBlock(format(tickLabel(rating)), { size: 12, bold: true });
    const gap = TICK + 2 + (Math.abs(nx) * block.width + Math.abs(ny) * block.height) / 2;
    const attributes = { fill: color, ...halo(scene.background), "data-part": "rating", ...data };
    const free = [0, 8, 16, 24, 32, 40, 48]
      .flatMap((further) => [gap + further, -gap - further])
      .map((offset) =>
        inscribe(
          block,
          point[0] + nx * offset - block.width / 2,
          point[1] + ny * offset - block.height / 2,
          attributes,
        ),
      )
      .filter(
        ({ box }) =>
          holds(view.box, box) &&
          ![...scene.inscriptions, ...inscriptions].some((other) => overlap(grow(box, 2), other.box)),
      );
    const best =
      free.find(({ box }) => !elements.some((spot) => overlap(box, boxAround(spot.at, spot.radius)))) ?? free[0];
    if (best) inscriptions.push(best);
  }

  const strokes = marks.map(({ point: [x, y] }) =>
    polyline([
      [x - nx * TICK, y - ny * TICK],
      [x + nx * TICK, y + ny * TICK],
    ]),
  );
  const dropSegments = elements.map(({ spot }, j): Segment => [view.place(spot.position), at(feet, j)]);
  const drops = elements.map(({ spot }, j) => {
    const drop = at(dropSegments, j);
    const [cx, cy] = drop[1];
    return (
      spot.shown && [
        el("path", {
          d: pathWithin([drop], view.box),
          stroke: color,
          "stroke-width": 0.8,
          "stroke-dasharray": "3 2.5",
          "data-part": "drop",
          ...spot.data,
        }),
        holds(view.box, boxAround(drop[1], 0)) && el("circle", { cx, cy, r: 2, fill: color, ...spot.data }),
      ]
    );
  });
  const axis: Segment = [scaled(end, -1), end];
  const d = polyline(axis) + strokes.join("");
  return {
    lines: [drops, el("path", { d, stroke: color, "stroke-width": 1.5, "data-part": "rating-axis", ...data })],
    segments: [axis, ...dropSegments],
    inscriptions,
  };
}
