// The headings of a table with a row for each rating.

import { ELEMENT_HEADING, HEADER_DEPTH, type Row, type Sheet } from "../../containers/sheet.js";
import { keyword, kindOf } from "../../draft/cells.js";

/** Each column's own heading, then what else people call it. `value` is what R and pandas give it when they reshape a table. */
const HEADINGS = {
  element: [/^elements?$/, ELEMENT_HEADING],
  left_pole: [/^left(pole)?$/, /^(emergent(pole)?|pole?[1a]|linkerpol|pollinks|links|pôlegauche|poloizquierdo)$/],
  right_pole: [
    /^right(pole)?$/,
    /^((implicit|contrast|opposite)(pole)?|pole?[2b]|(rechter|gegen)pol|polrechts|rechts|pôledroit|poloderecho)$/,
  ],
  construct: [
    /^(constructs?(name|label)?|konstrukte?|constructos?|constru(it|to)|costrutto)$/,
    /^(scale|dimension|attribute|variable)$/,
  ],
  rating: [
    /^ratings?$/,
    /^((value|score|response|answer)s?|bewertung|wert|note|valeur|évaluation|valore?|puntuación|valoración|punteggio|waarde|beoordeling)$/,
  ],
  preferred_pole: [/^preferred(pole)?$/],
  rmin: [/^(r|scale)?min$/],
  rmax: [/^(r|scale)?max$/],
  group: [/^groups?$/],
} as const;

export type LongColumns = Readonly<Record<keyof typeof HEADINGS, number>>;

/** Where each column is, or -1. `construct` holds both poles, unless there is a column for the right ones. */
export function longColumns({ cells }: Row): LongColumns {
  const words = cells.map(keyword);
  const find = (name: keyof LongColumns): number =>
    HEADINGS[name].map((heading) => words.findIndex((word) => heading.test(word))).find((column) => column >= 0) ?? -1;
  const [left, right, construct] = [find("left_pole"), find("right_pole"), find("construct")];
  return {
    element: find("element"),
    left_pole: left < 0 && right >= 0 ? construct : left,
    right_pole: right,
    construct: left < 0 && right < 0 ? construct : -1,
    rating: find("rating"),
    preferred_pole: find("preferred_pole"),
    rmin: find("rmin"),
    rmax: find("rmax"),
    group: find("group"),
  };
}

/** Whether a row heads a long table, though perhaps with a column missing. */
function isLongHeader(row: Row, next: Row | undefined): boolean {
  if (!row.cells.some((cell) => cell.length > 3 && (/^ratings?$/i.test(cell) || ELEMENT_HEADING.test(keyword(cell)))))
    return false;
  const { element, left_pole: left, right_pole: right, construct, rating } = longColumns(row);
  // "Left pole, Elements, Right pole" may stand above the elements' names in a wide table.
  if (rating < 0 && ["", row.cells[left]].includes(next?.cells[left] ?? "")) return false;
  // A wide table may have elements called "Object" and "Value", or rows numbered under "Item".
  const ownName = element < 0 || /^elements?$/i.test(row.cells[element] ?? "");
  if (!ownName && (rating < 0 || kindOf(next?.cells[element] ?? "") !== "word")) return false;
  return (
    [element, left, right, rating].filter((column) => column >= 0).length >= 3 ||
    Math.min(element, construct, rating) >= 0
  );
}

/** The index of a long table's header among the sheet's rows, or -1. */
export function findLongHeader({ rows }: Sheet): number {
  const top = rows.slice(0, HEADER_DEPTH);
  return top.findIndex((row, i) => isLongHeader(row, top[i + 1]));
}
