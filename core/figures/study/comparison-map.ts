import type { Comparison, ComparisonMap } from "../../analysis/study/results.js";
import {
  comparisonSentences,
  fitSentence,
  gridName,
  largestFirst,
  matchSentence,
  sharedElements,
} from "../../analysis/study/sentences.js";
import { at } from "../../grid/at.js";
import type { Language } from "../../text/language.js";
import { msg, sentences } from "../../text/message.js";
import { themeOf } from "../shared/frame.js";
import { along, distance, type Segment } from "../shared/geometry.js";
import { drawSymbol } from "../shared/map/symbols.js";
import { type Attributes, type Content, el, type Point, polyline } from "../shared/svg.js";
import { paletteColor } from "../shared/themes.js";
import { drawElementMap, POINT_RADIUS } from "./element-map.js";
import type { StudyFigureSettings } from "./options.js";

const HEAD = 8;

/** An arrow from the rim of one point to the rim of another. Points that nearly touch get a line without a head. */
function arrow(segment: Segment, color: string, width: number): Content {
  const length = distance(...segment);
  const gap = POINT_RADIUS + 1;
  if (length < 2 * gap + 3) return el("path", { d: polyline(segment), stroke: color, "stroke-width": width });
  const head = Math.min(HEAD, length - 2 * gap);
  const [tip, base] = [along(segment, 1 - gap / length), along(segment, 1 - (gap + head) / length)];
  const barb = (side: number): Point => [base[0] + side * (tip[1] - base[1]), base[1] - side * (tip[0] - base[0])];
  return [
    el("path", { d: polyline([segment[0], base]), stroke: color, "stroke-width": width }),
    el("path", { d: polyline([tip, barb(0.45), barb(-0.45)], true), fill: color }),
  ];
}

/** The shared elements of two grids in one space, with an arrow from each one's first place to its second. */
export function drawComparisonMap(
  comparison: Comparison,
  map: ComparisonMap,
  settings: StudyFigureSettings,
  language: Language,
): string {
  const { grids, elements, unmatched } = comparison;
  const [theme, names] = [themeOf(settings), sharedElements(comparison)];
  const [first, second] = [gridName(grids, 0), gridName(grids, 1)];
  const most = largestFirst(map.moves, 1e-6).slice(0, Math.min(3, Math.floor(names.length / 3)));
  const stress = paletteColor(theme, 0);
  const hollow = (color: string): Attributes => ({ fill: theme.background, stroke: color, "stroke-width": 1.4 });
  const leftOut = unmatched.elements.flat().length;
  const sample: Segment = [
    [-19, 0],
    [19, 0],
  ];
  const notes = [
    msg(
      "Each arrow runs from an element’s place in the first grid to its place in the second, after Procrustes rotation.",
    ),
    fitSentence(comparison),
    matchSentence(comparison.options.match),
    leftOut > 0 &&
      msg("Not shown: {count, plural, one {# element} other {# elements}} that only one grid has.", { count: leftOut }),
  ];
  return drawElementMap(
    {
      name: msg("How the elements moved from {first} to {second}", { first, second }),
      description: sentences(...comparisonSentences(comparison)),
      elements: elements.map(([number], e) => ({
        number,
        name: at(names, e),
        position: at(map.second, e),
        color: most.includes(e) ? stress : theme.ink,
        bold: most.includes(e),
        difference: at(map.moves, e),
      })),
      held: map.first,
      dims: comparison.options.dims,
      explained: map.explained,
      marks(view) {
        const moves = map.first.map((from, e): Segment => [view.place(from), view.place(at(map.second, e))]);
        const marks = moves.map((move, e) => {
          const color = most.includes(e) ? stress : theme.muted;
          const title = el(
            "title",
            {},
            language.format(msg("{element} in {grid}", { element: at(names, e), grid: first })),
          );
          return el(
            "g",
            { "data-element": at(elements, e)[0], "data-part": "move" },
            arrow(move, color, most.includes(e) ? 2.2 : 1.1),
            drawSymbol(0, move[0], POINT_RADIUS - 0.5, { ...hollow(color), "data-grid": 1 }, title),
          );
        });
        // Labels should cover neither an arrow nor the ring that it starts from.
        const rings = moves.map(
          ([[x, y]]): Segment => [
            [x - POINT_RADIUS, y - POINT_RADIUS],
            [x + POINT_RADIUS, y + POINT_RADIUS],
          ],
        );
        return { marks, segments: [], firmSegments: [...moves, ...moves, ...rings, ...rings] };
      },
      legend: [
        {
          key: drawSymbol(0, [0, 0], POINT_RADIUS - 0.5, { ...hollow(theme.muted), "data-grid": 1 }),
          keyWidth: 10,
          label: first,
        },
        { key: drawSymbol(0, [0, 0], POINT_RADIUS, { "data-grid": 2 }), keyWidth: 10, label: second },
        ...(most.length > 0
          ? [{ key: arrow(sample, stress, 2.2), keyWidth: 34, label: msg("moved most, over all dimensions") }]
          : []),
      ],
      caption: sentences(...notes),
    },
    settings,
    language,
  );
}
