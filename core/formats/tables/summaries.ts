// Tells the sums and means that a spreadsheet's author adds beside the ratings from the ratings themselves.
import { keyword, readCellNumber } from "../cells.js";

const SUMMARY =
  /^((row|column|grand)?(totals?|sums?|means?|averages?|avg|medians?)|sd|std(d?ev)?|standarddeviation|summe|gesamt|mittelwert|durchschnitt|somme|moyenne|écarttype|suma|promedio|totale|totaal|gemiddelde|[øσ∑])$/;

/** How many rows or columns at the end of a table may be summaries. */
export const MOST_SUMMARIES = 4;

/** Fewer numbers than this add up by chance too often. */
const FEWEST = 3;

/** Whether a label is one that a row or column of sums or means has. */
export function namesSummary(label: string): boolean {
  return SUMMARY.test(keyword(label));
}

/** Whether such a label is also a usual pole or element. */
function isEverydayWord(label: string): boolean {
  return /^(mean|average)$/.test(keyword(label));
}

function hasFractions(cells: readonly string[]): boolean {
  return cells.some((cell) => !Number.isInteger(readCellNumber(cell) ?? 0));
}

function decimals(number: number): number {
  return String(number).split(".")[1]?.length ?? 0;
}

/**
 * Whether each cell is the sum, or each the mean, of the ratings that `ratingsOf` gives for it. That finds a summary
 * in any language. Sums must outgrow the ratings and means be finer than them, or ratings that agree would pass.
 */
export function addsUp(cells: readonly string[], ratingsOf: (index: number) => readonly string[]): boolean {
  let [sums, means, checked] = [true, true, 0];
  let [highestCell, highestRating, finestCell, finestRating] = [-Infinity, -Infinity, 0, 0];
  for (const [index, cell] of cells.entries()) {
    const value = readCellNumber(cell);
    if (value === undefined) continue;
    const ratings = ratingsOf(index).flatMap((rating) => readCellNumber(rating) ?? []);
    const sum = ratings.reduce((total, rating) => total + rating, 0);
    sums &&= Math.abs(value - sum) < 1e-9;
    means &&= Math.abs(value - sum / ratings.length) <= 0.5 * 10 ** -Math.max(1, decimals(value)) + 1e-9;
    if (!sums && !means) return false;
    if (ratings.length >= FEWEST) checked++;
    highestCell = Math.max(highestCell, value);
    finestCell = Math.max(finestCell, decimals(value));
    for (const rating of ratings) {
      highestRating = Math.max(highestRating, rating);
      finestRating = Math.max(finestRating, decimals(rating));
    }
  }
  return checked >= FEWEST && ((sums && highestCell > highestRating) || (means && finestCell > finestRating));
}

/** Whether the last row or column of a table is a summary: by its numbers, or by a name that leaves no doubt. */
export function isSummary(
  label: string,
  cells: readonly string[],
  ratingsOf: (index: number) => readonly string[],
): boolean {
  return (namesSummary(label) && (!isEverydayWord(label) || hasFractions(cells))) || addsUp(cells, ratingsOf);
}

/** Whether cells count up from 1. */
export function countsUp(cells: readonly string[]): boolean {
  return cells.length >= FEWEST && cells.every((cell, i) => readCellNumber(cell) === i + 1);
}
