// The option `preferred-from`, which changes a grid after it has been read, whatever its format.
import { withPreferredFrom } from "../../grid/edits.js";
import { findElement } from "../../grid/find-element.js";
import type { Grid } from "../../grid/grid.js";
import type { Reading, StudyReading } from "./contents.js";
import type { ReadSettings } from "./options.js";

function withPreferences(grid: Grid, { preferredFrom }: ReadSettings): Grid {
  if (preferredFrom === undefined) return grid;
  return withPreferredFrom(grid, findElement(grid, preferredFrom, "preferred-from") - 1);
}

export function prepareGrid(reading: Reading, settings: ReadSettings): Reading {
  return { ...reading, grid: withPreferences(reading.grid, settings) };
}

export function prepareStudy(reading: StudyReading, settings: ReadSettings): StudyReading {
  const { study } = reading;
  return { ...reading, study: { ...study, grids: study.grids.map((grid) => withPreferences(grid, settings)) } };
}
