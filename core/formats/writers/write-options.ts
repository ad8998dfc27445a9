import * as z from "zod/mini";
import { badOption } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import { choice } from "../../options/kinds.js";
import { resolveOptions } from "../../options/resolve.js";
import { msg, verbatim } from "../../text/message.js";
import { LAYOUTS } from "../read/options.js";

/** The options of a grid written as a table. */
export const writeOptions = z.object({
  layout: choice("The layout to write.", LAYOUTS).default("wide"),
  dialect: choice(
    "The program that a wide csv or xlsx is for. `openrepgrid` heads the last column `preferred_pole` and writes words in it; `ic` heads it `preferred` and writes 0 for left and 1 for right, as OpenRepGrid.ic needs.",
    ["openrepgrid", "ic"],
  ).default("openrepgrid"),
});

export type WriteOptions = z.input<typeof writeOptions>;

export type WriteSettings = z.output<typeof writeOptions>;

/** A written file, with a warning for whatever of the grid it cannot hold. */
export interface Written<Body> {
  readonly body: Body;
  readonly warnings: readonly Warning[];
}

export function resolveWriteOptions(options: WriteOptions): WriteSettings {
  const settings = resolveOptions(writeOptions, options);
  if (settings.dialect !== "ic" || settings.layout === "wide") return settings;
  throw badOption(
    "dialect",
    msg("OpenRepGrid.ic reads the wide layout only. Leave out dialect=ic or layout={layout}.", {
      layout: verbatim(settings.layout),
    }),
  );
}
