import * as z from "zod/mini";
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import { constructLabel, type Grid } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { integer } from "../../options/kinds.js";
import { resolveOptions } from "../../options/resolve.js";
import { msg } from "../../text/message.js";
import { decompose, scoresOn, sharesOf } from "./decompose.js";
import { byItem, refuseAbsent } from "./dimensions.js";
import { decompositionOptions, type Scaling, scalingOf } from "./options.js";
import { type NumberRows, prepare } from "./prepare.js";

export const svdOptions = z.object({
  rank: integer("How many dimensions the approximation is rebuilt from. Default: all.", {
    min: 1,
    max: LIMITS.constructs,
  }).optional(),
  ...decompositionOptions.shape,
});

export type SvdOptions = z.input<typeof svdOptions>;

/** The decomposition X = U D Vᵀ of a grid's prepared ratings. */
export interface Svd {
  /** The rows and the columns of X: all constructs, and the active elements. */
  readonly labels: { readonly constructs: readonly string[]; readonly elements: readonly string[] };
  /** The numbers of the active elements. */
  readonly active: readonly number[];
  readonly singularValues: readonly number[];
  readonly explained: readonly number[];
  /** The number of dimensions that X has. */
  readonly rank: number;
  /** A row for each construct, a column for each dimension. */
  readonly u: NumberRows;
  /** A row for each active element, a column for each dimension. */
  readonly v: NumberRows;
  /** X rebuilt from the first `options.rank` dimensions. */
  readonly approximation: NumberRows;
  /** The difference between X and its approximation: its Frobenius norm, its root mean square, and its share of X's sum of squares. */
  readonly error: { readonly frobenius: number; readonly rms: number; readonly share: number };
  readonly warnings: readonly Warning[];
  readonly options: z.output<typeof svdOptions> & Scaling & { readonly rank: number };
}

/** The singular value decomposition under the biplot, and the best approximation of a lower rank (Eckart and Young 1936). */
export function computeSvd(grid: Grid, options: SvdOptions = {}): Svd {
  const given = resolveOptions(svdOptions, options);
  const settings = { ...given, ...scalingOf(given) };
  const { activeMatrix, passive, warnings } = prepare(grid, settings);
  const { singularValues, axes } = decompose(activeMatrix);
  const rank = singularValues.length;
  refuseAbsent("dims", settings.dims, rank, 2);
  const asked = settings.rank ?? rank;
  const used = Math.min(asked, rank);
  const message = msg(
    "The option rank is {asked}, but these data have only {rank, plural, one {# dimension} other {# dimensions}}, so the approximation is exact.",
    { asked, rank },
  );

  const scores = axes.map((axis) => scoresOn(axis, activeMatrix));
  const u = byItem(axes);
  const keptScores = scores.slice(0, used);
  const explained = sharesOf(singularValues);
  const frobenius = Math.hypot(...singularValues.slice(used));
  const active = grid.elements.flatMap((_, j) => (passive.includes(j + 1) ? [] : [j + 1]));
  return {
    labels: { constructs: grid.constructs.map(constructLabel), elements: active.map((j) => at(grid.elements, j - 1)) },
    active,
    singularValues,
    explained,
    rank,
    u,
    v: byItem(scores.map((values, k) => values.map((score) => score / at(singularValues, k)))),
    approximation: u.map((weights) => scoresOn(weights, keptScores)),
    error: {
      frobenius,
      rms: frobenius / Math.sqrt(u.length * active.length),
      share: explained.slice(used).reduce((sum, share) => sum + share, 0),
    },
    warnings: asked > rank ? [...warnings, { code: "rank-lowered", message }] : warnings,
    options: { ...settings, rank: used },
  };
}
