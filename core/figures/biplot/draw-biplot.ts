import type { Biplot } from "../../analysis/biplot/biplot.js";
import type { Position } from "../../analysis/biplot/dimensions.js";
import { refuseBeyond, resolveOptions } from "../../options/resolve.js";
import { ENGLISH, type Language } from "../../text/language.js";
import { msg, sentences } from "../../text/message.js";
import { availableWidth, type Figure, firstFitting, frame, themeOf } from "../shared/frame.js";
import { axesOf, axisTitles } from "../shared/map/axes.js";
import { numberedSpots } from "../shared/map/numbered.js";
import { isTangled } from "../shared/map/place-labels.js";
import { beyondNote, drawScatter, layoutScatter, type Scatter } from "../shared/map/scatter.js";
import type { PlacedSpot, Spot } from "../shared/map/spots.js";
import { groupLooks } from "../shared/map/symbols.js";
import { withMargins } from "../shared/map/viewport.js";
import { enclose } from "../shared/svg.js";
import { paletteColor } from "../shared/themes.js";
import { captionSentences, descriptionOf } from "./biplot-caption.js";
import { type Contents, legendOf } from "./biplot-legend.js";
import { elementSpots, type Pole, poleSpots } from "./biplot-spots.js";
import { frameSizeFor, layoutBorder } from "./border-layout.js";
import { arrowSegments, drawBorderLabels, drawConstructLines, poleSegments } from "./draw-constructs.js";
import { drawLayers, firmLayerSegments } from "./draw-layers.js";
import { type BiplotFigureOptions, type BiplotFigureSettings, biplotFigureOptions } from "./figure-options.js";
import { type LayerShape, layerShapes } from "./layer-shapes.js";
import { rampsOf } from "./ramps.js";
import { feetOn, ratingAxis } from "./rating-axis.js";
import { stretchOf } from "./stretch.js";

/** The length of the frame's side. It is larger when there are no labels around it. */
const FRAME_SIZES = { border: { usual: 600, roomy: 760 }, inside: { usual: 800, roomy: 1100 } };

/** In a narrow figure, the length of a pole's leader, and the space on each side of the frame for the leader and the pole's code. */
const NARROW = { leader: 10, side: 38 };

/** Which labels are replaced by numbers to save space. */
type Numbered = "none" | "poles" | "all";

function settingsFor(biplot: Biplot, options: BiplotFigureOptions): BiplotFigureSettings {
  const given = resolveOptions(biplotFigureOptions, options);
  const project = given.project ?? biplot.options.project;
  refuseBeyond("project", project ? [project] : [], biplot.constructs.length, "construct");
  const constructLabels = given.constructLabels ?? (given.arrows ? "inside" : "border");
  const constructLines = given.constructLines ?? !(given.arrows && constructLabels === "inside");
  return { ...given, project, constructLabels, constructLines };
}

function cornersOf(shapes: readonly LayerShape[]): Position[] {
  return shapes.flatMap(({ segments }) => segments.flat());
}

/** The arrowhead that stands for a point beyond the frame would make an arrow's tail look like its head. */
function withoutTailMarks(scatter: Scatter, poles: readonly Pole[]): Scatter {
  const tails = new Set<Spot>(poles.filter(({ side }) => side === "left"));
  const hide = (placed: PlacedSpot): PlacedSpot =>
    placed.beyond && tails.has(placed.spot) ? { ...placed, spot: { ...placed.spot, shown: false } } : placed;
  return { ...scatter, spots: scatter.spots.map(hide), dots: scatter.dots.map(hide) };
}

function frameSize(
  poles: readonly Pole[],
  settings: BiplotFigureSettings,
  numbered: Numbered,
): typeof FRAME_SIZES.border {
  const onBorder = settings.constructLabels === "border";
  if (numbered !== "none") {
    const side = Math.min(FRAME_SIZES.border.usual, availableWidth(settings) - (onBorder ? 2 * NARROW.side : 4));
    return { usual: side, roomy: side };
  }
  if (!onBorder) return FRAME_SIZES.inside;
  return { ...FRAME_SIZES.border, usual: Math.max(FRAME_SIZES.border.usual, frameSizeFor(poles, settings)) };
}

function biplotFigure(biplot: Biplot, settings: BiplotFigureSettings, numbered: Numbered, language: Language): Figure {
  const { project, ellipseSegments } = settings;
  const { groups } = biplot;
  const theme = themeOf(settings);
  const onBorder = settings.constructLabels === "border";

  const elementShapes = layerShapes(biplot.elementLayers, biplot.elements, groups.elements, ellipseSegments);
  const constructShapes = layerShapes(biplot.constructLayers, biplot.constructs, groups.constructs, ellipseSegments);
  const feet = project ? feetOn(biplot, project) : [];
  const stretch = stretchOf(
    biplot,
    { elements: [...cornersOf(elementShapes), ...feet], constructs: cornersOf(constructShapes) },
    settings,
  );
  const styles = {
    elements: {
      looks: groupLooks(groups.elements, biplot.elements.length, theme, settings.theme === "print"),
      ramps: rampsOf("element", groups.elements.length > 0, settings, theme),
      stretch: stretch.elements,
    },
    constructs: {
      looks: groupLooks(groups.constructs, 2 * biplot.constructs.length, theme, true, groups.elements.length),
      ramps: rampsOf("construct", groups.constructs.length > 0, settings, theme),
      stretch: stretch.constructs,
    },
  };
  const named = {
    elements: elementSpots(biplot, styles.elements, settings, theme, language),
    poles: poleSpots(biplot, styles.constructs, settings, theme, language),
  };
  const { spots: elements, key: elementKey } =
    numbered === "all" ? numberedSpots(named.elements, (_, j) => j + 1) : { spots: named.elements, key: [] };
  const { spots: poles, key: poleKey } =
    numbered === "none"
      ? { spots: named.poles, key: [] }
      : numberedSpots(named.poles, ({ construct, side }) => `${construct}${side === "left" ? "a" : "b"}`);
  // An arrowhead takes the place of a plain right pole's dot.
  const poleMarks = poles.map((pole) =>
    settings.arrows && pole.side === "right" && pole.looks.length === 0 ? { ...pole, shown: false } : pole,
  );

  const titles = axisTitles(biplot.options.dims, biplot.explained, settings.showVariance);
  const scatter = layoutScatter(
    {
      extent: { middle: [0, 0], reach: [stretch.reach, stretch.reach] },
      size: frameSize(poles, settings, numbered),
      spots: onBorder ? elements : [...elements, ...poleMarks],
      dots: onBorder ? poleMarks : [],
      scenery(view, spots) {
        const axes = axesOf(view, { titles, inside: onBorder, unit: stretch.elements, theme }, language);
        const scene = {
          view,
          stretch: stretch.elements,
          elements: spots.slice(0, elements.length),
          inscriptions: axes.inscriptions,
          color: settings.highlightColor ?? theme.highlight,
          background: theme.background,
        };
        const axis = project ? ratingAxis(biplot, project, scene, language) : undefined;
        const firmSegments = [
          ...(axis?.segments ?? []),
          ...arrowSegments(poles, view, settings),
          ...firmLayerSegments(elementShapes, stretch.elements, view),
          ...firmLayerSegments(constructShapes, stretch.constructs, view),
        ];
        const inscriptions = [...axes.inscriptions, ...(axis?.inscriptions ?? [])];
        return { axes, axis, inscriptions, segments: poleSegments(poles, view, settings), firmSegments };
      },
    },
    settings,
  );

  const { view, scenery } = scatter;
  const border = onBorder ? layoutBorder(poles, view, settings) : [];
  const marked = settings.arrows ? withoutTailMarks(scatter, poleMarks) : scatter;
  const points = drawScatter(marked, theme);
  const layers = [
    drawLayers(constructShapes, styles.constructs, theme.muted, view, theme),
    drawLayers(elementShapes, styles.elements, paletteColor(theme, groups.constructs.length), view, theme),
  ];
  const contents: Contents = { biplot, elements, poles, styles, settings, theme };
  return {
    name: msg(
      "Biplot of {elements, plural, one {# element} other {# elements}} and {constructs, plural, one {# construct} other {# constructs}}",
      { elements: elements.length, constructs: biplot.constructs.length },
    ),
    description: descriptionOf(contents, titles),
    body: [
      drawConstructLines(poles, view, settings, theme),
      layers.map(({ under }) => under),
      scenery.axes.lines,
      scenery.axis?.lines,
      points.marks,
      layers.map(({ over }) => over),
      points.text,
      drawBorderLabels(border, settings, theme),
    ],
    bounds: withMargins(enclose([scenery.axes.bounds, points.bounds, ...border.map(({ box }) => box)]), settings),
    legend: [...legendOf(contents, language), ...elementKey, ...poleKey],
    caption: sentences(...captionSentences(contents), beyondNote(marked)),
    isCrowded: numbered === "poles" && isTangled(scatter.placements),
  };
}

/** The biplot: elements as points and constructs as axes through the origin, on equal scales. */
export function drawBiplot(biplot: Biplot, options: BiplotFigureOptions = {}, language: Language = ENGLISH): string {
  const settings = settingsFor(biplot, options);
  const narrow = { ...settings, leaderLength: NARROW.leader };
  const figure = firstFitting(
    availableWidth(settings),
    () => biplotFigure(biplot, settings, "none", language),
    () => biplotFigure(biplot, narrow, "poles", language),
    () => biplotFigure(biplot, narrow, "all", language),
  );
  return frame(figure, settings, language);
}
