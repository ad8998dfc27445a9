// The Worker checks a request before core sees it. A program calls core directly, so its calls are checked here.

import type * as z from "zod/mini";
import { checkGrid } from "../grid/check.js";
import { type Formatted, formatResult, type Warning } from "../grid/findings.js";
import type { Grid } from "../grid/grid.js";
import { usingSettings } from "../options/defaults.js";
import { refuseUnknown } from "../options/resolve.js";
import { ENGLISH } from "../text/language.js";
import type { Result } from "../views/analysis-view.js";
import { settingsFor, type View } from "../views/view.js";

/** A function of the library that analyses a grid. */
export type Analysis<Options, Found> = (grid: Grid, options?: Options) => Found;

/** A function of the library that draws a result as SVG. */
export type Drawing<Found, Options> = (result: Found, options?: Options) => string;

/** A result with its warnings in English. */
export function inEnglish<Found extends { readonly warnings: readonly Warning[] }>(result: Found): Formatted<Found> {
  return formatResult(result, ENGLISH);
}

/** The options, unless one of them has a name that the set lacks. */
export function known<Options extends object>(set: z.ZodMiniObject, options: Options | undefined): Options | undefined {
  refuseUnknown(Object.keys(options ?? {}), Object.keys(set.shape));
  return options;
}

/** A function that refuses options that are not in `set`. With a view's whole set, one object serves its analysis and its figure. */
export function guarded<Subject, Options extends object, Found>(
  set: z.ZodMiniObject,
  run: (subject: Subject, options?: Options) => Found,
): (subject: Subject, options?: Options) => Found {
  return (subject, options) => run(subject, known(set, options));
}

/** The same for an analysis of a grid, which is checked too, and whose settings are the defaults. */
export function onGrid<Options extends object, Found extends Result>(
  view: Pick<View, "options" | "apart">,
  run: (grid: Grid, options?: Options) => Found,
): Analysis<Options, Formatted<Found>> {
  return guarded(view.options, (given: Grid, options?: Options) => {
    const grid = checkGrid(given);
    const result = usingSettings(settingsFor(view, grid, { ...options }), options, (own) => run(grid, own));
    // A result that holds no grid takes its heading along, for the figure.
    const title = "grid" in result ? undefined : grid.settings?.title;
    return inEnglish(title === undefined ? result : { ...result, options: { ...result.options, title } });
  });
}

/** The same for the figure of such an analysis. */
export function onResult<Found extends Result & { readonly grid?: Grid }, Options extends object>(
  set: z.ZodMiniObject,
  draw: (result: Found, options?: Options) => string,
): Drawing<Found, Options> {
  return guarded(set, (result: Found, options?: Options) => {
    const settings = result.grid?.settings ?? { title: Reflect.get(result.options, "title") };
    return usingSettings(settings, options, (own) => draw(result, own));
  });
}
