import * as z from "zod";
import { type Reading, readGrid, readGrids } from "../formats/read.js";
import { LAYOUTS, type ReadSettings, readOptions } from "../formats/read-options.js";
import { writeGridCsv, writeGridText } from "../formats/writers/plain.js";
import { resolveWriteOptions, type Written, writeOptions } from "../formats/writers/write-options.js";
import { writeGridXlsx } from "../formats/writers/xlsx.js";
import { badOption, quote } from "../grid/errors.js";
import { choice } from "../options/kinds.js";
import { type GivenOptions, resolveOptions } from "../options/resolve.js";
import type { View, ViewOutput } from "./view.js";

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

/** The reading options. Where a table is written, `layout` is that table's, and only `input-layout` steers reading. */
function readSettings(given: GivenOptions, writesTable: boolean): ReadSettings {
  const { inputLayout, layout, dialect: _, ...others } = resolveOptions(gridOptions, given);
  return { ...others, layout: inputLayout ?? (writesTable ? undefined : layout) };
}

function wantsAll({ sheet }: ReadSettings): boolean {
  return String(sheet).trim() === "all";
}

function readOne(bytes: Uint8Array, settings: ReadSettings): Reading {
  if (wantsAll(settings))
    throw badOption("sheet", "Only grid.xlsx can hold all sheets. Give one sheet's number or name.");
  return readGrid(bytes, settings);
}

function output<Body extends string | Uint8Array>({ grid, warnings }: Reading, written: Written<Body>): ViewOutput {
  return { body: written.body, name: grid.name, warnings: [...warnings, ...written.warnings] };
}

export const gridView: View = {
  name: "grid",
  summary: "The grid as read, and its conversion",
  description:
    "The grid as it was read from the file, to check the reading or to convert it: `json` holds everything, `txt` is OpenRepGrid's text, and `csv` and `xlsx` come in any `layout`. With `sheet=all`, `xlsx` has a sheet for each grid in the file.",
  options: gridOptions,
  fields: {
    grid: ["object", "The grid: its name, scale, elements, groups if it has any, constructs and ratings."],
    source: [
      "object",
      "The file's format; a table's layout; and where it has sheets, their names and the number of the one read.",
    ],
  },
  formats: {
    json({ bytes, options: given }) {
      const options = readSettings(given, false);
      const reading = readOne(bytes, options);
      return output(reading, { body: JSON.stringify({ ...reading, options }), warnings: [] });
    },
    txt({ bytes, options }) {
      const reading = readOne(bytes, readSettings(options, false));
      return output(reading, writeGridText(reading.grid));
    },
    csv({ bytes, options }) {
      const reading = readOne(bytes, readSettings(options, true));
      return output(reading, writeGridCsv(reading.grid, resolveWriteOptions(options)));
    },
    async xlsx({ bytes, options }) {
      const [settings, writing] = [readSettings(options, true), resolveWriteOptions(options)];
      if (!wantsAll(settings)) {
        const reading = readGrid(bytes, settings);
        return output(reading, await writeGridXlsx(reading.grid, writing));
      }
      const readings = readGrids(bytes, settings);
      const written = await writeGridXlsx(
        readings.map(({ grid }) => grid),
        writing,
      );
      const warnings = readings.flatMap(({ grid, warnings }, i) =>
        warnings.map(({ code, message }) => ({
          code,
          message: `Sheet ${grid.name ? quote(grid.name) : i + 1}: ${message}`,
        })),
      );
      return { body: written.body, name: "", warnings: [...warnings, ...written.warnings] };
    },
  },
};
