import { max, ticks } from "d3-array";
import type { SelfAnalysis, SelfConstruct } from "../../analysis/self/result.js";
import { byGap, gapOf, polesOf } from "../../analysis/self/wishes.js";
import { at } from "../../grid/at.js";
import { midpoint } from "../../grid/grid.js";
import type { Language } from "../../text/language.js";
import { listed, msg } from "../../text/message.js";
import type { Figure } from "../shared/frame.js";
import { tickLabel } from "../shared/map/axes.js";
import { textWidth } from "../shared/measure.js";
import { type Content, el, type Point, polyline, round } from "../shared/svg.js";
import { drawText, fittedBlock, textBlock } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";
import { drawArrow, drawRole, FONT, roleLegend, SMALL } from "./marks.js";

const TRACK = { usual: 300, least: 200, height: 32 };
const POLE = { widest: 190, least: 110 };
/** Between a pole's label and the end of the track, where a mark may stand. */
const CLEARANCE = 18;
const HEADER = 22;

/** Where the parts of a row go. In a narrow figure, the poles stand above the track and not beside it. */
interface Columns {
  readonly isStacked: boolean;
  readonly width: number;
  /** The widths that the left and the right pole may have. */
  readonly poles: Point;
  /** Where the left and the right pole are anchored. */
  readonly anchors: Point;
  readonly track: Point;
}

function columnsOf(
  labels: readonly (readonly [string, string])[],
  start: number,
  end: number,
  maxWidth: number,
): Columns {
  const spare = (track: number): number => maxWidth - start - end - 2 * CLEARANCE - track;
  if (spare(TRACK.least) < 2 * POLE.least) {
    const half = (maxWidth - start - end) / 2 - 6;
    const anchors: Point = [start, maxWidth - end];
    return { isStacked: true, width: maxWidth, poles: [half, half], anchors, track: [start + 9, maxWidth - end - 9] };
  }
  const widest = Math.min(POLE.widest, Math.max(POLE.least, spare(TRACK.usual) / 2));
  const needed = (side: 0 | 1): number =>
    Math.min(widest, max(labels, (poles) => textWidth(poles[side], FONT) + 1) ?? 0);
  const poles: Point = [needed(0), needed(1)];
  const from = start + poles[0] + CLEARANCE;
  const to = from + Math.min(TRACK.usual, spare(poles[0] + poles[1]));
  const width = to + CLEARANCE + poles[1] + end;
  return { isStacked: false, width, poles, anchors: [from - CLEARANCE, to + CLEARANCE], track: [from, to] };
}

/** The average other: a small triangle that points up at the track, so that it never hides the self or the ideal. */
function drawOthers([x, y]: Point, theme: Theme): Content {
  const corners: Point[] = [
    [x, y - 3.5],
    [x + 4.5, y + 3.5],
    [x - 4.5, y + 3.5],
  ];
  return el("path", { d: polyline(corners, true), fill: theme.muted, "data-part": "others" });
}

function drawWish(from: number, to: number, y: number, isDiscrepant: boolean, theme: Theme): Content {
  return drawArrow(from, to, y, isDiscrepant ? theme.highlight : theme.muted, isDiscrepant ? 3 : 1.2);
}

/** Self, ideal and average other on each construct, from the widest gap to the narrowest. */
export function profileFigure(result: SelfAnalysis, maxWidth: number, theme: Theme, language: Language): Figure {
  const { constructs, scale, options } = result;
  const { format } = language;
  const shown = (value: number): string => format(tickLabel(Number(value.toPrecision(3))));
  const rows = byGap(result).map((number) => {
    const construct = at(constructs, number - 1);
    const [left, right] = polesOf(construct, number);
    return { number, construct, labels: [format(left), format(right)] as const, gap: shown(gapOf(construct)) };
  });
  const start = 14 + textWidth(String(constructs.length), SMALL);
  const end = 14 + Math.max(22, max(rows, ({ gap }) => textWidth(gap, FONT)) ?? 0);
  const { isStacked, width, poles, anchors, track } = columnsOf(
    rows.map(({ labels }) => labels),
    start,
    end,
    maxWidth,
  );
  const place = (rating: number): number =>
    track[0] + ((rating - scale.min) / (scale.max - scale.min)) * (track[1] - track[0]);
  const steps = ticks(scale.min, scale.max, Math.min(8, Math.max(1, scale.max - scale.min)));
  const stepWidth = 8 + (max(steps, (step) => textWidth(format(tickLabel(step)), SMALL)) ?? 0);
  const every = Math.ceil((stepWidth * (steps.length - 1)) / (track[1] - track[0])) || 1;

  const drawTrack = ({ self, ideal, others, kind }: SelfConstruct, y: number): Content => {
    const [from, to] = [place(self ?? 0), place(ideal ?? 0)];
    const way = Math.sign(to - from);
    const notch = (rating: number, reach: number): string =>
      `M${round(place(rating))} ${round(y - reach)}v${2 * reach}`;
    const d = `M${round(track[0])} ${round(y)}H${round(track[1])}${steps.map((step) => notch(step, 2.5)).join("")}`;
    return [
      el("path", { d: d + notch(midpoint(scale), 8), stroke: theme.muted, "stroke-opacity": 0.45, fill: "none" }),
      Math.abs(to - from) > 22 && drawWish(from, to - 11 * way, y, kind === "discrepant", theme),
      others !== null && drawOthers([place(others), y + 11], theme),
      drawRole("ideal", [to, y], theme, { "data-part": "ideal", "data-element": options.ideal }),
      drawRole("self", [from, y], theme, { "data-part": "self", "data-element": options.self }),
    ];
  };

  let top = HEADER;
  const drawn = rows.map(({ number, construct, labels, gap }, place) => {
    const blocks = labels.map((label, side) => fittedBlock(label, FONT, at(poles, side)));
    const tallest = max(blocks, (block) => block.height) ?? 0;
    const [y, height] = [top, isStacked ? tallest + 6 + TRACK.height : Math.max(tallest + 10, TRACK.height + 2)];
    const level = isStacked ? y + height - 19 : y + height / 2 - 2;
    top += height;
    const { others, kind } = construct;
    const [name, self, ideal] = [labels.join(" – "), construct.self ?? 0, construct.ideal ?? 0];
    const tooltip =
      others === null
        ? msg("{name}: self {self}, ideal {ideal}", { name, self, ideal })
        : msg("{name}: self {self}, ideal {ideal}, average other {others}", {
            name,
            self,
            ideal,
            others: shown(others),
          });
    return el(
      "g",
      { "data-construct": number },
      el("title", {}, format(tooltip)),
      place % 2 === 0 && el("rect", { y, width, height, rx: 3, fill: theme.surface }),
      drawText(
        textBlock(String(number), SMALL),
        { x: start - 9, y: isStacked ? y + 7 : level - 6.5, anchor: "end" },
        { fill: theme.muted },
      ),
      blocks.map((block, side) =>
        drawText(block, {
          x: at(anchors, side),
          y: isStacked ? y + 6 : level - block.height / 2,
          anchor: isStacked === (side === 0) ? "start" : "end",
        }),
      ),
      drawTrack(construct, level),
      drawText(textBlock(gap, { ...FONT, bold: kind === "discrepant" }), { x: width - 6, y: level - 7, anchor: "end" }),
    );
  });
  const header = [
    steps.map((step, k) => {
      const block = textBlock(format(tickLabel(step)), SMALL);
      const x = Math.max(block.width / 2, Math.min(width - 32 - block.width / 2, place(step)));
      return k % every === 0 && drawText(block, { x, y: 3, anchor: "middle" }, { fill: theme.muted });
    }),
    drawText(textBlock(format(msg("Gap")), SMALL), { x: width - 6, y: 3, anchor: "end" }, { fill: theme.muted }),
  ];

  const kinds = rows.flatMap(({ construct }) => (gapOf(construct) > 0 ? [construct.kind === "discrepant"] : []));
  const [large, small] =
    options.dilemmaRule === "sides"
      ? [msg("A wish to change sides (discrepant)"), msg("Another difference")]
      : [msg("A gap of {points} or more (discrepant)", { points: options.discrepantFrom }), msg("A smaller gap")];
  const othersLabel = msg("Average of {count, plural, one {# other} other {# others}}", {
    count: options.others?.length ?? 0,
  });
  const gaps = rows.map(({ labels, gap }) => msg("{gap} on {construct}", { gap, construct: labels.join(" – ") }));
  return {
    name: msg("Profile of the self and the ideal"),
    heading: msg("The self and the ideal on each construct"),
    description: msg(
      "Self, ideal and average other on {count, plural, one {# construct} other {# constructs}}. The gaps between self and ideal are {gaps}.",
      { count: rows.length, gaps: listed(gaps) },
    ),
    body: [header, drawn],
    bounds: { x: 0, y: 0, width, height: top },
    legend: [
      ...roleLegend(result, theme),
      ...(result.distances.selfOthers === null
        ? []
        : [{ key: drawOthers([0, 0], theme), keyWidth: 18, label: othersLabel }]),
      ...[true, false]
        .filter((isDiscrepant) => kinds.includes(isDiscrepant))
        .map((isDiscrepant) => ({
          key: drawWish(-13, 13, 0, isDiscrepant, theme),
          label: isDiscrepant ? large : small,
        })),
    ],
    caption: msg(
      "Each arrow runs from the self to the ideal, and the widest gaps come first. The long tick is the midpoint.",
    ),
  };
}
