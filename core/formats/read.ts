import { at } from "../grid/at.js";
import { quote, type Warning } from "../grid/errors.js";
import type { Grid } from "../grid/grid.js";
import { listed } from "../grid/wording.js";
import { resolveOptions } from "../options/resolve.js";
import { type Book, placeIn, type Sheet } from "./containers/sheet.js";
import { DETAILS_SHEET, withDetails } from "./details.js";
import { type Draft, finishDraft } from "./draft.js";
import { readJson } from "./json.js";
import { type Format, type Layout, type ReadOptions, type ReadSettings, readOptions } from "./read-options.js";
import { type Contents, openFile } from "./recognise.js";
import { offeringSheets, pickSheet, visibleFirst } from "./sheets.js";
import { looksLikeResults, noGrid, readLayout } from "./tables/layouts.js";

/** Where in the file the grid was found. */
export interface Source {
  readonly format: Format;
  /** For a table. */
  readonly layout?: Layout;
  /** The number of the sheet or grid, from 1. */
  readonly sheet?: number;
  /** The names of a workbook's sheets, or of the grids in a file of several. */
  readonly sheets?: readonly string[];
}

/** A grid as read from a file. */
export interface Reading {
  readonly grid: Grid;
  readonly source: Source;
  readonly warnings: readonly Warning[];
}

interface Found {
  readonly index: number;
  readonly draft: Draft;
}

function isDetails({ name, hidden }: Book["sheets"][number]): boolean {
  return hidden && name === DETAILS_SHEET;
}

/** The names to choose from. `undefined` stands for the one table or grid of a file that has no sheets. */
function sheetNames(contents: Contents): readonly (string | undefined)[] {
  if ("book" in contents) return contents.book.sheets.filter((sheet) => !isDetails(sheet)).map(({ name }) => name);
  if ("json" in contents || contents.drafts.length === 1) return [undefined];
  return contents.drafts.map(({ name }, i) => name.slice(0, 100) || `Grid ${i + 1}`);
}

function sheetsIgnored(names: readonly string[]): Warning[] {
  if (names.length === 0) return [];
  const message = `Tables without a rating scale were taken for results and left out: ${listed(names.map(quote), "and", 8)}. If one is a grid, put its scale in the corners of its header, or remove the title above it.`;
  return [{ code: "sheets-ignored", message }];
}

/**
 * The grids on a book's sheets, one at a time. Throws if there is none. After a grid that gives its scale, the sheets
 * that hold its results are only noted in `passedOver`.
 */
function* gridsOfBook(
  book: Book,
  chosen: number | undefined,
  settings: ReadSettings,
  passedOver: string[],
): Generator<Found> {
  const sheets = [...book.sheets.entries()]
    .filter(([, sheet]) => !isDetails(sheet))
    .map(([place, sheet]) => ({ ...sheet, place }));
  const detailsPlace = book.sheets.findIndex(isDetails);
  const details = detailsPlace < 0 ? undefined : book.read(detailsPlace);
  const gridless: Sheet[] = [];
  const tried = chosen === undefined ? visibleFirst(sheets) : [chosen];
  const names = sheets.map(({ name }) => name);
  let scaled = false;
  for (const index of tried) {
    const sheet = book.read(at(sheets, index).place);
    if (scaled && looksLikeResults(sheet)) {
      passedOver.push(sheet.name ?? "");
      continue;
    }
    const draft = readLayout(sheet, settings);
    if (!draft) gridless.push({ ...sheet, rows: sheet.rows.slice(0, 1) });
    else yield { index, draft: sheet.name === undefined ? draft : withDetails(draft, sheet.name, details, names) };
    scaled ||= draft?.scale?.min !== undefined && draft.scale.max !== undefined;
  }
  if (gridless.length === tried.length) throw noGrid(gridless, settings.layout);
}

function read(bytes: Uint8Array, settings: ReadSettings, most: number): Reading[] {
  const contents = openFile(bytes, settings);
  const { format } = contents;
  const names = sheetNames(contents);
  const sheets = names.filter((name) => name !== undefined);
  return offeringSheets(names, () => {
    const chosen = pickSheet(names, settings.sheet);
    if ("json" in contents) {
      const { grid, warnings } = readJson(contents.json, settings);
      return [{ grid, source: { format }, warnings: [...contents.warnings, ...warnings] }];
    }
    const passedOver: string[] = [];
    const found =
      "book" in contents
        ? gridsOfBook(contents.book, chosen, settings, passedOver)
        : contents.drafts.map((draft, index) => ({ index, draft })).filter(({ index }) => index === (chosen ?? index));
    const readings: Reading[] = [];
    for (const { index, draft } of found) {
      const { grid, warnings } = finishDraft(draft, settings, placeIn({ name: names[index] }));
      const source = {
        format,
        ...(draft.layout && { layout: draft.layout }),
        ...(sheets.length > 0 && { sheet: index + 1, sheets }),
      };
      if (readings.push({ grid, source, warnings: [...contents.warnings, ...warnings] }) === most) break;
    }
    return readings.map((reading, i) =>
      i > 0 ? reading : { ...reading, warnings: [...reading.warnings, ...sheetsIgnored(passedOver)] },
    );
  });
}

/**
 * Reads a grid from the bytes of a file, whose format and layout are recognised from its content. Throws a
 * RepGridError that names each fault and its place.
 */
export function readGrid(bytes: Uint8Array, options: ReadOptions = {}): Reading {
  return at(read(bytes, resolveOptions(readOptions, options), 1), 0);
}

/** Reads every grid of a file, passing over sheets that hold none. A fault in any of them is an error. */
export function readGrids(bytes: Uint8Array, options: Omit<ReadOptions, "sheet"> = {}): Reading[] {
  return read(bytes, resolveOptions(readOptions, { ...options, sheet: undefined }), Infinity);
}
