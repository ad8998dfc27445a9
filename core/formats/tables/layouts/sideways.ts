// A wide table on its side: a row of left poles, a row for each element, and a row of right poles under either.
import { at } from "../../../grid/at.js";
import { cellName, HEADER_DEPTH, type Row, type Sheet } from "../../containers/sheet.js";
import { kindOf } from "../../draft/cells.js";
import type { Draft } from "../../draft/draft.js";
import type { ReadSettings } from "../../read/options.js";
import { hasScaleEnd, isCorner, liking, namesRightPole, withCorners } from "../detect/corners.js";
import { indexesWhere, tallyColumns } from "../detect/profile.js";
import { readConstructColumns } from "./construct-columns.js";

const cornerOf = ({ cells }: Row): string => cells[0] ?? "";

/**
 * Reads such a table, or gives `undefined`. Two rows of words without corners could as well be the roles and names of
 * a wide table's elements, so they count as poles only if the option `layout` says so.
 */
export function readSideways(sheet: Sheet, settings: ReadSettings): Draft | undefined {
  const { rows } = sheet;
  const columns = indexesWhere(sheet.columns, (_, column) => column > 0);
  const holdsPoles = (row: Row): boolean => columns.every((column) => kindOf(at(row.cells, column)) === "word");
  const index = rows.slice(0, HEADER_DEPTH).findIndex(holdsPoles);
  const [left, ...below] = index < 0 || columns.length < 2 ? [] : rows.slice(index);
  const right = [below[0], below.at(-1)].find((row) => row && holdsPoles(row));
  if (!left || !right) return undefined;
  // The corners mark the rows of poles with the scale's ends, or with words such as "left pole" and "right pole".
  const corners = [cornerOf(left), cornerOf(right)] as const;
  const declared =
    (corners.every(hasScaleEnd) && corners[0] !== corners[1]) ||
    (isCorner(corners[0]) && namesRightPole(corners[1])) ||
    corners.every((corner) => liking(corner) !== undefined);
  const blank = settings.layout !== undefined && cornerOf(right) === "";
  if (!blank && !declared) return undefined;
  const body = below.filter((row) => row !== right);
  const tallies = tallyColumns(body);
  if (body.length === 0 || columns.some((column) => at(tallies, column).word > at(tallies, column).rating))
    return undefined;

  const header = { ...left, cells: ["element", ...columns.map((column) => `${column}:${column}`)] };
  const draft = readConstructColumns({ ...sheet, rows: [header, ...body] }, 0, { ...settings, poleSeparator: ":" });
  if (!draft) return undefined;
  const constructs = columns.map((column) => ({
    left: at(left.cells, column),
    right: at(right.cells, column),
    preferred: null,
  }));
  return withCorners({ ...draft, constructs }, corners, cellName(sheet, left, 0), settings);
}
