// The Worker checks a request before core sees it. A program calls core directly, so its calls are checked here.
import type * as z from "zod";
import { checkGrid } from "../grid/check.js";
import type { Grid } from "../grid/grid.js";
import { refuseUnknown } from "../options/resolve.js";

/** The options, unless one of them has a name that the set lacks. */
export function known<Options extends object>(set: z.ZodObject, options: Options | undefined): Options | undefined {
  refuseUnknown(Object.keys(options ?? {}), Object.keys(set.shape));
  return options;
}

/** A function that refuses options that are not in `set`. With a view's whole set, one object serves its analysis and its figure. */
export function guarded<Subject, Options extends object, Found>(
  set: z.ZodObject,
  run: (subject: Subject, options?: Options) => Found,
): (subject: Subject, options?: Options) => Found {
  return (subject, options) => run(subject, known(set, options));
}

/** The same for a function of a grid, which is checked too. */
export function onGrid<Options extends object, Found>(
  set: z.ZodObject,
  run: (grid: Grid, options?: Options) => Found,
): (grid: Grid, options?: Options) => Found {
  return guarded(set, (grid: Grid, options?: Options) => run(checkGrid(grid), options));
}
