import { withoutNames } from "../anonymize/request.js";
import { type ReadInput, readInput } from "../engine/read-input.js";
import type * as contents from "../formats/read/contents.js";
import { type ReadOptions, readOptions } from "../formats/read/options.js";
import type { InputFile } from "../formats/read/read.js";
import { fileStem } from "../formats/study/grid-names.js";
import { at } from "../grid/at.js";
import { RepGridError } from "../grid/errors.js";
import type { Formatted } from "../grid/findings.js";
import { resolveOptions } from "../options/resolve.js";
import { ENGLISH } from "../text/language.js";
import { msg } from "../text/message.js";
import { type Input, taken } from "../views/view.js";
import { inEnglish, known } from "./guard.js";

export type { Source } from "../formats/read/contents.js";
export type { ReadOptions };

/** A grid as read from a file. */
export type Reading = Formatted<contents.Reading>;

/** Several grids as read from one file or more. */
export type StudyReading = Formatted<contents.StudyReading>;

/** The bytes or the text of a file. */
export type FileContent = Uint8Array | ArrayBuffer | string;

/** A file whose grid is to be named for it. The name may have a folder and an extension. */
export interface NamedFile {
  readonly name: string;
  readonly content: FileContent;
}

function bytesOf(file: FileContent): Uint8Array {
  return typeof file === "string" ? new TextEncoder().encode(file) : new Uint8Array(file);
}

function inputOf(kind: "grid" | "study", files: readonly InputFile[], options: ReadOptions | undefined): Input {
  const settings = resolveOptions(readOptions, known(readOptions, options) ?? {});
  if (files.length === 0) throw new RepGridError(400, "no-input", msg("No file was given."));
  const read = (): ReadInput => readInput(kind, files, settings);
  return (settings.anonymize ? withoutNames(read, {}, ENGLISH) : read()).input;
}

/** Reads a grid from a file's bytes or text. The format and layout are recognised from the content. */
export function readGrid(file: FileContent, options?: ReadOptions): Reading {
  const input = inputOf("grid", [{ bytes: bytesOf(file) }], options);
  return inEnglish({ grid: taken(input, "grid"), source: at(input.sources, 0), warnings: input.warnings });
}

/** Reads every grid of a file or of several files, or those that `sheet` lists, as a study. */
export function readStudy(
  files: FileContent | readonly (FileContent | NamedFile)[],
  options?: ReadOptions,
): StudyReading {
  const given = [files]
    .flat()
    .map((file) =>
      typeof file === "object" && "content" in file
        ? { bytes: bytesOf(file.content), name: fileStem(file.name) }
        : { bytes: bytesOf(file) },
    );
  const input = inputOf("study", given, options);
  return inEnglish({ study: taken(input, "study"), sources: input.sources, warnings: input.warnings });
}
