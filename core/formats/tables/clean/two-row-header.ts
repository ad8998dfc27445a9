// A header of two rows: the elements' names in one, and the scale or the elements' roles in the other.
import { at } from "../../../grid/at.js";
import type { Warning } from "../../../grid/findings.js";
import { msg, quote } from "../../../text/message.js";
import type { Row, Sheet } from "../../containers/sheet.js";
import { isNumber, kindOf } from "../../draft/cells.js";
import { guessed, leaveOut } from "../../read/guess.js";
import type { ReadSettings } from "../../read/options.js";
import { hasScaleEnd, isEitherCorner, liking } from "../detect/corners.js";
import { cellsIn, indexesWhere, isRule, tallyColumns, tallyRow } from "../detect/profile.js";

const ROLES_LABEL = /^(element )?(r[oô]l+(es?|en)?|ruol[oi])( titles?)?:?$/i;
const NAMES_LABEL = /^(element )?(names?|namen|noms?|nombres?|nomi|elements?):?$/i;
const ROLE =
  /\b(self|me|myself|ideal|mother|father|sister|brother|partner|friend|boss|teacher|person|someone|ich|selbst|mutter|vater|freund|moi|mère|père|yo|madre|padre)\b/i;

/** The indexes of the columns of ratings, and of the columns of poles. */
interface Parts {
  readonly rated: readonly number[];
  readonly corners: readonly number[];
}

/** Whether a row next to the header belongs to it: it has no ratings, and only a corner's words in the columns of poles. */
function isHeaderRow(row: Row, { rated, corners }: Parts): boolean {
  const { rating, gap } = tallyRow(row, rated);
  return (
    rating + gap === 0 &&
    !isRule(row) &&
    cellsIn(row, corners).every((cell) => isEitherCorner(cell) || ROLES_LABEL.test(cell) || NAMES_LABEL.test(cell))
  );
}

/**
 * The row with the names, then the other one. The evidence, from strongest to weakest, is a label such as "Names", more
 * distinct cells, fewer role titles, and filled corners in the upper row.
 */
function namesFirst(upper: Row, lower: Row, { rated, corners }: Parts): [Row, Row] {
  const evidence = (row: Row): number[] => {
    const [names, labels] = [cellsIn(row, rated), cellsIn(row, corners)];
    return [
      Number(labels.some((cell) => NAMES_LABEL.test(cell)) && !names.includes("")) -
        Number(labels.some((cell) => ROLES_LABEL.test(cell))),
      new Set(names.filter(Boolean)).size,
      -Math.floor(names.filter((name) => ROLE.test(name)).length / 2),
      Number(row === upper && labels.some(Boolean)),
    ];
  };
  const ofLower = evidence(lower);
  const lead =
    evidence(upper)
      .map((value, i) => value - at(ofLower, i))
      .find(Boolean) ?? 0;
  return lead > 0 ? [upper, lower] : [lower, upper];
}

/** One corner from two. A number goes in brackets after any words, as people write it. */
function joinCorner(own: string, other: string): string {
  const [a = "", b = ""] = [own, other].map((cell) => (ROLES_LABEL.test(cell) || NAMES_LABEL.test(cell) ? "" : cell));
  if (a === "" || b === "" || a === b) return a || b;
  if (isNumber(a) !== isNumber(b) && !hasScaleEnd(isNumber(a) ? b : a))
    return isNumber(a) ? `${b} (${a})` : `${a} (${b})`;
  return !hasScaleEnd(a) && (hasScaleEnd(b) || liking(b) !== undefined) ? b : a;
}

/** The sheet with one header row in place of two, and its index. `undefined` if the header has one row. */
export function joinHeader(
  sheet: Sheet,
  index: number,
  settings: ReadSettings,
): { sheet: Sheet; index: number; warnings: Warning[] } | undefined {
  const { rows } = sheet;
  const [above, header, below] = [rows[index - 1], at(rows, index), rows[index + 1]];
  const touches = above !== undefined && above.number === header.number - 1;
  if (!below || (!touches && below.cells.filter((cell) => kindOf(cell) === "rating").length > 2)) return undefined;
  const tallies = tallyColumns(rows.slice(index + 2));
  const rated = indexesWhere(tallies, ({ rating, word }) => rating > word);
  const parts = { rated, corners: indexesWhere(tallies, ({ rating, word }) => rating <= word && word > 0) };
  const hasScale = (row: Row): boolean => cellsIn(row, parts.corners).filter(hasScaleEnd).length === 2;
  const words = (row: Row): number => tallyRow(row, rated).word;
  const addsScale = (row: Row): boolean => hasScale(row) && !hasScale(header);
  // A few words above the names are a title, but under them they can only be roles.
  const second =
    isHeaderRow(below, parts) && (words(below) > 0 || addsScale(below) || (hasScale(below) && hasScale(header)))
      ? below
      : touches && isHeaderRow(above, parts) && (words(above) > Math.max(1, rated.length / 2) || addsScale(above))
        ? above
        : undefined;
  if (!second || rated.length < 2) return undefined;

  const first = second === below ? index : index - 1;
  const [names, other] = namesFirst(at(rows, first), at(rows, first + 1), parts);
  const cells = names.cells.map((cell, column) =>
    rated.includes(column) ? cell || at(other.cells, column) : joinCorner(cell, at(other.cells, column)),
  );
  const joined = { ...sheet, rows: rows.toSpliced(first, 2, { ...names, cells }) };
  if (words(other) === 0 || (words(other) === 1 && other === above))
    return { sheet: joined, index: first, warnings: [] };
  const name = cellsIn(names, rated).find(Boolean) ?? "";
  const finding = msg(
    "The header has two rows. The names were taken from row {namesRow} (from {name}), and row {rolesRow} was taken for their roles.",
    { namesRow: names.number, name: quote(name), rolesRow: other.number },
  );
  const { number } = other;
  const swap = leaveOut(msg("Take the names from row {number}", { number }), settings, [String(names.number)]);
  const drop = leaveOut(msg("Leave out row {number}", { number }), settings, [String(number)]);
  const advice = words(other) === rated.length ? [swap, drop] : [drop];
  return { sheet: joined, index: first, warnings: [guessed("header-joined", finding, advice, [String(names.number)])] };
}
