import { at } from "../grid/at.js";
import { prefixed } from "../grid/errors.js";
import { checkStudySize, gridTitle, ratingCount } from "../grid/study.js";
import { resolveOptions } from "../options/resolve.js";
import { bookContents } from "./book.js";
import { type Contents, draftContents, listedContents, type Reading, type StudyReading } from "./contents.js";
import { jsonContents } from "./json.js";
import { prepareGrid, prepareStudy } from "./prepare.js";
import { type ReadOptions, type ReadSettings, readOptions } from "./read-options.js";
import { openFile } from "./recognise.js";

/** A user's file. */
export interface InputFile {
  readonly bytes: Uint8Array;
  /** Without its folder or extension. */
  readonly name?: string | undefined;
}

function contentsOf(bytes: Uint8Array, settings: ReadSettings): Contents {
  const file = openFile(bytes, settings);
  const contents =
    "book" in file
      ? bookContents(file.format, file.book, settings)
      : "json" in file
        ? jsonContents(file.json, settings)
        : draftContents(file.format, file.drafts, settings);
  const warned = (reading: Reading): Reading => ({ ...reading, warnings: [...file.warnings, ...reading.warnings] });
  return {
    ...contents,
    one: (sheet) => warned(contents.one(sheet)),
    all: () => contents.all().map((entry) => ({ ...entry, read: () => warned(entry.read()) })),
  };
}

/** Opens one file or several. Several are a study, in which a file's only grid is named for the file. */
export function openFiles(files: readonly InputFile[], settings: ReadSettings): Contents {
  if (files.length === 1) return contentsOf(at(files, 0).bytes, settings);
  const grids = files.flatMap(({ bytes, name: fileName }, i) => {
    const entries = contentsOf(bytes, settings).all();
    return entries.map((entry) => {
      const name = (entries.length > 1 ? entry.name : fileName) || `Grid ${i + 1}`;
      const read = (): Reading => {
        const reading = entry.read();
        return { ...reading, grid: { ...reading.grid, name } };
      };
      return { name, read };
    });
  });
  return { ...listedContents(grids), study: "" };
}

/** The one grid that the settings pick. */
export function gridIn(contents: Contents, settings: ReadSettings): Reading {
  return prepareGrid(contents.one(settings.sheet), settings);
}

/** All the grids, as a study. */
export function studyIn(contents: Contents, settings: ReadSettings): StudyReading {
  const entries = contents.all();
  let ratings = 0;
  const readings = entries.map((entry) => {
    const reading = entry.read();
    ratings += ratingCount(reading.grid);
    checkStudySize(entries.length, ratings);
    return reading;
  });
  const warnings = readings.flatMap(({ grid, warnings }, i) =>
    warnings.map((warning) => prefixed(`${gridTitle(grid.name, i + 1)}: `, warning)),
  );
  const study = { name: contents.study ?? "", grids: readings.map(({ grid }) => grid) };
  return prepareStudy({ study, sources: readings.map(({ source }) => source), warnings }, settings);
}

/**
 * Reads a grid from the bytes of a file, whose format and layout are recognised from its content. Throws a
 * RepGridError that names each fault and its place.
 */
export function readGrid(bytes: Uint8Array, options: ReadOptions = {}): Reading {
  const settings = resolveOptions(readOptions, options);
  return gridIn(openFiles([{ bytes }], settings), settings);
}

/** Reads every grid of a file, passing over sheets that hold none. A fault in any of them is an error. */
export function readGrids(bytes: Uint8Array, options: Omit<ReadOptions, "sheet"> = {}): Reading[] {
  return openFiles([{ bytes }], resolveOptions(readOptions, options))
    .all()
    .map((entry) => entry.read());
}
