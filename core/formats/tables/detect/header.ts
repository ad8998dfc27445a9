// Finds the row that names the columns of ratings, below any titles.

import { HEADER_DEPTH, type Row, type Sheet } from "../../containers/sheet.js";
import { isNumber, keyword, kindOf, readCellNumber } from "../../draft/cells.js";
import { liking } from "./corners.js";
import { followsGap, indexesWhere, tallyColumns, tallyRow } from "./profile.js";

/** The columns of a wide header that give the scale, and that of the preferred poles. */
interface Corners {
  readonly left: number;
  readonly right: number;
  readonly preferred: number | undefined;
}

/** The column headed `preferred`. Any longer name must follow the scale's max, or "preferred self" would be taken for it. */
export function preferredColumn({ cells }: Row): number | undefined {
  const column = cells.findLastIndex(
    (cell, i) =>
      i > 1 &&
      /^prefer/i.test(cell) &&
      (/^prefer(r?ed|ence)(pole.*|side)?$/.test(keyword(cell)) ||
        (isNumber(cells[i - 1] ?? "") && cells.slice(i + 1).every((later) => !isNumber(later)))),
  );
  if (column < 0) return undefined;
  // Across from "Non-preferred pole", it heads the right poles.
  if (!isNumber(cells[column - 1] ?? "") && cells.slice(0, 3).some((cell) => liking(cell) === false)) return undefined;
  const withinScale =
    isNumber(cells[0] ?? "") && !isNumber(cells[column - 1] ?? "") && cells.slice(column).some(isNumber);
  return withinScale ? undefined : column;
}

/** The corners of a header that starts and ends with a number. */
export function numberCorners(row: Row): Corners | undefined {
  const { cells } = row;
  const preferred = preferredColumn(row);
  const left = cells.findIndex((cell) => cell !== "");
  const right = preferred === undefined ? cells.findLastIndex((cell) => cell !== "") : preferred - 1;
  const found = right > left + 1 && isNumber(cells[left] ?? "") && isNumber(cells[right] ?? "");
  return found ? { left, right, preferred } : undefined;
}

/** Whether a row is a wide header that gives the scale: by the names between its ends, or by the construct under them. */
function declaresScale(row: Row, next: Row | undefined): boolean {
  const corners = numberCorners(row);
  if (!corners) return false;
  const { left, right, preferred } = corners;
  if (preferred !== undefined) return true;
  const between = indexesWhere(row.cells, (_, column) => column > left && column < right);
  const [min = 0, max = 0] = [left, right].map((column) => readCellNumber(row.cells[column] ?? ""));
  // A legend such as "1, not at all, 7" has too few names to be sure of.
  if (min !== max && tallyRow(row, between).word > Math.max(2, between.length / 2)) return true;
  if (!next || kindOf(next.cells[left] ?? "") !== "word" || isNumber(next.cells[right] ?? "")) return false;
  const { rating, word } = tallyRow(next, between);
  return rating > 0 && rating >= word;
}

/** The index of the header among the sheet's rows, or `undefined` if the sheet has no block of ratings under one. */
export function findHeader({ rows }: Sheet): number | undefined {
  const top = rows.slice(0, HEADER_DEPTH);
  const declared = top.findIndex((row, i) => declaresScale(row, top[i + 1]));
  if (declared === 0) return 0;

  const rated = top.filter(({ cells }) => cells.some((cell) => kindOf(cell) === "rating"));
  // The first of them may be the header, whose corners would make the columns of poles look like ratings.
  const columns = indexesWhere(
    tallyColumns(rated.length > 1 ? rated.slice(1) : rated),
    ({ rating, word }) => rating > 0 && 2 * rating >= word,
  );
  const tallies = top.map((row) => tallyRow(row, columns));
  const isRated = tallies.map(({ rating, gap, word }) => rating > word && 2 * (rating + gap) >= columns.length);
  const isNames = tallies.map(({ rating, word }) => word > rating && 2 * word >= columns.length - 1);
  const ratedAbove = (index: number): number => isRated.slice(0, index).filter(Boolean).length;
  // Under a row of names, a row of ratings between two numbers is a construct whose poles are numbers.
  const numericPoles =
    declared > 0 &&
    isRated[declared] &&
    (isNames[declared - 1] || isRated[declared - 1]) &&
    isNames.slice(0, declared).includes(true) &&
    !followsGap(top, declared);
  if (declared > 0 && ratedAbove(declared) < 2 && !numericPoles) return declared;

  // One row of numbers may stand above the names, as when the elements are numbered.
  const firstRated = (from: number): number =>
    tallies.findIndex(({ rating, word }, i) => i > from && (isRated[i] || (rating > 0 && word === 0)));
  const names = isNames.findIndex((named, i) => named && ratedAbove(i) < 2 && firstRated(i) > 0);
  if (names < 0) return isRated.includes(true) ? isRated.indexOf(true) : undefined;
  // A lone number between two rows of words is a fact about the interview, but in a sparse grid it is all there is.
  const end = isRated.includes(true, names) ? isRated.indexOf(true, names) : firstRated(names);
  // Of several rows of words above the ratings, the fullest names the elements, or the nearest in a tie.
  const words = tallies.slice(0, end).map(({ word }, i) => (isNames[i] ? word : 0));
  return words.lastIndexOf(Math.max(...words));
}
