// What every opened file offers, whatever its format.

import { at } from "../../grid/at.js";
import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Grid, Study, StudyHead } from "../../grid/grid.js";
import { defaultGridName } from "../../grid/unnamed.js";
import { type Message, msg, quote } from "../../text/message.js";
import { placeIn } from "../containers/sheet.js";
import type { Draft } from "../draft/draft.js";
import { finishDraft } from "../draft/finish-draft.js";
import type { Format, Layout, ReadSettings } from "./options.js";
import { offeringSheets, pickSheet } from "./pick-sheet.js";

/** Where in the file the grid was found. */
export interface Source {
  readonly format: Format;
  /** For a table. */
  readonly layout?: Layout;
  /** The number of the sheet or grid, from 1. */
  readonly sheet?: number;
  /** The names of a workbook's sheets, or of the grids in a file of several. */
  readonly sheets?: readonly string[];
  /** Set if the grid's study has a note or categories, which `sheet=all` gives. */
  readonly inStudy?: boolean;
  /** Set for a workbook or a link in which we saved the grid, and so any settings that it had. */
  readonly saved?: boolean;
}

/** A grid as read from a file. */
export interface Reading {
  readonly grid: Grid;
  readonly source: Source;
  readonly warnings: readonly Warning[];
}

/** Several grids as read from one file or more. */
export interface StudyReading {
  readonly study: Study;
  /** One for each grid. Only the first lists the names in `sheets`. */
  readonly sources: readonly Source[];
  readonly warnings: readonly Warning[];
}

/** One of a file's grids, not yet checked. */
export interface Entry {
  /** The number and the name by which the option `sheet` picks it. The one grid of a plain file has no name. */
  readonly number: number;
  readonly name: string | undefined;
  /** The place of the link that it came in. Such a grid keeps its own name. */
  readonly link?: Message | undefined;
  /** Throws the grid's faults. */
  read(): Reading;
}

/** The grids of a file. */
export interface Contents {
  /** The study's name and fields, if the file is explicitly a study, as Study JSON is. A workbook need not be one. */
  readonly study?: StudyHead;
  /** Set for a list of links. It is read as a member of a collection, which finds the grids that came twice. */
  readonly areLinks?: boolean;
  /** The grid that the option `sheet` picks, or the default one. */
  one(sheet: string | number | undefined): Reading;
  /** Every grid, skipping sheets that hold none. Throws if there is no grid. */
  all(): readonly Entry[];
  /** The warnings that are not about any one grid. Call it after `one` or `all`. */
  warnings?(): readonly Warning[];
}

/** The contents of a file whose grids are known by name before they are read. The first is the default. */
export function listedContents(grids: readonly Omit<Entry, "number">[]): Contents {
  const names = grids.map(({ name }) => name);
  const sheets = names.filter((name) => name !== undefined);
  const entries = grids.map(({ name, link, read }, index): Entry => {
    const located = (): Reading => {
      const reading = read();
      return sheets.length > 0 ? { ...reading, source: { ...reading.source, sheet: index + 1, sheets } } : reading;
    };
    return { number: index + 1, name, link, read: located };
  });
  return {
    one: (sheet) => offeringSheets(names, () => at(entries, pickSheet(names, sheet) ?? 0).read()),
    all: () => entries,
  };
}

/** Like `listedContents`, for grids that belong together. It warns when only the first is used. */
export function studyContents(grids: readonly Omit<Entry, "number">[]): Contents {
  const contents = listedContents(grids);
  const one = (sheet: string | number | undefined): Reading => {
    const reading = contents.one(sheet);
    if (sheet !== undefined || grids.length < 2) return reading;
    const finding = msg("There are {count} grids, and only the first, {name}, was used.", {
      count: grids.length,
      name: quote(grids[0]?.name ?? ""),
    });
    const warning = withRemedy(finding, msg("The option sheet picks another."), { settings: ["sheet"] });
    return { ...reading, warnings: [...reading.warnings, { code: "first-grid-used", ...warning }] };
  };
  return { ...contents, one };
}

/** The contents of another program's file. */
export function draftContents(format: Format, drafts: readonly Draft[], settings: ReadSettings): Contents {
  return listedContents(
    drafts.map((draft, i) => {
      const name = drafts.length === 1 ? undefined : draft.name.slice(0, 100) || defaultGridName(i + 1);
      const read = (): Reading => {
        const { grid, warnings } = finishDraft(draft, settings, placeIn({ name }));
        return { grid, source: { format, ...(draft.layout && { layout: draft.layout }) }, warnings };
      };
      return { name, read };
    }),
  );
}
