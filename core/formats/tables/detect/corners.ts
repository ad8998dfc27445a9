// What the cells over the two columns of poles say: the ends of the scale, and which side is preferred.
import type { Warning } from "../../../grid/findings.js";
import type { Preferred } from "../../../grid/grid.js";
import type { Place } from "../../../grid/place.js";
import { listed, msg, quote } from "../../../text/message.js";
import { isCross, isNumber, isTick, keyword, readCellNumber } from "../../draft/cells.js";
import type { Draft } from "../../draft/draft.js";
import { asWritten, guessed, isAsWritten } from "../../read/guess.js";
import type { ReadSettings } from "../../read/options.js";

const LEFT_POLE =
  /^(left|emergent|similar|explicit|pole?[1a]?$|constructs?$|links|linker|konstrukt|p[oô]l[eo](gauche|izq|sin|[eé]merg))/;
const RIGHT_POLE =
  /^((right(hand)?|contrast(ing)?|implicit|opposite|difference)(poles?|constructs?|side)?|pole?[2b]|rechts|rechterpool|(rechter|gegen|kontrast)pol|p[oô]l[eo](droit|derecho|destro|opp?(osé|uesto|osto)|impl.*))$/;
const NUMBERING = /^(|#|no|nr|n°|id|number|item|row|sort|triad)$/;
const LIKED =
  "(prefer+(ed|id[oa]|ito)|préféré|desir(ed|able)|positi(ve?r?|f|vo)|liked|favou?red|bevorzugt(er)?|erwünscht(er)?|voorkeurs?)";
const POLE = "(p[oô]o?l[eo]?s?|side|end)?";
const PREFERRED = new RegExp(`^(left|right)?${POLE}(more|most)?${LIKED}${POLE}$`);
const NOT_PREFERRED = new RegExp(
  `^(left|right)?${POLE}((no[nt]?|un|dis|less|least|nicht|niet)${LIKED}|negati(ve?r?|f|vo)|rejected|abgelehnt(er)?)${POLE}$`,
);

const NUMBER = String.raw`[+\-−–]?\d{1,3}(?:[.,]\d+)?`;
/** The ways to set a number off from words: in brackets, perhaps as a range; before them; after a sign. */
const SET_OFF = [
  new RegExp(String.raw`[(\[（][\p{L}\s=:]*(${NUMBER})(?:\s*[-–]\s*(\d{1,3}))?[\p{L}\s=:]*[)\]）]`, "u"),
  new RegExp(String.raw`^(${NUMBER})(?=\s|[=:]|[-–]\D)`),
  new RegExp(String.raw`(?:[=:]|\s[-–]\s)\s*(${NUMBER})$`),
];
const TRAILING = new RegExp(String.raw`\s(${NUMBER})$`);
const MARKS = /[✓✔☑✅✗✘✕✖☒❌=←→<>+]|\uFE0F/gu;

/** The numbers that a corner gives among its words: one, the two of a range, or none. */
function numbersAmongWords(cell: string, patterns: readonly RegExp[] = [...SET_OFF, TRAILING]): number[] {
  if (cell.length > 80 || !/\d/.test(cell)) return [];
  const bare = cell.replace(/[←→]|<-+|-+>/g, "").trim();
  if (isNumber(bare)) return [readCellNumber(bare) ?? 0];
  const found = patterns.map((pattern) => pattern.exec(bare)).find(Boolean);
  return found?.slice(1).flatMap((part) => readCellNumber(part ?? "") ?? []) ?? [];
}

/** A corner's words as a keyword, without its number and its tick or cross. */
function wording(cell: string): string {
  if (cell.length > 80) return "…";
  const pattern = /\d/.test(cell) ? SET_OFF.find((each) => each.test(cell)) : undefined;
  return (
    keyword((pattern ? cell.replace(pattern, "") : cell).replace(MARKS, "").replace(/\s[–—]\s/, "")) ||
    (cell.length > 40 ? "…" : "")
  );
}

/** Whether a corner calls its pole the preferred one, the other one, or says neither. */
export function liking(cell: string): boolean | undefined {
  const words = wording(cell);
  return PREFERRED.test(words) ? true : NOT_PREFERRED.test(words) ? false : undefined;
}

export function namesNumbering(cell: string): boolean {
  return NUMBERING.test(keyword(cell));
}

/** Whether a header cell is one that stands over the left poles, and so names no element. */
export function isCorner(cell: string): boolean {
  return isNumber(cell) || namesNumbering(cell) || LEFT_POLE.test(wording(cell)) || liking(cell) !== undefined;
}

/** Whether the header says that a column holds the right poles. */
export function namesRightPole(cell: string): boolean {
  return RIGHT_POLE.test(wording(cell));
}

/** Whether a cell is a number, or has one that is set off from its words. */
export function hasScaleEnd(cell: string): boolean {
  return isNumber(cell) || numbersAmongWords(cell, SET_OFF).length > 0;
}

/** Whether a header cell may stand over either column of poles. */
export function isEitherCorner(cell: string): boolean {
  return isCorner(cell) || namesRightPole(cell) || hasScaleEnd(cell);
}

type Pair<Item> = readonly [left: Item, right: Item];

/** The numbers that stand for the left and the right pole, where the corners give them among words. */
function endsAmongWords(corners: Pair<string>, cells: Draft["cells"]): Pair<number | undefined> | undefined {
  const [left = [], right = []] = corners.map((corner) => numbersAmongWords(corner));
  if (left.length + right.length === 0) return undefined;
  const ratings = new Set(cells.flat().flatMap((cell) => readCellNumber(cell) ?? []));
  const [low, high] = [Math.min(...left, ...right), Math.max(...left, ...right)];
  const fits = (min: number, max: number): boolean => [...ratings].every((rating) => rating >= min && rating <= max);
  if (left.length > 0 && right.length > 0) {
    // "Pole 1" and "Pole 2" only number the poles.
    if (low === high || (high - low === 1 && !fits(low, high))) return undefined;
    return Math.min(...left) === low ? [low, high] : [high, low];
  }
  // A number in one corner alone may be anything, such as an age, unless the corner names a pole.
  const corner = corners[left.length > 0 ? 0 : 1];
  if (low < high || !hasScaleEnd(corner) || !(isCorner(corner) || namesRightPole(corner))) return undefined;
  const [isLowest, isHighest] = [fits(low, Infinity), fits(-Infinity, low)];
  if (isLowest === isHighest) return undefined;
  const other = isLowest ? Infinity : -Infinity;
  return left.length > 0 ? [low, other] : [other, low];
}

function preferredSide([left, right]: Pair<string>): Preferred {
  const [onLeft, onRight] = [liking(left), liking(right)];
  if (onLeft === onRight) return null;
  return onLeft === true || onRight === false ? "left" : "right";
}

/** Whether the corners put the cross on the left and the tick on the right, in a grid of ticks and crosses. */
function ticksOnRight([left, right]: Pair<string>, cells: Draft["cells"]): boolean {
  const has = (corner: string, test: (cell: string) => boolean): boolean =>
    test(corner) || (corner.match(MARKS) ?? []).some(test);
  return has(left, isCross) && has(right, isTick) && cells.some((row) => row.some(isTick));
}

/** A draft with what its corners say. `where` is the place of the left one. */
export function withCorners(draft: Draft, corners: Pair<string>, where: Place, settings: ReadSettings): Draft {
  const bare: Pair<number | undefined> = [readCellNumber(corners[0]), readCellNumber(corners[1])];
  const worded = corners.some((corner) => corner !== "" && !isNumber(corner));
  const amongWords = worded ? endsAmongWords(corners, draft.cells) : undefined;
  const [left, right] = amongWords ?? bare;
  const reversed =
    left !== undefined && right !== undefined ? left > right : worded && ticksOnRight(corners, draft.cells);
  const ends = amongWords && isAsWritten(settings, "scale") ? [] : reversed ? [right, left] : [left, right];
  const [min, max] = ends.map((end) => (Number.isFinite(end) ? end : undefined));

  const warnings: Warning[] = [];
  const headings = listed(corners.filter(Boolean).map(quote));
  if (
    amongWords &&
    min !== undefined &&
    max !== undefined &&
    (settings.min === undefined || settings.max === undefined)
  ) {
    const advice = [asWritten(msg("Take the scale from the ratings"), settings, "scale")];
    const finding = msg("The scale, {min} to {max}, was taken from the headings {headings}.", { min, max, headings });
    warnings.push({ ...guessed("scale-from-corners", finding, advice), settings: ["min", "max"] });
  }
  const unstated =
    worded && !isAsWritten(settings, "preferred") && draft.constructs.every(({ preferred }) => preferred === null);
  const preferred = unstated ? preferredSide(corners) : null;
  if (preferred) {
    const heading = corners[preferred === "left" ? 0 : 1];
    const finding = msg(
      "Going by the headings {headings}, the pole on the {onLeft, select, true {left} other {right}} of the table was read as the preferred one of each construct.",
      { headings, onLeft: preferred === "left" },
    );
    warnings.push(
      guessed(
        "preferred-from-corners",
        finding,
        [asWritten(msg("Mark no pole as preferred"), settings, "preferred")],
        [heading],
      ),
    );
  }
  return {
    ...draft,
    scale: { min, max, where },
    reversed,
    constructs: preferred ? draft.constructs.map((construct) => ({ ...construct, preferred })) : draft.constructs,
    warnings: [...(draft.warnings ?? []), ...warnings],
  };
}
