import { range } from "d3-array";
import type { Position } from "../../analysis/biplot/dimensions.js";
import { ellipseOf } from "../../analysis/biplot/layers/ellipse.js";
import type { Consensus, StudyMaps } from "../../analysis/study/results.js";
import { matchSentence, studySentences } from "../../analysis/study/sentences.js";
import { at } from "../../grid/at.js";
import { badOption } from "../../grid/errors.js";
import { elementsNamed, listNumbered } from "../../grid/find-element.js";
import type { Language } from "../../text/language.js";
import { listed, type Message, msg, quote, sentences } from "../../text/message.js";
import { themeOf } from "../shared/frame.js";
import type { Segment } from "../shared/geometry.js";
import type { LegendItem } from "../shared/legend.js";
import { drawSymbol } from "../shared/map/symbols.js";
import { el, polyline } from "../shared/svg.js";
import { paletteColor } from "../shared/themes.js";
import { drawElementMap, POINT_RADIUS } from "./element-map.js";
import type { StudyFigureOptions, StudyFigureSettings } from "./options.js";
import { drawSaid } from "./said.js";

/** With more grids than this, a line to each one's place would hide the map, and an ellipse stands for them. */
const MOST_SPOKES = 12;
const CORNERS = 48;

/** The corners of the ellipse that holds about half of the places, or the two ends if they lie in a line. */
function halfOf(places: readonly Position[]): Position[] {
  const ellipse = ellipseOf(places, { ellipseType: "norm", ellipseLevel: 0.5 });
  if (!ellipse) {
    const sorted = places.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
    return [at(sorted, sorted.length >> 2), at(sorted, sorted.length - 1 - (sorted.length >> 2))];
  }
  const {
    center,
    covariance: [[xx, xy], [, yy]],
    radius,
  } = ellipse;
  const [across, up] = [Math.sqrt(xx), Math.sqrt(Math.max(0, yy - (xy * xy) / xx))];
  return range(CORNERS).map((i) => {
    const [x, y] = [radius * Math.cos((2 * Math.PI * i) / CORNERS), radius * Math.sin((2 * Math.PI * i) / CORNERS)];
    return [center[0] + across * x, center[1] + (xy / across) * x + up * y];
  });
}

/** The index of the shared element that the option `element` names. */
function findShared(elements: readonly string[], wanted: string | number): number {
  const [number] = elementsNamed(elements, wanted);
  if (number) return number - 1;
  const message = msg("The grids share no element {name}. They share {elements}.", {
    name: quote(String(wanted)),
    elements: listNumbered(elements, 20),
  });
  throw badOption("element", message, { plain: message });
}

/** The poles at the ends of the axes, for a reader who cannot see them. */
function endSentences({ ends }: Consensus, dims: readonly number[]): Message[] {
  return ends.flatMap(({ negative, positive }, k) =>
    negative.length > 0 && positive.length > 0
      ? msg("Dimension {number} runs from {negative} to {positive}.", {
          number: at(dims, k),
          negative: listed(negative.map(quote)),
          positive: listed(positive.map(quote)),
        })
      : [],
  );
}

/** The elements' shared map in the people's own words, with their spread around each element. It names no one. */
export function drawConsensus(
  study: StudyMaps,
  consensus: Consensus,
  settings: StudyFigureSettings & Pick<StudyFigureOptions, "element">,
  language: Language,
): string {
  const { grids, elements, unmatched, warnings } = study;
  const chosen = settings.element === undefined ? undefined : findShared(elements, settings.element);
  const theme = themeOf(settings);
  const mapped = consensus.places.flatMap((places, g) => (places ? [{ g, places }] : []));
  const hasSpokes = mapped.length <= MOST_SPOKES;
  const outlines = elements.map((_, e) => {
    const places = mapped.map(({ places }) => at(places, e));
    return hasSpokes ? places : halfOf(places);
  });
  const colorOf = (e: number): string => (theme.palette.length > 3 ? paletteColor(theme, e) : theme.ink);
  const tint = { "fill-opacity": Math.min(0.1, 1 / elements.length), "stroke-width": 0.9, "stroke-opacity": 0.7 };
  const spread: LegendItem = hasSpokes
    ? {
        key: [
          el("path", { d: "M-13 0H10", stroke: theme.muted, "stroke-width": 0.8 }),
          drawSymbol(0, [10, 0], 2.2, { fill: theme.muted }),
        ],
        label: msg("its place in one grid"),
      }
    : {
        key: el("ellipse", { rx: 13, ry: 7, fill: theme.muted, stroke: theme.muted, ...tint }),
        label: msg("where about half of the grids put it"),
      };
  const notes = [
    msg(
      "The consensus of {count, plural, one {# grid} other {# grids}}, by generalised Procrustes analysis. Elements that lie close together are construed alike. The wider the spread around an element, the more the grids differ about it.",
      { count: mapped.length },
    ),
    msg("At the ends of each axis are the poles that correlate most with it, from as many people as possible."),
    chosen !== undefined && msg("A pole counts as said of an element if the rating is on its side of the midpoint."),
    matchSentence(study.options.match),
    warnings.some(({ code }) => code === "different-roles") &&
      msg("Some elements stand for different roles in different grids."),
    warnings.some(({ code }) => code === "imputed") && msg("Each gap is filled with its construct’s mean."),
    unmatched.some(({ length }) => length > 0) && msg("Only the elements that all grids share are shown."),
    mapped.length < grids.length &&
      msg("Left out: {count, plural, one {# grid} other {# grids}} in which nothing varies.", {
        count: grids.length - mapped.length,
      }),
  ];
  return drawElementMap(
    {
      name: msg("The consensus of {count, plural, one {# grid} other {# grids}}", { count: mapped.length }),
      description: sentences(...studySentences(study), ...endSentences(consensus, study.options.dims)),
      elements: elements.map((name, e) => ({
        number: e + 1,
        name,
        position: at(consensus.points, e),
        color: colorOf(e),
        difference: at(consensus.spread, e),
        bold: e === chosen,
        isChosen: e === chosen,
      })),
      ends: consensus.ends,
      list:
        chosen === undefined
          ? undefined
          : (place) =>
              drawSaid(
                {
                  name: at(elements, chosen),
                  poles: at(consensus.said, chosen),
                  count: grids.length,
                  color: colorOf(chosen),
                  theme,
                },
                place,
                language,
              ),
      held: outlines.flat(),
      dims: study.options.dims,
      explained: consensus.explained,
      marks(view) {
        const segments: Segment[] = [];
        const marks = outlines.map((outline, e) => {
          // The chosen element's spread is the one that keeps its colour.
          const color = (chosen ?? e) === e ? colorOf(e) : theme.rule;
          const [centre, corners] = [view.place(at(consensus.points, e)), outline.map(view.place)];
          const own = { "data-element": e + 1, "data-part": "spread", fill: color };
          if (!hasSpokes) return el("path", { d: polyline(corners, true), stroke: color, ...tint, ...own });
          const spokes = corners.map((corner): Segment => [centre, corner]);
          segments.push(...spokes);
          const d = spokes.map((spoke) => polyline(spoke)).join("");
          return el(
            "g",
            own,
            el("path", { d, stroke: color, "stroke-width": 0.8, "stroke-opacity": 0.55 }),
            mapped.map(({ g }, k) => drawSymbol(0, at(corners, k), 2.2, { "data-grid": g + 1 })),
          );
        });
        return { marks, segments: [], firmSegments: segments };
      },
      legend: [
        { key: drawSymbol(0, [0, 0], POINT_RADIUS, {}), keyWidth: 10, label: msg("an element in the consensus") },
        spread,
      ],
      caption: sentences(...notes),
    },
    settings,
    language,
  );
}
