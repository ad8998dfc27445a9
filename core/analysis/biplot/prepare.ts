import { at } from "../../grid/at.js";
import { badOption } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import { type Grid, midpoint } from "../../grid/grid.js";
import { refuseBeyond } from "../../options/resolve.js";
import { listed, msg } from "../../text/message.js";
import { fillGaps } from "./fill-gaps.js";
import type { Center, DecompositionSettings, Normalization } from "./options.js";

export type NumberRows = readonly (readonly number[])[];

/** How a construct's prepared values turn back into ratings: rating = origin + unit × value. */
export interface Calibration {
  readonly origin: number;
  readonly unit: number;
}

/** The ratings as they are decomposed. */
export interface Prepared {
  /** Filled, centred and normalised: a row for each construct, a column for each element, passive ones too. */
  readonly matrix: NumberRows;
  /** The same with the active columns only. */
  readonly activeMatrix: NumberRows;
  /** The numbers of the passive elements. */
  readonly passive: readonly number[];
  /** `null` when elements were centred or normalised, since a value then stands for another rating in each column. */
  readonly calibration: readonly Calibration[] | null;
  readonly warnings: readonly Warning[];
}

type Preparation = Pick<DecompositionSettings, "missing" | "normalize" | "active" | "passive"> & {
  readonly center: Center;
};

/** Subtracting a mean from decimals leaves rounding errors of about 1e-16 of their size, which must not count as variation. */
const ROUNDING = 1e-13;

/** Smaller values count as 0, so that no power of one underflows. */
const SMALLEST = 1e-30;

function average(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total / values.length;
}

/** The sample standard deviation, or 0 if it is no more than `noise`. */
function spread(values: readonly number[], noise: number): number {
  const middle = average(values);
  let squares = 0;
  for (const value of values) squares += (value - middle) ** 2;
  const deviation = Math.sqrt(squares / Math.max(1, values.length - 1));
  return deviation > noise ? deviation : 0;
}

function columnsOf(rows: NumberRows): number[][] {
  return at(rows, 0).map((_, j) => rows.map((row) => row[j] ?? 0));
}

function constantWarnings(
  noun: "construct" | "element",
  spreads: readonly number[],
  normalize: Normalization,
): Warning[] {
  const numbers = spreads.flatMap((deviation, i) => (deviation === 0 ? [i + 1] : []));
  if (numbers.length === 0) return [];
  const count = numbers.length;
  // Elements are checked only when they are normalised.
  const message =
    noun === "element"
      ? msg(
          "The values of {count, plural, one {element {numbers}} other {elements {numbers}}} do not vary, so they could not be normalised. Check the ratings, or leave the element out.",
          { count, numbers: listed(numbers) },
        )
      : msg(
          "The values of {count, plural, one {construct {numbers}} other {constructs {numbers}}} do not vary, so they {normalize, select, constructs {could not be normalised} other {cannot tell the elements apart}}. Check the ratings, or leave the construct out.",
          { count, numbers: listed(numbers), normalize },
        );
  return [{ code: `constant-${noun}`, message }];
}

function passiveNumbers(count: number, { active, passive = [] }: Preparation): number[] {
  refuseBeyond("active", active ?? [], count, "element");
  refuseBeyond("passive", passive, count, "element");
  const both = passive.find((number) => active?.includes(number));
  if (both) {
    throw badOption(
      "passive",
      msg("Element {number} is named in both active and passive. Take it out of one.", { number: both }),
    );
  }
  const all = Array.from({ length: count }, (_, j) => j + 1);
  const numbers = all.filter((number) => passive.includes(number) || (active && !active.includes(number)));
  if (numbers.length < count) return numbers;
  throw badOption(
    active ? "active" : "passive",
    msg("At least one element must be active, and the options active and passive leave none."),
  );
}

/** Fills gaps, centres and normalises, using all elements, and then sets the passive ones aside. */
export function prepare(grid: Grid, settings: Preparation): Prepared {
  const { center, normalize } = settings;
  const passive = passiveNumbers(grid.elements.length, settings);
  const { rows, warnings } = fillGaps(grid, settings.missing);
  let noise = SMALLEST;
  for (const row of rows) for (const rating of row) noise = Math.max(noise, ROUNDING * Math.abs(rating));

  const byRows = center === "constructs" || center === "both";
  const byColumns = center === "elements" || center === "both";
  const origins = rows.map((row) => (byRows ? average(row) : center === "midpoint" ? midpoint(grid.scale) : 0));
  const shifted = rows.map((row, i) => row.map((rating) => rating - (origins[i] ?? 0)));
  const columnMeans = byColumns ? columnsOf(shifted).map(average) : undefined;
  const centred = shifted.map((row) =>
    row.map((value, j) => {
      const rest = columnMeans ? value - (columnMeans[j] ?? 0) : value;
      return Math.abs(rest) > noise ? rest : 0;
    }),
  );

  const rowSpreads = (normalize === "constructs" ? centred : rows).map((row) => spread(row, noise));
  const columnSpreads = normalize === "elements" ? columnsOf(centred).map((column) => spread(column, noise)) : [];
  const units = rowSpreads.map((deviation) => (normalize === "constructs" && deviation) || 1);
  const matrix =
    normalize === "none"
      ? centred
      : centred.map((row, i) => row.map((value, j) => value / (units[i] ?? 1) / (columnSpreads[j] || 1)));

  const setAside = new Set(passive);
  return {
    matrix,
    activeMatrix: passive.length ? matrix.map((row) => row.filter((_, j) => !setAside.has(j + 1))) : matrix,
    passive,
    calibration:
      byColumns || normalize === "elements" ? null : origins.map((origin, i) => ({ origin, unit: at(units, i) })),
    warnings: [
      ...warnings,
      ...constantWarnings("construct", rowSpreads, normalize),
      ...constantWarnings("element", columnSpreads, normalize),
    ],
  };
}
