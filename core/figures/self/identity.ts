import { max, ticks } from "d3-array";
import { BANDS, type SelfAnalysis } from "../../analysis/self/result.js";
import { elementLabel } from "../../analysis/self/sentences.js";
import type { Language } from "../../text/language.js";
import { fixed, listed, type Message, msg, sentences } from "../../text/message.js";
import type { Figure } from "../shared/frame.js";
import { grow, type Segment } from "../shared/geometry.js";
import { type Attributes, type Content, el, type Point, polyline, translate } from "../shared/svg.js";
import { drawText, type TextBlock, textBlock } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";
import { drawKey, labelPoints, type Placed } from "./identity-labels.js";
import { drawRole, FONT, roleLegend, SMALL } from "./marks.js";

const SIDE = 560;
/** The space outside the plot, for the scales on the left and below, and the bands' names above and on the right. */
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

function plotOf({ identity }: SelfAnalysis, maxWidth: number): Plot {
  const side = Math.min(SIDE, maxWidth - EDGE.left - EDGE.right);
  const reach = Math.max(LEAST_REACH, 1.12 * (max(identity.flat(), (distance) => distance) ?? 0));
  // The self and the ideal each lie on an axis, and need space on its other side.
  const inset = 16;
  return { side, reach, along: (distance) => inset + (distance / reach) * (side - inset) };
}

function drawAxes(
  { side, reach, along }: Plot,
  guides: readonly Segment[],
  theme: Theme,
  { format }: Language,
): Content {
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
  const bandNames = (nearName: Message, farName: Message): [TextBlock, number][] => {
    const isWide = Math.min(near, side - far) > 100;
    return [
      [textBlock(format(isWide ? nearName : msg("near")), FONT), near / 2],
      [textBlock(format(isWide ? farName : msg("far")), FONT), (far + side) / 2],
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
      const block = textBlock(format(step), SMALL);
      return [
        across(block, along(step), side + 6, muted),
        drawText(block, { x: -7, y: side - along(step) - 6.5, anchor: "end" }, muted),
      ];
    }),
    across(textBlock(format(msg("Distance from the self")), FONT), side / 2, side + 24),
    upright(textBlock(format(msg("Distance from the ideal")), FONT), -EDGE.left, side / 2),
    bandNames(msg("near the self"), msg("far from the self")).map(([block, middle]) =>
      across(block, middle, -EDGE.top, muted),
    ),
    bandNames(msg("near the ideal"), msg("far from the ideal")).map(([block, middle]) =>
      upright(block, side + 3, middle, muted),
    ),
  ];
}

/** The self-identity plot (Norris and Makhlouf-Norris 1976): each element by its distances from the self and the ideal. */
export function identityFigure(result: SelfAnalysis, maxWidth: number, theme: Theme, language: Language): Figure {
  const { format } = language;
  const { identity, options } = result;
  const plot = plotOf(result, maxWidth);
  const { side, along } = plot;
  const points = identity.flatMap(([fromSelf, fromIdeal], e): (Placed & { readonly tooltip: string })[] => {
    if (fromSelf === null || fromIdeal === null) return [];
    const [number, name] = [e + 1, format(elementLabel(result, e + 1))];
    const role = number === options.self ? "self" : number === options.ideal ? "ideal" : undefined;
    const tooltip = format(
      msg("{name}: {fromSelf} from the self, {fromIdeal} from the ideal", {
        name,
        fromSelf: fixed(fromSelf, 2),
        fromIdeal: fixed(fromIdeal, 2),
      }),
    );
    return [{ number, name, role, tooltip, at: [along(fromSelf), side - along(fromIdeal)] }];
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
  const labels = labelPoints(points, grow({ x: 0, y: 0, width: side, height: side }, -2), guides, theme, language);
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
      .map(({ number, role, at, tooltip }) => {
        const [data, title] = [{ "data-part": "point", "data-element": number }, el("title", {}, tooltip)];
        return role ? drawRole(role, at, theme, data, title) : drawOther(at, data, title);
      }),
  );
  const width = EDGE.left + side + EDGE.right;
  const key = drawKey(labels.keyed, { x: -EDGE.left, y: side + EDGE.bottom + 12, width });
  const unplaced = identity.flatMap((pair, e) => (pair.includes(null) ? [e + 1] : []));
  const tooltips = points.map(({ tooltip }) => tooltip);
  const notes = [
    msg(
      "The further left, the more like the self; the lower, the more like the ideal. These are Slater distances, where 1 is usual for this grid. Under {near} is near and over {far} is far; the shaded bands lie between.",
      { near: BANDS.near, far: BANDS.far },
    ),
    labels.isPartial && msg("There are too many elements to label."),
    points.length === 0
      ? msg("All the elements are rated alike, so none can be placed.")
      : unplaced.length > 0 &&
        msg("Not shown, for want of ratings: {count, plural, one {element} other {elements}} {numbers}.", {
          count: unplaced.length,
          numbers: listed(unplaced),
        }),
  ];
  return {
    name: msg("Self-identity plot"),
    heading: msg("Who is like the self, and who is like the ideal"),
    description: msg("Slater distances. {elements}.", { elements: listed(tooltips, "and", 30) }),
    body: [drawAxes(plot, guides, theme, language), labels.lines, marks, labels.text, key.markup],
    bounds: {
      x: -EDGE.left,
      y: -EDGE.top,
      width,
      height: EDGE.top + side + EDGE.bottom + (key.height && key.height + 12),
    },
    legend: [...roleLegend(result, theme), { key: drawOther([0, 0]), keyWidth: 18, label: msg("Other elements") }],
    caption: sentences(...notes),
  };
}
