import { computeSelf as self } from "../analysis/self/compute-self.js";
import { likelyRoles as likely } from "../analysis/self/likely-roles.js";
import { drawSelf as selfFigure } from "../figures/self/draw-self.js";
import { checkGrid } from "../grid/check.js";
import type { Grid, Roles } from "../grid/grid.js";
import { selfView } from "../views/self.js";
import { onGrid, onResult } from "./guard.js";

export type { SelfOptions } from "../analysis/self/options.js";
export type { Dilemma, SelfResult } from "../analysis/self/result.js";
export type { Measures } from "../analysis/stats/measures/compute-measures.js";
export type { SelfFigureOptions } from "../figures/self/draw-self.js";

/** The self beside the ideal and the others, and the implicative dilemmas: what `self.json` holds. */
export const computeSelf: typeof self = onGrid(selfView, self);

/** The self-identity plot, the profile or the dilemmas, as SVG. */
export const drawSelf: typeof selfFigure = onResult(selfView.options, selfFigure);

/** The elements whose names suggest the self and the ideal. It is a guess, to put to the user. */
export function likelyRoles(grid: Grid): Roles {
  return likely(checkGrid(grid));
}
