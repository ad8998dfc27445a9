import { max } from "d3-array";
import type { Comparison } from "../../analysis/study/results.js";
import {
  comparisonSentences,
  gridName,
  largestFirst,
  matchSentence,
  points,
  quotedGridName,
  sharedElements,
} from "../../analysis/study/sentences.js";
import { at } from "../../grid/at.js";
import type { Language } from "../../text/language.js";
import { fixed, listed, type Message, msg, numeral, sentences } from "../../text/message.js";
import { inkOn, mix } from "../shared/colors.js";
import { availableWidth, frame, themeOf } from "../shared/frame.js";
import { grow } from "../shared/geometry.js";
import { numberKey } from "../shared/legend.js";
import { textWidth } from "../shared/measure.js";
import { type Box, type Content, el } from "../shared/svg.js";
import { drawText } from "../shared/text.js";
import { paletteColor } from "../shared/themes.js";
import { type Band, layOutChanges } from "./changes-layout.js";
import { centred, FONT, shadesKey, upright } from "./keys.js";
import type { StudyFigureSettings } from "./options.js";

/** A larger matrix cannot be read, so it keeps the rows and columns that changed most. */
const MOST = { constructs: 60, elements: 40 };

/** More boxes than this would no longer stand out. */
const MOST_BOXED = 8;

function keptOf(means: readonly (number | null)[], most: number): number[] {
  return largestFirst(
    means.map((mean) => mean ?? 0),
    -1,
  )
    .slice(0, most)
    .sort((a, b) => a - b);
}

function captionOf(comparison: Comparison, rows: number, columns: number): Message {
  const { grids, elements, constructs, unmatched } = comparison;
  const { min, max } = grids[0].scale;
  const [lostElements, lostConstructs] = [unmatched.elements.flat().length, unmatched.constructs.flat().length];
  const leftOut = [
    lostElements > 0 && msg("{count, plural, one {# element} other {# elements}}", { count: lostElements }),
    lostConstructs > 0 && msg("{count, plural, one {# construct} other {# constructs}}", { count: lostConstructs }),
  ].filter((items) => items !== false);
  const notes = [
    msg(
      "Each cell is the rating in {second} less that in {first}, on a scale from {min} at the left pole to {max} at the right. The means ignore the direction.",
      { second: quotedGridName(grids, 1), first: quotedGridName(grids, 0), min, max },
    ),
    (grids[1].scale.min !== min || grids[1].scale.max !== max) &&
      msg("The second grid’s scale was mapped onto this one."),
    matchSentence(comparison.options.match),
    leftOut.length > 0 && msg("Not shown: {items} that only one grid has.", { items: listed(leftOut) }),
    rows < constructs.length &&
      msg("These are the {shown} of {count} shared constructs that changed most.", {
        shown: rows,
        count: constructs.length,
      }),
    columns < elements.length &&
      msg("These are the {shown} of {count} shared elements that changed most.", {
        shown: columns,
        count: elements.length,
      }),
  ];
  return sentences(...notes);
}

/** The shared constructs by the shared elements, shaded by how each rating moved. */
export function drawChanges(comparison: Comparison, settings: StudyFigureSettings, language: Language): string {
  const { grids, elements, constructs, changes, elementChanges, constructChanges } = comparison;
  const theme = themeOf(settings);
  const { format } = language;
  const signed = (change: number): string =>
    format(numeral(`${change > 0 ? "+" : change < 0 ? "−" : ""}${points(Math.abs(change))}`));
  const [rows, columns] = [keptOf(constructChanges, MOST.constructs), keptOf(elementChanges, MOST.elements)];
  const [allNames, numbers] = [sharedElements(comparison), columns.map((j) => at(elements, j)[0])];
  const names = columns.map((j, k) => at(allNames, j).trim() || String(at(numbers, k)));
  // The means are one more column and one more row.
  const values = [
    ...rows.map((i) => [...columns.map((j) => at(at(changes, i), j)), at(constructChanges, i)]),
    [...columns.map((j) => at(elementChanges, j)), comparison.meanChange],
  ];
  const cells = rows.flatMap((i) => columns.map((j) => at(at(changes, i), j)));
  const sizes = cells.map((change) => Math.abs(change ?? 0)).sort((a, b) => b - a);
  const boxedAbove = sizes[Math.min(MOST_BOXED, Math.ceil(sizes.length / 8))] ?? 0;
  // Half of the scale is always a full shade, so that small changes look small.
  const darkest = Math.max(at(sizes, 0), (grids[0].scale.max - grids[0].scale.min) / 2);
  const fillOf = (change: number): string => {
    const full = theme.palette.length > 3 ? paletteColor(theme, change > 0 ? 1 : 0) : theme.muted;
    return mix(theme.surface, full, Math.abs(change) / darkest);
  };
  const valueWidth = max(values.flat(), (value) => textWidth(signed(value ?? 0), FONT)) ?? 0;
  const shown = rows.map((i) => at(grids[0].constructs, at(constructs, i).first - 1));
  const layout = layOutChanges(shown, names, numbers, Math.ceil(valueWidth) + 3, availableWidth(settings), language);
  const { cellWidth, heads, headStyle } = layout;

  const ring = (box: Box): Content =>
    el("rect", { ...grow(box, -1.5), fill: "none", stroke: theme.ink, "stroke-width": 2, "data-part": "largest" });
  const cell = (value: number | null, box: Box): Content => {
    if (value === null) return centred("?", box, { fill: theme.muted });
    const [fill, isLargest] = [fillOf(value), Math.abs(value) > boxedAbove];
    return [
      el("rect", { ...grow(box, -0.5), fill }),
      isLargest && ring(box),
      centred(signed(value), box, {
        fill: value ? inkOn(fill) : theme.muted,
        "font-weight": isLargest ? "bold" : undefined,
      }),
    ];
  };
  const drawBand = (band: Band): Content => [
    band.columns.map((j, k) => {
      const [head, x] = [at(heads, j), (k + 0.5) * cellWidth];
      const own = j < names.length ? { "data-element": at(numbers, j) } : { fill: theme.muted };
      return headStyle === "upright"
        ? upright(head, x, band.top, own)
        : drawText(head, { x, y: band.top - head.height, anchor: "middle" }, own);
    }),
    band.rows.map(({ y, height, labels }, i) =>
      el(
        "g",
        i < rows.length ? { "data-construct": at(constructs, at(rows, i)).first } : { fill: theme.muted },
        labels.map(([block, place]) => drawText(block, place)),
        band.columns.map((j, k) => {
          const [value, box] = [at(at(values, i), j), { x: k * cellWidth, y, width: cellWidth, height }];
          return i < rows.length && j < names.length
            ? el("g", { "data-element": at(numbers, j) }, cell(value, box))
            : value !== null &&
                centred(format(value > 0.1 && value < 10 ? fixed(value, 1) : points(value)), box, {
                  fill: theme.muted,
                });
        }),
      ),
    ),
  ];
  const sample = { x: -11, y: -9, width: 22, height: 18 };
  const toward = (sign: number, label: Message): ReturnType<typeof shadesKey> =>
    shadesKey([[signed(sign * darkest), fillOf(sign * darkest)]], label, theme);
  return frame(
    {
      name: msg("How the ratings changed from {first} to {second}", {
        first: gridName(grids, 0),
        second: gridName(grids, 1),
      }),
      description: sentences(...comparisonSentences(comparison)),
      body: layout.bands.map(drawBand),
      bounds: { x: layout.left, y: 0, width: layout.width, height: layout.height },
      legend: [
        toward(-1, msg("towards the left pole")),
        toward(1, msg("towards the right pole")),
        ...(at(sizes, 0) > boxedAbove ? [{ key: ring(sample), keyWidth: 22, label: msg("largest changes") }] : []),
        ...(cells.includes(null) ? [{ key: cell(null, sample), keyWidth: 10, label: msg("not rated in both") }] : []),
        ...(headStyle === "numbered" ? names.map((name, k) => numberKey(at(numbers, k), name)) : []),
      ],
      caption: captionOf(comparison, rows.length, columns.length),
    },
    settings,
    language,
  );
}
