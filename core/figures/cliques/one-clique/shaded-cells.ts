// The ratings behind a clique of correlations, shaded as in the Bertin display.

import { max, mean, sum } from "d3-array";
import { oppositePole } from "../../../analysis/cliques/clique-words.js";
import type { Clique } from "../../../analysis/cliques/describe-clique.js";
import type { ChosenPole } from "../../../analysis/cliques/evidence.js";
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { at } from "../../../grid/at.js";
import { reverseConstructs } from "../../../grid/reverse.js";
import type { Language } from "../../../text/language.js";
import { msg } from "../../../text/message.js";
import { drawCell, shadeLegend } from "../../cluster/bertin/bertin-cells.js";
import { shader } from "../../cluster/bertin/shades.js";
import { REVERSAL_WIDTH, reversalLegend, reversalMark } from "../../cluster/reversal-mark.js";
import { availableWidth, themeOf } from "../../shared/frame.js";
import type { DiagramSettings } from "../network/diagram-options.js";
import { type Cells, MOST_NEAR_MISSES } from "./cells.js";

/** Three digits over a cell, and the margin round a rating in one. */
const WIDTH = { least: 20, margin: 6 };

/** The white space that tells one cell from the next. */
const CELL_GAP = 1;

export function shadedCells(
  result: CliqueResult,
  clique: Clique,
  settings: DiagramSettings,
  language: Language,
): Cells {
  const theme = themeOf(settings);
  // Aligning may have turned a construct once already, and the mark compares with the grid as it was written.
  const isReversed = ({ construct, side }: ChosenPole): boolean =>
    (side === "right") !== result.reversed.includes(construct);
  // Either side may be on the left. This way most rows keep the numbers that the person gave.
  const members =
    2 * clique.poles.filter(isReversed).length > clique.poles.length ? clique.poles.map(oppositePole) : clique.poles;
  const facing = (construct: number): ChosenPole => {
    const row = result.correlations?.[construct - 1] ?? [];
    const fit = sum(members, (pole) => (pole.side === "left" ? 1 : -1) * (row[pole.construct - 1] ?? 0));
    return { construct, side: fit < 0 ? "right" : "left" };
  };
  const poles = [...members, ...clique.nearMisses.slice(0, MOST_NEAR_MISSES).map(facing)];
  const turned = poles.flatMap(({ construct, side }) => (side === "right" ? construct : []));
  const { ratings, ...grid } = reverseConstructs(result.grid, turned);
  const rows = poles.map(({ construct }) => at(ratings, construct - 1));
  const paint = { theme, shadeOf: shader(grid.scale, theme.shades, language), showValues: true };
  const means = grid.elements.map((_, j) => mean(rows.slice(0, members.length), (row) => row[j]));
  // Rounding keeps elements with equal means in the grid's order.
  const place = (element: number): number =>
    Number(means[element - 1]?.toPrecision(12) ?? 2 * grid.scale.max - grid.scale.min);
  const widest = max(rows.flat(), (rating) => (rating === null ? 0 : paint.shadeOf(rating).labelWidth)) ?? 0;
  const anyReversed = poles.some(isReversed);
  return {
    columns: grid.elements.map((_, j) => ({ element: j + 1 })).sort((a, b) => place(a.element) - place(b.element)),
    poles,
    leastWidth: Math.max(WIDTH.least, Math.ceil(widest) + WIDTH.margin),
    nearHeading: msg("Nearly belong: at most 0.1 short"),
    legend: [
      ...shadeLegend({ ...grid, ratings: rows }, paint, availableWidth(settings), language),
      ...(anyReversed ? [reversalLegend(theme)] : []),
    ],
    note: msg("Elements are sorted by their mean rating on the members."),
    markWidth: anyReversed ? REVERSAL_WIDTH : 0,
    mark: (pole, x, y) => isReversed(pole) && reversalMark(x, y, theme),
    draw: ({ construct }, element, { x, y, width, height }) =>
      drawCell(
        at(at(ratings, construct - 1), element - 1),
        element,
        { x: x + CELL_GAP / 2, y: y + CELL_GAP / 2, width: width - CELL_GAP, height: height - CELL_GAP },
        paint,
      ),
  };
}
