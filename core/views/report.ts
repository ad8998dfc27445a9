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
  options: z.object({ ...reportOptions.shape, ...readOptions.shape }),
  takes(options) {
    resolveOptions(reportOptions, options);
    return "either";
  },
  formats: { xlsx: report("xlsx"), html: report("html") },
};
