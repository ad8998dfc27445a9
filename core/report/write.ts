import type { Rasterize } from "../figures/shared/raster.js";
import type { Written } from "../formats/writers/write-options.js";
import type { Grid, Study } from "../grid/grid.js";
import { resolveOptions } from "../options/resolve.js";
import { assembleReport, type ReportContext } from "./assemble.js";
import { writeReportHtml } from "./html/write-html.js";
import { type ReportOptions, reportOptions } from "./options.js";
import { checkFitsWorkbook, writeReportXlsx } from "./xlsx/write-xlsx.js";

export function reportPage(subject: Grid | Study, options: ReportOptions, context?: ReportContext): Written<string> {
  const report = assembleReport(subject, options, context);
  return { body: writeReportHtml(report), warnings: report.warnings };
}

export async function reportWorkbook(
  subject: Grid | Study,
  options: ReportOptions,
  rasterize: Rasterize,
  context?: ReportContext,
): Promise<Written<Uint8Array>> {
  const settings = resolveOptions(reportOptions, options);
  checkFitsWorkbook(subject, settings);
  const report = assembleReport(subject, options, context);
  const { body, warnings } = await writeReportXlsx(report, rasterize, settings.scale);
  return { body, warnings: [...report.warnings, ...warnings] };
}
