// Takes the medians, sums and weights that a table's author added out of its block of ratings.
import { at } from "../../../grid/at.js";
import type { Warning } from "../../../grid/findings.js";
import { columnName, type Row, type Sheet } from "../../containers/sheet.js";
import { readCellNumber } from "../../draft/cells.js";
import { isAsWritten } from "../../read/guess.js";
import type { ReadSettings } from "../../read/options.js";
import { isOwn, mayBeOwn } from "../detect/own.js";
import { DEVIATION, MEAN, STATISTICS, type Statistic, SUM, statisticNamed, WEIGHT } from "./statistics.js";
import { type LineName, possibleSummaries, summariesIgnored } from "./summary-warnings.js";

/** How many rows or columns at the end of a table are added up, whatever they are called. */
const MOST_SUMMARIES = 4;
/** Fewer numbers than this add up by chance too often. */
const FEWEST = 3;
/** A median or a maximum looks like any rating, so it takes this many to suspect one that is not named as such. */
const FEWEST_UNNAMED = 8;

/**
 * What a row or column is, if it is not a summary. A `pair` has two poles, and is never one. A construct of one pole is
 * `odd` where the others have two, or where it is set apart, and otherwise `single`.
 */
export type Standing = "element" | "pair" | "odd" | "single";

/** A row or a column of the block. */
interface Line extends LineName {
  readonly standing: Standing;
  readonly named: ReturnType<typeof statisticNamed>;
}

/** Whether a label is one that a row or column of statistics or weights has. */
export function namesSummary(label: string): boolean {
  return statisticNamed(label) !== undefined;
}

/** Whether cells count up from 1. */
export function countsUp(cells: readonly string[]): boolean {
  return cells.length >= FEWEST && cells.every((cell, i) => readCellNumber(cell) === i + 1);
}

function decimals(number: number): number {
  return String(number).split(".")[1]?.length ?? 0;
}

/** Each number of a line with the ratings that it may sum up, in ascending order. */
type Pairs = () => Iterable<readonly [value: number, ratings: readonly number[]]>;

/** The statistics that give every number of a line, to the decimals shown, and how many numbers that is. */
function fitting(
  pairs: Pairs,
  tried: readonly Statistic[],
  fewestDecimals: number,
): { fits: Statistic[]; count: number } {
  let [fits, count] = [[...tried], 0];
  for (const [value, ratings] of pairs()) {
    if (ratings.length < (fewestDecimals > 0 ? FEWEST : 2)) continue;
    const rounding = 0.5 * 10 ** -Math.max(fewestDecimals, decimals(value)) + 1e-9;
    fits = fits.filter(({ of }) => of?.(ratings).some((result) => Math.abs(result - value) <= rounding));
    if (fits.length === 0) return { fits, count: 0 };
    count++;
  }
  return { fits, count };
}

/** How a line's numbers differ from ratings: by having more decimals, or by lying beyond them. */
function oddities(pairs: Pairs): { finer: boolean; beyond: boolean; empty: boolean } {
  let [finest, finestRating, highest, highestRating] = [0, 0, -Infinity, -Infinity];
  for (const [value, ratings] of pairs()) {
    [finest, highest] = [Math.max(finest, decimals(value)), Math.max(highest, value)];
    finestRating = Math.max(finestRating, ...ratings.map(decimals));
    highestRating = Math.max(highestRating, ratings.at(-1) ?? -Infinity);
  }
  return { finer: finest > finestRating, beyond: highest > highestRating, empty: highest === -Infinity };
}

/** `sure`: the numbers show it. `named`: only the name does. `doubtful`: it could as well be ratings. */
type Verdict = "sure" | "named" | "doubtful" | undefined;

function judgeNamed({ standing }: Line, { statistic, everyday }: NonNullable<Line["named"]>, pairs: Pairs): Verdict {
  // Among constructs of one pole, "weight" and "importance" are constructs like any other.
  if (statistic === WEIGHT) return standing === "single" ? "doubtful" : "named";
  if (fitting(pairs, [statistic], 0).count >= (everyday && standing !== "odd" ? FEWEST : 1)) return "sure";
  const { finer, beyond, empty } = oddities(pairs);
  if (everyday && standing !== "odd") return finer && statistic === MEAN ? "named" : undefined;
  return finer || empty || (beyond && statistic === SUM) ? "named" : "doubtful";
}

/** Finds a summary in any language. A sum must exceed the ratings and a mean have more decimals, or equal ratings would pass. */
function judgeUnnamed({ standing }: Line, pairs: Pairs): Verdict {
  const { fits, count } = fitting(pairs, STATISTICS, 1);
  if (count < FEWEST) return undefined;
  const { finer, beyond } = oddities(pairs);
  if ((beyond && fits.includes(SUM)) || (finer && (fits.includes(MEAN) || fits.includes(DEVIATION)))) return "sure";
  if (standing === "odd" && count > FEWEST) return "named";
  const varied = new Set(Array.from(pairs(), ([value]) => value)).size > 2;
  return count >= FEWEST_UNNAMED && varied ? "doubtful" : undefined;
}

/** A verdict on each line. `numberAt` gives a line's number where it meets one of the `crossing` lines. */
function judge(
  lines: readonly Line[],
  crossing: readonly number[],
  numberAt: (line: number, cross: number) => number | undefined,
): Verdict[] {
  const rated = new Set([...lines.keys()].filter((i) => !at(lines, i).named));
  // However many labels are named like summaries, the work stays bounded.
  let budget = 3 * STATISTICS.length;
  return lines.map((line, i) => {
    const { named, standing } = line;
    if (standing === "pair" || (named ? budget-- <= 0 : i < lines.length - MOST_SUMMARIES)) return undefined;
    function* pairs(): ReturnType<Pairs> {
      const others = [...lines.keys()].filter((other) => other !== i && rated.has(other) && (named || other < i));
      for (const cross of crossing) {
        const value = numberAt(i, cross);
        if (value === undefined) continue;
        yield [
          value,
          others
            .map((other) => numberAt(other, cross))
            .filter((rating) => rating !== undefined)
            .sort((a, b) => a - b),
        ];
      }
    }
    const verdict = named ? judgeNamed(line, named, pairs) : judgeUnnamed(line, pairs);
    if (verdict === undefined) rated.add(i);
    else if (verdict !== "doubtful") rated.delete(i);
    return verdict;
  });
}

/** The rows and columns of a table that hold numbers, before the summaries are taken out. */
interface Block {
  readonly sheet: Sheet;
  readonly header: Row;
  readonly rows: readonly Row[];
  readonly columns: readonly number[];
  readonly rowLabel: (row: Row) => string;
  readonly rowStanding: (index: number) => Standing;
  readonly columnStanding: (index: number) => Standing;
}

/** The rows and columns that hold ratings, with warnings about the others. */
export function withoutSummaries(
  block: Block,
  settings: ReadSettings,
): { rows: Row[]; columns: number[]; warnings: Warning[] } {
  const { sheet, header, rows, columns } = block;
  const line = (label: string, standing: Standing, place: string): Line => ({
    label,
    standing,
    place,
    named: standing === "pair" ? undefined : statisticNamed(label),
  });
  const rowLines = rows.map((row, r) => line(block.rowLabel(row), block.rowStanding(r), String(row.number)));
  const columnLines = columns.map((column, c) =>
    line(header.cells[column] ?? "", block.columnStanding(c), columnName(sheet, column)),
  );
  const numberAt = (r: number, c: number): number | undefined => {
    const number = readCellNumber(at(rows, r).cells[at(columns, c)] ?? "");
    return number !== undefined && settings.gap?.includes(number) ? undefined : number;
  };
  const warnings: Warning[] = [];

  function kept(part: "rows" | "columns", lines: readonly Line[], verdicts: () => Verdict[]): number[] {
    const found = isAsWritten(settings, part) ? [] : verdicts();
    if (!found.some(Boolean)) return [...lines.keys()];
    // In a table that may be ours a name proves nothing, and in one that is, numbers only raise a doubt.
    const [leaving, doubting]: Verdict[][] = isOwn(sheet, header)
      ? [[], ["sure"]]
      : mayBeOwn(header, rows)
        ? [["sure"], ["named"]]
        : [["sure", "named"], ["doubtful"]];
    const [out = [], doubtful = []] = [leaving, doubting].map((among) =>
      lines.filter((_, i) => among?.includes(found[i])),
    );
    warnings.push(...summariesIgnored(part, out, settings), ...possibleSummaries(part, doubtful, out, settings));
    return [...lines.keys()].filter((i) => !out.includes(at(lines, i)));
  }

  const unnamed = [...columnLines.keys()].filter((c) => !at(columnLines, c).named);
  const keptRows = kept("rows", rowLines, () => judge(rowLines, unnamed, numberAt));
  const ratedRows = keptRows.filter((r) => !at(rowLines, r).named);
  const keptColumns = kept("columns", columnLines, () => judge(columnLines, ratedRows, (c, r) => numberAt(r, c)));
  return { rows: keptRows.map((r) => at(rows, r)), columns: keptColumns.map((c) => at(columns, c)), warnings };
}
