// Tells apart the columns of a wide table: poles, ratings and preferred poles.
import { at } from "../../grid/at.js";
import { isNumber, keyword } from "../cells.js";
import type { Row } from "../containers/sheet.js";
import { numberCorners, preferredColumn } from "./header.js";
import { cellsIn, cellsUnder, indexesWhere, type Tally, tallyColumns } from "./profile.js";
import { addsUp, countsUp, isSummary, MOST_SUMMARIES, namesSummary } from "./summaries.js";

export interface WideColumns {
  readonly left: number;
  readonly right: number | undefined;
  readonly elements: readonly number[];
  readonly preferred: number | undefined;
}

const LEFT_POLE = /^(left|emergent|similar|explicit|pole?[1a]?$|constructs?$|links|linker)/;
const RIGHT_POLE = /^((right|contrast|implicit|opposite|difference)(poles?|constructs?)?|pole?[2b]|rechts|rechterpol)$/;
const NUMBERING = /^(|#|no|nr|n°|id|number|item|row|sort|triad)$/;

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

/** The columns of Kelly's own form, which has both poles after the ratings. */
function trailingPoles(header: Row, tallies: readonly Tally[]): WideColumns | undefined {
  const left = tallies.findIndex(holdsWords);
  const [leftName = "", rightName] = header.cells.slice(left, left + 2);
  const next = tallies[left + 1];
  if (left < 2 || rightName === undefined || !next || !holdsWords(next) || !isCorner(leftName)) return undefined;
  if (!(namesRightPole(rightName) || isNumber(rightName) || rightName === "")) return undefined;
  const preferred = preferredColumn(header);
  if (tallies.some((tally, column) => column > left && column !== preferred && holdsRatings(tally))) return undefined;
  return { left, right: left + 1, elements: between(-1, left), preferred };
}

/** The column of preferred poles, unless it holds numbers and lies before the right poles, as an element's would. */
function preferredAmong(header: Row, tallies: readonly Tally[]): number | undefined {
  const column = preferredColumn(header);
  if (column === undefined) return undefined;
  const [before, own, after] = tallies.slice(column - 1, column + 2);
  const next = header.cells[column + 1] ?? "";
  const flanked = before && after && !holdsWords(before) && holdsWords(after) && (next === "" || namesRightPole(next));
  return flanked && own && holdsRatings(own) ? undefined : column;
}

/** The columns of a table whose header does not give the scale, by what they hold. */
function profiledColumns(header: Row, body: readonly Row[], tallies: readonly Tally[]): WideColumns | undefined {
  const names = header.cells;
  const preferred = preferredAmong(header, tallies);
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
  const rightCorner = /^left|pole/i.test(names[labelsEnd] ?? "") ? names.findLastIndex(namesRightPole) : -1;
  const marked = names.findIndex((name, column) => {
    const tally = tallies[column];
    if (column <= first || !tally) return false;
    // Poles can look like ratings, such as "100" or "x", but a pair of corners says what they are.
    if (holdsRatings(tally)) return column === rightCorner || (name === "" && tally.word > tally.rating);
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
  const elementsFrom = (start: number): number[] => between(start, end).filter(isElement);

  const labels = poles.filter((column, i) => i === poles.length - 1 || !holdsCodes(header, body, column));
  const [outer = labelsEnd, inner] = labels.slice(-2);
  if (inner === undefined) return { left: outer, right: after, elements: elementsFrom(outer), preferred };
  const sideBySide = RIGHT_POLE.test(keyword(names[inner] ?? "")) || after === undefined;
  if (sideBySide) return { left: outer, right: inner, elements: elementsFrom(inner), preferred };
  const left = isCorner(names[inner] ?? "") ? inner : outer;
  return { left, right: after, elements: elementsFrom(left), preferred };
}

/**
 * The columns of elements, without row numbers before them or sums and means after them. Between the two ends of a
 * scale, a summary needs both the name and the numbers of one.
 */
function withoutExtras(header: Row, body: readonly Row[], columns: readonly number[], declared: boolean): number[] {
  const [first = 0] = columns;
  const numbered = !declared && NUMBERING.test(keyword(header.cells[first] ?? "")) && countsUp(cellsUnder(body, first));
  const elements = columns.slice(numbered ? 1 : 0);
  const summarises = (column: number, end: number): boolean => {
    const [name = "", cells] = [header.cells[column], cellsUnder(body, column)];
    const ratingsOf = (r: number): string[] => cellsIn(at(body, r), elements.slice(0, end));
    return declared ? namesSummary(name) && addsUp(cells, ratingsOf) : isSummary(name, cells, ratingsOf);
  };
  // Whatever follows the first summary must be named as one too.
  const start = elements.findIndex(
    (column, e) =>
      e >= elements.length - MOST_SUMMARIES &&
      cellsIn(header, elements.slice(e + 1)).every(namesSummary) &&
      summarises(column, e),
  );
  return start < 0 ? elements : elements.slice(0, start);
}

/** Finds the columns from the header and from what lies under it. `undefined` if none holds ratings. */
export function findWideColumns(header: Row, body: readonly Row[]): WideColumns | undefined {
  const tallies = tallyColumns(body);
  const declared = declaredColumns(header, tallies);
  const columns = declared ?? trailingPoles(header, tallies) ?? profiledColumns(header, body, tallies);
  if (!columns) return undefined;
  const { left, right, elements } = columns;
  // A title or a note may be all that a column holds.
  const filled = elements.filter(
    (column) => header.cells[column] !== "" || body.some(({ cells }) => cells[column] !== ""),
  );
  const mirrored =
    right !== undefined && /^right/i.test(header.cells[left] ?? "") && /^left/i.test(header.cells[right] ?? "");
  return {
    ...columns,
    elements: withoutExtras(header, body, filled, declared !== undefined),
    ...(mirrored && { left: right, right: left }),
  };
}

/** Whether the header says that a column holds the right poles. */
export function namesRightPole(cell: string): boolean {
  return RIGHT_POLE.test(keyword(cell));
}
