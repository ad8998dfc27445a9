import type { TemplateResult } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import type { Table } from "../../core/grid/table.js";

/** What a tab has to download. */
export interface Offer {
  /** The API's view that draws its figure. */
  readonly figure?: string;
  /** The API's view that gives its numbers as CSV, or the table on show. */
  readonly csv?: string | { readonly name: string; readonly rows: () => Table };
}

/** The content of one tab. It keeps its state while other tabs are shown. */
export interface Panel {
  render(grid: Grid): TemplateResult;
  offer(): Offer;
  /** Called after each drawing of it, and when the element changes size. */
  updated?(root: ParentNode): void;
}
