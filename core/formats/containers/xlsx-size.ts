// Parsing the XML of a million cells takes seconds. Counting them in the raw bytes is much faster.

import { LIMITS, pastLimit } from "../../grid/limits.js";
import { msg } from "../../text/message.js";
import { tooMuch } from "../read/file-errors.js";
import { placeIn } from "./sheet.js";

/** A smaller sheet is quick to parse, so its cells are not counted first. */
const LARGE = 4 * 1024 * 1024;
/** Rows with numbers that titles and notes may add to the largest grid. */
const OTHER_ROWS = 200;

// Four bytes as one number each: `</v>`, `row>` and `="s"`.
const VALUE_END = 0x3c2f763e;
const ROW_END = 0x726f773e;
const SHARED_TEXT = 0x3d227322;

/** Counts the rows that hold a number, and the values in them. Markup that it does not know only lowers the counts. */
function countRated(chunks: readonly Uint8Array[]): { rows: number; cells: number } {
  let [rows, cells, inRow, recent] = [0, 0, 0, 0];
  let [rated, shared] = [false, false];
  for (const chunk of chunks) {
    for (let i = 0; i < chunk.length; i++) {
      const before = recent >>> 24;
      recent = (recent << 8) | (chunk[i] ?? 0);
      if (recent === SHARED_TEXT) shared = true;
      else if (recent === VALUE_END && before >= 48 && before <= 57) {
        inRow++;
        rated ||= !shared;
        shared = false;
      } else if (recent === ROW_END) {
        rows += rated ? 1 : 0;
        cells += rated ? inRow : 0;
        inRow = 0;
        rated = false;
      }
    }
  }
  return { rows, cells };
}

/** Refuses a sheet, before it is parsed, if it has more than the largest grid in any layout. */
export function checkSheetSize(chunks: readonly Uint8Array[], name: string): void {
  if (chunks.reduce((size, chunk) => size + chunk.length, 0) < LARGE) return;
  const { rows, cells } = countRated(chunks);
  if (cells > LIMITS.tableCells) throw tooMuch("tableCells", "cells", placeIn({ name }));
  if (rows <= LIMITS.ratings + OTHER_ROWS) return;
  const message = msg(
    "There are {rows, number} rows with numbers, and the limit is {limit, number} ratings. Copy one grid alone to a new file.",
    { rows, limit: LIMITS.ratings },
  );
  throw pastLimit("too-many-ratings", placeIn({ name }), message);
}
