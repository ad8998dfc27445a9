// The Worker and the browser both answer through this, so they give the same answers.
import { figureOptions } from "../figures/shared/figure-options.js";
import { figurePng } from "../figures/shared/raster.js";
import { readOptions } from "../formats/read/options.js";
import type { InputFile } from "../formats/read/read.js";
import { type Formatted, formatResult } from "../grid/findings.js";
import { type GivenOptions, resolveOptions } from "../options/resolve.js";
import type { Host, ViewOutput } from "../views/view.js";
import { type ReadInput, readInput } from "./read-input.js";
import { type Route, writtenFormat } from "./routes.js";

export interface Answer extends Formatted<ViewOutput> {
  /** The name of the grid or study, for the name of a download. */
  readonly name: string;
}

/** Reads the files once and calls the view. Rejects with a RepGridError for a faulty file or option. */
export async function answer(
  route: Route,
  files: readonly InputFile[],
  options: GivenOptions,
  host: Host,
): Promise<Answer> {
  const { language } = host;
  const format = writtenFormat(route.format);
  const write = route.view.formats[format];
  if (!write) throw new TypeError(`The view ${route.view.name} has no format ${format}.`);
  const takes = route.view.takes(options, format);
  const settings = resolveOptions(readOptions, route.view.reading?.(options, format) ?? options);
  const read = (): ReadInput => readInput(takes, files, settings);
  // Hiding names needs a list of words, so it loads at its first use.
  const { name, ...request } = settings.anonymize
    ? { name: "", ...(await import("../anonymize/request.js")).withoutNames(read, options, language) }
    : { ...read(), options };
  const { body, warnings } = await write({ ...host, ...request });
  if (route.format !== "png") return formatResult({ body, name, warnings }, language);
  const raster = await figurePng(host.rasterize, String(body), resolveOptions(figureOptions, options));
  return formatResult({ body: raster.png, name, warnings: [...warnings, ...raster.warnings] }, language);
}
