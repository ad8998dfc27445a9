import { max, ticks } from "d3-array";
import { BANDS, type SelfResult } from "../../analysis/self/result.js";
import { elementLabel } from "../../analysis/self/sentences.js";
import { listed, numbered } from "../../grid/wording.js";
import type { Figure } from "../shared/frame.js";
import { grow, type Segment } from "../shared/geometry.js";
import { type Attributes, type Content, el, type Point, polyline, translate } from "../shared/svg.js";
import { drawText, type TextBlock, textBlock } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";
import { drawKey, labelPoints, type Placed } from "./identity-labels.js";
import { drawRole, FONT, roleLegend, SMALL } from "./marks.js";

const SIDE = 560;
/** Room outside the plot, for the scales on the left and below, and the bands' names above and on the right. */
const EDGE = { left: 42, right: 18, top: 18, bottom: 40 };
/** Both axes reach at least this far, so that the far band shows and most plots can be laid side by side. */
const LEAST_REACH = 1.7;

/** The square plot, with its top left corner at (0, 0). Both axes have one scale. */
interface Plot {
  readonly side: number;
  readonly reach: number;
  /** How far from the left edge, or from the bottom, a distance lies. */
  readonly along: (distance: number) => number;
}

function plotOf({ identity }: SelfResult, room: number): Plot {
  const side = Math.min(SIDE, room - EDGE.left - EDGE.right);
  const reach = Math.max(LEAST_REACH, 1.12 * (max(identity.flat(), (distance) => distance) ?? 0));
  // The self and the ideal each lie on an axis, and need room on its other side.
  const inset = 16;
  return { side, reach, along: (distance) => inset + (distance / reach) * (side - inset) };
}

function drawAxes({ side, reach, along }: Plot, guides: readonly Segment[], theme: Theme): Content {
  const [near, far] = [along(BANDS.near), along(BANDS.far)];
  const muted = { fill: theme.muted };
  const across = (block: TextBlock, x: number, y: number, paint?: Attributes): Content =>
    drawText(block, { x, y, anchor: "middle" }, paint);
  const upright = (block: TextBlock, x: number, up: number, paint?: Attributes): Content =>
    drawText(
      block,
      { x: 0, y: 0, anchor: "middle" },
      { ...paint, transform: `${translate(x, side - up)} rotate(-90)` },
    );
  const bandNames = (whom: string): [TextBlock, number][] => {
    const isRoomy = Math.min(near, side - far) > 100;
    return [
      [textBlock(isRoomy ? `near the ${whom}` : "near", FONT), near / 2],
      [textBlock(isRoomy ? `far from the ${whom}` : "far", FONT), (far + side) / 2],
    ];
  };
  const steps =
    reach > 2.9 ? ticks(0, reach, 5) : [0, 0.4, 0.8, 1.2, 1.6, 2, 2.4, 2.8].filter((step) => step < 0.98 * reach);
  const stroke = { fill: "none", stroke: theme.muted, "stroke-width": 0.8 };
  const tick = (step: number): string =>
    polyline([
      [along(step), side],
      [along(step), side + 4],
    ]) +
    polyline([
      [0, side - along(step)],
      [-4, side - along(step)],
    ]);
  return [
    el("rect", { x: near, width: far - near, height: side, fill: theme.surface, "data-part": "band" }),
    el("rect", { y: side - far, width: side, height: far - near, fill: theme.surface, "data-part": "band" }),
    el("path", {
      d: guides.map((ends) => polyline(ends)).join(""),
      ...stroke,
      "stroke-opacity": 0.55,
      "stroke-dasharray": "3 3",
    }),
    el("rect", { width: side, height: side, ...stroke, "data-part": "frame" }),
    el("path", { d: steps.map(tick).join(""), ...stroke }),
    steps.map((step) => {
      const block = textBlock(String(step), SMALL);
      return [
        across(block, along(step), side + 6, muted),
        drawText(block, { x: -7, y: side - along(step) - 6.5, anchor: "end" }, muted),
      ];
    }),
    across(textBlock("Distance from the self", FONT), side / 2, side + 24),
    upright(textBlock("Distance from the ideal", FONT), -EDGE.left, side / 2),
    bandNames("self").map(([block, middle]) => across(block, middle, -EDGE.top, muted)),
    bandNames("ideal").map(([block, middle]) => upright(block, side + 3, middle, muted)),
  ];
}

/** The self-identity plot (Norris and Makhlouf-Norris 1976): each element by its distances from the self and the ideal. */
export function identityFigure(result: SelfResult, room: number, theme: Theme): Figure {
  const { identity, options } = result;
  const plot = plotOf(result, room);
  const { side, along } = plot;
  const points = identity.flatMap(([fromSelf, fromIdeal], e): (Placed & { readonly told: string })[] => {
    if (fromSelf === null || fromIdeal === null) return [];
    const [number, name] = [e + 1, elementLabel(result, e + 1)];
    const role = number === options.self ? "self" : number === options.ideal ? "ideal" : undefined;
    const told = `${name}: ${fromSelf.toFixed(2)} from the self, ${fromIdeal.toFixed(2)} from the ideal`;
    return [{ number, name, role, told, at: [along(fromSelf), side - along(fromIdeal)] }];
  });
  const guides = [along(BANDS.near), along(BANDS.far)].flatMap((offset): Segment[] => [
    [
      [offset, 0],
      [offset, side],
    ],
    [
      [0, side - offset],
      [side, side - offset],
    ],
  ]);
  const labels = labelPoints(points, grow({ x: 0, y: 0, width: side, height: side }, -2), guides, theme);
  const drawOther = ([cx, cy]: Point, data: Attributes = {}, ...content: Content[]): Content =>
    el(
      "circle",
      { cx, cy, r: 3.6, fill: theme.background, stroke: theme.ink, "stroke-width": 1.4, ...data },
      ...content,
    );
  // The self goes last, to show inside the ideal if the two were rated alike.
  const marks = [undefined, "ideal", "self"].map((layer) =>
    points
      .filter(({ role }) => role === layer)
      .map(({ number, role, at, told }) => {
        const [data, title] = [{ "data-part": "point", "data-element": number }, el("title", {}, told)];
        return role ? drawRole(role, at, theme, data, title) : drawOther(at, data, title);
      }),
  );
  const width = EDGE.left + side + EDGE.right;
  const key = drawKey(labels.keyed, { x: -EDGE.left, y: side + EDGE.bottom + 12, width });
  const unplaced = identity.flatMap((pair, e) => (pair.includes(null) ? [e + 1] : []));
  const notes = [
    `The further left, the more like the self; the lower, the more like the ideal. These are Slater distances, where 1 is usual for this grid. Under ${BANDS.near} is near and over ${BANDS.far} is far; the shaded bands lie between.`,
    labels.isPartial && "There are too many elements to label.",
    points.length === 0
      ? "All the elements are rated alike, so none can be placed."
      : unplaced.length > 0 && `Not shown, for want of ratings: ${numbered("element", unplaced)}.`,
  ];
  return {
    name: "Self-identity plot",
    heading: "Who is like the self, and who is like the ideal",
    description: `Slater distances. ${listed(
      points.map(({ told }) => told),
      "and",
      30,
    )}.`,
    body: [drawAxes(plot, guides, theme), labels.lines, marks, labels.text, key.markup],
    bounds: {
      x: -EDGE.left,
      y: -EDGE.top,
      width,
      height: EDGE.top + side + EDGE.bottom + (key.height && key.height + 12),
    },
    legend: [...roleLegend(result, theme), { key: drawOther([0, 0]), keyWidth: 18, label: "Other elements" }],
    caption: notes.filter(Boolean).join(" "),
  };
}
