// The messages between the page and core's engine, which may run on the main thread or in a worker.

import type { Raster, Rasterize } from "../../core/figures/shared/raster.js";
import type { InputFile } from "../../core/formats/read/read.js";
import type { ErrorJson } from "../../core/grid/errors.js";
import type { Warning } from "../../core/grid/findings.js";

export interface Job {
  readonly route: string;
  readonly query: readonly (readonly [string, string])[];
  readonly files: readonly InputFile[];
  /** The site that links point at. */
  readonly origin: string;
}

export type Outcome =
  | { readonly body: string | Uint8Array; readonly type: string; readonly warnings: readonly Warning<string>[] }
  | { readonly error: ErrorJson }
  /** The writer of reports or workbooks could not be loaded, a picture could not be drawn, or we have a bug. */
  | { readonly crash: "chunk" | "png" | "internal" };

/** What the engine's script exports. */
export interface EngineScript {
  run(job: Job, rasterize: Rasterize): Promise<Outcome>;
  loadRest(): Promise<unknown>;
}

/** A worker cannot decode SVG, so it asks the page for each picture of a report. */
export type ToWorker = { readonly job: Job } | { readonly raster: Raster | undefined };
export type FromWorker =
  { readonly ready: boolean } | { readonly svg: string; readonly scale: number } | { readonly outcome: Outcome };
