// Statistics programs mark a gap with 99, -1 or the like. Where no scale rules such a code out, it would stretch the
// inferred one and flatten every real rating.
import { type Advice, type Warning, withRemedy } from "../../grid/findings.js";
import type { Rating, Scale } from "../../grid/grid.js";
import { listed, msg } from "../../text/message.js";
import type { ReadSettings } from "../read/options.js";
import type { Draft } from "./draft.js";

const USUAL_CODES = new Set([-9999, -999, -99, -9, 77, 88, 97, 98, 99, 999, 9999]);

type Ratings = readonly (readonly Rating[])[];

function gapAdvice(codes: readonly number[], { gap = [] }: ReadSettings): Advice {
  return {
    label: msg("Read {codes} as no rating", { codes: listed(codes) }),
    options: { gap: [...gap, ...codes].join(",") },
  };
}

/** Advice for a rating outside the scale, if it looks more like a code than a typing mistake. */
export function adviceOnOutlier(rating: number, settings: ReadSettings): Advice[] | undefined {
  return USUAL_CODES.has(rating) || [-1, 0, 9].includes(rating) ? [gapAdvice([rating], settings)] : undefined;
}

/** How often each rating occurs, or `undefined` for measurements, which have too many values for one to stand out. */
function tally(ratings: Ratings): Map<number, number> | undefined {
  const counts = new Map<number, number>();
  for (const row of ratings) {
    for (const rating of row) if (rating !== null) counts.set(rating, (counts.get(rating) ?? 0) + 1);
    if (counts.size > 5000) return undefined;
  }
  return counts;
}

/** The usual codes among small ratings. */
function certainCodes(values: readonly number[], count: (values: readonly number[]) => number): number[] {
  const others = values.filter((value) => !USUAL_CODES.has(value));
  if (count(others) < 10 || others.some((value) => Math.abs(value) > 20)) return [];
  // On a scale around zero, -9 is a rating.
  return values.filter((value) => USUAL_CODES.has(value) && !(value === -9 && others.some((other) => other < -2)));
}

/** The outliers among ascending values: negative ones under a positive scale, or one far above the rest. */
function possibleCodes(values: readonly number[]): number[] {
  if (values.length < 3 || !values.every(Number.isInteger)) return [];
  const [negative, rest] = [values.filter((value) => value < 0), values.filter((value) => value >= 0)];
  const [lowest = 0, top = 0, next = 0] = [rest[0], rest.at(-1), rest.at(-2)];
  const aroundZero = negative.includes(-top) || (lowest === 0 && top < 4 && (negative[0] ?? 0) >= -3);
  const below = negative.length <= 2 && rest.length > negative.length && !aroundZero ? negative : [];
  const span = next - (below.length > 0 ? lowest : (values[0] ?? 0));
  const above = rest.length > 1 && (top - next >= Math.max(3, span) || (top === 9 && next <= 7));
  return above ? [...below, top] : below;
}

/** Where an end of the scale is not given, adds a fault for each usual gap code and warns of other values that may be one. */
export function checkGapCodes(
  { where, faults }: Draft,
  ratings: Ratings,
  scale: Partial<Scale>,
  settings: ReadSettings,
): Warning[] {
  const counts = tally(ratings);
  if (!counts) return [];
  const values = [...counts.keys()].sort((a, b) => a - b);
  const count = (some: readonly number[]): number => some.reduce((sum, value) => sum + (counts.get(value) ?? 0), 0);
  const isOpen = (code: number): boolean => (code > 0 ? scale.max : scale.min) === undefined;
  const asRatings: Advice = {
    label: msg("Read it as a rating"),
    options: { min: scale.min ?? values[0] ?? 0, max: scale.max ?? values.at(-1) ?? 1 },
  };

  const certain = certainCodes(values, count).filter(isOpen);
  if (certain.length > 0) {
    const advice = [gapAdvice(certain, settings), asRatings];
    const remedy = msg(
      "If it marks a gap, leave the cell empty or set the option gap; if it is a rating, give the scale with the options min and max.",
    );
    for (const [c, row] of ratings.entries()) {
      for (const [e, rating] of row.entries()) {
        if (rating === null || !certain.includes(rating)) continue;
        const finding = msg("{rating} lies far from the other ratings, and may be a code for a gap.", { rating });
        faults.add(where(c, e), withRemedy(finding, remedy, { advice }));
      }
    }
    return [];
  }
  const possible = possibleCodes(values).filter(isOpen);
  if (possible.length === 0 || 3 * count(possible) > count(values)) return [];
  const finding = msg(
    "{count, plural, one {{ratings} lies} other {{ratings} lie}} apart from the other ratings, and may be a code for a gap. It was read as a rating.",
    { count: possible.length, ratings: listed(possible) },
  );
  const remedy = msg("If it marks a gap, set the option gap; if not, give the scale with the options min and max.");
  const advice = [gapAdvice(possible, settings), asRatings];
  return [{ code: "possible-gap-code", ...withRemedy(finding, remedy, { advice }), subjects: possible.map(String) }];
}
