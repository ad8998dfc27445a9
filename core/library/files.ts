import type { Rasterize } from "../figures/raster.js";
import type { Reading } from "../formats/contents.js";
import { readGrid as read } from "../formats/read.js";
import { type ReadOptions, readOptions } from "../formats/read-options.js";
import { writeGridCsv as csv } from "../formats/writers/plain.js";
import { type Written, writeOptions } from "../formats/writers/write-options.js";
import { writeGridXlsx as xlsx } from "../formats/writers/xlsx.js";
import { checkGrid } from "../grid/check.js";
import type { Grid } from "../grid/grid.js";
import { assembleReport } from "../report/assemble.js";
import { writeReportHtml as html } from "../report/html/write-html.js";
import { type ReportOptions, reportOptions } from "../report/options.js";
import { writeReportXlsx as workbook } from "../report/xlsx/write-xlsx.js";
import { guarded, known } from "./guard.js";

/** Reads a grid from a file's bytes or text. The format and layout are recognised from the content. */
export function readGrid(file: Uint8Array | ArrayBuffer | string, options?: ReadOptions): Reading {
  const bytes = typeof file === "string" ? new TextEncoder().encode(file) : new Uint8Array(file);
  return read(bytes, known(readOptions, options));
}

/** A grid as CSV, with warnings of what the layout cannot hold. */
export const writeGridCsv: typeof csv = guarded(writeOptions, csv);

/** A grid as a workbook, or several with a sheet for each. */
export const writeGridXlsx: typeof xlsx = guarded(writeOptions, xlsx);

/** What `report.html` gives. */
export function writeReportHtml(grid: Grid, options?: ReportOptions): Written<string> {
  const report = assembleReport(checkGrid(grid), known(reportOptions, options));
  return { body: html(report), warnings: report.warnings };
}

/** What `report.xlsx` gives. The library has no renderer, so `rasterize` must turn its figures into PNG. */
export async function writeReportXlsx(
  grid: Grid,
  rasterize: Rasterize,
  options?: ReportOptions,
): Promise<Written<Uint8Array>> {
  const report = assembleReport(checkGrid(grid), known(reportOptions, options));
  const { body, warnings } = await workbook(report, rasterize, reportOptions.shape.scale.parse(options?.scale));
  return { body, warnings: [...report.warnings, ...warnings] };
}
