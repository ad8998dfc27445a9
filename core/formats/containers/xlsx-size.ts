// Parsing the XML of a million cells takes seconds, and counting them in its bytes a small part of that.
import { LIMITS, pastLimit } from "../../grid/limits.js";
import { thousands } from "../../grid/wording.js";
import { tooMuch } from "../read/file-errors.js";
import { placeIn } from "./sheet.js";

/** A smaller sheet is parsed soon enough. */
const LARGE = 4 * 1024 * 1024;
/** Rows with numbers that titles and notes may add to the largest grid. */
const OTHER_ROWS = 200;

// Four bytes as one number each: `</v>`, `row>` and `="s"`.
const VALUE_END = 0x3c2f763e;
const ROW_END = 0x726f773e;
const SHARED_TEXT = 0x3d227322;

/** Counts the rows that hold a number, and the values in them. Markup that it does not know only lowers the counts. */
function countRated(pieces: readonly Uint8Array[]): { rows: number; cells: number } {
  let [rows, cells, inRow, recent] = [0, 0, 0, 0];
  let [rated, shared] = [false, false];
  for (const piece of pieces) {
    for (let i = 0; i < piece.length; i++) {
      const before = recent >>> 24;
      recent = (recent << 8) | (piece[i] ?? 0);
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
export function checkSheetSize(pieces: readonly Uint8Array[], name: string): void {
  if (pieces.reduce((size, piece) => size + piece.length, 0) < LARGE) return;
  const { rows, cells } = countRated(pieces);
  if (cells > LIMITS.tableCells) throw tooMuch("tableCells", "cells", placeIn({ name }));
  if (rows <= LIMITS.ratings + OTHER_ROWS) return;
  const message = `There are ${thousands(rows)} rows with numbers, and the limit is ${thousands(LIMITS.ratings)} ratings. Copy one grid alone to a new file.`;
  throw pastLimit("too-many-ratings", placeIn({ name }), message);
}
