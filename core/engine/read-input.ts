import type { NamedInput } from "../anonymize/request.js";
import { readDistances } from "../formats/read/distances.js";
import type { ReadSettings } from "../formats/read/options.js";
import { gridIn, type InputFile, openFiles, studyIn } from "../formats/read/read.js";
import { at } from "../grid/at.js";
import { badOption } from "../grid/errors.js";
import { msg } from "../text/message.js";
import { type View, wantsAll } from "../views/view.js";

export interface ReadInput extends NamedInput {
  /** The name of the grid or study, for the name of a download. */
  readonly name: string;
}

/** Reads the files as what a view takes. */
export function readInput(
  takes: ReturnType<View["takes"]>,
  files: readonly InputFile[],
  settings: ReadSettings,
): ReadInput {
  const fileNames = files.map(({ name = "" }) => name);
  const fileName = files.length === 1 ? at(fileNames, 0) : "";
  if (takes === "distances") {
    if (files.length > 1)
      throw badOption("input", msg("A table of distances comes in one file, but several were sent."));
    const { table, name, warnings } = readDistances(at(files, 0).bytes, settings);
    return {
      input: { distances: table, sources: [], settings, warnings },
      name: name || fileName,
      names: [name, fileName],
    };
  }
  const contents = openFiles(files, settings);
  const isStudy = settings.sheet === undefined ? contents.study !== undefined : wantsAll(settings);
  if (takes === "study" || (takes === "either" && isStudy)) {
    const reading = studyIn(contents, settings);
    return { input: { ...reading, settings }, name: reading.study.name || fileName, names: fileNames };
  }
  const { grid, source, warnings } = gridIn(contents, settings);
  const names = [contents.study?.name ?? "", ...fileNames];
  return { input: { grid, sources: [source], settings, warnings }, name: grid.name || fileName, names };
}
