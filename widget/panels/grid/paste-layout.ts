// What a block of pasted cells is, from its words and numbers and from the cell that it is pasted into.

import type { ElementLabels } from "../../../core/grid/edits.js";
import type { Grid, Preferred, Scale } from "../../../core/grid/grid.js";
import { type Message, msg } from "../../../core/text/message.js";
import { type Cells, columnOf, trimmedCells, widthOf } from "../../parts/pasted-cells.js";
import { readTyped } from "../../parts/typed-rating.js";
import { isRating, NAMES, type Place, ROLE_TITLES } from "./grid-cursor.js";

/** The parts of a block. Those of constructs start at the row `top`, and those of elements at the column `left`. */
export interface Layout extends Partial<Record<ElementLabels | "names" | "lefts" | "rights", readonly string[]>> {
  readonly top: number;
  readonly left: number;
  readonly ratings?: Cells;
  readonly preferred?: readonly Preferred[];
  readonly scale?: Scale;
}

const UNCLEAR = msg(
  "It is not clear where these cells belong. Paste names into a heading, poles into a left pole and ratings into a rating, or use Open for a table in another layout.",
);

const SIDES = new Map<string, Preferred>([
  ["left", "left"],
  ["right", "right"],
  ["both", "both"],
  ["none", "none"],
  ["neither", "none"],
  // As OpenRepGrid.ic writes them.
  ["0", "left"],
  ["1", "right"],
]);

const POLE_HEADING = /^(left|right)[ _]?pole/i;
const PREFERRED_HEADING = /^preferred([ _]?pole)?$/i;

/** Two poles in one cell, as in a table that has a column for each construct. */
const BOTH_POLES = /\S\s*:\s*\S|\s[-–—]\s/;

const isWord = (cell = ""): boolean => readTyped(cell) === undefined;
const isNumber = (cell = ""): boolean => typeof readTyped(cell) === "number";

/** A column of ratings may hold a slip of the pen, and a column of poles a number. */
function isLabels(column: readonly string[]): boolean {
  return column.filter(isWord).length > column.filter(isNumber).length;
}

/** The last column as preferred poles, if that is what it holds. */
function preferredIn(cells: Cells, width: number): Preferred[] | undefined {
  const column = columnOf(cells, width - 1);
  const isHeaded = PREFERRED_HEADING.test(column[0] ?? "");
  const sides = column.slice(Number(isHeaded));
  if (!sides.every((cell) => SIDES.has(cell.toLowerCase()) || readTyped(cell) === null)) return undefined;
  // Without a heading they must follow the right poles, or a pole called "right" would be taken for one.
  if (!isHeaded && !(width > 2 && sides.some(isWord) && isLabels(columnOf(cells, width - 2)))) return undefined;
  return sides.map((cell) => SIDES.get(cell.toLowerCase()) ?? null);
}

/** The columns of a table's body: poles before `start`, ratings up to `end`, and then perhaps the right poles. */
function spanOf(body: Cells, width: number, header: readonly string[] = []): [start: number, end: number] {
  const hasCorners = isNumber(header[0]) && isNumber(header[width - 1]) && header.some(isWord);
  if (hasCorners) return [1, width - 1];
  const holdsPoles = (j: number): boolean => isLabels(columnOf(body, j)) || POLE_HEADING.test(header[j] ?? "");
  if (width > 2 && holdsPoles(width - 1)) return [Number(holdsPoles(0)), width - 1];
  if (width > 1 && holdsPoles(0) && holdsPoles(1)) return [2, width];
  if (width === 2 && holdsPoles(1)) return [0, 1];
  return [Number(holdsPoles(0)), width];
}

/** Whether the first row names the columns. */
function hasHeader([first = [], ...body]: Cells, width: number): boolean {
  if (body.length === 0) return false;
  if (first.filter((cell) => POLE_HEADING.test(cell)).length === 2) return true;
  const [start, end] = spanOf(body, width);
  if (start === end) return first.every((cell) => POLE_HEADING.test(cell));
  const above = first.slice(start, end);
  const isNumbered = start > 0 && above.every((cell, j) => cell === `${j + 1}`) && !isWord(first[0]);
  return end - start > 1 && (isNumbered || isLabels(above));
}

/** Rows of poles and ratings, perhaps under a header. */
function tableLayout(grid: Grid, [row, column]: Place, cells: Cells): Layout | Message {
  const preferred = preferredIn(cells, widthOf(cells));
  const width = widthOf(cells) - Number(!!preferred);
  const rows = cells.map((each) => each.slice(0, width));
  const header = row === NAMES || hasHeader(rows, width) ? rows[0] : undefined;
  const body = rows.slice(Number(!!header));
  const [found, end] = spanOf(body, width, header);
  // In a pole's cell the first column is that pole, even if it is empty.
  const start = found || Number(column < 0 && !columnOf(body, 0).some(isNumber));
  const hasRights = end < width;
  if (isRating(grid, [row, column]) && !header) {
    // Here a word is more likely a wrong rating, unless it stands where a pole would.
    const isFramed = start > 0 ? column === 0 && hasRights : column + end >= grid.elements.length;
    if (!isFramed || !hasRights) return { top: row, left: column, ratings: cells };
  }
  const ratings = body.map((each) => each.slice(start, end));
  const isMisplaced = start > 0 ? column > 0 : column < 0;
  if (isMisplaced || (!header && column < 0 && isLabels(ratings.flat()))) return UNCLEAR;
  // R writes no cell above the poles, and an empty first cell is easily lost in copying.
  const lacksCorner = isWord(header?.[0]) && header?.findLastIndex(Boolean) === end - start - 1;
  const names = lacksCorner ? header.slice(0, end - start) : header?.slice(start, end);
  if (names?.[1] && !hasRights && start === 1 && names.every((name) => BOTH_POLES.test(name))) return UNCLEAR;
  const [min, max] = [header?.[0], header?.[hasRights ? end : 1]].map((cell) => readTyped(cell ?? ""));
  const hasScale = start + Number(hasRights) === 2 && typeof min === "number" && typeof max === "number";
  return {
    top: Math.max(0, row),
    left: Math.max(0, column),
    names,
    ratings,
    lefts: start > 0 ? columnOf(body, 0) : undefined,
    rights: hasRights || start === 2 ? columnOf(body, hasRights ? end : 1) : undefined,
    preferred: preferred?.slice(preferred.length - body.length),
    scale: hasScale ? { min, max } : undefined,
  };
}

/** Cells in a name, a role title or a group. One row or one column of them runs along the elements. */
function elementLayout(grid: Grid, place: Place, cells: Cells): Layout | Message {
  const [[row, left], [first = []]] = [place, cells];
  const line = cells.length === 1 ? first : widthOf(cells) === 1 ? columnOf(cells, 0) : undefined;
  // Role titles stand above the names, or before them. Two by two could be either.
  if (row === ROLE_TITLES && !line && (cells.length === 2) !== (widthOf(cells) === 2)) {
    const [roleTitles, names] = cells.length === 2 ? cells : [columnOf(cells, 0), columnOf(cells, 1)];
    return { top: 0, left, roleTitles, names };
  }
  if (row !== NAMES) return line ? { top: 0, left, [row === ROLE_TITLES ? "roleTitles" : "groups"]: line } : UNCLEAR;
  if (!line) {
    // Numbers alone have no header, and words alone may be poles, or names beside their role titles.
    const isTable = cells.flat().some(isWord) && (cells.slice(1).flat().some(isNumber) || !isWord(first[0]));
    return isTable ? tableLayout(grid, place, cells) : UNCLEAR;
  }
  const [head = "", ...rest] = line;
  const last = rest.findLast((cell) => !PREFERRED_HEADING.test(cell));
  const hasCorners = POLE_HEADING.test(head) || (isNumber(head) && isNumber(last) && isLabels(rest.slice(0, -1)));
  const isRated = isWord(head) && rest.some(isNumber) && !rest.some(isWord);
  if (cells.length === 1 ? hasCorners : isRated) return tableLayout(grid, place, cells);
  // An empty cell before the first name is the corner of its table.
  return { top: 0, left, names: left === 0 && !head ? rest : line };
}

/** What a block holds and where it goes, or why that cannot be told. */
export function layoutOf(grid: Grid, place: Place, pasted: Cells): Layout | Message {
  const [[row, column], height, width] = [place, grid.constructs.length, grid.elements.length];
  const cells = trimmedCells(pasted);
  if (isRating(grid, place) && !cells.some((each) => each.some(isWord))) {
    // Empty cells are gaps, but the grid does not grow for them.
    return { top: row, left: column, ratings: trimmedCells(pasted, height - row, width - column) };
  }
  if (cells.length === 0) return msg("The cells are empty.");
  if (row < 0 || row >= height) return elementLayout(grid, place, cells);
  if (column < width) return tableLayout(grid, place, cells);
  const rights = columnOf(cells, 0);
  return widthOf(cells) === 1 && isLabels(rights) ? { top: row, left: 0, rights } : UNCLEAR;
}
