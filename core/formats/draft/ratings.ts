import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Rating, Scale } from "../../grid/grid.js";
import { quote } from "../../grid/wording.js";
import { asWritten, guessed } from "../read/guess.js";
import type { ReadSettings } from "../read/options.js";
import { isCross, isDate, isMissing, isTick, kindOf, plainRating, readCellNumber } from "./cells.js";
import type { Draft } from "./draft.js";
import { adviceOnOutlier, checkGapCodes } from "./gap-codes.js";

const GROUPED = /^[+\-−]?[1-9]\d{0,2}([.,])\d{3}$/;

function scaleWords({ min, max }: Partial<Scale>): string {
  return min === undefined || max === undefined ? "" : ` from ${min} to ${max}`;
}

/** Why a cell is no rating, and what to do. */
function notARating(cell: string, scale: Partial<Scale>): string {
  // An address in a survey's column of ratings is still not to be passed on.
  const found = cell.includes("@") ? "The text here" : quote(cell);
  const remedy = `Write a number${scaleWords(scale)}, or leave it empty for a gap.`;
  if (cell.startsWith("=")) {
    return `The formula ${found} has no stored result. Open the file in a spreadsheet program and save it again.`;
  }
  if (isDate(cell)) return `${found} is a date, which a spreadsheet can make of an entry such as 1.5 or 3-4. ${remedy}`;
  if (cell === "P")
    return `${found} is not a rating. If it shows as a tick, that is the font Wingdings 2: replace each P with ✓.`;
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

function readNumbers({ cells, where, faults }: Draft, scale: Partial<Scale>, settings: ReadSettings): Rating[][] {
  const { min = -Infinity, max = Infinity } = scale;
  const isDoubtful = doubtfulNumbers(cells, scale);
  return cells.map((row, c) =>
    row.map((cell, e) => {
      const rating = readCellNumber(cell);
      if (rating === undefined) {
        if (!isMissing(cell)) faults.add(where(c, e), notARating(cell, scale));
      } else if (isDoubtful(cell)) {
        const finding = `${quote(cell)} could mean ${cell.replace(/[.,]/, "")} or ${rating}. Write thousands without a mark.`;
        const remedy = "If these are decimals, give the scale with the options min and max.";
        faults.add(where(c, e), withRemedy(finding, remedy, { settings: ["min", "max"] }));
      } else if (rating < min || rating > max) {
        // A formula's result can miss the end of the scale by less than a spreadsheet shows.
        const end = rating < min ? min : max;
        if (Math.abs(rating - end) <= 1e-14 * Math.abs(end)) return end;
        const range = scaleWords(scale) || (rating < min ? `, which starts at ${min}` : `, which ends at ${max}`);
        const message = `The rating ${cell} is outside the scale${range}. Correct it, or the scale, or leave it empty for a gap.`;
        const advice = adviceOnOutlier(rating, settings);
        faults.add(
          where(c, e),
          advice ? withRemedy(message, "If it is a code for a gap, set the option gap.", { advice }) : message,
        );
      }
      return rating ?? null;
    }),
  );
}

function ticksRead({ reversed = false }: Draft, { swapPoles }: ReadSettings): Warning {
  const finding =
    "Each tick or TRUE was read as the left pole (0), and each cross or FALSE as the right pole (1). An empty cell, 0 or o was read as “does not apply”.";
  return guessed("ticks-read", finding, [
    { label: "A tick means the other pole", options: { swapPoles: !(swapPoles ?? reversed) } },
  ]);
}

function readTicks({ cells, where, faults }: Draft): Rating[][] {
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
  const finding =
    "The scale runs to 100, but no rating is above 1. If the cells show percentages, 25% is stored as 0.25.";
  const advice = [{ label: "End the scale at 1", options: { max: 1 } }];
  return [{ code: "scale-unused", ...withRemedy(finding, "Then set the option max to 1.", { advice }) }];
}

export function labelsDropped(cell: string, rating: string, settings: ReadSettings): Warning {
  const finding = `Ratings with words were read as their numbers, such as ${quote(cell)} as ${rating}.`;
  return guessed(
    "ratings-labelled",
    finding,
    [asWritten("Show me these cells as faults", settings, "ratings")],
    [cell, rating],
  );
}

/** The cells with each rating that has words written plainly, and each of the user's codes for a gap made empty. */
function plainCells({ cells }: Draft, settings: ReadSettings, warnings: Warning[]): Draft["cells"] {
  const { gap } = settings;
  const hasWords = (cell: string): boolean => cell.length > 3 && kindOf(cell) === "word";
  if (!gap && !cells.some((row) => row.some(hasWords))) return cells;
  let told = warnings.some(({ code }) => code === "ratings-labelled");
  return cells.map((row) =>
    row.map((cell) => {
      const plain = (hasWords(cell) && plainRating(cell, settings)) || cell;
      const number = readCellNumber(plain);
      if (!told && plain !== cell && number !== undefined) {
        warnings.push(labelsDropped(cell, plain, settings));
        told = true;
      }
      return number !== undefined && gap?.includes(number) ? "" : plain;
    }),
  );
}

/** Reads the cells of a draft as ratings, and adds a fault for each that is none or lies outside the scale. */
export function readRatings(
  written: Draft,
  scale: Partial<Scale>,
  settings: ReadSettings,
  warnings: Warning[],
): { ratings: Rating[][]; ticks: boolean } {
  const draft = { ...written, cells: plainCells(written, settings, warnings) };
  if (hasTicks(draft.cells)) {
    warnings.push(ticksRead(draft, settings));
    return { ratings: readTicks(draft), ticks: true };
  }
  // A stray TRUE among numbers is named as it was written.
  const cells =
    draft.cells === written.cells
      ? draft.cells
      : draft.cells.map((row, c) =>
          row.map((cell, e) => (/^[✓✗]$/.test(cell) ? (written.cells[c]?.[e] ?? cell) : cell)),
        );
  const ratings = readNumbers({ ...draft, cells }, scale, settings);
  if (scale.min === undefined || scale.max === undefined)
    warnings.push(...checkGapCodes(draft, ratings, scale, settings));
  warnings.push(...percentagesStored(ratings, scale));
  return { ratings, ticks: false };
}
