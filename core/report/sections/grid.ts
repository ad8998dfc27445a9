import { at } from "../../grid/at.js";
import type { Grid } from "../../grid/grid.js";
import { thousands } from "../../grid/wording.js";
import { type Block, type Column, leftOut, numberColumn, type Section, textColumn } from "../content.js";

const MOST_RATINGS = 5000;

function gridTable({ constructs, elements, ratings, scale }: Grid): Block {
  const title = "Ratings";
  if (constructs.length * elements.length > MOST_RATINGS) {
    return leftOut(title, `the table has more than ${thousands(MOST_RATINGS)} cells`, "grid.csv");
  }
  const asked = constructs.some(({ preferred }) => preferred !== null);
  return {
    kind: "table",
    title,
    note: "Constructs and elements keep these numbers throughout the report. An empty cell was not rated.",
    columns: [
      numberColumn("No."),
      textColumn(`Left pole (${scale.min})`),
      ...elements.map((name, j): Column => ({ label: `${j + 1}\u2002${name}`, kind: "cell" })),
      textColumn(`Right pole (${scale.max})`),
      ...(asked ? [textColumn("Preferred")] : []),
    ],
    rows: constructs.map(({ left, right, preferred }, i) => [
      i + 1,
      left,
      ...at(ratings, i),
      right,
      ...(asked ? [preferred] : []),
    ]),
  };
}

/** The grid for a page. A workbook has it in the form that can be read back instead. */
export function gridSection(grid: Grid): Section {
  return { title: grid.name ? `The grid: ${grid.name}` : "The grid", name: "Grid", blocks: [gridTable(grid)] };
}
