import { at } from "../../grid/at.js";
import { hasFields } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { FILE } from "../../grid/place.js";
import { resolveOptions } from "../../options/resolve.js";
import { msg } from "../../text/message.js";
import { UnpackLimit } from "../containers/unpack-limit.js";
import { gridsOrLinks } from "../links/grids-or-links.js";
import { LinkSearch } from "../links/search.js";
import { rContents } from "../programs/r/contents.js";
import { collectionContents, type Member } from "../study/collection.js";
import { isPicking, readStudyIn } from "../study/read-study.js";
import { isStray, OTHER_FILES, zipMembers } from "../study/zip-members.js";
import { type Contents, draftContents, type Reading, type StudyReading } from "./contents.js";
import { tooLarge, tooMuch, unsupported } from "./file-errors.js";
import { jsonContents } from "./json.js";
import { type ReadOptions, type ReadSettings, readOptions } from "./options.js";
import { prepareGrid, prepareStudy } from "./preferred-from.js";
import { openFile } from "./recognise.js";
import { withTitlesFromNote } from "./role-titles.js";
import { bookContents } from "./workbook.js";

/** A user's file. */
export interface InputFile {
  readonly bytes: Uint8Array;
  /** Without its folder or extension. */
  readonly name?: string | undefined;
}

/** Nothing nests without end: a zip archive holds no other, and a link holds neither an archive nor links. */
function contentsOf(bytes: Uint8Array, settings: ReadSettings, limit: UnpackLimit, inside?: "zip" | "link"): Contents {
  const file = openFile(bytes, settings, limit);
  if ("files" in file) {
    if (inside)
      throw unsupported(
        msg("This is a zip archive inside another, which cannot be read as a grid."),
        msg("Unpack it, and put all the files in one archive."),
      );
    const inner = { ...settings, format: settings.format === "zip" ? undefined : settings.format };
    const members = zipMembers(file.files, (each, shared) => contentsOf(each, inner, shared, "zip"));
    return collectionContents(members, limit, isPicking(settings), OTHER_FILES);
  }
  if ("value" in file) return rContents(file, settings, limit);
  const openLink = (held: Uint8Array): Contents =>
    contentsOf(held, { ...settings, format: undefined, encoding: undefined }, limit, "link");
  const contents =
    "book" in file
      ? inside === "link"
        ? bookContents(file.format, file.book, settings)
        : gridsOrLinks(file, settings, new LinkSearch(openLink, limit))
      : "json" in file
        ? jsonContents(file.json, settings)
        : draftContents(file.format, file.drafts, settings);
  // A link is the same in every encoding, so nothing that was guessed about the file concerns its grids.
  if (contents.areLinks) return contents;
  const warned = (reading: Reading): Reading =>
    withTitlesFromNote({ ...reading, warnings: [...file.warnings, ...reading.warnings] });
  return {
    ...contents,
    one: (sheet) => warned(contents.one(sheet)),
    all: () => contents.all().map((entry) => ({ ...entry, read: () => warned(entry.read()) })),
  };
}

/** Opens one file or several. Several are a study, in which a file's only grid is named for the file. */
export function openFiles(files: readonly InputFile[], settings: ReadSettings): Contents {
  const limit = new UnpackLimit();
  if (files.length === 1) {
    const contents = contentsOf(at(files, 0).bytes, settings, limit);
    if (!contents.areLinks) return contents;
    return {
      ...collectionContents([{ name: "", open: () => contents }], limit, isPicking(settings)),
      study: contents.study,
    };
  }
  if (files.length > LIMITS.sheets) throw tooMuch("sheets", "files");
  if (files.reduce((size, { bytes }) => size + bytes.length, 0) > LIMITS.fileBytes) {
    throw tooLarge(FILE, true);
  }
  const real = files.filter(({ name = "" }) => !isStray(name));
  const members = (real.length > 0 ? real : files).map(
    ({ bytes, name = "" }): Member => ({ name, open: (shared) => contentsOf(bytes, settings, shared) }),
  );
  return collectionContents(members, limit, isPicking(settings));
}

/** The one grid that the settings pick. */
export function gridIn(contents: Contents, settings: ReadSettings): Reading {
  const reading = contents.one(settings.sheet);
  const source = contents.study && hasFields(contents.study) ? { ...reading.source, inStudy: true } : reading.source;
  const warnings = [...(contents.warnings?.() ?? []), ...reading.warnings];
  return prepareGrid({ ...reading, source, warnings }, settings);
}

/** The grids that the settings list, or all, as a study. */
export function studyIn(contents: Contents, settings: ReadSettings): StudyReading {
  return prepareStudy(readStudyIn(contents, settings), settings);
}

/**
 * Reads a grid from the bytes of a file, whose format and layout are recognised from its content. Throws a
 * RepGridError that names each fault and its place. It hides no names: core/anonymize does that.
 */
export function readGrid(bytes: Uint8Array, options: ReadOptions = {}): Reading {
  const settings = resolveOptions(readOptions, options);
  return gridIn(openFiles([{ bytes }], settings), settings);
}
