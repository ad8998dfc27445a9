// The warnings about rows and columns that seem to hold statistics or weights.
import type { Warning } from "../../../grid/findings.js";
import { listed, msg, quote, type Text, verbatim } from "../../../text/message.js";
import { asWritten, guessed, leaveOut } from "../../read/guess.js";
import type { ReadSettings } from "../../read/options.js";

type Part = "rows" | "columns";

/** How a warning refers to a row or a column. */
export interface LineName {
  readonly label: string;
  /** Its number or letter in the file. */
  readonly place: string;
}

function namesOf(lines: readonly LineName[]): Text {
  const name = ({ place, label }: LineName): Text =>
    label ? msg("{place} ({label})", { place: verbatim(place), label: quote(label) }) : verbatim(place);
  return listed(lines.map(name), "and", 8);
}

const placesOf = (lines: readonly LineName[]): string[] => lines.map(({ place }) => place);
const subjectsOf = (lines: readonly LineName[]): string[] => lines.map(({ label, place }) => label || place);

/** Warns of the rows or columns that were left out. */
export function summariesIgnored(part: Part, lines: readonly LineName[], settings: ReadSettings): Warning[] {
  if (lines.length === 0) return [];
  const [rows, count, names] = [part === "rows", lines.length, namesOf(lines)];
  const finding = msg(
    "{rows, select, true {{count, plural, one {Row {names} was} other {Rows {names} were}}} other {{count, plural, one {Column {names} was} other {Columns {names} were}}}} taken for statistics or weights, not ratings, and left out.",
    { rows, count, names },
  );
  const keep = msg(
    "Keep {rows, select, true {{count, plural, one {row} other {rows}}} other {{count, plural, one {column} other {columns}}}} {names}",
    { rows, count, names },
  );
  return [guessed(`${part}-ignored`, finding, [asWritten(keep, settings, part)], subjectsOf(lines))];
}

/** Warns of the rows or columns that were kept in doubt. Keeping them for good must not bring back the `ignored` ones. */
export function possibleSummaries(
  part: Part,
  lines: readonly LineName[],
  ignored: readonly LineName[],
  settings: ReadSettings,
): Warning[] {
  if (lines.length === 0) return [];
  const [rows, count, names] = [part === "rows", lines.length, namesOf(lines)];
  const finding = msg(
    "{rows, select, true {{count, plural, one {Row} other {Rows}}} other {{count, plural, one {Column} other {Columns}}}} {names} could hold statistics or weights, but {count, plural, one {was} other {were}} read as ratings.",
    { rows, count, names },
  );
  const drop = msg(
    "Leave out {rows, select, true {{count, plural, one {row} other {rows}}} other {{count, plural, one {column} other {columns}}}} {names}",
    { rows, count, names },
  );
  const keep = msg("{count, plural, one {Keep it} other {Keep them}}", { count });
  const options = {
    ...(ignored.length > 0 && leaveOut(keep, settings, placesOf(ignored)).options),
    ...asWritten(keep, settings, part).options,
  };
  const advice = [leaveOut(drop, settings, placesOf(lines)), { label: keep, options }];
  return [guessed("possible-summary", finding, advice, subjectsOf(lines))];
}
