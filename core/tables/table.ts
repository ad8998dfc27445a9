// The one model of a table of results. A builder in this folder makes it, and CSV, the element and the reports render it.
import { at } from "../grid/at.js";
import { msg, type Text } from "../text/message.js";

/**
 * How numbers are shown to a reader. CSV and a workbook's cells keep all the digits. `fitted` is `plain` in a column of
 * whole numbers, and `hundredths` in any other.
 */
export type NumberFormat = "plain" | "fitted" | "tenths" | "hundredths" | "thousandths" | "correlation" | "percent";

export interface Column {
  /** Its header in CSV: a fixed name that programs rely on, or the name of the item that the column is about. */
  readonly key: Text;
  /** Its heading for a reader. */
  readonly label: Text;
  /** A fuller heading, for a table that can scroll sideways. */
  readonly longLabel?: Text;
  /** `cell` is one of the many narrow columns of a matrix, which a page may split into several tables. */
  readonly role: "text" | "number" | "cell";
  readonly format: NumberFormat;
  /** Whether it holds whole sentences, and so needs most of the width. */
  readonly prose?: boolean;
  /** How strongly a number is shaded, from −1 to 1. 0 is clear, and a negative strength has another colour. */
  readonly shade?: (value: number, row: number) => number;
}

/** A value that CSV gives as a code, which is the same in every language, and that a reader sees as its label. */
export interface Coded {
  readonly kind: "coded";
  readonly code: string;
  readonly label: Text | number;
}

export type Cell = Text | Coded | number | null;

export interface Table {
  readonly title: Text;
  /** How to read it. */
  readonly note?: Text;
  /** The element keeps the first column in view, so it should name the row. */
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  /** Numbers the rows from 1, under this label. CSV has the numbers only if there is a key. */
  readonly numbered?: { readonly label: Text; readonly key?: string };
  /** Whether the `cell` columns list the same items as the rows. They follow the first column, and are headed by numbers. */
  readonly square?: boolean;
  /** The index of a row to stress. */
  readonly stressed?: number;
  /** Whether runs of rows with the same first value belong together. */
  readonly grouped?: boolean;
}

export function textColumn(key: Text, label: Text): Column {
  return { key, label, role: "text", format: "plain" };
}

export function numberColumn(key: Text, label: Text, format: NumberFormat = "plain"): Column {
  return { key, label, role: "number", format };
}

export function coded(code: string, label: Coded["label"]): Coded {
  return { kind: "coded", code, label };
}

/** The usual heading of the rows' numbers. */
export const NUMBERED = { label: msg("No.") } as const;

/** The column that says what the figure in each row means. */
export const MEANING: Column = { ...textColumn("meaning", msg("Meaning")), prose: true };

/** The column that names each row's construct or element. */
export const NAMES = {
  construct: textColumn("construct", msg("Construct")),
  element: textColumn("element", msg("Element")),
} as const;

/** A number for every two items. */
interface Square extends Pick<Table, "title" | "note"> {
  /** The column of the items' labels. */
  readonly names: Column;
  readonly labels: readonly Text[];
  readonly values: readonly (readonly (number | null)[])[];
  readonly format: NumberFormat;
  readonly shade?: (value: number, row: number, column: number) => number;
}

/** A matrix with the same items along both sides. Its diagonal is never shaded. */
export function squareTable({ names, labels, values, format, shade, ...words }: Square): Table {
  const cells = labels.map(
    (label, j): Column => ({
      key: label,
      label,
      role: "cell",
      format,
      shade: shade && ((value, i) => (i === j ? 0 : shade(value, i, j))),
    }),
  );
  return {
    ...words,
    columns: [names, ...cells],
    rows: values.map((row, i) => [at(labels, i), ...row]),
    numbered: NUMBERED,
    square: true,
  };
}
