import type { Grid } from "../../grid/grid.js";
import { ratingsTable } from "../../tables/grid.js";
import { msg } from "../../text/message.js";
import { leftOut, type Section, tableBlock } from "../content.js";

const MOST_RATINGS = 5000;

/** The grid for a page. A workbook has it in the form that can be read back instead. */
export function gridSection(grid: Grid): Section {
  const { name, constructs, elements } = grid;
  const why = msg("Ratings: left out, since the table has more than {limit, number} cells.", { limit: MOST_RATINGS });
  const fits = constructs.length * elements.length <= MOST_RATINGS;
  return {
    id: "grid",
    name: msg("Grid"),
    title: name ? msg("The grid: {name}", { name }) : msg("The grid"),
    blocks: [fits ? tableBlock(ratingsTable(grid)) : leftOut(why, "grid.csv")],
  };
}
