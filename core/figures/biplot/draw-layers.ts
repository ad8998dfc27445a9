import type { Position } from "../../analysis/biplot/dimensions.js";
import { boxAround, clipPolygon, distance, holds, pathWithin, type Segment } from "../shared/geometry.js";
import { drawSymbol } from "../shared/map/symbols.js";
import type { Viewport } from "../shared/map/viewport.js";
import { type Content, el, type Point, polyline } from "../shared/svg.js";
import type { Theme } from "../shared/themes.js";
import type { SideStyle } from "./biplot-spots.js";
import type { LayerShape } from "./layer-shapes.js";
import { scaled } from "./stretch.js";

const LINE_WIDTHS = { ellipse: 1.3, hull: 1.1, cone: 1.1, star: 0.8, spantree: 1.6, center: 1.6 };
const CAP = 3.5;
const CENTER_RADIUS = 5.5;

/** With more lines than this there is no clear place for a label, and searching for one is slow. */
const MOST_AVOIDED = 200;

/** A bar with a short stroke across each end. */
function capped(bar: Segment): Segment[] {
  const [from, to] = bar;
  const length = distance(from, to);
  if (length === 0) return [];
  const [dx, dy] = [(CAP * (to[1] - from[1])) / length, (CAP * (to[0] - from[0])) / length];
  return [
    bar,
    ...bar.map(
      ([x, y]): Segment => [
        [x - dx, y + dy],
        [x + dx, y - dy],
      ],
    ),
  ];
}

/** The lines of layers that labels should keep off. An ellipse is easily followed past a label. */
export function firmLayerSegments(shapes: readonly LayerShape[], stretch: number, view: Viewport): Segment[] {
  const place = (position: Position): Point => view.place(scaled(position, stretch));
  const firm = shapes.filter(({ layer }) => layer !== "ellipse").flatMap(({ segments }) => segments);
  return firm.length > MOST_AVOIDED ? [] : firm.map(([from, to]) => [place(from), place(to)]);
}

/** The layers of one side. `plain` is their colour when it has no groups. Centres are returned separately, to go above the points. */
export function drawLayers(
  shapes: readonly LayerShape[],
  style: SideStyle,
  plain: string,
  view: Viewport,
  theme: Theme,
): { under: Content; over: Content } {
  const place = (position: Position): Point => view.place(scaled(position, style.stretch));
  const looks = new Map(style.looks.map((look) => [look.group.name, look]));
  const draw = ({ layer, group, segments, area, center }: LayerShape): Content => {
    const { color = plain, dash = undefined, shape = 0 } = looks.get(group) ?? {};
    const placed = segments.map(([from, to]): Segment => [place(from), place(to)]);
    const tinted = area ? clipPolygon(area.map(place), view.box) : [];
    const middle = center && place(center);
    return el(
      "g",
      { "data-layer": layer, "data-group": group },
      tinted.length > 2 && el("path", { d: polyline(tinted, true), fill: color, "fill-opacity": 0.08 }),
      el("path", {
        d: pathWithin(center ? placed.flatMap(capped) : placed, view.box),
        fill: "none",
        stroke: color,
        "stroke-width": LINE_WIDTHS[layer],
        "stroke-linejoin": "round",
        "stroke-dasharray": area || layer === "cone" ? dash : undefined,
      }),
      middle &&
        holds(view.box, boxAround(middle, 0)) && [
          drawSymbol(shape, middle, CENTER_RADIUS, { fill: theme.background, stroke: theme.ink, "stroke-width": 1.3 }),
          drawSymbol(shape, middle, 0.5 * CENTER_RADIUS, { fill: color }),
        ],
    );
  };
  return {
    under: shapes.filter(({ center }) => !center).map(draw),
    over: shapes.filter(({ center }) => center).map(draw),
  };
}
