// The grids on the sheets of a workbook, or in the one table of a text.
import { at } from "../grid/at.js";
import { quote, type Warning } from "../grid/errors.js";
import { listed } from "../grid/wording.js";
import { type Book, placeIn, type Sheet } from "./containers/sheet.js";
import type { Contents, Entry, Reading } from "./contents.js";
import { DETAILS_SHEET, withDetails } from "./details.js";
import type { Draft } from "./draft.js";
import { finishDraft } from "./finish-draft.js";
import type { Format, ReadSettings } from "./read-options.js";
import { offeringSheets, pickSheet, visibleFirst } from "./sheets.js";
import { looksLikeResults, noGrid, readLayout } from "./tables/layouts.js";

interface Found {
  readonly index: number;
  readonly draft: Draft;
}

function isDetails({ name, hidden }: Book["sheets"][number]): boolean {
  return hidden && name === DETAILS_SHEET;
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

export function bookContents(format: Format, book: Book, settings: ReadSettings): Contents {
  const names = book.sheets.filter((sheet) => !isDetails(sheet)).map(({ name }) => name);
  const sheets = names.filter((name) => name !== undefined);
  const finish = ({ index, draft }: Found, more: readonly Warning[] = []): Reading => {
    const { grid, warnings } = finishDraft(draft, settings, placeIn({ name: names[index] }));
    const source = {
      format,
      ...(draft.layout && { layout: draft.layout }),
      ...(sheets.length > 0 && { sheet: index + 1, sheets }),
    };
    return { grid, source, warnings: [...warnings, ...more] };
  };
  const one = (sheet: string | number | undefined): Reading =>
    finish(gridsOfBook(book, pickSheet(names, sheet), settings, []).next().value);
  const all = (): Entry[] => {
    const passedOver: string[] = [];
    return [...gridsOfBook(book, undefined, settings, passedOver)].map((found, i) => ({
      number: found.index + 1,
      name: names[found.index],
      read: () => finish(found, i === 0 ? sheetsIgnored(passedOver) : []),
    }));
  };
  return { one: (sheet) => offeringSheets(names, () => one(sheet)), all: () => offeringSheets(names, all) };
}
