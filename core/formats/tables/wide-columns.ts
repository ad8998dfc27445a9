// Tells apart the columns of a wide table: poles, ratings and preferred poles.
import { isNumber, keyword } from "../cells.js";
import type { Row } from "../containers/sheet.js";
import { numberCorners, preferredColumn } from "./header.js";
import { indexesWhere, type Tally, tallyColumns } from "./profile.js";

export interface WideColumns {
  readonly left: number;
  readonly right: number | undefined;
  readonly elements: readonly number[];
  readonly preferred: number | undefined;
}

const LEFT_POLE = /^(left|emergent|similar|explicit|pole?[1a]?$|constructs?$|links|linker)/;
const RIGHT_POLE = /^((right|contrast|implicit|opposite|difference)(poles?|constructs?)?|pole?[2b]|rechts|rechterpol)$/;
const NUMBERING = /^(|#|no|nr|n°|id|number|item|row)$/;

/** The name of a row or column of sums or means, which a spreadsheet's author adds beside the ratings. */
export const SUMMARY = /^(row|column)?(totals?|sums?|means?|averages?|avg|medians?|sd|stdev|summe|mittelwert)$/;

/** Whether a header cell is one that stands over the left poles, and so names no element. */
export function isCorner(cell: string): boolean {
  return isNumber(cell) || NUMBERING.test(keyword(cell)) || LEFT_POLE.test(keyword(cell));
}

function between(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first - 1) }, (_, i) => first + 1 + i);
}

function holdsRatings({ rating, word }: Tally): boolean {
  return rating > 0 && 2 * rating >= word;
}

function holdsWords(tally: Tally): boolean {
  return tally.word > 0 && !holdsRatings(tally);
}

/** The columns of a table with the scale in its corners, unless those numbers turn out to be the names of elements. */
function declaredColumns(header: Row, tallies: readonly Tally[]): WideColumns | undefined {
  const corners = numberCorners(header);
  if (!corners) return undefined;
  const [first, last] = [tallies[corners.left], tallies[corners.right]];
  const numbered =
    first && last && holdsRatings(first) && holdsRatings(last) && tallies.slice(0, corners.left).some(holdsWords);
  return numbered ? undefined : { ...corners, elements: between(corners.left, corners.right) };
}

/** Whether a column holds codes such as C1, C2, … rather than poles. */
function holdsCodes(header: Row, body: readonly Row[], column: number): boolean {
  const name = keyword(header.cells[column] ?? "");
  return (
    (name !== "" && NUMBERING.test(name)) ||
    body.slice(0, 3).every(({ cells }) => /^\D{0,10}\d+[.)]?$/.test(cells[column] ?? ""))
  );
}

/** The columns of a table whose header does not give the scale, by what they hold. */
function profiledColumns(header: Row, body: readonly Row[], tallies: readonly Tally[]): WideColumns | undefined {
  const names = header.cells;
  const preferred = preferredColumn(header);
  const words = indexesWhere(tallies, (tally, column) => column !== preferred && holdsWords(tally));
  const rated = indexesWhere(tallies, (tally, column) => column !== preferred && holdsRatings(tally));
  const first = rated.find((column) => column > (words[0] ?? Infinity)) ?? rated.find((column) => column > 0);
  if (first === undefined) return undefined;
  const before = words.filter((column) => column < first);
  if (before.length === 0 && rated[0] === 0 && !isCorner(names[0] ?? "")) return undefined;

  // A column of words under an element's name is faulty ratings, so the last such column before the ratings is no pole.
  const poles = before.filter(
    (column, i) => i < 2 || isCorner(names[column] ?? "") || RIGHT_POLE.test(keyword(names[column] ?? "")),
  );
  const labelsEnd = poles.at(-1) ?? 0;
  const marked = names.findIndex((name, column) => {
    const tally = tallies[column];
    if (column <= first || !tally || holdsRatings(tally)) return false;
    return (
      RIGHT_POLE.test(keyword(name)) ||
      (name === "" && holdsWords(tally)) ||
      (isNumber(name) && (holdsWords(tally) || isNumber(names[labelsEnd] ?? "")))
    );
  });
  // Where numbers stand in for the poles, the same ones flank the ratings.
  const twin = rated.find(
    (column) => column > first && names[column] === "" && body.every(({ cells }) => cells[column] === cells[labelsEnd]),
  );
  const after = marked >= 0 ? marked : (twin ?? words.find((column) => column > (rated.at(-1) ?? 0)));
  const end = Math.min(after ?? names.length, preferred !== undefined && preferred > first ? preferred : names.length);
  const isElement = (column: number): boolean =>
    column !== preferred && (names[column] !== "" || rated.includes(column));
  const elementsFrom = (start: number): number[] => {
    const columns = between(start, end).filter(isElement);
    return columns.slice(0, columns.findLastIndex((column) => !SUMMARY.test(keyword(names[column] ?? ""))) + 1);
  };

  const labels = poles.filter((column, i) => i === poles.length - 1 || !holdsCodes(header, body, column));
  const [outer = labelsEnd, inner] = labels.slice(-2);
  if (inner === undefined) return { left: outer, right: after, elements: elementsFrom(outer), preferred };
  const sideBySide = RIGHT_POLE.test(keyword(names[inner] ?? "")) || after === undefined;
  if (sideBySide) return { left: outer, right: inner, elements: elementsFrom(inner), preferred };
  const left = isCorner(names[inner] ?? "") ? inner : outer;
  return { left, right: after, elements: elementsFrom(left), preferred };
}

/** Finds the columns from the header and from what lies under it. `undefined` if none holds ratings. */
export function findWideColumns(header: Row, body: readonly Row[]): WideColumns | undefined {
  const tallies = tallyColumns(body);
  const columns = declaredColumns(header, tallies) ?? profiledColumns(header, body, tallies);
  if (!columns) return undefined;
  const { left, right, elements } = columns;
  // A title or a note may be all that a column holds.
  const filled = elements.filter(
    (column) => header.cells[column] !== "" || body.some(({ cells }) => cells[column] !== ""),
  );
  const mirrored =
    right !== undefined && /^right/i.test(header.cells[left] ?? "") && /^left/i.test(header.cells[right] ?? "");
  return { ...columns, elements: filled, ...(mirrored && { left: right, right: left }) };
}

/** Whether the header says that a column holds the right poles. */
export function namesRightPole(cell: string): boolean {
  return RIGHT_POLE.test(keyword(cell));
}
