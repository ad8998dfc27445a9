// The poles' labels outside the frame, all horizontal. At the sides they form a column. Above and below they
// rise in steps from the corners to the middle, each passing over the shorter leaders beside it, so nothing can cross.
import { max, sum } from "d3-array";
import { at } from "../../grid/at.js";
import { type Label, wrapLabel } from "../shared/map/spots.js";
import { edgePoint, type Viewport } from "../shared/map/viewport.js";
import type { Box, Point } from "../shared/svg.js";
import type { TextBlock } from "../shared/text.js";
import { hasDirection, type Pole } from "./biplot-spots.js";
import type { BiplotFigureSettings } from "./figure-options.js";
import { spread } from "./spread.js";

export interface BorderLabel {
  readonly pole: Pole;
  readonly block: TextBlock;
  /** Holds the text and, before it, the symbols of the pole's groups. */
  readonly box: Box;
  /** 1 if the label runs to the right of its leader, -1 if to the left. */
  readonly outwards: number;
  readonly leader: readonly Point[];
}

/** A pole where its line meets the frame. */
interface Exit {
  readonly pole: Pole;
  readonly label: Label;
  readonly point: Point;
}

/** The width of a group's symbol before a label. */
export const BADGE_WIDTH = 12;

const ROW_GAP = 3;
const TEXT_GAP = 4;
const HOOK = 5;
const LEADER_SPACING = 7;

/** How far a column may pass the frame's corner, as a share of half the frame. */
const OVERHANG = 1.06;

function exitsOf(poles: readonly Pole[], view: Viewport): Exit[] {
  return poles.flatMap((pole) =>
    pole.label && hasDirection(pole)
      ? [{ pole, label: pole.label, point: edgePoint(view.box, view.place(pole.position)) }]
      : [],
  );
}

function isAtSide([x, y]: Point): boolean {
  return Math.abs(x) >= Math.abs(y);
}

/** A label of several lines needs more space around it, or its lines would be taken for labels of their own. */
function rowHeight({ height, lines }: TextBlock): number {
  return height + (lines.length > 1 ? 3 : 1) * ROW_GAP;
}

function labelAt(pole: Pole, block: TextBlock, leader: readonly Point[], outwards: number): BorderLabel {
  const [x, y] = at(leader, leader.length - 1);
  const width = block.width + BADGE_WIDTH * pole.looks.length;
  const left = outwards > 0 ? x + TEXT_GAP : x - TEXT_GAP - width;
  return { pole, block, box: { x: left, y: y - block.height / 2, width, height: block.height }, outwards, leader };
}

/** The column at the right (`sign` 1) or the left (-1). */
function column(exits: readonly Exit[], sign: number, half: number, settings: BiplotFigureSettings): BorderLabel[] {
  const sorted = exits.toSorted((a, b) => a.point[1] - b.point[1]);
  const blocks = sorted.map(({ label }) => wrapLabel(label, settings.labelWidth));
  const spans = sorted.map(({ point }, i) => ({ target: point[1], size: rowHeight(at(blocks, i)) }));
  const middles = settings.avoidOverlap ? spread(spans, half * OVERHANG) : spans.map(({ target }) => target);
  const end = half + settings.leaderLength;
  const bend = end - Math.min(HOOK, settings.leaderLength / 2);
  return sorted.map(({ pole, point }, i) => {
    const y = at(middles, i);
    return labelAt(pole, at(blocks, i), [point, [sign * bend, y], [sign * end, y]], sign);
  });
}

/** The steps below the frame (`sign` 1) or above it (-1). `columns` are the labels already placed at the sides. */
function steps(
  exits: readonly Exit[],
  sign: number,
  half: number,
  columns: readonly BorderLabel[],
  settings: BiplotFigureSettings,
): BorderLabel[] {
  const { avoidOverlap, labelWidth, leaderLength } = settings;
  const sorted = exits.toSorted((a, b) => a.point[0] - b.point[0]);
  const spacing = avoidOverlap ? Math.min(LEADER_SPACING, (2 * half) / sorted.length) : 0;
  const stems = spread(
    sorted.map(({ point }) => ({ target: point[0], size: spacing })),
    half,
  );
  const floor = half + 0.45 * leaderLength;
  const farEdge = ({ y, height }: Box): number => Math.max(sign * y, sign * (y + height));

  return [-1, 1].flatMap((outwards) => {
    // What a later label must pass over: all that starts at `from` (measured outwards) and is `reach` from the middle.
    const below = columns
      .filter((label) => label.outwards === outwards)
      .map(({ box }) => ({ from: half, reach: farEdge(box) }));
    const own = sorted.flatMap((exit, i) =>
      at(stems, i) < 0 === outwards < 0 ? [{ ...exit, stem: at(stems, i) }] : [],
    );
    return (outwards > 0 ? own.toReversed() : own).map(({ pole, label, point, stem }) => {
      const start = Math.abs(stem);
      const block = wrapLabel(label, Math.min(1.7 * labelWidth, half + leaderLength + labelWidth - start));
      const end = start + HOOK + TEXT_GAP + block.width + BADGE_WIDTH * pole.looks.length + 2 * TEXT_GAP;
      const passed = avoidOverlap
        ? max(below, ({ from, reach }) => (from < end ? reach + rowHeight(block) - block.height : 0))
        : 0;
      const y = sign * (Math.max(floor, passed ?? 0) + block.height / 2);
      const placed = labelAt(
        pole,
        block,
        [point, [stem, sign * floor], [stem, y], [stem + outwards * HOOK, y]],
        outwards,
      );
      below.push({ from: start, reach: farEdge(placed.box) });
      return placed;
    });
  });
}

/** The side of the square frame that keeps the taller column's leaders from growing steep. */
export function frameSizeFor(poles: readonly Pole[], settings: BiplotFigureSettings): number {
  const atRight = poles.filter(({ position }) => isAtSide(position) && position[0] > 0);
  const atLeft = poles.filter(({ position }) => isAtSide(position) && position[0] < 0);
  const height = (side: readonly Pole[]): number =>
    sum(side, ({ label }) => label && rowHeight(wrapLabel(label, settings.labelWidth)));
  return settings.avoidOverlap ? Math.max(height(atLeft), height(atRight)) / 1.15 : 0;
}

export function layoutBorder(poles: readonly Pole[], view: Viewport, settings: BiplotFigureSettings): BorderLabel[] {
  const exits = exitsOf(poles, view);
  const half = view.box.width / 2;
  const columns = [-1, 1].flatMap((sign) =>
    column(
      exits.filter(({ point }) => isAtSide(point) && sign * point[0] > 0),
      sign,
      half,
      settings,
    ),
  );
  const rows = [-1, 1].flatMap((sign) =>
    steps(
      exits.filter(({ point }) => !isAtSide(point) && sign * point[1] > 0),
      sign,
      half,
      columns,
      settings,
    ),
  );
  return [...columns, ...rows];
}
