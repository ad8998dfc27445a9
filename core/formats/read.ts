import type { Warning } from "../grid/errors.js";
import type { Grid } from "../grid/grid.js";
import type { ReadOptions } from "./read-options.js";

/** Where in the file the grid was found. */
export interface Source {
  readonly format: string;
  readonly layout?: string;
  readonly sheet?: number;
  readonly sheets?: readonly string[];
}

/** A grid as read from a file. */
export interface Reading {
  readonly grid: Grid;
  readonly source: Source;
  readonly warnings: readonly Warning[];
}

/** Reads a grid from the bytes of a file. */
export function readGrid(bytes: Uint8Array, _options: ReadOptions = {}): Reading {
  const parsed = JSON.parse(new TextDecoder().decode(bytes));
  return { grid: parsed.grid ?? parsed, source: { format: "json" }, warnings: [] };
}
