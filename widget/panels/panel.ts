import type { TemplateResult } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import type { Table } from "../../core/grid/table.js";
import type { Query } from "../engine/call.js";

/** What a tab has to download. */
export interface Offer {
  /** The view that draws its figure. */
  readonly figure?: string;
  /** The view that gives its numbers as CSV, or the table on show. */
  readonly csv?: string | { readonly name: string; readonly rows: () => Table };
  /** The labels of that view's tables, if more than one is offered. */
  readonly tables?: Readonly<Record<string, string>>;
  /** Options that the panel keeps itself, for both. */
  readonly query?: Query;
}

/** The content of one tab. It keeps its state while other tabs are shown. */
export interface Panel {
  /** Its own style sheet, which is added to the element when the panel is loaded. */
  readonly styles?: string;
  render(grid: Grid): TemplateResult;
  offer(): Offer;
  /** Called after each drawing of it, and when the element changes size. */
  updated?(root: ParentNode): void;
}
