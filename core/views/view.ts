import * as z from "zod";
import { type Table, writeCsv } from "../formats/csv-writer.js";
import { readGrid } from "../formats/read.js";
import { type ReadOptions, readOptions } from "../formats/read-options.js";
import type { Warning } from "../grid/errors.js";
import type { Grid } from "../grid/grid.js";
import { type GivenOptions, resolveOptions } from "../options/resolve.js";

/** A picture as PNG. */
export interface Raster {
  readonly png: Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly warnings: readonly Warning[];
}

/** Turns one of our figures into a PNG at `scale` times its own size. The host supplies it, since core has no renderer. */
export type Rasterize = (svg: string, scale: number) => Promise<Raster>;

/** All that a view is given. */
export interface ViewRequest {
  /** The user's file. */
  readonly bytes: Uint8Array;
  readonly options: GivenOptions;
  readonly rasterize: Rasterize;
  /** The release, for a report to name. */
  readonly version?: string;
}

/** A view's answer in one format. */
export interface ViewOutput {
  readonly body: string | Uint8Array;
  /** The grid's name, for the name of a download. */
  readonly name: string;
  readonly warnings: readonly Warning[];
}

/** The formats that a view writes itself. The Worker offers `png` wherever there is `svg`. */
export type ViewFormat = "json" | "csv" | "txt" | "svg" | "xlsx" | "html";

/** A key of a JSON answer: its type and what it holds. */
export type Field = readonly [
  type: "array" | "object" | "number" | "integer" | "string" | "boolean",
  description: string,
];

/** One way of looking at a grid. Routes, validation, the OpenAPI document and the docs' tables all come from this. */
export interface View {
  readonly name: string;
  /** A few words. */
  readonly summary: string;
  /** A paragraph of Markdown. */
  readonly description: string;
  /** Every option it takes, the reading options included. Each format takes them all. */
  readonly options: z.ZodObject;
  /** The keys of its JSON, beside `warnings` and `options`. */
  readonly fields: Readonly<Record<string, Field>>;
  readonly formats: { readonly [Format in ViewFormat]?: (request: ViewRequest) => ViewOutput | Promise<ViewOutput> };
}

/** What every analysis returns, beside its numbers. */
export interface Result {
  readonly warnings: readonly Warning[];
  /** The options that were used, defaults included. */
  readonly options: object;
}

/** A result, with the name and the warnings of the file that it came from. */
interface Analysed<Found> {
  readonly result: Found;
  readonly name: string;
  readonly warnings: readonly Warning[];
}

interface Analysis<Options extends z.ZodObject, Found extends Result>
  extends Pick<View, "name" | "summary" | "description"> {
  /** The options of the analysis, its table and its figure. */
  readonly options: Options;
  /** Left out by a view that has no JSON. */
  readonly fields?: Readonly<Record<Exclude<keyof Found, keyof Result>, Field>>;
  readonly analyse: (grid: Grid, options: z.output<Options>) => Found;
  /** For options that say the file holds something other than a grid: reads and analyses it. Otherwise `undefined`. */
  readonly analyseOther?: (
    bytes: Uint8Array,
    options: z.output<Options>,
    reading: ReadOptions,
  ) => Analysed<Found> | undefined;
  readonly table?: (result: Found, options: z.output<Options>) => Table;
  readonly draw?: (result: Found, options: z.output<Options>) => string;
}

/** A result as a JSON answer, with the reader's warnings and options before its own. */
export function answerJson(result: Result, warnings: readonly Warning[], given: GivenOptions): string {
  return JSON.stringify({ ...result, warnings, options: { ...resolveOptions(readOptions, given), ...result.options } });
}

/** The usual view: read the grid, analyse it, and give the result as JSON, a CSV table or a figure. */
export function analysisView<Options extends z.ZodObject, Found extends Result>(
  analysis: Analysis<Options, Found>,
): View {
  const { name, summary, description, options, fields, analyse, analyseOther, table, draw } = analysis;
  const analyseGrid = (bytes: Uint8Array, settings: z.output<Options>, reading: ReadOptions): Analysed<Found> => {
    const { grid, warnings } = readGrid(bytes, reading);
    return { result: analyse(grid, settings), name: grid.name, warnings };
  };
  type Write = (
    result: Found,
    settings: z.output<Options>,
    warnings: readonly Warning[],
    given: GivenOptions,
  ) => string;
  const format =
    (write: Write) =>
    ({ bytes, options: given }: ViewRequest): ViewOutput => {
      const settings = resolveOptions(options, given);
      const reading = resolveOptions(readOptions, given);
      const found = analyseOther?.(bytes, settings, reading) ?? analyseGrid(bytes, settings, reading);
      const warnings = [...found.warnings, ...found.result.warnings];
      return { body: write(found.result, settings, warnings, given), name: found.name, warnings };
    };
  return {
    name,
    summary,
    description,
    options: z.object({ ...options.shape, ...readOptions.shape }),
    fields: fields ?? {},
    formats: {
      ...(fields && { json: format((result, _, warnings, given) => answerJson(result, warnings, given)) }),
      ...(table && { csv: format((result, settings) => writeCsv(table(result, settings))) }),
      ...(draw && { svg: format((result, settings) => draw(result, settings)) }),
    },
  };
}
