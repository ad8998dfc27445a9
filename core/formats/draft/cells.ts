// What the text of one cell, or one field of a line, can mean.

import type { Faults } from "../../grid/faults.js";
import type { Preferred } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import type { Place } from "../../grid/place.js";
import { msg, quote } from "../../text/message.js";
import { isAsWritten } from "../read/guess.js";
import type { ReadSettings } from "../read/options.js";

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
// After the number sign come Excel's #N/A in several languages, and what SPSS exports for a missing value.
const MISSING = /^(|n\/?a|n\.a\.?|<na>|nan|#(n\/[abd]|nv|н\/д|null!)|--|[?.\-–—−])$/i;
// ü and û are how a tick and a cross in the font Wingdings are stored.
const TICK = /^[✓✔☑✅√ü\uF0FC]\uFE0F?$/u;
const CROSS = /^[✗✘✕✖×☒❌xXû\uF0FB]\uFE0F?$/u;

// What spreadsheets call the two states of a checkbox in several languages.
const TRUE = /^(true|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|sann|sand|tosi|prawda|pravda|igaz|истина)$/i;
const FALSE = /^(false|falsch|faux|falso|onwaar|falskt?|usann|epätosi|fałsz|nepravda|hamis|ложь)$/i;
// "1 - not at all" and "1 (never)", or "never (1)" and "never = 1". The words must hold no second number.
const LABELLED =
  /^([+\-−]?\d{1,3})(?:\s*[-–—=:.)(]\s*|\s+)\p{L}\D*$|^\p{L}[^\d(]*(?:\(([+\-−]?\d{1,3})\)|(?:[=:\n]|\s[-–]\s)\s*([+\-−]?\d{1,3}))$/u;
const DATE =
  /^\d{4}-\d\d-\d\d|^\d\d?[-./ ]+(jan|f[eé][bv]|m[aä]r|mrz|a[pvb]r|ma[iy]|ju[nli]|au?g|aoû|sep|o[ck]t|nov|d[eéi][cz]|ene)\p{L}?\.?$|^\d\d?[-./ ]+\p{L}{3,4}[-./ ]+\d|^\d\d?[./]\d\d?[./]\d{2,4}$/iu;

/** Converts East Asian, Arabic and Persian digits and signs to ASCII, and removes the marks of right-to-left text. */
function westernDigits(cell: string): string {
  return cell
    .replace(/[！-９]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u061C\u200B\u200E\u200F\u202A-\u202E]/g, "")
    .replace("٫", ".")
    .replace(/^[−–]/, "-");
}

/** The number in a cell, with a point or a comma for its decimals and perhaps a per cent sign, or `undefined`. */
export function readCellNumber(cell: string): number | undefined {
  if (cell.length === 1) {
    const digit = cell.charCodeAt(0) - 48;
    if (digit < 128) return digit >= 0 && digit <= 9 ? digit : undefined;
  }
  if (cell.length > 40) return undefined;
  const typed = /[^ -ÿ]/.test(cell) ? westernDigits(cell) : cell;
  const plain = typed.endsWith("%") ? typed.slice(0, -1).trimEnd() : typed;
  if (!NUMBER.test(plain)) return undefined;
  // Adding zero turns −0 into 0.
  const number = Number(plain.replace(",", ".")) + 0;
  return Number.isFinite(number) ? number : undefined;
}

/** A numeric cell for a message. A plainly written one becomes a number, which stays visible when names are hidden. */
export function numberAsWritten(cell: string): number | string {
  const number = readCellNumber(cell);
  return number !== undefined && String(number) === cell ? number : cell;
}

export function isNumber(cell: string): boolean {
  return readCellNumber(cell) !== undefined;
}

/** Whether a cell is empty or marks a gap. */
export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

export function isTick(cell: string): boolean {
  return TICK.test(cell);
}

export function isCross(cell: string): boolean {
  return CROSS.test(cell);
}

export function isDate(cell: string): boolean {
  return DATE.test(cell);
}

/** The plain form of a rating with words: 1 for "1 - not at all", and a tick or a cross for TRUE or FALSE. */
export function plainRating(cell: string, settings: ReadSettings): string | undefined {
  if (cell.length > 100 || isAsWritten(settings, "ratings")) return undefined;
  if (TRUE.test(cell)) return "✓";
  if (FALSE.test(cell)) return "✗";
  return isDate(cell) ? undefined : LABELLED.exec(cell)?.slice(1).find(Boolean);
}

/** What a cell looks like, before its place in the table is known. */
export function kindOf(cell: string): "empty" | "rating" | "gap" | "word" {
  if (cell === "") return "empty";
  if (isNumber(cell)) return "rating";
  if (isMissing(cell)) return "gap";
  return isTick(cell) || isCross(cell) ? "rating" : "word";
}

/** A header in lower case without its spaces and punctuation, so that `Left Pole` is `left_pole`. */
export function keyword(cell: string): string {
  return cell.length > 40
    ? ""
    : cell
        .normalize("NFKC")
        .toLowerCase()
        .replace(/[\s_.:?()-]+/g, "");
}

const SIDES = { leftpole: "left", rightpole: "right", none: "none", neither: "none", both: "both" } as const;

/** The side that a cell names, in full or abbreviated as R allows. */
export function sideNamed(cell: string): Preferred {
  const word = keyword(cell);
  return (word !== "" && Object.entries(SIDES).find(([name]) => name.startsWith(word))?.[1]) || null;
}

/** The preferred pole in a cell: a side, or one of the two `poles` itself. OpenRepGrid.ic writes 0 and 1 for the sides. */
export function readPreferred(cell: string, poles: readonly string[], where: Place, faults: Faults): Preferred {
  if (isMissing(cell)) return null;
  const number = readCellNumber(cell);
  if (number === 0 || number === 1) return number === 0 ? "left" : "right";
  const side = sideNamed(cell);
  if (side && side === cell.toLowerCase()) return side;
  // If a pole is called "no", the cell means that pole and is not short for "none".
  const [isLeft, isRight] = poles.map((pole) => pole.toLowerCase() === cell.toLowerCase());
  if (isLeft !== isRight) return isLeft ? "left" : "right";
  if (side) return side;
  faults.add(
    where,
    msg(
      "{cell} is not a preferred pole. Write left, right, none or both (or 0 for left and 1 for right), or leave it empty.",
      { cell: quote(cell) },
    ),
  );
  return null;
}

/**
 * The two poles of a construct written as one label, or `undefined` if it has none of the separators. One with spaces
 * around it wins, so that "up at 6:30 : sleeps in" and "self-assured - shy" split at the right place.
 */
export function splitPoles(label: string, separators: readonly string[]): readonly [string, string] | undefined {
  // A longer label is refused later, wherever it is split.
  const padded = ` ${label.slice(0, 5 * LIMITS.labelLength).replace(/\s/g, " ")} `;
  for (const [before, after] of [
    [" ", " "],
    ["", " "],
    [" ", ""],
    ["", ""],
  ] as const) {
    for (const separator of separators) {
      // The padding counts as a space only for a separator that stands alone at one end, as in "warm :".
      const alone = before !== "" && after !== "";
      const found = (alone ? padded : padded.slice(1, -1)).indexOf(before + separator + after);
      if (found < 0) continue;
      const start = alone ? found : found + before.length;
      return [label.slice(0, start).trim(), label.slice(start + separator.length).trim()];
    }
  }
  return undefined;
}
