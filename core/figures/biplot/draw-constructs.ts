import { mix } from "../shared/colors.js";
import { distance, pathWithin, type Segment } from "../shared/geometry.js";
import { drawLabel } from "../shared/map/spots.js";
import { arrowhead, drawSymbol } from "../shared/map/symbols.js";
import { edgePoint, type Viewport } from "../shared/map/viewport.js";
import { type Content, el, type Point, polyline } from "../shared/svg.js";
import type { Theme } from "../shared/themes.js";
import { hasDirection, type Pole } from "./biplot-spots.js";
import { BADGE_WIDTH, type BorderLabel } from "./border-layout.js";
import type { BiplotFigureSettings } from "./figure-options.js";

const ORIGIN: Point = [0, 0];
const ARROWHEAD = 8;

/** The colour of a pole's line, paled towards the background by a share unless it was asked for. */
function lineColor(pole: Pole, paleness: number, settings: BiplotFigureSettings, theme: Theme): string {
  const grouped = pole.looks[0] && mix(pole.looks[0].color, theme.background, 0.6 * paleness);
  return pole.highlight ?? settings.constructLineColor ?? grouped ?? mix(theme.muted, theme.background, paleness);
}

/** Whether a pole's line goes on to the frame, where its label is. */
function reachesFrame(pole: Pole, { constructLabels }: BiplotFigureSettings): boolean {
  return constructLabels === "border" && pole.labelled;
}

/** The lines that labels inside the frame should avoid covering. Hidden ones count, so that hiding moves nothing. */
export function poleSegments(
  poles: readonly Pole[],
  view: Viewport,
  { constructLabels }: BiplotFigureSettings,
): Segment[] {
  return poles
    .filter((pole) => pole.side === "right" && pole.label && hasDirection(pole))
    .map(({ position }) => {
      const tip = view.place(position);
      const [x, y] = constructLabels === "border" ? edgePoint(view.box, tip) : tip;
      return [
        [-x, -y],
        [x, y],
      ];
    });
}

export function arrowSegments(poles: readonly Pole[], view: Viewport, { arrows }: BiplotFigureSettings): Segment[] {
  return poles.flatMap(({ side, label, position }) =>
    arrows && label && side === "right" ? [[ORIGIN, view.place(position)] as const] : [],
  );
}

/** Each pole's half of its construct's line: strong as far as the pole's point, and faint from there to the frame. */
export function drawConstructLines(
  poles: readonly Pole[],
  view: Viewport,
  settings: BiplotFigureSettings,
  theme: Theme,
): Content {
  const { constructLines, arrows, project } = settings;
  // Lines are darker when there are few of them, and paler when there is a rating axis.
  const extra = (project ? 0.08 : 0) - (poles.length <= 16 ? 0.16 : 0);
  return poles.filter(hasDirection).map((pole) => {
    const tip = view.place(pole.position);
    const line = (ends: Segment, paleness: number, width: number, dash?: string): Content =>
      el("path", {
        d: pathWithin([ends], view.box),
        stroke: lineColor(pole, paleness + extra, settings, theme),
        "stroke-width": pole.highlight ? 1.6 * width : width,
        "stroke-dasharray": dash,
        "data-part": dash ? "arrow-tail" : "construct-line",
        ...pole.data,
      });
    const edge = edgePoint(view.box, tip);
    const length = distance(ORIGIN, tip);
    const isArrow = arrows && pole.shown && pole.side === "right";
    const color = isArrow ? lineColor(pole, 0, settings, theme) : undefined;
    return [
      constructLines && reachesFrame(pole, settings) && line([pole.shown ? tip : ORIGIN, edge], 0.76, 0.7),
      constructLines &&
        (pole.shown || (pole.labelled && !reachesFrame(pole, settings))) &&
        line([ORIGIN, tip], 0.62, 0.8),
      arrows && !constructLines && pole.shown && pole.side === "left" && line([ORIGIN, tip], 0.55, 0.8, "1.5 3"),
      isArrow &&
        el("path", {
          d:
            pathWithin([[ORIGIN, tip]], view.box) +
            arrowhead(length < distance(ORIGIN, edge) ? tip : edge, Math.min(ARROWHEAD, length)),
          fill: color,
          stroke: color,
          "stroke-linejoin": "round",
          "data-part": "arrow",
          ...pole.data,
        }),
    ];
  });
}

export function drawBorderLabels(
  labels: readonly BorderLabel[],
  settings: BiplotFigureSettings,
  theme: Theme,
): Content {
  return labels.map(({ pole, block, box, outwards, leader }) => {
    if (!pole.labelled) return undefined;
    const start = outwards > 0 ? box.x : box.x + box.width;
    const stroke = lineColor(pole, 0.4, settings, theme);
    return [
      el("path", {
        d: polyline(leader),
        fill: "none",
        stroke,
        "stroke-width": 0.7,
        "data-part": "leader",
        ...pole.data,
      }),
      pole.looks.map(({ shape, color }, i) =>
        drawSymbol(shape, [start + outwards * (BADGE_WIDTH * i + 4), box.y + box.height / 2], 3.5, {
          fill: color,
          ...pole.data,
        }),
      ),
      drawLabel(pole, block, {
        x: start + outwards * BADGE_WIDTH * pole.looks.length,
        y: box.y,
        anchor: outwards > 0 ? "start" : "end",
      }),
    ];
  });
}
