import * as z from "zod/mini";
import { readOptions } from "../formats/read/options.js";
import { resolveOptions } from "../options/resolve.js";
import { reportOptions } from "../report/options.js";
import { taken, type View, type ViewOutput, type ViewRequest } from "./view.js";

/** The code that writes reports is loaded when one is asked for, so a browser that only draws figures does without it. */
function report(format: "html" | "xlsx"): (request: ViewRequest) => Promise<ViewOutput> {
  return async ({ input, options, version, language, rasterize }) => {
    const { reportPage, reportWorkbook } = await import("../report/write.js");
    const subject = input.study ?? taken(input, "grid");
    const context = { warnings: input.warnings, version, language };
    return format === "html"
      ? reportPage(subject, options, context)
      : reportWorkbook(subject, options, rasterize, context);
  };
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
  formats: { xlsx: report("xlsx"), html: report("html") },
};
