// Decides whether a workbook or a text holds grids, or links that were handed in.
import { RepGridError } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import type { Place } from "../../grid/place.js";
import { mayHoldLink } from "../../links/find.js";
import { msg } from "../../text/message.js";
import type { Book, Sheet } from "../containers/sheet.js";
import type { Contents } from "../read/contents.js";
import { guessed } from "../read/guess.js";
import type { Format, ReadSettings } from "../read/options.js";
import { atLine } from "../read/places.js";
import { bookContents } from "../read/workbook.js";
import { type Candidate, isSure, sheetsIgnored } from "../tables/detect/candidates.js";
import { linkContents } from "./contents.js";
import { hasLinkColumn, isGridWithLinks, linkCells, searchCells } from "./forms.js";
import { type Link, type LinkSearch, ourLinks } from "./search.js";

/** A sheet or a text that is a list of links. */
interface List {
  readonly links: readonly Link[];
  emptyRows?(ours: readonly Link[]): Place[];
}

function linksIgnored(): Warning {
  const advice = [{ label: msg("Open the links instead"), options: { format: "links" } }];
  return guessed("links-ignored", msg("This file was read as a grid, so the links in it were not opened."), advice);
}

/** The sheets are searched as they are read for their grids, so an ordinary file costs no more. */
export function gridsOrLinks(
  { format, book, text }: { readonly format: Format; readonly book: Book; readonly text?: string },
  settings: ReadSettings,
  search: LinkSearch,
): Contents {
  const isForced = settings.format === "links";
  if (text !== undefined && !isForced && !mayHoldLink(text)) return bookContents(format, book, settings);
  const lists: List[] = [];
  let hasLinks = false;
  const inText = (): List => ({ links: search.linksIn(text ?? "", atLine) });

  function sift(sheet: Sheet, candidate: Candidate | undefined): Candidate | undefined {
    const cells = linkCells(sheet);
    if (cells.length === 0 || (!isForced && sheet.isOurs?.())) return candidate;
    const list = text === undefined || hasLinkColumn(text, sheet, cells) ? searchCells(sheet, cells, search) : inText();
    const isSurelyOurs = list.links.some(({ isOurs }) => isOurs);
    hasLinks ||= isSurelyOurs;
    const isGrid = candidate && (!isSurelyOurs || settings.layout || isGridWithLinks(sheet, cells, candidate));
    if (isGrid && !isForced) return candidate;
    if (ourLinks(list.links).length > 0) lists.push(list);
    return undefined;
  }

  // A sheet that cannot be read is not unpacked again when its turn comes as a grid.
  const unreadable = new Map<number, unknown>();
  function read(index: number): Sheet {
    try {
      if (!unreadable.has(index)) return book.read(index);
    } catch (error) {
      unreadable.set(index, error);
    }
    throw unreadable.get(index);
  }

  const contents = bookContents(format, { ...book, read }, settings, sift);
  const grids = { ...contents, warnings: () => (hasLinks ? [linksIgnored()] : []) };
  const others: string[] = [];
  try {
    for (const candidate of contents.candidates()) {
      // Beside a form's responses, a table of marks is likelier than a grid without a scale.
      const isGrid = isSure(candidate) && (candidate.scaled || lists.every(({ links }) => links.length < 2));
      if (!isForced && (isGrid || (candidate.name && candidate.name === settings.sheet))) return grids;
      others.push(candidate.name ?? "");
    }
  } catch (error) {
    if (!(error instanceof RepGridError) || ![...unreadable.values()].includes(error)) throw error;
    if (text !== undefined) lists.push(inText());
    else if (lists.length > 0) throw error;
  }
  const links = ourLinks(lists.flatMap((list) => list.links));
  if (!isForced && (links.length === 0 || (!hasLinks && others.length > 0))) return grids;
  const emptyRows = lists.flatMap((list) => list.emptyRows?.(links) ?? []);
  return linkContents(links, emptyRows, sheetsIgnored(others));
}
