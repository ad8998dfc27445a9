import { max, min, range } from "d3-array";
import type { Tree } from "../../analysis/cluster/tree.js";
import type { StudyMaps } from "../../analysis/study/results.js";
import { gridName } from "../../analysis/study/sentences.js";
import { at } from "../../grid/at.js";
import type { Language } from "../../text/language.js";
import { fixed, listed, msg, numeral, sentences } from "../../text/message.js";
import { AXIS_HEIGHT, drawAxis, drawBranches, tickWidth } from "../cluster/dendrogram.js";
import { layOutDendrogram } from "../cluster/dendrogram-layout.js";
import { inkOn, mix } from "../shared/colors.js";
import { availableWidth, frame, themeOf } from "../shared/frame.js";
import { grow } from "../shared/geometry.js";
import { numberKey } from "../shared/legend.js";
import { type Content, el, round } from "../shared/svg.js";
import { drawText, type TextBlock, textBlock } from "../shared/text.js";
import { centred, FONT, shadesKey, upright } from "./keys.js";
import type { StudyFigureSettings } from "./options.js";

/** A cell is at most `widest`. It holds its fit from `printed` up, and its row has a name from `named` up. */
const CELL = { widest: 42, printed: 24, named: 15 };
const NAME_WIDTH = 190;
const WIDEST = 1180;
const GAP = 6;

/** Cells of one shade are drawn as one path, which keeps 40,000 of them small. The eye cannot tell more shades apart. */
const SHADES = 12;

interface Layout {
  readonly cell: number;
  /** The labels of the rows and columns, each with its place in the order. */
  readonly labels: readonly (readonly [place: number, label: TextBlock])[];
  /** Every so many rows have a number, and the names are in a key. 0 if each row has its name. */
  readonly step: number;
  readonly margin: number;
}

function layOut(names: readonly string[], maxWidth: number): Layout {
  const count = names.length;
  const blocks = names.map((name) => textBlock(name, FONT, Math.min(NAME_WIDTH, maxWidth / 2.5)));
  const margin = (max(blocks, ({ width }) => width) ?? 0) + GAP;
  const cell = Math.floor(Math.min(CELL.widest, (maxWidth - margin) / count));
  if (cell >= CELL.named && blocks.every(({ height }) => height <= cell)) {
    return { cell, labels: [...blocks.entries()], step: 0, margin };
  }
  const digits = textBlock(String(count), FONT).width + GAP;
  const fitting = Math.min(CELL.widest, (Math.min(maxWidth, 900) - digits) / count);
  // Whole pixels keep the seams between cells even.
  const small = fitting >= 3 ? Math.floor(fitting) : Math.floor(fitting * 20) / 20;
  const step = [1, 5, 10, 20].find((each) => each * small >= (each > 1 ? 24 : CELL.named)) ?? 50;
  const labels = range(0, count, step).map((place) => [place, textBlock(String(place + 1), FONT)] as const);
  return { cell: small, labels, step, margin: digits };
}

/** The fit of every two grids as a shaded matrix, in the order of their tree. */
export function drawSimilarity(
  study: StudyMaps,
  tree: Tree,
  settings: StudyFigureSettings,
  language: Language,
): string {
  const { grids, similarity, baseline } = study;
  const { order } = tree;
  const { format } = language;
  const [theme, maxWidth] = [themeOf(settings), Math.min(WIDEST, availableWidth(settings))];
  const names = order.map((number) => format(gridName(grids, number - 1)));
  const fits = order.map((a) => order.map((b) => similarity?.[a - 1]?.[b - 1] ?? 0));
  const treeSize = Math.round(Math.min(order.length > 20 ? 130 : 100, maxWidth / 6));
  const { cell, labels, step, margin } = layOut(names, maxWidth - treeSize - GAP - 14);
  const size = cell * order.length;

  // The shades span the fits that were found, in steps of 0.05, so that their differences can be seen.
  const lowest = Math.min(0.8, Math.floor(20 * (min(fits, (row) => min(row)) ?? 0)) / 20);
  const found = max(fits, (row, i) => max(row, (fit, j) => (i === j ? 0 : fit))) ?? 1;
  const highest = Math.max(lowest + 0.2, Math.ceil(20 * found) / 20);
  const shadeOf = (fit: number): number => Math.round((SHADES * (fit - lowest)) / (highest - lowest));
  const fills = range(SHADES + 1).map((shade) => mix(...theme.shades, shade / SHADES));
  const drawRow = (row: readonly number[], i: number): Content => {
    if (cell >= CELL.printed) {
      return row.map((fit, j) => {
        if (i === j) return undefined;
        const [box, fill] = [{ x: j * cell, y: i * cell, width: cell, height: cell }, at(fills, shadeOf(fit))];
        const text = format(numeral(fit.toFixed(2).replace(/^0|(?<=1\.0)0/, "")));
        return [el("rect", { ...grow(box, -0.5), fill }), centred(text, box, { fill: inkOn(fill) })];
      });
    }
    const paths = fills.map((): string[] => []);
    row.forEach((fit, j) => void (i !== j && at(paths, shadeOf(fit)).push(`M${j} 0h1`)));
    const transform = `translate(0 ${round((i + 0.5) * cell)}) scale(${cell})`;
    const strokes = paths.map((d, shade) => d.length > 0 && el("path", { d: d.join(""), stroke: at(fills, shade) }));
    return el("g", { transform, "shape-rendering": "crispEdges" }, strokes);
  };

  const branches = layOutDendrogram(
    tree,
    order.map((_, i) => (i + 0.5) * cell),
    treeSize,
    language,
  );
  const stance = { grows: "right", base: size + GAP } as const;
  const key = (step ? range(0, names.length, step) : []).map((start) => {
    const run = names.slice(start, start + step);
    return numberKey(run.length > 1 ? `${start + 1}–${start + run.length}` : start + 1, run.join(", "));
  });
  const samples = range(5).map((k) => {
    const fit = lowest + ((highest - lowest) * k) / 4;
    return [format(fixed(fit, 2)), at(fills, shadeOf(fit))] as const;
  });
  const notes = [
    msg(
      "The Procrustes fit of every two grids on their {count, plural, one {# shared element} other {# shared elements}}: 1 means that they arrange them in the same way.",
      { count: study.elements.length },
    ),
    baseline !== null && msg("Shuffling the elements gives {mean} on average.", { mean: fixed(baseline.mean, 2) }),
    msg("The tree joins the grids by average linkage on 1 − fit."),
    step > 0 && msg("The key names the rows from the top, and the columns are in the same order."),
    order.length < grids.length &&
      msg("Left out: {count, plural, one {# grid} other {# grids}} in which nothing varies.", {
        count: grids.length - order.length,
      }),
  ];
  const isLevel = labels.every(([, { width }]) => width + 4 <= cell * Math.max(1, step));
  const above = isLevel ? 3 + (max(labels, ([, { height }]) => height) ?? 0) : margin;
  return frame(
    {
      name: msg("How alike {count, plural, one {# grid} other {# grids}} are", { count: order.length }),
      description: msg(
        "A matrix of fits, shaded from {lowest} to {highest}. In the order of their tree, the grids are {names}.",
        { lowest: fixed(lowest, 2), highest: fixed(highest, 2), names: listed(names) },
      ),
      body: [
        fits.map((row, i) => el("g", { "data-grid": at(order, i) }, el("title", {}, at(names, i)), drawRow(row, i))),
        el("path", {
          d: `M0 0H${round(size)}V${round(size)}H0ZL${round(size)} ${round(size)}`,
          fill: "none",
          stroke: theme.rule,
        }),
        labels.map(([place, label]) => {
          const [middle, own] = [(place + 0.5) * cell, { "data-grid": at(order, place) }];
          return [
            drawText(label, { x: -GAP, y: middle - label.height / 2, anchor: "end" }, own),
            isLevel
              ? drawText(label, { x: middle, y: -3 - label.height, anchor: "middle" }, own)
              : upright(label, middle, -GAP, own),
          ];
        }),
        drawAxis(branches, stance, 0, size + 4, theme),
        drawBranches(branches, stance, "rectangle", theme),
      ],
      bounds: {
        x: -margin,
        y: -above,
        width: margin + size + GAP + treeSize + Math.min(14, tickWidth(branches) / 2),
        height: above + size + 4 + AXIS_HEIGHT,
      },
      legend: [shadesKey(samples, msg("fit"), theme), ...key],
      caption: sentences(...notes),
    },
    settings,
    language,
  );
}
