import type { TemplateResult } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import type { Rows } from "../../core/grid/rows.js";
import type { Text } from "../../core/text/message.js";
import type { Query } from "../engine/call.js";

/** What a tab has to download. */
export interface Offer {
  /** The view that draws its figure. */
  readonly figure?: string;
  /** The view that gives its numbers as CSV, or the table on show. */
  readonly csv?: string | { readonly name: string; readonly rows: () => Rows };
  /** The labels of that view's tables, if more than one is offered. */
  readonly tables?: Readonly<Record<string, Text>>;
  /** Options that the panel keeps itself, for both. */
  readonly query?: Query;
}

/** The content of one tab. It keeps its state while other tabs are shown. */
export interface Panel {
  /** Its own style sheet, which is added to the element when the panel is loaded. */
  readonly styles?: string;
  render(grid: Grid): TemplateResult;
  offer(): Offer;
  /** Called after each render, and when the element changes size. */
  updated?(root: ParentNode): void;
}
