import * as z from "zod/mini";
import { readOptions } from "../formats/read/options.js";
import { writeCsv } from "../formats/writers/csv-text.js";
import type { Warning } from "../grid/findings.js";
import { formatWarnings } from "../grid/findings.js";
import { usingSettings } from "../options/defaults.js";
import { type GivenOptions, resolveOptions } from "../options/resolve.js";
import { csvRows } from "../tables/csv-rows.js";
import type { Table } from "../tables/table.js";
import type { Language } from "../text/language.js";
import {
  type Input,
  type InputKind,
  type Inputs,
  settingsFor,
  taken,
  type View,
  type ViewOutput,
  type ViewRequest,
} from "./view.js";

/** What every analysis returns, beside its numbers. */
export interface Result {
  readonly warnings: readonly Warning[];
  /** The options that were used, defaults included. */
  readonly options: object;
}

type Draw<Found, Settings> = (result: Found, options: Settings, language: Language) => string;

interface Analysis<Kind extends InputKind, Options extends z.ZodMiniObject, Found extends Result>
  extends Pick<View, "name" | "tab" | "apart" | "shares"> {
  readonly takes: Kind | ((options: z.output<Options>) => Kind);
  /** The options of the analysis, its table and its figure. */
  readonly options: Options;
  /** `given` has no defaults filled in, for an analysis of several grids in which each has its own. */
  readonly analyse: (data: Inputs[Kind], options: z.output<Options>, given: GivenOptions) => Found;
  /** The JSON, if it has more than the result: sentences, which need the language. `false` for a view without JSON. */
  readonly json?: ((result: Found, language: Language) => Result) | false;
  readonly table?: (result: Found, options: z.output<Options>) => Table;
  readonly draw?: Draw<Found, z.output<Options>>;
  /** In the place of `draw`, for figures whose code a browser loads only when one is asked for. */
  readonly loadDraw?: () => Promise<Draw<Found, z.output<Options>>>;
}

/** A result as a JSON answer, with the reader's warnings and options before its own. */
export function answerJson(result: Result, input: Input, language: Language): string {
  const warnings = formatWarnings([...input.warnings, ...result.warnings], language);
  return JSON.stringify({ ...result, warnings, options: { ...input.settings, ...result.options } });
}

/** The usual view: analyse what was read, and give the result as JSON, a CSV table or a figure. */
export function analysisView<Kind extends InputKind, Options extends z.ZodMiniObject, Found extends Result>(
  analysis: Analysis<Kind, Options, Found>,
): View {
  const { takes, options, analyse, json, table, draw, loadDraw, ...described } = analysis;
  const kindOf = (settings: z.output<Options>): Kind => (typeof takes === "function" ? takes(settings) : takes);
  const format =
    (write: (result: Found, settings: z.output<Options>, request: ViewRequest) => string) =>
    (request: ViewRequest): ViewOutput => {
      const { input, options: asked } = request;
      return usingSettings(settingsFor(analysis, input.grid, asked), asked, (given) => {
        const settings = resolveOptions(options, given);
        const result = analyse(taken(input, kindOf(settings)), settings, given);
        return { body: write(result, settings, request), warnings: [...input.warnings, ...result.warnings] };
      });
    };
  const figure = (drawing: Draw<Found, z.output<Options>>): ((request: ViewRequest) => ViewOutput) =>
    format((result, settings, { language }) => drawing(result, settings, language));
  return {
    ...described,
    options: z.object({ ...options.shape, ...readOptions.shape }),
    takes: (given) => kindOf(resolveOptions(options, given)),
    formats: {
      ...(json !== false && {
        json: format((result, _, { input, language }) =>
          answerJson(json?.(result, language) ?? result, input, language),
        ),
      }),
      ...(table && {
        csv: format((result, settings, { language }) => writeCsv(csvRows(table(result, settings), language))),
      }),
      ...(draw && { svg: figure(draw) }),
      ...(loadDraw && { svg: async (request: ViewRequest) => figure(await loadDraw())(request) }),
    },
  };
}
