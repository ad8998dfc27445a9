// What the map of a comparison and the consensus of a study have in common: named points, with marks round them.

import { extent } from "d3-array";
import type { Position } from "../../analysis/biplot/dimensions.js";
import type { AxisEnds, Pair } from "../../analysis/study/results.js";
import { largestFirst } from "../../analysis/study/sentences.js";
import { resolveOptions } from "../../options/resolve.js";
import type { Language } from "../../text/language.js";
import { msg, percent, sentences } from "../../text/message.js";
import { availableWidth, type Figure, frame, themeOf } from "../shared/frame.js";
import type { Segment } from "../shared/geometry.js";
import { numberKey } from "../shared/legend.js";
import { axesOf, axisTitles } from "../shared/map/axes.js";
import { MOST_LABELS, mapOptions } from "../shared/map/map-options.js";
import { drawScatter, layoutScatter, type Scatter } from "../shared/map/scatter.js";
import { checkShown, isShown, type Spot } from "../shared/map/spots.js";
import type { Viewport } from "../shared/map/viewport.js";
import { type Box, type Content, enclose } from "../shared/svg.js";
import { type Drawn, drawAxisEnds, ROOM_FOR_ENDS } from "./axis-ends.js";
import type { StudyFigureSettings } from "./options.js";

/** What is drawn under the points. */
export interface Marks {
  readonly marks: Content;
  /** Faint lines and firm ones, which labels keep clear of if they can. */
  readonly segments: readonly Segment[];
  readonly firmSegments: readonly Segment[];
}

export interface MappedElement {
  /** For `data-element`. */
  readonly number: number;
  readonly name: string;
  readonly position: Position;
  readonly color: string;
  /** How much the grids differ about it. If not all can be labelled, those with the largest difference are. */
  readonly difference: number;
  readonly bold?: boolean;
  /** Whether it has a ring round it, and a label however many others there are. */
  readonly isChosen?: boolean;
}

interface ElementMap extends Omit<Figure, "body" | "bounds"> {
  readonly elements: readonly MappedElement[];
  /** Further places that the frame must hold. */
  readonly held: readonly Position[];
  readonly dims: readonly number[];
  readonly explained: readonly number[];
  readonly marks: (view: Viewport) => Marks;
  readonly ends?: Pair<AxisEnds>;
  /** A list that goes beside the map if there is room, and else under it. It is given its top left corner and its width. */
  readonly list?: (place: Omit<Box, "height">) => Drawn;
}

export const POINT_RADIUS = 4.5;
const FRAME_SIZE = { least: 440, usual: 620, roomy: 1000 };
const FEW_LABELS = 10;

/** A list beside the map suits a projector. The map is then smaller, which it can be only with few elements. */
const LIST = { width: 290, gap: 30, mostElements: 12 };

/** Wider than this, the smallest text could not be read on a page. */
const WIDEST = 1150;

export function drawElementMap(map: ElementMap, settings: StudyFigureSettings, language: Language): string {
  const { elements, dims, explained, ends } = map;
  const [theme, whole, count] = [themeOf(settings), Math.min(WIDEST, availableWidth(settings)), elements.length];
  const areEndsBeside = !!ends && whole - ROOM_FOR_ENDS >= FRAME_SIZE.least;
  const room = whole - (areEndsBeside ? ROOM_FOR_ENDS : 0);
  const isListBeside = !!map.list && count <= LIST.mostElements && room - LIST.width - LIST.gap >= FRAME_SIZE.least;
  const maxWidth = room - (isListBeside ? LIST.width + LIST.gap : 0);
  const places = [...elements.map(({ position }) => position), ...map.held];
  const [left = 0, right = 0] = extent(places, ([x]) => x);
  const [bottom = 0, top = 0] = extent(places, ([, y]) => y);
  const differences = elements.map(({ difference }) => difference);
  const few = largestFirst(differences, -1)
    .slice(0, FEW_LABELS)
    .map((e) => e + 1);
  const asked = checkShown("show-labels", settings.showLabels ?? (count > MOST_LABELS ? few : "all"), count, "element");
  const isNarrow = maxWidth < FRAME_SIZE.usual + 80;
  const isInside = isNarrow || !!ends;
  const widest = maxWidth - (isInside ? 2 : 80);

  const layOut = (shown: typeof asked, numbered: boolean): Scatter<Marks & ReturnType<typeof axesOf>> =>
    layoutScatter(
      {
        extent: { middle: [(left + right) / 2, (bottom + top) / 2], reach: [(right - left) / 2, (top - bottom) / 2] },
        size: { usual: Math.min(FRAME_SIZE.usual, widest - 1), roomy: Math.min(FRAME_SIZE.roomy, widest - 1) },
        spots: elements.map(({ number, name, position, color, bold, isChosen }, e): Spot => {
          const text = numbered || !name.trim() ? String(number) : name;
          return {
            data: { "data-element": number },
            name,
            position,
            radius: POINT_RADIUS,
            color,
            looks: [],
            hollow: false,
            highlight: isChosen ? color : undefined,
            shown: true,
            label:
              isChosen || isShown(shown, e + 1) ? { text, font: { size: 12, bold }, color, shown: true } : undefined,
          };
        }),
        dots: [],
        scenery: (view) => ({
          ...axesOf(
            view,
            {
              titles: axisTitles(dims, explained, settings.showVariance),
              inside: isInside,
              unit: 1,
              theme,
            },
            language,
          ),
          ...map.marks(view),
        }),
      },
      resolveOptions(mapOptions, {
        ...settings,
        maxWidth: undefined,
        labelWidth: Math.min(settings.labelWidth, Math.ceil(maxWidth / 3)),
        padding: isNarrow && !areEndsBeside ? 0.3 : 0.2,
      }),
    );
  // Where the names do not fit they give way to numbers with a key, and then only a few elements are numbered.
  let [shown, numbered] = [asked, false];
  let scatter = layOut(shown, numbered);
  if (scatter.scenery.bounds.width > maxWidth) [numbered, scatter] = [true, layOut(shown, true)];
  if (scatter.scenery.bounds.width > maxWidth) [shown, scatter] = [few, layOut(few, true)];

  const points = drawScatter(scatter, theme);
  const words = ends && drawAxisEnds(ends, scatter.view, areEndsBeside, theme);
  const drawn = enclose([scatter.scenery.bounds, points.bounds, ...(words ? [words.box] : [])]);
  const { box } = scatter.view;
  const list = map.list?.(
    isListBeside
      ? { x: drawn.x + drawn.width + LIST.gap, y: box.y, width: LIST.width }
      : { x: box.x, y: drawn.y + drawn.height + LIST.gap, width: box.width },
  );
  const inPlane = dims.reduce((sum, dim) => sum + (explained[dim - 1] ?? 0), 0);
  const keyed = numbered ? elements.filter(({ isChosen }, e) => isChosen || isShown(shown, e + 1)) : [];
  const notes = [
    map.caption,
    msg("The two dimensions show {share} of the variance.", { share: percent(inPlane, 0) }),
    shown === few &&
      count > FEW_LABELS &&
      msg(
        "Of {count, plural, one {# element} other {# elements}}, the ten on which the grids differ most are labelled.",
        { count },
      ),
  ];
  return frame(
    {
      ...map,
      body: [scatter.scenery.lines, scatter.scenery.marks, points.marks, points.text, words?.markup, list?.markup],
      bounds: list ? enclose([drawn, list.box]) : drawn,
      legend: [...(map.legend ?? []), ...keyed.map(({ number, name }) => numberKey(number, name))],
      caption: sentences(...notes),
    },
    settings,
    language,
  );
}
