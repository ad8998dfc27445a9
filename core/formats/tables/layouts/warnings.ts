// The warnings that several layouts share.
import { type Advice, type Warning, withRemedy } from "../../../grid/findings.js";
import { listed, msg, quote, verbatim } from "../../../text/message.js";
import { columnName, type Row, type Sheet } from "../../containers/sheet.js";
import { guessed, shortened } from "../../read/guess.js";
import { cellsUnder, indexesWhere } from "../detect/profile.js";

/** Warns of rows that were left out as notes. */
export function rowsIgnored(rows: readonly Row[], keep?: Advice): Warning[] {
  const start = rows[0]?.cells.find((cell) => cell !== "");
  if (start === undefined) return [];
  const numbers = listed(
    rows.map(({ number }) => number),
    "and",
    8,
  );
  const message = msg(
    "{count, plural, one {Row {numbers} ({start}) does not look like a row of the grid and was left out. If it is one, fill it in like the others.} other {Rows {numbers} (from {start}) do not look like rows of the grid and were left out. If they are, fill them in like the others.}}",
    { count: rows.length, numbers, start: quote(start) },
  );
  const subjects = shortened(rows.map(({ cells }) => cells.find(Boolean) ?? ""));
  return [keep ? guessed("rows-ignored", message, [keep], subjects) : { code: "rows-ignored", message, subjects }];
}

/** Warns of the columns, other than those used, that hold something in the grid's rows. Row numbers need no warning. */
export function columnsIgnored(
  sheet: Sheet,
  rows: readonly Row[],
  used: readonly (number | undefined)[],
  splittable = true,
): Warning[] {
  const taken = new Set(used);
  const ignored = indexesWhere(
    sheet.columns,
    (_, column) =>
      !taken.has(column) &&
      rows.some(({ cells }) => cells[column] !== "") &&
      !(column === 0 && rows.every(({ cells }, r) => Number(cells[0]) === r + Number(rows[0]?.cells[0]))),
  );
  if (ignored.length === 0) return [];
  const letters = ignored.map((column) => columnName(sheet, column));
  const finding = msg(
    "{count, plural, one {Column {letters} is not a part of the grid and was} other {Columns {letters} are not a part of the grid and were}} left out.",
    { count: letters.length, letters: listed(letters.map(verbatim), "and", 8) },
  );
  // A column with a few values, each in several rows, may say whose grid each row belongs to.
  const divider = ignored.find((column) => {
    const values = new Set(cellsUnder(rows, column));
    const runs = rows.filter(({ cells }, r) => cells[column] !== rows[r - 1]?.cells[column]).length;
    return splittable && runs === values.size && runs > 1 && 2 * runs <= rows.length && !values.has("");
  });
  const splitBy = divider === undefined ? undefined : columnName(sheet, divider);
  const advice = splitBy
    ? [
        {
          label: msg("Read a grid for each entry in column {letter}", { letter: verbatim(splitBy) }),
          options: { splitBy },
        },
      ]
    : undefined;
  const remedy = splitBy
    ? msg("If that is wrong, check the header row, or set the option layout or split-by.")
    : msg("If that is wrong, check the header row, or set the option layout.");
  return [
    {
      code: "columns-ignored",
      ...withRemedy(finding, remedy, { settings: ["layout"], ...(advice && { advice }) }),
      subjects: letters.slice(0, 20),
    },
  ];
}

/** Warns that the rows could be constructs or elements, and offers both readings: first the one that was not taken. */
export function layoutGuessed(taken: "wide" | "construct-columns"): Warning {
  const wide = { label: msg("The rows are constructs"), options: { layout: "wide" } };
  const columns = { label: msg("The rows are elements"), options: { layout: "construct-columns" } };
  const [finding, remedy, advice] =
    taken === "wide"
      ? [
          msg("Each row was read as a construct and each column as an element."),
          msg("If the rows are the elements, set the option layout to construct-columns."),
          [columns, wide],
        ]
      : [
          msg("Each row was read as an element and each column as a construct."),
          msg("If the rows are the constructs, set the option layout to wide."),
          [wide, columns],
        ];
  return { code: "layout-guessed", ...withRemedy(finding, remedy, { advice }) };
}

/** Warns of lines of delimited text that end before the last column of ratings, since a rating may have slipped. */
export function shortRows(sheet: Sheet, rows: readonly Row[], lastColumn: number | undefined): Warning[] {
  const needed = sheet.columns[lastColumn ?? 0] ?? 0;
  const short = rows.filter(({ fields = needed }) => fields < needed).map(({ number }) => number);
  if (short.length === 0) return [];
  const message = msg(
    "{count, plural, one {Line {numbers} has} other {Lines {numbers} have}} fewer cells than the header, so the last ratings were read as gaps. Check that none was skipped further left.",
    { count: short.length, numbers: listed(short, "and", 8) },
  );
  return [{ code: "short-rows", message }];
}
