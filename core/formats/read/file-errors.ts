// The errors that concern a file as a whole.
import { RepGridError } from "../../grid/errors.js";
import type { Problem } from "../../grid/findings.js";
import { LIMITS, pastLimit } from "../../grid/limits.js";
import { FILE, type Place } from "../../grid/place.js";
import { type Message, msg, sentences, verbatim } from "../../text/message.js";

/** A 415. `finding` says what kind of file this is, and that it cannot be read. */
export function unsupported(
  finding: Message,
  remedy: Message = msg("Put the grid in a spreadsheet and save it as .xlsx or .csv, or paste its cells."),
): RepGridError {
  const message = sentences(finding, remedy);
  return new RepGridError(415, "unsupported-format", message, [{ where: FILE, message }]);
}

/** A 415 for an archive that is not a zip archive. */
export function otherArchive(): RepGridError {
  return unsupported(
    msg("This is a compressed archive, which cannot be read as a grid."),
    msg("Unpack it, or put the files in a zip archive."),
  );
}

/** A 422 for a file that is cut short or corrupt. */
export function damaged(finding: Message, where: Place = FILE): RepGridError {
  const message = sentences(finding, msg("Save or download it again."));
  return new RepGridError(422, "damaged-file", message, [{ where, message }]);
}

export const UNFINISHED_INTERVIEW = "unfinished-interview";

/** A 422 for the file that an interview saves so that it can be continued. */
export function unfinishedInterview(): RepGridError {
  const message = msg(
    "This is an unfinished interview, not yet a grid. Whoever saved it should go back to the interview's page, choose “Continue from a file”, finish it, and hand in the file or link from the last step.",
  );
  return new RepGridError(422, UNFINISHED_INTERVIEW, message, [{ where: FILE, message }]);
}

/** A 413 for more bytes than one request may bring, in one file or in `several` together. */
export function tooLarge(where: Problem["where"], several = false): RepGridError {
  const message = msg(
    "{several, select, true {Together, the files are} other {The file is}} larger than the limit of {megabytes} MB. Save the grids alone, without pictures or other sheets.",
    { several, megabytes: LIMITS.fileBytes / 2 ** 20 },
  );
  return pastLimit("file-too-large", where, message);
}

type Counted =
  | "rows"
  | "lines"
  | "cells"
  | "quotedCells"
  | "texts"
  | "ratings"
  | "responses"
  | "sheets"
  | "grids"
  | "files"
  | "values";

/** A 413 for a file with far more in it than the largest grid has. */
export function tooMuch(
  limit: "tableRows" | "tableCells" | "wideCells" | "sheets",
  counted: Counted,
  where: Place = FILE,
): RepGridError {
  const message = msg(
    "There are more {counted, select, rows {rows} lines {lines} cells {cells} quotedCells {cells in quotation marks} texts {different texts} ratings {ratings} responses {responses} sheets {sheets} grids {grids} files {files} other {values}} than the limit of {limit, number}. A grid can have {constructs} constructs, {elements} elements and {ratings, number} ratings. Copy the grid alone to a new file.",
    {
      counted: verbatim(counted),
      limit: LIMITS[limit],
      constructs: LIMITS.constructs,
      elements: LIMITS.elements,
      ratings: LIMITS.ratings,
    },
  );
  return pastLimit(limit === "sheets" ? "too-many-sheets" : "table-too-large", where, message);
}
