// The ratings behind a clique of matches: a solid dot at one pole and a hollow one at the other.
import type { Clique } from "../../../analysis/cliques/describe-clique.js";
import { type ChosenPole, signAt } from "../../../analysis/cliques/evidence.js";
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { at } from "../../../grid/at.js";
import { msg } from "../../../text/message.js";
import { themeOf } from "../../shared/frame.js";
import { type Attributes, el, type Markup, type Point } from "../../shared/svg.js";
import { cliqueColors } from "../colors.js";
import { drawDot } from "../matrix/marks.js";
import type { DiagramSettings } from "../network/diagram-options.js";
import { type Cells, MOST_NEAR_MISSES } from "./cells.js";

const SIDES = ["with", "mixed", "against", "unrated"] as const;

/** A dot in its frame, or three digits over it. */
const LEAST_WIDTH = 20;

export function dots(
  { grid, warnings }: CliqueResult,
  clique: Clique,
  number: number,
  settings: DiagramSettings,
): Cells {
  const { ink, muted, background } = themeOf(settings);
  const { badge } = cliqueColors(number, settings);
  const dot = ([x, y]: Point, sign: number, data?: Attributes): Markup =>
    sign
      ? drawDot([x, y], badge, sign < 0 && background, data)
      : el("line", { ...data, x1: x - 3, x2: x + 3, y1: y, y2: y, stroke: muted, "stroke-width": 1.4 });
  const frame = ([x, y]: Point, data?: Attributes): Markup =>
    el("rect", {
      ...data,
      x: x - 9,
      y: y - 9,
      width: 18,
      height: 18,
      rx: 2,
      fill: "none",
      stroke: ink,
      "stroke-width": 1.3,
    });

  const elements = grid.elements.map((_, j) => ({
    element: j + 1,
    side: SIDES.find((side) => side === "unrated" || clique.sides[side].includes(j + 1)) ?? "unrated",
    // The members that put it at the clique's poles, less those that put it at the opposite ones.
    balance: clique.poles.reduce((sum, pole) => sum + signAt(grid, pole, j + 1), 0),
  }));
  /** Whether a rating goes against most members. Where they are evenly split, every rating does. */
  const isMismatch = (sign: number, element: number): boolean => {
    const { side, balance } = at(elements, element - 1);
    return sign !== 0 && side !== "unrated" && sign * balance <= 0;
  };
  const facing = (construct: number): ChosenPole => {
    const left = { construct, side: "left" } as const;
    const fit = elements.reduce((sum, { element, balance }) => sum + balance * signAt(grid, left, element), 0);
    return fit < 0 ? { construct, side: "right" } : left;
  };
  const poles = [...clique.poles, ...clique.nearMisses.slice(0, MOST_NEAR_MISSES).map(facing)];
  const occurs = (test: (sign: number, element: number) => boolean): boolean =>
    poles.some((pole) => elements.some(({ element }) => test(signAt(grid, pole, element), element)));
  const entries = [
    [true, dot([0, 0], 1), msg("At the pole on the left")],
    [true, dot([0, 0], -1), msg("At the pole on the right")],
    [occurs((sign) => sign === 0), dot([0, 0], 0), msg("At neither pole, or not rated")],
    [occurs(isMismatch), frame([0, 0]), msg("Mismatch: not where most members put this element")],
  ] as const;
  return {
    columns: elements.toSorted(
      (a, b) => SIDES.indexOf(a.side) - SIDES.indexOf(b.side) || (a.side === "mixed" ? b.balance - a.balance : 0),
    ),
    poles,
    leastWidth: LEAST_WIDTH,
    nearHeading: msg("Nearly belong: one match short"),
    legend: entries.flatMap(([shown, key, label]) => (shown ? { key, keyWidth: 19, label } : [])),
    note:
      warnings.some(({ code }) => code === "dichotomised") && msg("Ratings were split at the midpoint of the scale."),
    markWidth: 0,
    mark: () => undefined,
    draw(pole, element, { x, y, width, height }) {
      const [centre, sign] = [[x + width / 2, y + height / 2] as const, signAt(grid, pole, element)];
      const data = { "data-element": element };
      return [
        dot(centre, sign, data),
        isMismatch(sign, element) && frame(centre, { ...data, "data-part": "mismatch" }),
      ];
    },
  };
}
