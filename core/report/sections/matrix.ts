import type { Table } from "../../tables/table.js";
import { msg } from "../../text/message.js";
import { type Block, leftOut, type Tint, tableBlock } from "../content.js";

/** Larger matrices would run to dozens of pages each, and crowd a Worker's memory. */
const MOST_ITEMS = 60;

/** A square table, or a notice if it is too large. `route` is where to get it as CSV. */
export function matrix(table: Table, route: string, tint?: Tint): Block {
  if (table.rows.length <= MOST_ITEMS) return tableBlock(table, tint);
  const why = msg("{title}: left out, since it has more than {limit} rows and columns.", {
    title: table.title,
    limit: MOST_ITEMS,
  });
  return leftOut(why, route);
}
