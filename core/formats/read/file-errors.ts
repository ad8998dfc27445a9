// The refusals that concern a file as a whole.
import { RepGridError } from "../../grid/errors.js";
import { LIMITS, pastLimit } from "../../grid/limits.js";
import { thousands } from "../../grid/wording.js";

export const SAVE_AS_XLSX = "Open it in your spreadsheet program and save it as .xlsx.";

const SEND_A_TABLE = "Put the grid in a spreadsheet and save it as .xlsx or .csv, or paste its cells.";

/** A 415. `kind` completes "This is …". */
export function unsupported(kind: string, remedy: string = SEND_A_TABLE): RepGridError {
  const message = `This is ${kind}, which cannot be read as a grid. ${remedy}`;
  return new RepGridError(415, "unsupported-format", message, [{ where: "file", message }]);
}

/** A 422 for a file that is cut short or corrupt. */
export function damaged(cause: string, where = "file"): RepGridError {
  const message = `The file is damaged: ${cause}. Save or download it again.`;
  return new RepGridError(422, "damaged-file", message, [{ where, message }]);
}

/** A 413 for more bytes than one request may bring. */
export function tooLarge(where: string, subject = "The file is"): RepGridError {
  const message = `${subject} larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB. Save the grids alone, without pictures or other sheets.`;
  return pastLimit("file-too-large", where, message);
}

/** A 413 for a file with far more in it than the largest grid has. */
export function tooMuch(
  limit: "tableRows" | "tableCells" | "wideCells" | "sheets",
  noun: string,
  where = "file",
): RepGridError {
  const largest = `A grid can have ${LIMITS.constructs} constructs, ${LIMITS.elements} elements and ${thousands(LIMITS.ratings)} ratings.`;
  const message = `There are more ${noun} than the limit of ${thousands(LIMITS[limit])}. ${largest} Copy the grid alone to a new file.`;
  return pastLimit(limit === "sheets" ? "too-many-sheets" : "table-too-large", where, message);
}
