// Recognises a file by its content, and opens it as far as its sheets or grids.
import { badOption, RepGridError } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import { LIMITS } from "../../grid/limits.js";
import { findSeparator, readDelimited } from "../containers/csv.js";
import { openOds } from "../containers/ods.js";
import type { Book } from "../containers/sheet.js";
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
import { SAVE_AS_XLSX, tooLarge, unsupported } from "./file-errors.js";
import { isJson } from "./json.js";
import type { Format, ReadSettings } from "./options.js";

/** An opened file: tables, the grids of another program, JSON, R's objects, or the files of a zip archive. */
export type OpenFile = { readonly format: Format; readonly warnings: readonly Warning[] } & (
  | { readonly book: Book }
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

const NO_PASSWORD = "Open it in your spreadsheet program and save it as .xlsx, without a password.";

/** Files that people send by mistake, by their first bytes in hexadecimal. */
const STRANGERS: readonly (readonly [signature: RegExp, kind: string, remedy?: string])[] = [
  [/^d0cf11e0/, "an old Office file (.xls or .doc) or an encrypted workbook", NO_PASSWORD],
  [/^255044462d/, "a PDF"],
  [/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|424d.{8}00000000)/, "a picture"],
  [/^(52494646.{8}(57454250|57415645|41564920)|000000..66747970|4944330[234])/, "a picture or a recording"],
  [/^7b5c727466/, "a word processor's document (.rtf)"],
  [/^24464c3[23]/, "an SPSS data file", "Export it from SPSS as .xlsx or .csv."],
  [/^(377abcaf|526172211a)/, "a compressed archive", "Unpack it, or put the files in a zip archive."],
  [
    /^(fd377a58|28b52ffd)/,
    "a file compressed with xz or zstd",
    'If it is from R, load it there and save it again with compress = "gzip". Otherwise unpack it.',
  ],
];

function openZip(bytes: Uint8Array, room: UnpackLimit): OpenFile {
  const archive = openArchive(bytes, room);
  const has = (pattern: RegExp): boolean => archive.names.some((name) => pattern.test(name));
  const main = workbookPart(archive);
  if (main) return { format: "xlsx", book: openXlsx(archive, main), warnings: [] };
  const textOf = (part: string): string => new TextDecoder().decode(archive.unpack(part)?.[0]);
  if (has(/^mimetype$/) ? textOf("mimetype").includes("spreadsheet") : has(/^content\.xml$/)) {
    const content = textOf("meta-inf/manifest.xml").includes("encryption-data")
      ? undefined
      : archive.unpack("content.xml");
    if (!content) throw unsupported("an encrypted or incomplete spreadsheet", NO_PASSWORD);
    return { format: "ods", book: openOds(content), warnings: [] };
  }
  if (has(/\.iwa$|^index\.zip$/))
    throw unsupported("a Numbers or Pages file", "Choose File, Export To, Excel, to save it as .xlsx.");
  if (has(/^xl\/workbook\.bin$/)) throw unsupported("a binary workbook (.xlsb)", SAVE_AS_XLSX);
  if (has(/^(word\/document|ppt\/presentation)\d*\.xml$|^mimetype$/))
    throw unsupported("a word processor's document or a presentation");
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
      "a web page",
      "If it came from a link, download the file itself. If it opens in a spreadsheet program, save it there as .xlsx.",
    );
  }
  if (!/^\s*<(\?xml|!doctype|!--|svg\b|[\w:]+\s+xmlns|[\w:]+>\s*<)/i.test(start)) return undefined;
  if (start.includes("<svg")) throw unsupported("a picture");
  throw unsupported("XML that is neither from GridSuite nor from sci:vesco", SAVE_AS_XLSX);
}

function openText(text: string, settings: ReadSettings): OpenFile {
  const { format } = settings;
  if (format ? format === "json" : isJson(text)) return { format: "json", json: text, warnings: [] };
  const program = PROGRAMS.find((known) => (format ? known.format === format : known.matches(text)));
  if (program) return { format: program.format, drafts: [program.read(text, settings)].flat(), warnings: [] };
  const markup = format === "csv" || format === "tsv" ? undefined : openMarkup(text);
  if (markup) return markup;
  const separator = format === "tsv" ? "\t" : findSeparator(text);
  const book = { sheets: [{ name: undefined, hidden: false }], read: () => readDelimited(text, separator) };
  return { format: format === "csv" || separator !== "\t" ? "csv" : "tsv", book, warnings: [] };
}

function openBytes(bytes: Uint8Array, settings: ReadSettings, room: UnpackLimit): OpenFile {
  const signature = signatureOf(bytes);
  if (mayBeR(signature)) return { ...openR(bytes, settings, room), warnings: [] };
  if (/^504b0[357]/.test(signature)) return openZip(bytes, room);
  const stranger = STRANGERS.find(([pattern]) => pattern.test(signature));
  if (stranger) throw unsupported(stranger[1], stranger[2]);
  const { text, warnings } = decodeText(bytes, settings.encoding);
  if (text.trim() === "") {
    const message = "The file is empty. Choose a file that holds a grid.";
    throw new RepGridError(400, "empty-file", message, [{ where: "file", message }]);
  }
  return { ...openText(text, settings), warnings };
}

/** Opens a file of any format that can be read. For a zip archive, the option `format` may be that of its files. */
export function openFile(bytes: Uint8Array, settings: ReadSettings, room: UnpackLimit = new UnpackLimit()): OpenFile {
  if (bytes.length > LIMITS.fileBytes) throw tooLarge("file");
  const file = openBytes(bytes, settings, room);
  if (!settings.format || settings.format === file.format || file.format === "zip") return file;
  throw badOption(
    "format",
    `The option format says ${settings.format}, but the file is ${file.format}. Leave the option out.`,
    {
      plain: `The file was to be read as ${settings.format}, but it is ${file.format}.`,
      advice: [{ label: `Read it as ${file.format}`, options: { format: null } }],
    },
  );
}
