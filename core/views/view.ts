import type * as z from "zod/mini";
import type { Rasterize } from "../figures/shared/raster.js";
import type { Source } from "../formats/read/contents.js";
import type { ReadSettings } from "../formats/read/options.js";
import type { DistanceTable } from "../grid/distance-table.js";
import type { Warning } from "../grid/findings.js";
import type { Grid, Study } from "../grid/grid.js";
import { type GridSettings, gatherSettings } from "../grid/settings.js";
import type { GivenOptions } from "../options/resolve.js";
import type { Language } from "../text/language.js";

/** What a view can be given. */
export interface Inputs {
  readonly grid: Grid;
  readonly study: Study;
  readonly distances: DistanceTable;
}

export type InputKind = keyof Inputs;

/** What the engine read for a view. It has the one of `grid`, `study` and `distances` that the view takes. */
export interface Input extends Partial<Inputs> {
  /** Where each grid was found in its file. */
  readonly sources: readonly Source[];
  /** The reading options that were used, and the warnings of reading. */
  readonly settings: ReadSettings;
  readonly warnings: readonly Warning[];
}

/** What only the Worker or the browser can supply. */
export interface Host {
  readonly rasterize: Rasterize;
  /** The language of every sentence in the answer. */
  readonly language: Language;
  /** The release, for a report to name. */
  readonly version?: string;
  /** The address of the site, without a slash at its end, for a link to point at. */
  readonly origin?: string;
}

/** All that a view is given. */
export interface ViewRequest extends Host {
  readonly input: Input;
  readonly options: GivenOptions;
}

/** A view's answer in one format. */
export interface ViewOutput {
  readonly body: string | Uint8Array;
  /** Those of reading too. */
  readonly warnings: readonly Warning[];
}

/** The formats that a view writes itself. The engine offers `png` wherever there is `svg`. */
export type ViewFormat = "json" | "csv" | "txt" | "svg" | "xlsx" | "html" | "rdata" | "rds";

/** One way of looking at grids. Routes, validation, the element's attributes, OpenAPI and the docs' tables come from this. */
export interface View {
  readonly name: string;
  /** The element's tab that shows it. The first view of a tab to have a figure is the one that the tab opens on. */
  readonly tab?: string;
  /** Every option it takes, the reading options included. Each format takes them all. */
  readonly options: z.ZodMiniObject;
  /** The options that have the name of a grid's setting and mean something else here, so that it does not reach them. */
  readonly apart?: (options: GivenOptions) => readonly string[];
  /** In the element a reader's choice belongs to its view, but these options are shared with the views named here. */
  readonly shares?: Readonly<Record<string, readonly string[]>>;
  /**
   * What it is to be given; this also refuses faulty options before any file is read. `either` is a study where the
   * file is one by its form or `sheet` asks for all, and otherwise a grid.
   */
  readonly takes: (options: GivenOptions, format: ViewFormat) => InputKind | "either";
  /** The reading options, for a view that does not take them just as they are given. */
  readonly reading?: (options: GivenOptions, format: ViewFormat) => GivenOptions;
  readonly formats: { readonly [Format in ViewFormat]?: (request: ViewRequest) => ViewOutput | Promise<ViewOutput> };
}

/** What the view said that it takes. */
export function taken<Kind extends InputKind>(input: Partial<Inputs>, kind: Kind): Inputs[Kind] {
  const data: Inputs[Kind] | undefined = input[kind];
  if (!data) throw new TypeError(`The view was not given its ${kind}.`);
  return data;
}

/** The settings of a grid that reach a view. */
export function settingsFor(
  { apart }: Pick<View, "apart">,
  grid: Pick<Grid, "settings"> | undefined,
  options: GivenOptions,
): GridSettings | undefined {
  const [settings, own] = [grid?.settings, apart?.(options)];
  return settings && own ? gatherSettings((name) => (own.includes(name) ? undefined : settings[name])) : settings;
}

/** Whether the option `sheet` asks for every grid. */
export function wantsAll({ sheet }: GivenOptions): boolean {
  return String(sheet).trim() === "all";
}
