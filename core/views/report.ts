import * as z from "zod";
import { readOptions } from "../formats/read-options.js";

import { resolveOptions } from "../options/resolve.js";
import { assembleReport } from "../report/assemble.js";
import type { Report } from "../report/content.js";
import { writeReportHtml } from "../report/html/write-html.js";
import { type ReportSettings, reportOptions } from "../report/options.js";
import { checkFitsWorkbook, writeReportXlsx } from "../report/xlsx/write-xlsx.js";
import { taken, type View, type ViewRequest } from "./view.js";

function reportOf(
  { input, options, version }: ViewRequest,
  check?: typeof checkFitsWorkbook,
): { report: Report; settings: ReportSettings } {
  const settings = resolveOptions(reportOptions, options);
  const subject = input.study ?? taken(input, "grid");
  check?.(subject, settings);
  return { report: assembleReport(subject, settings, { warnings: input.warnings, version }), settings };
}

export const reportView: View = {
  name: "report",
  summary: "Everything in one file",
  description:
    "The grid, its cliques with their diagrams and matrices, the biplot, the Bertin display, the statistics, the settings and a paragraph for a methods section. It adds the self where its roles are known, and for a study the comparison of its grids. `xlsx` is a workbook that can be uploaded again as the grid; `html` is one page that prints on A4. It takes the options of the views that it holds.",
  options: z.object({ ...reportOptions.shape, ...readOptions.shape }),
  fields: {},
  takes(options) {
    resolveOptions(reportOptions, options);
    return "either";
  },
  formats: {
    async xlsx(request) {
      const { report, settings } = reportOf(request, checkFitsWorkbook);
      const { body, warnings } = await writeReportXlsx(report, request.rasterize, settings.scale);
      return { body, warnings: [...report.warnings, ...warnings] };
    },
    html(request) {
      const { report } = reportOf(request);
      return { body: writeReportHtml(report), warnings: report.warnings };
    },
  },
};
