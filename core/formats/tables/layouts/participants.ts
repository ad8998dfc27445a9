// A table that holds several grids, with a column that says whose each row is, or from which occasion.

import { at } from "../../../grid/at.js";
import { badOption } from "../../../grid/errors.js";
import type { Warning } from "../../../grid/findings.js";
import { LIMITS } from "../../../grid/limits.js";
import { defaultGridName } from "../../../grid/unnamed.js";
import { listed, msg, quote, sentences } from "../../../text/message.js";
import { columnName, type Row, type Sheet, withoutColumns } from "../../containers/sheet.js";
import { keyword, kindOf } from "../../draft/cells.js";
import { tooMuch } from "../../read/file-errors.js";
import { guessed } from "../../read/guess.js";
import type { ReadSettings } from "../../read/options.js";
import { isAddress } from "../clean/survey-tools.js";
import { numberCorners } from "../detect/header.js";
import { longColumns } from "../detect/long-header.js";
import { followsGap, indexesWhere, tallyColumns } from "../detect/profile.js";
import { rowsIgnored } from "./warnings.js";

const PERSON =
  "participante?|respondent|subject|subj|interviewee|client|patient|rater|informant|teilnehmer(in)?|teilnehmende|proband(in)?|versuchsperson|befragter?|vpn?|répondant|sujet|sujeto|partecipante|soggetto|deelnemer|proefpersoon|deltagare|uczestnik|участник|参加者|被试|pid|ppt";
const OCCASION =
  "occasion|session|wave|time(point)?|visit|phase|(mess)?zeitpunkt|sitzung|welle|séance|sesión|ocasión|momento?|meting|grid";
const withSuffix = (words: string): RegExp =>
  new RegExp(`^(id|code)?(${words})s?(id|code|no|nr|number|nummer|name|#)?$`);
const PARTICIPANT = withSuffix(PERSON);
const PARTICIPANT_OR_OCCASION = withSuffix(`${PERSON}|${OCCASION}`);
/** These may also head the themes of constructs, or facts about each row. */
const PERHAPS = withSuffix("id|name|person|user|case|code|date|datum|day|week|month|year|round|condition");

export function namesParticipant(heading: string): boolean {
  return PARTICIPANT.test(keyword(heading));
}

/** The columns that the option `split-by` names, by heading or by letter. */
function chosenColumns(sheet: Sheet, header: Row, splitBy: string): number[] {
  return splitBy.split(",").map((part) => {
    const wanted = part.trim().toLowerCase();
    const headed = header.cells.findIndex((cell) => cell !== "" && cell.toLowerCase() === wanted);
    const column =
      headed >= 0 ? headed : header.cells.findIndex((_, i) => columnName(sheet, i).toLowerCase() === wanted);
    if (column >= 0) return column;
    const plain = msg("The table has no column {name} to split it by.", { name: quote(part.trim()) });
    const advice = [{ label: msg("Find the column from the headings"), options: { splitBy: null } }];
    const remedy = msg("Give the option split-by a heading or a column's letter.");
    throw badOption("split-by", sentences(plain, remedy), { plain, advice });
  });
}

/** A key for each row from its cells in these columns. An empty cell repeats the one above it. */
function keysOf(body: readonly Row[], columns: readonly number[]): string[] {
  const current = columns.map(() => "");
  return body.map(({ cells }) => {
    for (const [i, column] of columns.entries()) current[i] = cells[column] || at(current, i);
    return current.join("\0");
  });
}

/** How many rows have the same labels as an earlier one. */
function repeats(body: readonly Row[], labels: readonly number[], splitters: readonly number[]): number {
  const keys = keysOf(body, splitters);
  return (
    body.length -
    new Set(body.map(({ cells }, r) => `${keys[r]}\0${labels.map((column) => cells[column]).join("\0")}`)).size
  );
}

/** The columns that tell a table's grids apart: by their headings, or because the table repeats itself without them. */
function findColumns(header: Row, body: readonly Row[], long: boolean): number[] {
  const corners = numberCorners(header);
  const taken = long ? longColumns(header) : undefined;
  const used = new Set(Object.values(taken ?? {}));
  const free = indexesWhere(
    header.cells,
    (cell, column) =>
      cell !== "" &&
      !used.has(column) &&
      !(corners && column >= corners.left && column <= (corners.preferred ?? corners.right)),
  );
  if (free.length === 0) return [];
  const tallies = tallyColumns(body);
  const words = indexesWhere(tallies, ({ word, rating }) => word > rating);
  const headed = free.filter((column) => PARTICIPANT_OR_OCCASION.test(keyword(at(header.cells, column))));
  // Among the ratings of a wide table, "Participant" and "Time" are elements.
  const [first = 0, last = 0] = [
    words.find((column) => !headed.includes(column)),
    words.findLast((column) => !headed.includes(column)),
  ];
  const flanked = tallies.slice(first, last).some(({ rating, word }) => rating > word);
  const isOutside = (column: number): boolean =>
    long || words.includes(column) || column < first || (flanked && column > last);
  const labelsBeside = (columns: readonly number[]): number[] =>
    taken
      ? [taken.element, taken.left_pole, taken.right_pole, taken.construct].filter((column) => column >= 0)
      : words.filter((column) => !columns.includes(column));
  const groups = (columns: readonly number[]): number => new Set(keysOf(body, columns)).size;

  // With a row each, participants are the elements. Without other labels, the column holds the poles.
  const sure =
    header.cells[0] === "elements" && !long
      ? []
      : headed.filter((column) => isOutside(column) && groups([column]) < Math.max(2, body.length));
  if (labelsBeside(sure).length === 0) return [];
  const others = free.filter((column) => !sure.includes(column) && (isOutside(column) || headed.includes(column)));
  const likeliest = [
    ...new Set([
      ...others.filter((column) => headed.includes(column) || PERHAPS.test(keyword(at(header.cells, column)))),
      ...others,
    ]),
  ];
  for (const column of likeliest.slice(0, 4)) {
    const columns = [...sure, column].sort((a, b) => a - b);
    const labels = labelsBeside(columns);
    // In a wide table the column must stand at an edge, or a column of poles could pass for it.
    if (labels.length === 0 || (!long && !headed.includes(column) && column > at(labels, 0))) continue;
    const [before, count] = [groups(sure), groups(columns)];
    if (count === before || 2 * count > body.length) continue;
    if (3 * repeats(body, labels, sure) >= body.length && 20 * repeats(body, labels, columns) <= body.length)
      return columns;
    // In a long table each row is a rating, so a name or an ID that many rows share can only be the grid's.
    if (
      long &&
      sure.length === 0 &&
      /^(id|name|person)/.test(keyword(at(header.cells, column))) &&
      coversGrids(body, column, labels)
    )
      return columns;
  }
  return sure;
}

/** Whether a column has one value for several elements and several constructs, as a code for either would not. */
function coversGrids(body: readonly Row[], column: number, labels: readonly number[]): boolean {
  const own = body.filter(({ cells }) => cells[column] === body[0]?.cells[column]);
  return labels.slice(0, 2).every((label) => new Set(own.map(({ cells }) => cells[label])).size > 1);
}

/** One grid's share of a table. */
export interface Share {
  readonly name: string;
  /** With the table's header at the same index, and without the columns that it was split by. */
  sheet(): Sheet;
}

function toShares(
  sheet: Sheet,
  index: number,
  columns: readonly number[],
): { shares: Share[]; notes: Row[]; carried: boolean } {
  const head = sheet.rows.slice(0, index + 1);
  const body = sheet.rows.slice(index + 1);
  const keys = keysOf(body, columns);
  const [column = 0] = columns;
  const groups = new Map<string, { head: Row[]; rows: Row[]; rated: boolean }>();
  let [current, carried] = [head, false];
  for (const [r, row] of body.entries()) {
    const key = at(keys, r);
    // The header may stand again above each grid, with that grid's elements.
    if (row.cells[column] !== "" && row.cells[column] === head[index]?.cells[column]) current = head.with(index, row);
    else if (
      groups.size === 0 &&
      /^\0*$/.test(key) &&
      row.cells.filter((cell) => kindOf(cell) === "rating").length !== 1 &&
      r === 0
    )
      current = [...head, row];
    else {
      const group = groups.get(key) ?? { head: current, rows: [], rated: false };
      if (groups.set(key, group).size > 2 * LIMITS.sheets) throw tooMuch("sheets", "grids");
      const filled = row.cells.reduce((count, cell, c) => count + Number(cell !== "" && !columns.includes(c)), 0);
      if (filled === 0 && r + 1 < body.length && keys[r + 1] === key) continue;
      group.rated ||= filled > 1;
      carried ||= filled > 1 && columns.some((each) => row.cells[each] === "");
      group.rows.push(keys[r - 1] === key && followsGap(body, r) ? row : { ...row, adjoins: true });
    }
  }
  const all = [...groups];
  const shares = all
    .filter(([, { rated }]) => rated)
    .map(
      ([key, group], i): Share => ({
        name:
          key
            .split("\0")
            .map((part) => (isAddress(part) ? `Participant ${i + 1}` : part.slice(0, 100)))
            .filter(Boolean)
            .join(", ") || defaultGridName(i + 1),
        sheet: () => withoutColumns({ ...sheet, rows: [...group.head, ...group.rows] }, columns),
      }),
    );
  if (shares.length > LIMITS.sheets) throw tooMuch("sheets", "grids");
  return { shares, notes: all.flatMap(([, { rated, rows }]) => (rated ? [] : rows)), carried };
}

/** The grids of a table under the header with this index, or `undefined` if no column tells any apart. */
export function splitByParticipant(
  sheet: Sheet,
  index: number,
  long: boolean,
  { splitBy }: ReadSettings,
): { shares: Share[]; warnings: Warning[] } | undefined {
  const header = at(sheet.rows, index);
  if (splitBy?.trim().toLowerCase() === "none") return undefined;
  const columns = splitBy
    ? chosenColumns(sheet, header, splitBy)
    : findColumns(header, sheet.rows.slice(index + 1), long);
  if (columns.length === 0) return undefined;
  const { shares, notes, carried } = toShares(sheet, index, columns);
  if (shares.length === 0) return undefined;
  const headings = columns.map((column) => at(header.cells, column));
  const finding = sentences(
    msg("The table was read as {count, plural, one {# grid} other {# grids}}, one for each entry under {headings}.", {
      count: shares.length,
      headings: listed(headings.map(quote)),
    }),
    carried && msg("A row with no entry there belongs to the grid above it."),
  );
  const split = guessed(
    "several-grids",
    finding,
    [{ label: msg("Read it as one grid"), options: { splitBy: "none" } }],
    headings,
  );
  return {
    shares,
    warnings: [...(shares.length > 1 && !splitBy ? [{ ...split, settings: ["sheet"] }] : []), ...rowsIgnored(notes)],
  };
}
