// The only module that loads exceljs, and only when a workbook is asked for.
/// <reference path="./exceljs.d.ts" />
import type { Workbook } from "exceljs";
import { unzipSync, type Zippable, zipSync } from "fflate";
import { DETAILS_SHEET } from "../details/details-sheet.js";

/** A fixed date, since core has no clock and a file should not tell when its grid was looked at. */
const CREATED = Date.UTC(2000, 0, 1);
/** A zip archive holds the time of day with no zone. */
const CREATED_LOCALLY = "2000-01-01T00:00";
const LONGEST_SHEET_NAME = 31;

interface Zip {
  append(data: string | Uint8Array, options: object): void;
}

export async function newWorkbook(): Promise<Workbook> {
  const { default: loaded } = await import("#exceljs");
  const workbook = "Workbook" in loaded ? new loaded.Workbook() : new loaded();
  workbook.creator = "repgrid-edge";
  workbook.lastModifiedBy = "repgrid-edge";
  workbook.created = new Date(CREATED);
  workbook.modified = new Date(CREATED);
  return workbook;
}

/** exceljs's zip library encodes text in chunks, and breaks an emoji that lies across two. Bytes pass through whole. */
function encodeStringsWhole({ xlsx }: Workbook): void {
  const addSharedStrings: unknown = Reflect.get(xlsx, "addSharedStrings");
  if (typeof addSharedStrings !== "function") throw new TypeError("exceljs no longer has addSharedStrings.");
  Reflect.set(xlsx, "addSharedStrings", (zip: Zip, model: unknown): unknown => {
    const encoding: Zip = {
      append: (data, options) => zip.append(typeof data === "string" ? new TextEncoder().encode(data) : data, options),
    };
    return addSharedStrings.call(xlsx, encoding, model);
  });
}

/** Fixes the places where exceljs breaks the schema, which Excel would offer to repair. */
function mended(name: string, bytes: Uint8Array): Uint8Array {
  const change = (pattern: RegExp, replace: (found: string) => string): Uint8Array =>
    new TextEncoder().encode(new TextDecoder().decode(bytes).replace(pattern, replace));
  // In a reference, an apostrophe within a sheet's name is doubled.
  if (name === "xl/workbook.xml") {
    return change(/(?<=<definedName [^>]*>&apos;)[^<]*(?=&apos;!)/g, (sheet) => sheet.replaceAll("&apos;", "$&$&"));
  }
  // Only an anchor between two cells may say how it moves with them.
  if (name.startsWith("xl/drawings/drawing")) return change(/(?<=<xdr:oneCellAnchor) editAs="\w+"/g, () => "");
  return bytes;
}

/** exceljs would compress the pictures a second time, and stamp each part with the hour. */
function compress(stored: Uint8Array): Uint8Array {
  const parts: Zippable = {};
  for (const [name, bytes] of Object.entries(unzipSync(stored))) {
    if (!name.endsWith("/")) parts[name] = [mended(name, bytes), { level: name.endsWith(".png") ? 0 : 4 }];
  }
  return zipSync(parts, { mtime: CREATED_LOCALLY });
}

export async function workbookBytes(workbook: Workbook): Promise<Uint8Array> {
  // Last, so that the other sheets have the numbers that the user counts.
  const details = workbook.getWorksheet(DETAILS_SHEET);
  if (details) Reflect.set(details, "orderNo", Number.MAX_SAFE_INTEGER);
  encodeStringsWhole(workbook);
  return compress(new Uint8Array(await workbook.xlsx.writeBuffer({ zip: { compression: "STORE" } })));
}

/**
 * A label as the text of a cell. Characters that XML cannot hold, and exceljs would drop, are written as `_x0007_`.
 * A cell of text is never run as a formula, so a leading `=` needs nothing.
 */
export function cellText(label: string): string {
  return label.replace(
    /_(?=x[\da-fA-F]{4})|[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu,
    (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

/** A name that Excel allows for a new sheet of this workbook, as near as can be to the one wanted. */
export function freeSheetName(workbook: Workbook, wanted: string): string {
  const allowed = wanted.replace(/[*?:/\\[\]\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=x[\da-fA-F]{4})/gu, " ").replace(/ +/g, " ");
  const taken = new Set(["history", DETAILS_SHEET, ...workbook.worksheets.map(({ name }) => name.toLowerCase())]);
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` ${copy}`;
    const cut = allowed.trim().slice(0, LONGEST_SHEET_NAME - suffix.length);
    const name = (cut.replace(/\p{Cs}$/u, "").replace(/^[\s']+|[\s']+$/g, "") || "Grid") + suffix;
    if (!taken.has(name.toLowerCase())) return name;
  }
}
