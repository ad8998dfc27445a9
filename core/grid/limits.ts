import type { Text } from "../text/message.js";
import { RepGridError } from "./errors.js";
import type { Problem } from "./findings.js";

/** What one request may ask for. They keep every answer within a Worker's 128 MB. */
export const LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  unpackedBytes: 32 * 1024 * 1024,
  constructs: 500,
  elements: 500,
  ratings: 100_000,
  labelLength: 500,
  noteLength: 5000,
  cliqueNotes: 500,
  categories: 500,
  /** A grid's variables, and the coders of a construct. */
  entries: 100,
  /** Room for a pin for each construct of the largest grid. */
  settingLength: 12_000,
  sheets: 500,
  /** The grids that are analysed together, and their ratings in all. */
  studyGrids: 200,
  studyRatings: 500_000,
  /** Filled rows of a table, or lines of a text: the long layout of the largest grid, with room for notes. */
  tableRows: 110_000,
  /** Filled rows times filled columns. */
  tableCells: 1_100_000,
  /** The same, in a table of more than 16 columns. */
  wideCells: 300_000,
  /** Cells of a written grid workbook: the largest grid in the wide layout. */
  writtenCells: 105_000,
  cliques: 10_000,
  outlinedCliques: 24,
  pngPixels: 8_000_000,
  /** Shapes and letters in a figure that is to be a PNG. */
  pngMarks: 40_000,
  xmlDepth: 64,
  /** The vectors, lists and other values in an R file, and how deeply they may lie in one another. */
  rValues: 400_000,
  rDepth: 300,
} as const;

/** A 413. The message names the limit and its value; `where` is the part of the request that passed it. */
export function pastLimit(code: string, where: Problem["where"], message: Text): RepGridError {
  return new RepGridError(413, code, message, [{ where, message }]);
}
