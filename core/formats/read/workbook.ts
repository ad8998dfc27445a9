// The grids on the sheets of a workbook, or in the one table of a text.
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import { LIMITS } from "../../grid/limits.js";
import { type Book, placeIn, type Sheet } from "../containers/sheet.js";
import type { Detail } from "../details/detail-fields.js";
import { DETAILS_SHEET, readDetails, studyHeadIn, withDetails } from "../details/details-sheet.js";
import { finishDraft } from "../draft/finish-draft.js";
import {
  type Candidate,
  candidateOn,
  isSure,
  likeliest,
  sheetsIgnored,
  sortCandidates,
} from "../tables/detect/candidates.js";
import { looksLikeResults } from "../tables/detect/likeness.js";
import { noGrid } from "../tables/detect/no-grid.js";
import type { Contents, Entry, Reading } from "./contents.js";
import { tooMuch } from "./file-errors.js";
import type { Format, ReadSettings } from "./options.js";
import { findSheet, offeringSheets, pickSheet, visibleFirst } from "./pick-sheet.js";

type Names = readonly (string | undefined)[];

/** Sees each sheet as it is read, and may rule that it holds no grid after all. */
type Sift = (sheet: Sheet, candidate: Candidate | undefined) => Candidate | undefined;

/** One of the grids on a sheet, with the number and the name that pick it. */
interface Listed {
  readonly candidate: Candidate;
  readonly part: number;
  readonly number: number;
  readonly name: string | undefined;
}

function isDetails({ name, hidden }: Book["sheets"][number]): boolean {
  return hidden && name === DETAILS_SHEET;
}

/**
 * Numbers and names the grids. A sheet keeps its number, which goes to its first participant, and further participants
 * follow the last sheet. If all the grids are on one sheet, only they are counted.
 */
function listGrids(candidates: readonly Candidate[], sheetNames: Names): { grids: Listed[]; names: Names } {
  const alone = candidates.length === 1 && at(candidates, 0).split;
  const names = alone ? [] : [...sheetNames];
  const grids = candidates.flatMap((candidate) =>
    candidate.grids.map(({ name: own }, part): Listed => {
      const name = alone ? own : own === undefined ? candidate.name : `${candidate.name}, ${own}`;
      const place = alone || part > 0 ? names.length : candidate.index;
      names[place] = name;
      return { candidate, part, number: place + 1, name };
    }),
  );
  if (grids.length > LIMITS.sheets) throw tooMuch("sheets", "grids");
  return { grids, names };
}

/** A book whose sheets are each read at most once, and only when they are needed. */
class OpenBook {
  readonly #book: Book;
  readonly #settings: ReadSettings;
  readonly #sift: Sift;
  readonly #sheets: readonly (Book["sheets"][number] & { readonly place: number })[];
  readonly #seen = new Map<number, { candidate: Candidate | undefined; top: Sheet }>();
  readonly sheetNames: Names;
  readonly details: readonly Detail[];

  constructor(book: Book, settings: ReadSettings, sift: Sift) {
    this.#sift = sift;
    this.#book = book;
    this.#settings = settings;
    this.#sheets = book.sheets.map((sheet, place) => ({ ...sheet, place })).filter((sheet) => !isDetails(sheet));
    this.sheetNames = this.#sheets.map(({ name }) => name);
    const detailsPlace = book.sheets.findIndex(isDetails);
    this.details = readDetails(detailsPlace < 0 ? undefined : book.read(detailsPlace));
  }

  /** The grids on a sheet. `shouldSkip` can rule the sheet out before they are looked for. */
  candidate(index: number, shouldSkip?: (sheet: Sheet) => boolean): Candidate | undefined {
    if (this.#seen.has(index)) return this.#seen.get(index)?.candidate;
    const sheet = this.#book.read(at(this.#sheets, index).place);
    if (shouldSkip?.(sheet)) return undefined;
    const candidate = this.#sift(sheet, candidateOn(sheet, index, this.#settings));
    this.#seen.set(index, { candidate, top: { ...sheet, rows: sheet.rows.slice(0, 1) } });
    return candidate;
  }

  /** The sheets with a grid's shape. After one that gives its scale, sheets of results are skipped and listed in `results`. */
  *candidates(results: string[] = []): Generator<Candidate> {
    let scaled = false;
    const isResults = (sheet: Sheet): boolean =>
      scaled && looksLikeResults(sheet) && results.push(sheet.name ?? "") > 0;
    const ours = this.details.flatMap(({ sheet, detail }) => (detail === "results" ? [sheet] : []));
    for (const index of visibleFirst(this.#sheets)) {
      if (ours.includes(this.sheetNames[index] ?? "")) continue;
      const candidate = this.candidate(index, isResults);
      if (candidate) yield candidate;
      scaled ||= candidate?.scaled ?? false;
    }
  }

  /** The error for a sheet that holds no grid, or for a book in which none does. */
  noGrid(index?: number): Error {
    const tried = [...this.#seen].filter(([each]) => each === (index ?? each));
    return noGrid(
      tried.map(([, { top }]) => top),
      this.#settings.layout,
    );
  }
}

export function bookContents(
  format: Format,
  file: Book,
  settings: ReadSettings,
  sift: Sift = (_, candidate) => candidate,
): Contents & { candidates(): Iterable<Candidate> } {
  const book = new OpenBook(file, settings, sift);
  const { sheetNames } = book;
  // Templates once had the same author as saved grids, and are known by their second sheet.
  const isSaved = (): boolean => book.details.length > 0 || (!sheetNames.includes("Instructions") && !!file.isOurs?.());

  function read({ candidate, part, number }: Listed, names: Names, more: readonly Warning[] = []): Reading {
    const found = at(candidate.grids, part);
    const draft =
      found.name !== undefined
        ? { ...found.draft(), name: names[number - 1] ?? found.name }
        : candidate.name === undefined
          ? found.draft()
          : withDetails(found.draft(), candidate.name, book.details, sheetNames);
    const { grid, warnings } = finishDraft(draft, settings, placeIn(candidate));
    const sheets = names.filter((name) => name !== undefined);
    const source = {
      format,
      ...(draft.layout && { layout: draft.layout }),
      ...(sheets.length > 0 && { sheet: number, sheets }),
      ...(isSaved() && { saved: true }),
    };
    return { grid, source, warnings: [...candidate.warnings, ...warnings, ...more] };
  }

  /** Every grid of the book, and the names of the sheets that were left out though they hold a table. */
  function listAll(): { grids: Listed[]; names: Names; ignored: string[] } {
    const results: string[] = [];
    const { grids, others } = sortCandidates([...book.candidates(results)]);
    return { ...listGrids(grids, sheetNames), ignored: [...others.map(({ name = "" }) => name), ...results] };
  }

  /** The first grid of a sheet. The other sheets are looked at only if it has several, which must be numbered. */
  function firstOn(candidate: Candidate, more: readonly Warning[] = []): Reading {
    const all = candidate.split ? listAll() : undefined;
    const listed = all?.grids.some((grid) => grid.candidate === candidate) ? all : listGrids([candidate], sheetNames);
    const first = listed.grids.filter((grid) => grid.candidate === candidate);
    return offeringSheets(listed.names, () => read(at(first, 0), listed.names, more));
  }

  function onSheet(index: number): Reading {
    const candidate = book.candidate(index);
    if (!candidate) throw book.noGrid(index);
    return firstOn(candidate);
  }

  function one(wanted: string | number | undefined): Reading {
    if (String(wanted ?? "").trim() === "") {
      const choice = likeliest(book.candidates());
      if (!choice) throw book.noGrid();
      return firstOn(choice.best, choice.warnings);
    }
    const index = findSheet(sheetNames, wanted);
    const candidate = index === undefined ? undefined : book.candidate(index);
    // A sheet that is surely one grid keeps its number, whatever the other sheets hold.
    if (candidate && !candidate.split && isSure(candidate)) return firstOn(candidate);
    const { grids, names } = listAll();
    if (index !== undefined && findSheet(names, wanted) === undefined) return onSheet(index);
    const place = offeringSheets(names, () => pickSheet(names, wanted)) ?? 0;
    const grid = grids.find(({ number }) => number === place + 1);
    return grid ? offeringSheets(names, () => read(grid, names)) : onSheet(place);
  }

  function all(): Entry[] {
    const { grids, names, ignored } = listAll();
    if (grids.length === 0) throw book.noGrid();
    return grids.map((grid, i) => ({
      number: grid.number,
      name: grid.name,
      read(): Reading {
        // Warnings about a whole sheet are given once, with its first grid.
        const candidate = grid.part === 0 ? grid.candidate : { ...grid.candidate, warnings: [] };
        return read({ ...grid, candidate }, names, i === 0 ? sheetsIgnored(ignored) : []);
      },
    }));
  }

  return {
    candidates: () => book.candidates(),
    study: studyHeadIn(book.details),
    one: (sheet) => offeringSheets(sheetNames, () => one(sheet)),
    all: () => offeringSheets(sheetNames, all),
  };
}
