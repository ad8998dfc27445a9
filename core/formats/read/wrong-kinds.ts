// Files that people send by mistake.
import type { RepGridError } from "../../grid/errors.js";
import { type Message, msg } from "../../text/message.js";
import { otherArchive, unsupported } from "./file-errors.js";

export const SAVE_AS_XLSX: Message = msg("Open it in your spreadsheet program and save it as .xlsx.");

export const NO_PASSWORD: Message = msg(
  "Open it in your spreadsheet program and save it as .xlsx, without a password.",
);

export function picture(): RepGridError {
  return unsupported(msg("This is a picture, which cannot be read as a grid."));
}

/** Refuses a file whose first bytes, in hexadecimal, show that it is of a kind that we do not read. */
export function refuseWrongKind(signature: string): void {
  if (/^d0cf11e0/.test(signature)) {
    throw unsupported(
      msg("This is an old Office file (.xls or .doc) or an encrypted workbook, which cannot be read as a grid."),
      NO_PASSWORD,
    );
  }
  if (/^255044462d/.test(signature)) throw unsupported(msg("This is a PDF, which cannot be read as a grid."));
  if (/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|424d.{8}00000000)/.test(signature)) throw picture();
  if (/^(52494646.{8}(57454250|57415645|41564920)|000000..66747970|4944330[234])/.test(signature)) {
    throw unsupported(msg("This is a picture or a recording, which cannot be read as a grid."));
  }
  if (/^7b5c727466/.test(signature)) {
    throw unsupported(msg("This is a word processor's document (.rtf), which cannot be read as a grid."));
  }
  if (/^24464c3[23]/.test(signature)) {
    throw unsupported(
      msg("This is an SPSS data file, which cannot be read as a grid."),
      msg("Export it from SPSS as .xlsx or .csv."),
    );
  }
  if (/^(377abcaf|526172211a)/.test(signature)) throw otherArchive();
  if (/^(fd377a58|28b52ffd)/.test(signature)) {
    throw unsupported(
      msg("This is a file compressed with xz or zstd, which cannot be read as a grid."),
      msg('If it is from R, load it there and save it again with compress = "gzip". Otherwise unpack it.'),
    );
  }
}
