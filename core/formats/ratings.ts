import { quote, type Warning } from "../grid/errors.js";
import type { Rating, Scale } from "../grid/grid.js";
import { isCross, isMissing, isTick, readCellNumber } from "./cells.js";
import type { Draft } from "./draft.js";

const GROUPED = /^[+\-−]?[1-9]\d{0,2}([.,])\d{3}$/;
const GAP_CODES = new Set([-9999, -999, -99, -9, 77, 88, 97, 98, 99, 999, 9999]);
const DATE = /^\d{4}-\d\d-\d\d|^\d\d?[-./ ]+[a-zä]{3,4}\b|^\d\d?[./]\d\d?[./]\d{2,4}$/i;

function scaleWords({ min, max }: Partial<Scale>): string {
  return min === undefined || max === undefined ? "" : ` from ${min} to ${max}`;
}

/** Why a cell is no rating, and what to do. */
function notARating(cell: string, scale: Partial<Scale>): string {
  const found = quote(cell);
  const remedy = `Write a number${scaleWords(scale)}, or leave it empty for a gap.`;
  if (cell.startsWith("=")) {
    return `The formula ${found} has no stored result. Open the file in a spreadsheet program and save it again.`;
  }
  if (DATE.test(cell))
    return `${found} is a date, which a spreadsheet can make of an entry such as 1.5 or 3-4. ${remedy}`;
  if (cell === "P")
    return `${found} is not a rating. If it shows as a tick, that is the font Wingdings 2: replace each P with ✓.`;
  if (/^(true|false|wahr|falsch|vrai|faux)$/i.test(cell))
    return `${found} does not say which pole applies. Replace it throughout: with 0 for the left pole, or 1 for the right.`;
  if (isCross(cell)) return `${found} is read as a cross only in a grid that has ticks (✓) too. ${remedy}`;
  return `${found} is not a rating. ${remedy}`;
}

/**
 * Finds numbers such as 1,250, whose mark may part thousands or decimals. It is taken for decimals if another number
 * shows that it is, if the scale leaves no room for thousands, or if it is a point in a file without decimal commas.
 */
export function doubtfulNumbers(
  cells: Draft["cells"],
  { min = -Infinity, max = Infinity }: Partial<Scale>,
): (cell: string) => boolean {
  let decimalMarks: Set<string | undefined> | undefined;
  return (cell) => {
    const mark = cell.length > 4 ? GROUPED.exec(cell)?.[1] : undefined;
    if (!mark) return false;
    const thousands = readCellNumber(cell.replace(mark, "")) ?? 0;
    if (thousands < min || thousands > max) return false;
    decimalMarks ??= new Set(
      cells.flat().map((other) => (GROUPED.test(other) ? undefined : /\d([.,])\d/.exec(other)?.[1])),
    );
    return !decimalMarks.has(mark) && (mark === "," || decimalMarks.has(","));
  };
}

/**
 * Statistics programs mark a gap with 99 or the like. Where no scale rules such a code out, it would stretch the
 * inferred one and flatten every real rating.
 */
function faultGapCodes({ where, faults }: Draft, ratings: readonly (readonly Rating[])[], scale: Partial<Scale>): void {
  const isCode = (rating: Rating): boolean => rating !== null && GAP_CODES.has(rating);
  if (!ratings.some((row) => row.some(isCode))) return;
  const others = ratings.flat().filter((rating) => rating !== null && !isCode(rating));
  if (others.length < 10 || others.some((rating) => Math.abs(rating ?? 0) > 20)) return;
  const signed = others.some((rating) => (rating ?? 0) < 0);
  for (const [c, row] of ratings.entries()) {
    for (const [e, rating] of row.entries()) {
      if (rating === null || !isCode(rating) || (rating > 0 ? scale.max : scale.min) !== undefined) continue;
      if (rating === -9 && signed) continue;
      faults.add(
        where(c, e),
        `${rating} lies far from the other ratings. If it marks a gap, leave the cell empty; if it is a rating, give the scale with the options min and max.`,
      );
    }
  }
}

function readNumbers({ cells, where, faults }: Draft, scale: Partial<Scale>): Rating[][] {
  const { min = -Infinity, max = Infinity } = scale;
  const isDoubtful = doubtfulNumbers(cells, scale);
  return cells.map((row, c) =>
    row.map((cell, e) => {
      const rating = readCellNumber(cell);
      if (rating === undefined) {
        if (!isMissing(cell)) faults.add(where(c, e), notARating(cell, scale));
      } else if (isDoubtful(cell)) {
        faults.add(
          where(c, e),
          `${quote(cell)} could mean ${cell.replace(/[.,]/, "")} or ${rating}. Write thousands without a mark; if these are decimals, give the scale with the options min and max.`,
        );
      } else if (rating < min || rating > max) {
        // A formula's result can miss the end of the scale by less than a spreadsheet shows.
        const end = rating < min ? min : max;
        if (Math.abs(rating - end) <= 1e-14 * Math.abs(end)) return end;
        const range = scaleWords(scale) || (rating < min ? `, which starts at ${min}` : `, which ends at ${max}`);
        faults.add(
          where(c, e),
          `The rating ${cell} is outside the scale${range}. Correct it, or the scale, or leave it empty for a gap.`,
        );
      }
      return rating ?? null;
    }),
  );
}

function readTicks({ cells, where, faults }: Draft, warnings: Warning[]): Rating[][] {
  warnings.push({
    code: "ticks-read",
    message:
      "Each tick was read as the left pole (0) and each cross as the right pole (1). An empty cell, 0 or o was read as “does not apply”. If you meant something else, write numbers in their place.",
  });
  return cells.map((row, c) =>
    row.map((cell, e) => {
      if (isTick(cell)) return 0;
      if (isCross(cell)) return 1;
      if (!isMissing(cell) && !/^[0o]$/i.test(cell)) {
        faults.add(
          where(c, e),
          `${quote(cell)} stands among ticks and crosses. Write ✓, ✗, or 0 for “does not apply”; or use numbers throughout.`,
        );
      }
      return null;
    }),
  );
}

/** Whether a grid is one of ticks and crosses, rather than one of numbers with a stray tick. */
function hasTicks(cells: Draft["cells"]): boolean {
  let [ticks, crosses, numbers] = [0, 0, 0];
  for (const row of cells) {
    for (const cell of row) {
      const number = readCellNumber(cell);
      if (number !== undefined) numbers += number === 0 ? 0 : 1;
      else if (isTick(cell)) ticks++;
      else if (isCross(cell)) crosses++;
    }
  }
  return ticks > 0 && ticks + crosses >= numbers;
}

/** A spreadsheet stores 25% as 0.25, which on a scale up to 100 would put every rating at the left pole. */
function percentagesStored(ratings: readonly (readonly Rating[])[], { max }: Partial<Scale>): Warning[] {
  if (max !== 100 || ratings.some((row) => row.some((rating) => Math.abs(rating ?? 0) > 1))) return [];
  if (ratings.every((row) => row.every((rating) => Number.isInteger(rating ?? 0)))) return [];
  const message =
    "The scale runs to 100, but no rating is above 1. If the cells show percentages, 25% is stored as 0.25: set the option max to 1.";
  return [{ code: "scale-unused", message }];
}

/** Reads the cells of a draft as ratings, and adds a fault for each that is none or lies outside the scale. */
export function readRatings(
  draft: Draft,
  scale: Partial<Scale>,
  warnings: Warning[],
): { ratings: Rating[][]; ticks: boolean } {
  const ticks = hasTicks(draft.cells);
  const ratings = ticks ? readTicks(draft, warnings) : readNumbers(draft, scale);
  if (scale.min === undefined || scale.max === undefined) faultGapCodes(draft, ratings, scale);
  warnings.push(...percentagesStored(ratings, scale));
  return { ratings, ticks };
}
