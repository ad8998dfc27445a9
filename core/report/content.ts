// What a report says, apart from how a page or a workbook shows it.

import type { Warning } from "../grid/findings.js";
import type { Grid, Study } from "../grid/grid.js";
import type { Table } from "../tables/table.js";
import type { Language } from "../text/language.js";
import { msg, type Text, verbatim } from "../text/message.js";

/** The colour of a cell for a strength of shading from −1 to 1, or nothing for a clear cell. */
export type Tint = (strength: number) => string | undefined;

export interface TableBlock extends Table {
  readonly kind: "table";
  /** A table without it is not shaded. */
  readonly tint?: Tint;
}

export interface FigureBlock {
  readonly kind: "figure";
  readonly title: Text;
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** Whether a workbook leaves it out. Turning figures into pixels is most of the work of writing a workbook. */
  readonly pageOnly?: boolean;
}

/** A `notice` is a warning, or stands in for something that was left out. A `quotation` is there to be copied. */
export interface TextBlock {
  readonly kind: "heading" | "paragraph" | "notice" | "quotation";
  readonly text: Text;
}

export type Block = TableBlock | FigureBlock | TextBlock;

/** A chapter of the page and a sheet of the workbook. */
export interface Section {
  /** Its anchor on the page, which is the same in every language: the English name in lower case. */
  readonly id: string;
  /** A short name, for a sheet's tab and the page's contents. */
  readonly name: Text;
  readonly title: Text;
  readonly blocks: readonly Block[];
}

export interface Report {
  /** The language of its figures, in which the writers also format its text. */
  readonly language: Language;
  readonly title: Text;
  /** As it was read: nothing is reversed or sorted. */
  readonly grid: Grid;
  /** All the grids, if there are several. `grid` is one of them. */
  readonly study?: Study;
  readonly summary: Section;
  /** All that follows the summary and the grid. */
  readonly sections: readonly Section[];
  readonly warnings: readonly Warning[];
}

export const paragraph = (text: Text): TextBlock => ({ kind: "paragraph", text });
export const heading = (text: Text): TextBlock => ({ kind: "heading", text });
export const notice = (text: Text): TextBlock => ({ kind: "notice", text });
export const tableBlock = (table: Table, tint?: Tint): TableBlock => ({ ...table, kind: "table", tint });

/** The notice for a section that this grid cannot have. */
export function sectionLeftOut(error: Text): TextBlock {
  return notice(msg("Left out. {error}", { error }));
}

/** The notice for a table or figure that a report does not hold. `why` is a whole sentence, and `route` is where to get it. */
export function leftOut(why: Text, route: string): TextBlock {
  return notice(msg("{why} It is available as /v1/{route}.", { why, route: verbatim(route) }));
}
