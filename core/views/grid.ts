import * as z from "zod/mini";
import { LAYOUTS, readOptions } from "../formats/read/options.js";
import { resolveWriteOptions, type Written, writeOptions } from "../formats/writers/write-options.js";
import { badOption } from "../grid/errors.js";
import { formatWarnings } from "../grid/findings.js";
import { choice } from "../options/kinds.js";
import { resolveOptions } from "../options/resolve.js";
import { msg, verbatim } from "../text/message.js";
import { type Input, taken, type View, type ViewFormat, type ViewOutput, wantsAll } from "./view.js";

const gridOptions = z.object({
  ...readOptions.shape,
  layout: choice(
    "For csv and xlsx, the layout to write (default: wide). For json and txt, how the table that is read is laid out (default: recognised from its header).",
    LAYOUTS,
  ).optional(),
  inputLayout: choice(
    "How the table that is read is laid out. Default: recognised from its header.",
    LAYOUTS,
  ).optional(),
  dialect: writeOptions.shape.dialect,
});

/** The formats that can hold a whole study, and those that are a table in some `layout`. */
const HOLD_A_STUDY: readonly ViewFormat[] = ["json", "xlsx", "rdata", "rds"];
const HAVE_A_LAYOUT: readonly ViewFormat[] = ["csv", "xlsx"];

function output(input: Input, written: Written<string | Uint8Array>): ViewOutput {
  return { body: written.body, warnings: [...input.warnings, ...written.warnings] };
}

export const gridView: View = {
  name: "grid",
  tab: "grid",
  options: gridOptions,
  takes(options, format) {
    resolveOptions(gridOptions, options);
    if (!wantsAll(options)) return "grid";
    if (HOLD_A_STUDY.includes(format)) return "study";
    throw badOption(
      "sheet",
      msg("{route} holds one grid. Give one sheet's number or name, or ask for grid.xlsx.", {
        route: verbatim(`grid.${format}`),
      }),
    );
  },
  // Where a table is written, `layout` is that table's, and only `input-layout` steers reading.
  reading: (options, format) => ({
    ...options,
    layout: options.inputLayout ?? (HAVE_A_LAYOUT.includes(format) ? undefined : options.layout),
  }),
  formats: {
    json({ input: { grid, study, sources, warnings, settings }, language }) {
      const found = study ? { ...study, sources } : { grid, source: sources[0] };
      return {
        body: JSON.stringify({ ...found, warnings: formatWarnings(warnings, language), options: settings }),
        warnings,
      };
    },
    // Each writer loads at its first use.
    async txt({ input }) {
      const { writeGridText } = await import("../formats/writers/text-formats.js");
      return output(input, writeGridText(taken(input, "grid")));
    },
    async csv({ input, options }) {
      const { writeGridCsv } = await import("../formats/writers/text-formats.js");
      return output(input, writeGridCsv(taken(input, "grid"), resolveWriteOptions(options)));
    },
    async rdata({ input }) {
      const { writeGridRdata } = await import("../formats/writers/r.js");
      return output(input, writeGridRdata(input.study ?? taken(input, "grid")));
    },
    async rds({ input }) {
      const { writeGridRds } = await import("../formats/writers/r.js");
      return output(input, writeGridRds(input.study ?? taken(input, "grid")));
    },
    async xlsx({ input, options }) {
      const { writeGridXlsx } = await import("../formats/writers/xlsx.js");
      const grids = input.study ?? taken(input, "grid");
      return output(input, await writeGridXlsx(grids, resolveWriteOptions(options)));
    },
  },
};
