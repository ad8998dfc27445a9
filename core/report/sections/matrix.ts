import { at } from "../../grid/at.js";
import type { Table } from "../../grid/table.js";
import {
  type Block,
  type Column,
  leftOut,
  type NumberFormat,
  numberColumn,
  type TableBlock,
  textColumn,
} from "../content.js";

/** A number for every two constructs, or every two elements. */
interface Matrix extends Pick<TableBlock, "title" | "note" | "shade"> {
  readonly noun: "Construct" | "Element";
  readonly labels: readonly string[];
  readonly values: Table;
  readonly format?: NumberFormat;
  /** Where it can be had as CSV. */
  readonly route: string;
}

/** Larger matrices would run to dozens of pages each, and crowd a Worker's memory. */
const MOST_ITEMS = 60;

/** A square table with numbered columns and labelled rows, or a notice if it is vast. */
export function matrix({ noun, labels, values, format, route, ...words }: Matrix): Block {
  if (labels.length > MOST_ITEMS) return leftOut(words.title, `it has more than ${MOST_ITEMS} rows and columns`, route);
  return {
    kind: "table",
    ...words,
    columns: [
      numberColumn("No."),
      textColumn(noun),
      ...labels.map((_, i): Column => ({ label: i + 1, kind: "cell", format })),
    ],
    rows: values.map((row, i) => [i + 1, at(labels, i), ...row]),
  };
}
