// Tells apart the columns of a wide table: poles, ratings and preferred poles.

import type { Row, Sheet } from "../../containers/sheet.js";
import { isNumber, sideNamed } from "../../draft/cells.js";
import { countsUp, namesSummary } from "../clean/summaries.js";
import { hasScaleEnd, isCorner, liking, namesNumbering, namesRightPole } from "./corners.js";
import { numberCorners, preferredColumn } from "./header.js";
import { cellsUnder, indexesWhere, type Tally, tallyColumns } from "./profile.js";

interface WideColumns {
  readonly left: number;
  readonly right: number | undefined;
  readonly elements: readonly number[];
  readonly preferred: number | undefined;
}

export interface WideTable extends WideColumns {
  readonly sheet: Sheet;
  readonly header: Row;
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
  const name = header.cells[column] ?? "";
  return (
    (name !== "" && namesNumbering(name)) ||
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

/** The columns of a table in which many poles are numbers, such as years: the names stand between its two corners. */
function numericPoles(header: Row, body: readonly Row[], tallies: readonly Tally[]): WideColumns | undefined {
  const { cells } = header;
  const right = cells.length - 1;
  const [first, second, last] = [tallies[0], tallies[1], tallies[right]];
  if (!first || !second || !last || !(holdsRatings(first) || holdsRatings(last)) || !holdsRatings(second))
    return undefined;
  const [leftName = "", rightName = ""] = [cells[0], cells[right]];
  const named =
    namesRightPole(rightName) || liking(rightName) !== undefined || (hasScaleEnd(leftName) && hasScaleEnd(rightName));
  const cornered = (isCorner(leftName) || hasScaleEnd(leftName)) && (named || rightName === "");
  // A rating too many would stand beside a left pole that is a word.
  const paired = 2 * first.rating >= last.rating && last.rating + last.word > 0 && !countsUp(cellsUnder(body, 0));
  const flanking =
    cornered && paired && !cells.slice(1, right).includes("") && !tallies.slice(1, right).some(holdsWords);
  return flanking && preferredColumn(header) === undefined
    ? { left: 0, right, elements: between(0, right), preferred: undefined }
    : undefined;
}

/** The column of preferred poles, unless it holds numbers and lies before the right poles, as an element's would. */
function preferredAmong(header: Row, body: readonly Row[], tallies: readonly Tally[]): number | undefined {
  const column = preferredColumn(header);
  if (column === undefined) return undefined;
  const [before, own, after] = tallies.slice(column - 1, column + 2);
  const next = header.cells[column + 1] ?? "";
  // Straight after the ratings, words that name no side and repeat no pole are the right poles.
  const newWords = body.every(
    ({ cells }) =>
      !sideNamed(cells[column] ?? "") && (cells[column] === "" || cells.indexOf(cells[column] ?? "") === column),
  );
  if (before && own && holdsRatings(before) && holdsWords(own) && newWords && tallies.filter(holdsWords).length === 2)
    return undefined;
  const flanked = before && after && !holdsWords(before) && holdsWords(after) && (next === "" || namesRightPole(next));
  return flanked && own && holdsRatings(own) ? undefined : column;
}

/** The columns of a table whose header does not give the scale, by what they hold. */
function profiledColumns(header: Row, body: readonly Row[], tallies: readonly Tally[]): WideColumns | undefined {
  const names = header.cells;
  const preferred = preferredAmong(header, body, tallies);
  const words = indexesWhere(tallies, (tally, column) => column !== preferred && holdsWords(tally));
  const rated = indexesWhere(tallies, (tally, column) => column !== preferred && holdsRatings(tally));
  const first = rated.find((column) => column > (words[0] ?? Infinity)) ?? rated.find((column) => column > 0);
  if (first === undefined) return undefined;
  const before = words.filter((column) => column < first);
  if (before.length === 0 && rated[0] === 0 && !isCorner(names[0] ?? "")) return undefined;

  // A column of words under an element's name is faulty ratings, so the last such column before the ratings is not a pole.
  const poles = before.filter(
    (column, i) => i < 2 || isCorner(names[column] ?? "") || namesRightPole(names[column] ?? ""),
  );
  const labelsEnd = poles.at(-1) ?? 0;
  const rightCorner = /^left|pole/i.test(names[labelsEnd] ?? "") ? names.findLastIndex(namesRightPole) : -1;
  const lastRated = rated.findLast((column) => !namesSummary(names[column] ?? "")) ?? 0;
  const marked = names.findIndex((name, column) => {
    const tally = tallies[column];
    if (column <= first || !tally) return false;
    // Poles can look like ratings, such as "100" or "x", but a pair of corners says what they are.
    if (holdsRatings(tally)) return column === rightCorner || (name === "" && tally.word > tally.rating);
    return (
      namesRightPole(name) ||
      (holdsWords(tally) &&
        (name === "" ||
          liking(name) !== undefined ||
          (hasScaleEnd(name) && hasScaleEnd(names[labelsEnd] ?? "") && column >= lastRated))) ||
      (isNumber(name) && (holdsWords(tally) || isNumber(names[labelsEnd] ?? "")))
    );
  });
  // Where numbers stand in for the poles, the same ones flank the ratings.
  const twin = rated.find(
    (column) => column > first && names[column] === "" && body.every(({ cells }) => cells[column] === cells[labelsEnd]),
  );
  const after = marked >= 0 ? marked : (twin ?? words.find((column) => column > lastRated));
  const end = Math.min(after ?? names.length, preferred !== undefined && preferred > first ? preferred : names.length);
  const isElement = (column: number): boolean =>
    column !== preferred && (names[column] !== "" || rated.includes(column));
  const elementsFrom = (start: number): number[] => between(start, end).filter(isElement);

  const labels = poles.filter((column, i) => i === poles.length - 1 || !holdsCodes(header, body, column));
  const [outer = labelsEnd, inner] = labels.slice(-2);
  if (inner === undefined) return { left: outer, right: after, elements: elementsFrom(outer), preferred };
  const sideBySide = namesRightPole(names[inner] ?? "") || after === undefined;
  if (sideBySide) return { left: outer, right: inner, elements: elementsFrom(inner), preferred };
  const left = isCorner(names[inner] ?? "") ? inner : outer;
  return { left, right: after, elements: elementsFrom(left), preferred };
}

/** Finds the columns from the header and from what lies under it. `undefined` if none holds ratings. */
export function findWideColumns(header: Row, body: readonly Row[]): WideColumns | undefined {
  const tallies = tallyColumns(body);
  const declared = declaredColumns(header, tallies);
  const columns =
    declared ??
    trailingPoles(header, tallies) ??
    numericPoles(header, body, tallies) ??
    profiledColumns(header, body, tallies);
  if (!columns) return undefined;
  const { left, right, elements } = columns;
  // A title or a note may be all that a column holds.
  const filled = elements.filter(
    (column) => header.cells[column] !== "" || body.some(({ cells }) => cells[column] !== ""),
  );
  const [first = 0] = filled;
  const numbered = !declared && namesNumbering(header.cells[first] ?? "") && countsUp(cellsUnder(body, first));
  const mirrored =
    right !== undefined && /^right/i.test(header.cells[left] ?? "") && /^left/i.test(header.cells[right] ?? "");
  return {
    ...columns,
    elements: filled.slice(numbered ? 1 : 0),
    ...(mirrored && { left: right, right: left }),
  };
}
