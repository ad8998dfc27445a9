// Recognises a file by its content, and opens it as far as its sheets or grids.

import { badOption, RepGridError } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import { LIMITS } from "../../grid/limits.js";
import { FILE } from "../../grid/place.js";
import { mayHoldLink } from "../../links/find.js";
import { msg, verbatim } from "../../text/message.js";
import { findSeparator, readDelimited } from "../containers/csv.js";
import { openOds } from "../containers/ods.js";
import type { Book, Sheet } from "../containers/sheet.js";
import { decodeText } from "../containers/text.js";
import { UnpackLimit } from "../containers/unpack-limit.js";
import { openXlsx, workbookPart } from "../containers/xlsx.js";
import { hasRoot } from "../containers/xml.js";
import { openArchive, type Packed } from "../containers/zip.js";
import type { Draft } from "../draft/draft.js";
import { isGridcor, readGridcor } from "../programs/gridcor.js";
import { isGridstat, readGridstat } from "../programs/gridstat.js";
import { readGridSuite } from "../programs/gridsuite.js";
import { isIdiogrid, readIdiogrid } from "../programs/idiogrid.js";
import { isOpenRepGrid, readOpenRepGrid } from "../programs/openrepgrid.js";
import { mayBeR, openR, type RFile, signatureOf } from "../programs/r/open.js";
import { isRepPlus, readRepPlus } from "../programs/rep-plus.js";
import { readScivesco } from "../programs/scivesco.js";
import { attempt } from "../study/collection.js";
import { tooLarge, unsupported } from "./file-errors.js";
import { isJson } from "./json.js";
import type { Format, ReadSettings } from "./options.js";
import { NO_PASSWORD, picture, refuseWrongKind, SAVE_AS_XLSX } from "./wrong-kinds.js";

/** An opened file: tables, the grids of another program, JSON, R's objects, or the files of a zip archive. */
export type OpenFile = { readonly format: Format; readonly warnings: readonly Warning[] } & (
  | { readonly book: Book; readonly text?: string }
  | { readonly drafts: readonly Draft[] }
  | { readonly json: string }
  | RFile
  | { readonly files: readonly Packed[] }
);

interface Program {
  readonly format: Format;
  readonly matches: (text: string) => boolean;
  readonly read: (text: string, settings: ReadSettings) => Draft | readonly Draft[];
}

/** The formats of other grid programs, in the order in which they are tried. */
const PROGRAMS: readonly Program[] = [
  { format: "gridsuite", matches: (text) => hasRoot(text, "grid"), read: readGridSuite },
  { format: "scivesco", matches: (text) => hasRoot(text, "scivesco"), read: readScivesco },
  { format: "rgrid", matches: isRepPlus, read: readRepPlus },
  { format: "txt", matches: isOpenRepGrid, read: readOpenRepGrid },
  { format: "idiogrid", matches: isIdiogrid, read: readIdiogrid },
  { format: "gridcor", matches: isGridcor, read: readGridcor },
  { format: "gridstat", matches: isGridstat, read: readGridstat },
];

function openZip(bytes: Uint8Array, limit: UnpackLimit): OpenFile {
  const archive = openArchive(bytes, limit);
  const has = (pattern: RegExp): boolean => archive.names.some((name) => pattern.test(name));
  const main = workbookPart(archive);
  if (main) return { format: "xlsx", book: openXlsx(archive, main), warnings: [] };
  const textOf = (part: string): string => new TextDecoder().decode(archive.unpack(part)?.[0]);
  if (has(/^mimetype$/) ? textOf("mimetype").includes("spreadsheet") : has(/^content\.xml$/)) {
    const content = textOf("meta-inf/manifest.xml").includes("encryption-data")
      ? undefined
      : archive.unpack("content.xml");
    if (!content)
      throw unsupported(
        msg("This is an encrypted or incomplete spreadsheet, which cannot be read as a grid."),
        NO_PASSWORD,
      );
    return { format: "ods", book: openOds(content), warnings: [] };
  }
  if (has(/\.iwa$|^index\.zip$/))
    throw unsupported(
      msg("This is a Numbers or Pages file, which cannot be read as a grid."),
      msg("Choose File, Export To, Excel, to save it as .xlsx."),
    );
  if (has(/^xl\/workbook\.bin$/))
    throw unsupported(msg("This is a binary workbook (.xlsb), which cannot be read as a grid."), SAVE_AS_XLSX);
  if (has(/^(word\/document|ppt\/presentation)\d*\.xml$|^mimetype$/))
    throw unsupported(msg("This is a word processor's document or a presentation, which cannot be read as a grid."));
  return { format: "zip", files: archive.files, warnings: [] };
}

/** Opens a flat OpenDocument spreadsheet, and refuses markup of other kinds. */
function openMarkup(text: string): OpenFile | undefined {
  const start = text.slice(0, 2000);
  if (hasRoot(text, "document") && text.includes("<office:spreadsheet")) {
    return { format: "ods", book: openOds(text), warnings: [] };
  }
  if (/^\s*<(!doctype html|html|head|body|table|meta)\b/i.test(start)) {
    throw unsupported(
      msg("This is a web page, which cannot be read as a grid."),
      msg(
        "If it came from a link, download the file itself. If it opens in a spreadsheet program, save it there as .xlsx.",
      ),
    );
  }
  if (!/^\s*<(\?xml|!doctype|!--|svg\b|[\w:]+\s+xmlns|[\w:]+>\s*<)/i.test(start)) return undefined;
  if (start.includes("<svg")) throw picture();
  throw unsupported(
    msg("This is XML that is neither from GridSuite nor from sci:vesco, which cannot be read as a grid."),
    SAVE_AS_XLSX,
  );
}

function openText(text: string, settings: ReadSettings): OpenFile {
  const { format } = settings;
  // A form tool can export its responses as JSON, which has links and none of our keys.
  const isOurJson = (): boolean => isJson(text) && (!mayHoldLink(text) || /"(ratings|rounds)"/.test(text));
  if (format ? format === "json" : isOurJson()) return { format: "json", json: text, warnings: [] };
  const program = PROGRAMS.find((known) => (format ? known.format === format : known.matches(text)));
  if (program) return { format: program.format, drafts: [program.read(text, settings)].flat(), warnings: [] };
  const markup = format === "csv" || format === "tsv" ? undefined : attempt(() => openMarkup(text));
  if (markup instanceof RepGridError) {
    if (!mayHoldLink(text)) throw markup;
  } else if (markup) return markup;
  const separator = format === "tsv" ? "\t" : findSeparator(text);
  const read = (): Sheet => {
    // A web page is no table, but may hold links.
    if (markup) throw markup;
    return readDelimited(text, separator);
  };
  const book = { sheets: [{ name: undefined, hidden: false }], read };
  return { format: format === "csv" || separator !== "\t" ? "csv" : "tsv", book, text, warnings: [] };
}

function openBytes(bytes: Uint8Array, settings: ReadSettings, limit: UnpackLimit): OpenFile {
  const signature = signatureOf(bytes);
  if (mayBeR(signature)) return { ...openR(bytes, settings, limit), warnings: [] };
  if (/^504b0[357]/.test(signature)) return openZip(bytes, limit);
  refuseWrongKind(signature);
  const { text, warnings } = decodeText(bytes, settings.encoding);
  if (text.trim() === "") {
    const message = msg("The file is empty. Choose a file that holds a grid.");
    throw new RepGridError(400, "empty-file", message, [{ where: FILE, message }]);
  }
  return { ...openText(text, settings), warnings };
}

/** Opens a file of any format that can be read. For a zip archive, the option `format` may be that of its files. */
export function openFile(bytes: Uint8Array, settings: ReadSettings, limit: UnpackLimit = new UnpackLimit()): OpenFile {
  if (bytes.length > LIMITS.fileBytes) throw tooLarge(FILE);
  const file = openBytes(bytes, settings, limit);
  if (!settings.format || settings.format === file.format || file.format === "zip") return file;
  if (settings.format === "links" && "book" in file) return file;
  const [given, found] = [verbatim(settings.format), verbatim(file.format)];
  const message = msg("The option format says {given}, but the file is {found}. Leave the option out.", {
    given,
    found,
  });
  throw badOption("format", message, {
    plain: msg("The file was to be read as {given}, but it is {found}.", { given, found }),
    advice: [{ label: msg("Read it as {found}", { found }), options: { format: null } }],
  });
}
