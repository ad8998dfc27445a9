import { computeSelf as self } from "../analysis/self/compute-self.js";
import { likelyRoles as likely } from "../analysis/self/likely-roles.js";
import type { SelfOptions } from "../analysis/self/options.js";
import type { SelfResult as Found } from "../analysis/self/result.js";
import { type SelfFigureOptions, drawSelf as selfFigure } from "../figures/self/draw-self.js";
import { checkGrid } from "../grid/check.js";
import type { Formatted } from "../grid/findings.js";
import type { Grid, Roles } from "../grid/grid.js";
import { selfView } from "../views/self.js";
import { type Analysis, type Drawing, onGrid, onResult } from "./guard.js";

export type { Dilemma } from "../analysis/self/result.js";
export type { Measures } from "../analysis/stats/measures/compute-measures.js";
export type { SelfFigureOptions, SelfOptions };

export type SelfResult = Formatted<Found>;

/** The self beside the ideal and the others, and the implicative dilemmas: what `self.json` holds. */
export const computeSelf: Analysis<SelfOptions, SelfResult> = onGrid(selfView, self);

/** The self-identity plot, the profile or the dilemmas, as SVG. */
export const drawSelf: Drawing<SelfResult, SelfFigureOptions> = onResult(selfView.options, selfFigure);

/** The elements whose names suggest the self and the ideal. It is a guess, to put to the user. */
export function likelyRoles(grid: Grid): Roles {
  return likely(checkGrid(grid));
}
