// A wide table on its side: a row of left poles, a row for each element, and a row of right poles under either.
import { at } from "../../grid/at.js";
import { readCellNumber } from "../cells.js";
import { cellName, HEADER_DEPTH, type Row, type Sheet } from "../containers/sheet.js";
import type { Draft } from "../draft.js";
import type { ReadSettings } from "../read-options.js";
import { readConstructColumns } from "./construct-columns.js";
import { indexesWhere, tallyColumns, tallyRow } from "./profile.js";
import { isCorner, namesRightPole } from "./wide-columns.js";

const cornerOf = ({ cells }: Row): string => cells[0] ?? "";

/** Whether the first cells of two rows say that they hold the poles: "left pole" and "right pole", or the scale's ends. */
function declarePoles(left: Row, right: Row): boolean {
  const [min, max] = [left, right].map((row) => readCellNumber(cornerOf(row)));
  if (min !== undefined && max !== undefined) return min < max;
  return isCorner(cornerOf(left)) && namesRightPole(cornerOf(right));
}

/**
 * Reads such a table, or gives `undefined`. Two rows of words without corners could as well be the roles and names of
 * a wide table's elements, so they count as poles only if the option `layout` says so.
 */
export function readSideways(sheet: Sheet, settings: ReadSettings): Draft | undefined {
  const { rows } = sheet;
  const columns = indexesWhere(sheet.columns, (_, column) => column > 0);
  const holdsPoles = (row: Row): boolean => tallyRow(row, columns).word === columns.length;
  const index = rows.slice(0, HEADER_DEPTH).findIndex(holdsPoles);
  const [left, ...below] = index < 0 || columns.length < 2 ? [] : rows.slice(index);
  const right = [below[0], below.at(-1)].find((row) => row && holdsPoles(row));
  if (!left || !right) return undefined;
  const blank = settings.layout !== undefined && cornerOf(right) === "";
  if (!blank && !declarePoles(left, right)) return undefined;
  const body = below.filter((row) => row !== right);
  const tallies = tallyColumns(body);
  if (body.length === 0 || columns.some((column) => at(tallies, column).word > at(tallies, column).rating))
    return undefined;

  const header = { ...left, cells: ["elements", ...columns.map(() => "left:right")] };
  const draft = readConstructColumns({ ...sheet, rows: [header, ...body] }, 0, { ...settings, poleSeparator: ":" });
  const [min, max] = [left, right].map((row) => readCellNumber(cornerOf(row)));
  return (
    draft && {
      ...draft,
      scale: { min, max, where: cellName(sheet, left, 0) },
      constructs: columns.map((column) => ({
        left: at(left.cells, column),
        right: at(right.cells, column),
        preferred: null,
      })),
    }
  );
}
