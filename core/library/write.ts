import type * as raster from "../figures/shared/raster.js";
import * as r from "../formats/writers/r.js";
import * as plain from "../formats/writers/text-formats.js";
import { type Written as Output, type WriteOptions, writeOptions } from "../formats/writers/write-options.js";
import * as xlsx from "../formats/writers/xlsx.js";
import { checkGrid } from "../grid/check.js";
import type { Formatted } from "../grid/findings.js";
import type { Grid, Study } from "../grid/grid.js";
import { checkStudy } from "../grid/study.js";
import { type ReportOptions, reportOptions } from "../report/options.js";
import { reportPage, reportWorkbook } from "../report/write.js";
import { inEnglish, known } from "./guard.js";

export type { ReportOptions, WriteOptions };

/** A written file, with a warning for whatever of the grid it cannot hold. */
export type Written<Body> = Formatted<Output<Body>>;

/** A picture as PNG. */
export type Raster = Formatted<raster.Raster>;

/** Turns one of our figures into a PNG at `scale` times its own size. */
export type Rasterize = (svg: string, scale: number) => Promise<Raster>;

/** A grid as JSON, which holds everything. */
export function writeGridJson(grid: Grid): Written<string> {
  return inEnglish(plain.writeGridJson(grid));
}

/** A grid in OpenRepGrid's text format. */
export function writeGridText(grid: Grid): Written<string> {
  return inEnglish(plain.writeGridText(grid));
}

/** A grid as CSV, with warnings of what the layout cannot hold. */
export function writeGridCsv(grid: Grid, options?: WriteOptions): Written<string> {
  return inEnglish(plain.writeGridCsv(grid, known(writeOptions, options)));
}

/** A grid as a workbook, or several with a sheet for each. */
export function writeGridXlsx(
  grids: Grid | readonly Grid[] | Study,
  options?: WriteOptions,
): Promise<Written<Uint8Array>> {
  return xlsx.writeGridXlsx(grids, known(writeOptions, options)).then(inEnglish);
}

/** A grid as OpenRepGrid's `repgrid` object, or a study as a list of them, for R's `load`. */
export function writeGridRdata(subject: Grid | Study): Written<Uint8Array> {
  return inEnglish(r.writeGridRdata(subject));
}

/** The same as one object, for R's `readRDS`. */
export function writeGridRds(subject: Grid | Study): Written<Uint8Array> {
  return inEnglish(r.writeGridRds(subject));
}

function checked(subject: Grid | Study): Grid | Study {
  return Object.hasOwn(subject ?? {}, "grids") ? checkStudy(subject) : checkGrid(subject);
}

/** What `report.html` gives. */
export function writeReportHtml(subject: Grid | Study, options?: ReportOptions): Written<string> {
  return inEnglish(reportPage(checked(subject), known(reportOptions, options) ?? {}));
}

/** What `report.xlsx` gives. The library has no renderer, so `rasterize` must turn its figures into PNG. */
export async function writeReportXlsx(
  subject: Grid | Study,
  rasterize: Rasterize,
  options?: ReportOptions,
): Promise<Written<Uint8Array>> {
  return inEnglish(await reportWorkbook(checked(subject), known(reportOptions, options) ?? {}, rasterize));
}
