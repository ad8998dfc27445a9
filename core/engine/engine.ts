// The Worker and the browser both answer through this, so they give the same answers.

import { hidingFaults } from "../anonymize/reading.js";
import { figureOptions } from "../figures/shared/figure-options.js";
import { figurePng } from "../figures/shared/raster.js";
import { readDistances } from "../formats/read/distances.js";
import { type ReadSettings, readOptions } from "../formats/read/options.js";
import { gridIn, type InputFile, openFiles, studyIn } from "../formats/read/read.js";
import { at } from "../grid/at.js";
import { badOption } from "../grid/errors.js";
import { type Formatted, formatResult } from "../grid/findings.js";
import { type GivenOptions, resolveOptions } from "../options/resolve.js";
import { type Host, type Input, type View, type ViewOutput, wantsAll } from "../views/view.js";
import { hideNames } from "./hide-names.js";
import { type Route, writtenFormat } from "./routes.js";

export interface Answer extends Formatted<ViewOutput> {
  /** The name of the grid or study, for the name of a download. */
  readonly name: string;
}

function read(
  takes: ReturnType<View["takes"]>,
  files: readonly InputFile[],
  settings: ReadSettings,
): [Input, name: string] {
  const fileName = (files.length === 1 && files[0]?.name) || "";
  if (takes === "distances") {
    if (files.length > 1) throw badOption("input", "A table of distances comes in one file, but several were sent.");
    const { table, name, warnings } = readDistances(at(files, 0).bytes, settings);
    return [{ distances: table, sources: [], settings, warnings }, name || fileName];
  }
  const contents = openFiles(files, settings);
  const isStudy = settings.sheet === undefined ? contents.study !== undefined : wantsAll(settings);
  if (takes === "study" || (takes === "either" && isStudy)) {
    const reading = studyIn(contents, settings);
    return [{ ...reading, settings }, reading.study.name || fileName];
  }
  const { grid, source, warnings } = gridIn(contents, settings);
  return [{ grid, sources: [source], settings, warnings }, grid.name || fileName];
}

/** Reads the files once and calls the view. Rejects with a RepGridError for a faulty file or option. */
export async function answer(
  route: Route,
  files: readonly InputFile[],
  options: GivenOptions,
  host: Host,
): Promise<Answer> {
  const format = writtenFormat(route.format);
  const write = route.view.formats[format];
  if (!write) throw new TypeError(`The view ${route.view.name} has no format ${format}.`);
  const takes = route.view.takes(options, format);
  const settings = resolveOptions(readOptions, route.view.reading?.(options, format) ?? options);
  const [input, found] = hidingFaults(settings, () => read(takes, files, settings));
  const asked = settings.anonymize ? hidingFaults(settings, () => hideNames({ input, options })) : { input, options };
  const name = settings.anonymize ? "" : found;
  const { body, warnings } = await write({ ...host, ...asked });
  if (route.format !== "png") return formatResult({ body, name, warnings }, host.language);
  const raster = await figurePng(host.rasterize, String(body), resolveOptions(figureOptions, options));
  return formatResult({ body: raster.png, name, warnings: [...warnings, ...raster.warnings] }, host.language);
}
