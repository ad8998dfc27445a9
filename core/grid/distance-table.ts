import { type Message, msg, quote } from "../text/message.js";
import { at } from "./at.js";
import { MAX_PROBLEMS, RepGridError } from "./errors.js";
import type { Problem } from "./findings.js";
import { LIMITS, pastLimit } from "./limits.js";
import { type Place, placeText } from "./place.js";
import { checkLabel } from "./values.js";

/** Distances between labelled items. A gap is read from its mirror image, so one triangle is enough. */
export interface DistanceTable {
  readonly labels: readonly string[];
  readonly distances: readonly (readonly (number | null)[])[];
}

const LARGEST_DISTANCE = 1e100;

/** The two entries for a pair may differ by this share, as they do when a program rounds them. */
const ASYMMETRY = 1e-6;

const TABLE: Place = { cell: msg("the table") };

/** A 422 for a faulty table of distances. */
export function badDistances(problems: readonly Problem[]): RepGridError {
  const { where, message } = at(problems, 0);
  return new RepGridError(
    422,
    "bad-distances",
    msg("The table of distances cannot be used. At {place}: {message}", { place: placeText(where), message }),
    problems,
  );
}

/** Refuses more items, or longer labels, than a grid may have. */
export function refuseLargeTable(labels: readonly string[]): void {
  if (labels.length > LIMITS.elements) {
    const message = msg("The table has {count, plural, one {# item} other {# items}}, and the limit is {most}.", {
      count: labels.length,
      most: LIMITS.elements,
    });
    throw pastLimit("too-many-elements", TABLE, message);
  }
  for (const [i, label] of labels.entries()) checkLabel(label, { cell: msg("label {number}", { number: i + 1 }) });
}

function faultOf(given: number | null, mirrored: number | null, onDiagonal: boolean): Message | undefined {
  if (onDiagonal)
    return given === null || given === 0
      ? undefined
      : msg(
          "An item's distance from itself must be 0, not {given}. Similarities must be turned into distances first.",
          { given },
        );
  const entries = [given, mirrored].filter((entry) => entry !== null);
  if (entries.length === 0) return msg("The distance is missing. Give it on at least one side of the diagonal.");
  const wrong = entries.find((entry) => !(entry >= 0 && entry <= LARGEST_DISTANCE));
  if (wrong !== undefined)
    return msg("A distance must be a number from 0 to {most}, not {wrong}.", { most: LARGEST_DISTANCE, wrong });
  const [low, high] = [Math.min(...entries), Math.max(...entries)];
  return high - low > ASYMMETRY * high
    ? msg("The distance is {given} one way and {mirrored} the other. Make them the same.", {
        given: at(entries, 0),
        mirrored: at(entries, 1),
      })
    : undefined;
}

/** The table made whole and symmetric, or an error that lists its faults. `place` names a cell by its row and column. */
export function checkDistances(
  { labels, distances }: DistanceTable,
  place: (i: number, j: number) => Place = (i, j) => ({
    cell: msg("row {row}, column {column}", { row: i + 1, column: j + 1 }),
  }),
): { labels: readonly string[]; distances: readonly (readonly number[])[] } {
  refuseLargeTable(labels);
  const size = labels.length;
  if (size === 0 || distances.length !== size || distances.some((row) => row.length > size)) {
    const message = msg(
      "It must be square, with a row and a column for each label. It has {size, plural, one {# label} other {# labels}} and {rows, plural, one {# row} other {# rows}}.",
      { size, rows: distances.length },
    );
    throw badDistances([{ where: TABLE, message }]);
  }
  const entry = (i: number, j: number): number | null => distances[i]?.[j] ?? null;
  const problems: Problem[] = [];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i && problems.length < MAX_PROBLEMS; j++) {
      const message = faultOf(entry(i, j), entry(j, i), i === j);
      if (!message) continue;
      const { cell = "", ...rest } = place(i, j);
      const named = msg("{cell} ({from} to {to})", { cell, from: quote(at(labels, i)), to: quote(at(labels, j)) });
      problems.push({ where: { ...rest, cell: named }, message });
    }
  }
  if (problems.length > 0) throw badDistances(problems);
  const lower = (i: number, j: number): number => entry(i, j) ?? entry(j, i) ?? 0;
  return { labels, distances: labels.map((_, i) => labels.map((_, j) => lower(Math.max(i, j), Math.min(i, j)))) };
}
