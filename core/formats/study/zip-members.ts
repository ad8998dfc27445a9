// Several files, sent side by side or in a zip archive.

import { joinBytes } from "../../bytes/join.js";
import type { RepGridError } from "../../grid/errors.js";
import { badGrid } from "../../grid/faults.js";
import { LIMITS } from "../../grid/limits.js";
import { FILE } from "../../grid/place.js";
import { listed, msg, quote } from "../../text/message.js";
import type { UnpackLimit } from "../containers/unpack-limit.js";
import type { Packed } from "../containers/zip.js";
import type { Contents } from "../read/contents.js";
import { tooMuch } from "../read/file-errors.js";
import type { IgnoredMembers, Member } from "./collection.js";
import { fileStem } from "./grid-names.js";

/** What macOS, Windows and office programs leave in a folder: hidden files, lock files and thumbnails. */
const STRAY = /(^|\/)(__macosx\/|\.[^./]|~\$|(thumbs|ehthumbs)(\.db)?$|desktop(\.ini)?$|icon\r$)/i;

/** A file with such a name was meant to hold grids, so failing to read it is a fault. */
const MEANT_AS_GRID = /\.(xl[st]\w?|f?ods|numbers|[ct]sv|json|rd(s|a|ata)|dat|grd|rgrid|scires|sav|zip)$/i;

export function isStray(path: string): boolean {
  return STRAY.test(path);
}

/** Sorts P2 before P10, the same in every JavaScript engine. */
function sortKey(path: string): string {
  return path
    .toLowerCase()
    .normalize("NFD")
    .replace(/\p{M}|\.\w+$/gu, "")
    .replace(/\d+/g, (digits) => digits.padStart(20, "0"));
}

function inNaturalOrder(files: readonly Packed[]): Packed[] {
  return files
    .map((file) => ({ file, key: sortKey(file.path) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ file }) => file);
}

/** The files of a zip archive, without its folders and stray files. */
export function zipMembers(
  files: readonly Packed[],
  open: (bytes: Uint8Array, limit: UnpackLimit) => Contents,
): Member[] {
  const real = files.filter(({ path }) => !path.endsWith("/") && !isStray(path));
  if (real.length > LIMITS.sheets) throw tooMuch("sheets", "files");
  const folders = real.map(({ path }) => path.split("/").slice(0, -1));
  const common = folders[0]?.findIndex((name, depth) => folders.some((other) => other[depth] !== name)) ?? -1;
  return inNaturalOrder(real).map(({ path, unpack }) => {
    let bytes: Uint8Array | undefined;
    return {
      name: fileStem(path),
      origin: path
        .split("/")
        .slice(common < 0 ? folders[0]?.length : common, -1)
        .join("/"),
      open(limit) {
        bytes ??= joinBytes(unpack());
        return open(bytes, limit);
      },
      canIgnore: ({ code }: RepGridError) =>
        !MEANT_AS_GRID.test(path) && ["unsupported-format", "no-grid", "empty-file", "file-too-large"].includes(code),
    };
  });
}

/** A zip archive may also hold a consent form, a picture or a page of notes. */
export const OTHER_FILES: IgnoredMembers = {
  error: () =>
    badGrid(
      FILE,
      msg("This zip archive holds no grid. Put a file for each grid in it, such as an .xlsx or .csv."),
      "no-grid",
    ),
  warnings: (names) => [
    {
      code: "files-ignored",
      message: msg("Files that hold no grid were left out: {names}.", { names: listed(names.map(quote), "and", 8) }),
    },
  ],
};
