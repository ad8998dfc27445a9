import { extent } from "d3-array";
import * as z from "zod/mini";
import { clustersNote } from "../../analysis/biplot/groups.js";
import { metricLabel } from "../../analysis/distance/options.js";
import type { Mds } from "../../analysis/mds/mds.js";
import { at } from "../../grid/at.js";
import { colour, decimal, numberList } from "../../options/kinds.js";
import { refuseBeyond, resolveOptions } from "../../options/resolve.js";
import { ENGLISH, type Language } from "../../text/language.js";
import { listed, type Message, msg, sentences } from "../../text/message.js";
import { availableWidth, type Figure, firstFitting, frame, themeOf } from "../shared/frame.js";
import { axesOf, axisTitles } from "../shared/map/axes.js";
import { LABEL_SIZES, MOST_LABELS, mapOptions, POINT_SIZES } from "../shared/map/map-options.js";
import { numberedSpots } from "../shared/map/numbered.js";
import { shownOption } from "../shared/map/option-kinds.js";
import { isTangled } from "../shared/map/place-labels.js";
import { beyondNote, drawScatter, groupLegend, layoutScatter, manyLabelsNote } from "../shared/map/scatter.js";
import { checkShown, isShown, labelAmong, type Spot, usualLabels } from "../shared/map/spots.js";
import { type GroupLook, groupLooks } from "../shared/map/symbols.js";
import { type Extent, withMargins } from "../shared/map/viewport.js";
import { enclose } from "../shared/svg.js";

export const mdsFigureOptions = z.object({
  showPoints: shownOption("Which points to show.").default("all"),
  showLabels: shownOption(`Which labels to show. Default: all, or none past ${MOST_LABELS} items.`).optional(),
  pointColor: colour("The points' colour. Default: their group's.").optional(),
  pointSize: decimal("The points' diameter in pixels.", POINT_SIZES).default(8),
  labelColor: colour("The labels' colour. Default: their group's.").optional(),
  labelSize: decimal("The labels' font size in pixels.", LABEL_SIZES).default(12),
  highlight: numberList("Items to ring and underline.").optional(),
  ...mapOptions.shape,
  // The points of this map reach its frame on all sides, so their labels need more space than on a biplot.
  padding: z._default(mapOptions.shape.padding.def.innerType, 0.26),
});

export type MdsFigureOptions = z.input<typeof mdsFigureOptions>;

const FRAME_SIZE = { usual: 660, roomy: 1100 };

function nounOf({ options }: Mds): "item" | "element" | "construct" {
  return options.input === "distances" ? "item" : options.along === "elements" ? "element" : "construct";
}

function extentOf({ points }: Mds): Extent {
  const [left = 0, right = 0] = extent(points, ([x]) => x);
  const [bottom = 0, top = 0] = extent(points, ([, y]) => y);
  return { middle: [(left + right) / 2, (bottom + top) / 2], reach: [(right - left) / 2, (top - bottom) / 2] };
}

/** Stands in for an empty label. */
function fallbackName(noun: ReturnType<typeof nounOf>, number: number): Message {
  if (noun === "item") return msg("item {number}", { number });
  return noun === "element" ? msg("element {number}", { number }) : msg("construct {number}", { number });
}

function methodNote(mds: Mds): Message {
  const noun = nounOf(mds);
  return noun === "item"
    ? msg("Classical scaling of the given distances: the closer two points, the more alike they are.")
    : msg(
        "Classical scaling of the {distance} between {noun, select, element {elements} other {constructs}}: the closer two points, the more alike they are.",
        { distance: metricLabel(mds.options), noun },
      );
}

function spotsOf(
  mds: Mds,
  allLooks: readonly GroupLook[],
  settings: z.output<typeof mdsFigureOptions>,
  { format }: Language,
): Spot[] {
  const { highlight: chosen = [] } = settings;
  const [theme, noun, count] = [themeOf(settings), nounOf(mds), mds.labels.length];
  refuseBeyond("highlight", chosen, count, noun);
  const points = checkShown("show-points", settings.showPoints, count, noun);
  const labels = checkShown("show-labels", settings.showLabels ?? usualLabels(count, chosen), count, noun);
  return mds.labels.map((label, i) => {
    const number = i + 1;
    const name = label.trim() || format(fallbackName(noun, number));
    const looks = allLooks.filter(({ group }) => group.members.includes(number));
    const highlight = chosen.includes(number) ? (settings.highlightColor ?? theme.highlight) : undefined;
    const usual = looks[0]?.color ?? theme.ink;
    return {
      data: { [noun === "construct" ? "data-construct" : "data-element"]: number },
      name,
      position: at(mds.points, i),
      radius: settings.pointSize / 2,
      color: settings.pointColor ?? looks[0]?.color ?? highlight ?? theme.ink,
      looks,
      hollow: false,
      highlight,
      shown: isShown(points, number),
      label: labelAmong(count, {
        text: name,
        font: { size: settings.labelSize },
        color: highlight ?? settings.labelColor ?? usual,
        shown: isShown(labels, number),
      }),
    };
  });
}

/** A `narrow` map fills the available width, with the axes' text inside the frame. A `numbered` one also has a key for its labels. */
function mdsFigure(
  mds: Mds,
  settings: z.output<typeof mdsFigureOptions>,
  form: "usual" | "narrow" | "numbered",
  language: Language,
): Figure {
  const [theme, noun, count] = [themeOf(settings), nounOf(mds), mds.labels.length];
  const looks = groupLooks(mds.groups, count, theme, false);
  const titles = axisTitles(mds.options.dims, mds.explained, settings.showVariance);
  const named = spotsOf(mds, looks, settings, language);
  const { spots, key } = form === "numbered" ? numberedSpots(named, (_, i) => i + 1) : { spots: named, key: [] };
  const side = availableWidth(settings) - 4;
  const scatter = layoutScatter(
    {
      extent: extentOf(mds),
      size: form === "usual" ? FRAME_SIZE : { usual: side, roomy: side },
      spots,
      dots: [],
      scenery: (view) => ({
        ...axesOf(view, { titles, inside: form !== "usual", unit: 1, theme }, language),
        segments: [],
        firmSegments: [],
      }),
    },
    settings,
  );
  const points = drawScatter(scatter, theme);
  const caption = sentences(
    methodNote(mds),
    noun !== "item" && clustersNote({ noun, text: mds.options.groups, tree: mds.options }),
    settings.showLabels === undefined && manyLabelsNote(count, noun, "show-labels"),
    beyondNote(scatter),
  );
  return {
    name: msg(
      "Classical scaling of {noun, select, element {{count, plural, one {# element} other {# elements}}} construct {{count, plural, one {# construct} other {# constructs}}} other {{count, plural, one {# item} other {# items}}}}",
      { noun, count },
    ),
    description: msg("A map of {labels}, on {axes}.", { labels: listed(mds.labels), axes: listed(titles) }),
    body: [scatter.scenery.lines, points.marks, points.text],
    bounds: withMargins(enclose([scatter.scenery.bounds, points.bounds]), settings),
    legend: [...groupLegend(looks, mds.options.groups, false, settings.pointColor), ...key],
    caption,
    isCrowded: form === "narrow" && isTangled(scatter.placements),
  };
}

/** The map of a classical scaling: labelled points, on equal scales. */
export function drawMds(mds: Mds, options: MdsFigureOptions = {}, language: Language = ENGLISH): string {
  const settings = resolveOptions(mdsFigureOptions, options);
  const figure = firstFitting(
    availableWidth(settings),
    () => mdsFigure(mds, settings, "usual", language),
    () => mdsFigure(mds, settings, "narrow", language),
    () => mdsFigure(mds, settings, "numbered", language),
  );
  return frame(figure, settings, language);
}
