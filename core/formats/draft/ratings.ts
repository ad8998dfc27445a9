import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Rating, Scale } from "../../grid/grid.js";
import { msg, quote, sentences, type Text } from "../../text/message.js";
import { asWritten, guessed } from "../read/guess.js";
import type { ReadSettings } from "../read/options.js";
import { isCross, isDate, isMissing, isTick, kindOf, numberAsWritten, plainRating, readCellNumber } from "./cells.js";
import type { Draft } from "./draft.js";
import { adviceOnOutlier, checkGapCodes } from "./gap-codes.js";

const GROUPED = /^[+\-−]?[1-9]\d{0,2}([.,])\d{3}$/;

/** Why a cell is not a rating, and what to do. */
function notARating(cell: string, { min, max }: Partial<Scale>): Text {
  // An e-mail address is never quoted, even if it is in a survey's column of ratings.
  const found = cell.includes("@") ? msg("The text here") : quote(cell);
  if (cell.startsWith("=")) {
    return msg("The formula {found} has no stored result. Open the file in a spreadsheet program and save it again.", {
      found,
    });
  }
  if (cell === "P") {
    return msg("{found} is not a rating. If it shows as a tick, that is the font Wingdings 2: replace each P with ✓.", {
      found,
    });
  }
  const finding = isDate(cell)
    ? msg("{found} is a date, which a spreadsheet can make of an entry such as 1.5 or 3-4.", { found })
    : isCross(cell)
      ? msg("{found} is read as a cross only in a grid that has ticks (✓) too.", { found })
      : msg("{found} is not a rating.", { found });
  const remedy =
    min === undefined || max === undefined
      ? msg("Write a number, or leave it empty for a gap.")
      : msg("Write a number from {min} to {max}, or leave it empty for a gap.", { min, max });
  return sentences(finding, remedy);
}

/** An end of the scale that is not given is infinite. */
function outsideScale(cell: string, min: number, max: number): Text {
  const rating = numberAsWritten(cell);
  const finding =
    max === Infinity
      ? msg("The rating {rating} is outside the scale, which starts at {min}.", { rating, min })
      : min === -Infinity
        ? msg("The rating {rating} is outside the scale, which ends at {max}.", { rating, max })
        : msg("The rating {rating} is outside the scale from {min} to {max}.", { rating, min, max });
  return sentences(finding, msg("Correct it, or the scale, or leave it empty for a gap."));
}

/**
 * Finds numbers such as 1,250, whose mark may separate thousands or decimals. It counts as a decimal sign if another
 * number uses it as one, if thousands would lie outside the scale, or if it is a point in a file without decimal commas.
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
        const finding = msg("{cell} could mean {whole} or {decimal}. Write thousands without a mark.", {
          cell: quote(cell),
          whole: numberAsWritten(cell.replace(/[.,]/, "")),
          decimal: rating,
        });
        const remedy = msg("If these are decimals, give the scale with the options min and max.");
        faults.add(where(c, e), withRemedy(finding, remedy, { settings: ["min", "max"] }));
      } else if (rating < min || rating > max) {
        // A formula's result can miss the end of the scale by less than a spreadsheet shows.
        const end = rating < min ? min : max;
        if (Math.abs(rating - end) <= 1e-14 * Math.abs(end)) return end;
        const message = outsideScale(cell, min, max);
        const advice = adviceOnOutlier(rating, settings);
        faults.add(
          where(c, e),
          advice ? withRemedy(message, msg("If it is a code for a gap, set the option gap."), { advice }) : message,
        );
      }
      return rating ?? null;
    }),
  );
}

function ticksRead({ reversed = false }: Draft, { swapPoles }: ReadSettings): Warning {
  const finding = msg(
    "Each tick or TRUE was read as the left pole (0), and each cross or FALSE as the right pole (1). An empty cell, 0 or o was read as “does not apply”.",
  );
  return guessed("ticks-read", finding, [
    { label: msg("A tick means the other pole"), options: { swapPoles: !(swapPoles ?? reversed) } },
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
          msg(
            "{cell} stands among ticks and crosses. Write ✓, ✗, or 0 for “does not apply”; or use numbers throughout.",
            { cell: quote(cell) },
          ),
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
  const finding = msg(
    "The scale runs to 100, but no rating is above 1. If the cells show percentages, 25% is stored as 0.25.",
  );
  const advice = [{ label: msg("End the scale at 1"), options: { max: 1 } }];
  return [{ code: "scale-unused", ...withRemedy(finding, msg("Then set the option max to 1."), { advice }) }];
}

export function labelsDropped(cell: string, rating: string, settings: ReadSettings): Warning {
  const finding = msg("Ratings with words were read as their numbers, such as {cell} as {rating}.", {
    cell: quote(cell),
    rating: numberAsWritten(rating),
  });
  return guessed(
    "ratings-labelled",
    finding,
    [asWritten(msg("Show me these cells as faults"), settings, "ratings")],
    [cell, rating],
  );
}

/** The cells without the words in their ratings, and with the user's gap codes replaced by empty cells. */
function plainCells({ cells }: Draft, settings: ReadSettings, warnings: Warning[]): Draft["cells"] {
  const { gap } = settings;
  const hasWords = (cell: string): boolean => cell.length > 3 && kindOf(cell) === "word";
  if (!gap && !cells.some((row) => row.some(hasWords))) return cells;
  let warned = warnings.some(({ code }) => code === "ratings-labelled");
  return cells.map((row) =>
    row.map((cell) => {
      const plain = (hasWords(cell) && plainRating(cell, settings)) || cell;
      const number = readCellNumber(plain);
      if (!warned && plain !== cell && number !== undefined) {
        warnings.push(labelsDropped(cell, plain, settings));
        warned = true;
      }
      return number !== undefined && gap?.includes(number) ? "" : plain;
    }),
  );
}

/** Reads the cells of a draft as ratings, and adds a fault for each one that is not a rating or lies outside the scale. */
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
  // A stray TRUE among numbers is quoted as it was written.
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
