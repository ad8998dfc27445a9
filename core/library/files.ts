import { hidingFaults, namelessStudy } from "../anonymize/reading.js";
import type { Rasterize } from "../figures/shared/raster.js";
import type { Reading, StudyReading } from "../formats/read/contents.js";
import { type ReadOptions, readOptions } from "../formats/read/options.js";
import { openFiles, readGrid as read, studyIn } from "../formats/read/read.js";
import { fileStem } from "../formats/study/grid-names.js";
import { writeGridCsv as csv } from "../formats/writers/plain.js";
import { type Written, writeOptions } from "../formats/writers/write-options.js";
import { writeGridXlsx as xlsx } from "../formats/writers/xlsx.js";
import { checkGrid } from "../grid/check.js";
import { RepGridError } from "../grid/errors.js";
import type { Grid, Study } from "../grid/grid.js";
import { checkStudy } from "../grid/study.js";
import { resolveOptions } from "../options/resolve.js";
import { type ReportOptions, reportOptions } from "../report/options.js";
import { reportPage, reportWorkbook } from "../report/write.js";
import { guarded, known } from "./guard.js";

export type { StudyReading };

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

/** Reads a grid from a file's bytes or text. The format and layout are recognised from the content. */
export function readGrid(file: FileContent, options?: ReadOptions): Reading {
  return read(bytesOf(file), known(readOptions, options));
}

/** Reads every grid of a file or of several files, or those that `sheet` lists, as a study. */
export function readStudy(
  files: FileContent | readonly (FileContent | NamedFile)[],
  options?: ReadOptions,
): StudyReading {
  const settings = resolveOptions(readOptions, known(readOptions, options) ?? {});
  const given = [files]
    .flat()
    .map((file) =>
      typeof file === "object" && "content" in file
        ? { bytes: bytesOf(file.content), name: fileStem(file.name) }
        : { bytes: bytesOf(file) },
    );
  if (given.length === 0) throw new RepGridError(400, "no-input", "No file was given.");
  const reading = hidingFaults(settings, () => studyIn(openFiles(given, settings), settings));
  return settings.anonymize ? namelessStudy(reading).reading : reading;
}

/** A grid as CSV, with warnings of what the layout cannot hold. */
export const writeGridCsv: typeof csv = guarded(writeOptions, csv);

/** A grid as a workbook, or several with a sheet for each. */
export const writeGridXlsx: typeof xlsx = guarded(writeOptions, xlsx);

function checked(subject: Grid | Study): Grid | Study {
  return Object.hasOwn(subject ?? {}, "grids") ? checkStudy(subject) : checkGrid(subject);
}

/** What `report.html` gives. */
export function writeReportHtml(subject: Grid | Study, options?: ReportOptions): Written<string> {
  return reportPage(checked(subject), known(reportOptions, options) ?? {});
}

/** What `report.xlsx` gives. The library has no renderer, so `rasterize` must turn its figures into PNG. */
export async function writeReportXlsx(
  subject: Grid | Study,
  rasterize: Rasterize,
  options?: ReportOptions,
): Promise<Written<Uint8Array>> {
  return reportWorkbook(checked(subject), known(reportOptions, options) ?? {}, rasterize);
}
