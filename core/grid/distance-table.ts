import { at } from "./at.js";
import { MAX_PROBLEMS, RepGridError } from "./errors.js";
import type { Problem } from "./findings.js";
import { LIMITS, pastLimit } from "./limits.js";
import { checkLabel } from "./values.js";
import { counted, quote } from "./wording.js";

/** Distances between labelled items. A gap is read from its mirror image, so one triangle is enough. */
export interface DistanceTable {
  readonly labels: readonly string[];
  readonly distances: readonly (readonly (number | null)[])[];
}

const LARGEST_DISTANCE = 1e100;

/** The two entries for a pair may differ by this share, as they do when a program rounds them. */
const ASYMMETRY = 1e-6;

/** A 422 for a faulty table of distances. */
export function badDistances(problems: readonly Problem[]): RepGridError {
  const { where, message } = at(problems, 0);
  return new RepGridError(
    422,
    "bad-distances",
    `The table of distances cannot be used. At ${where}: ${message}`,
    problems,
  );
}

/** Refuses more items, or longer labels, than a grid may have. */
export function refuseLargeTable(labels: readonly string[]): void {
  if (labels.length > LIMITS.elements) {
    const message = `The table has ${counted(labels.length, "item")}, and the limit is ${LIMITS.elements}.`;
    throw pastLimit("too-many-elements", "the table", message);
  }
  for (const [i, label] of labels.entries()) checkLabel(label, `label ${i + 1}`);
}

function faultOf(given: number | null, mirrored: number | null, onDiagonal: boolean): string | undefined {
  if (onDiagonal)
    return given === null || given === 0
      ? undefined
      : `An item's distance from itself must be 0, not ${given}. Similarities must be turned into distances first.`;
  const entries = [given, mirrored].filter((entry) => entry !== null);
  if (entries.length === 0) return "The distance is missing. Give it on at least one side of the diagonal.";
  const wrong = entries.find((entry) => !(entry >= 0 && entry <= LARGEST_DISTANCE));
  if (wrong !== undefined) return `A distance must be a number from 0 to ${LARGEST_DISTANCE}, not ${wrong}.`;
  const [low, high] = [Math.min(...entries), Math.max(...entries)];
  return high - low > ASYMMETRY * high
    ? `The distance is ${given} one way and ${mirrored} the other. Make them the same.`
    : undefined;
}

/** The table made whole and symmetric, or a refusal that lists its faults. `place` names a cell by its row and column. */
export function checkDistances(
  { labels, distances }: DistanceTable,
  place: (i: number, j: number) => string = (i, j) => `row ${i + 1}, column ${j + 1}`,
): { labels: readonly string[]; distances: readonly (readonly number[])[] } {
  refuseLargeTable(labels);
  const size = labels.length;
  if (size === 0 || distances.length !== size || distances.some((row) => row.length > size)) {
    const message = `It must be square, with a row and a column for each label. It has ${counted(size, "label")} and ${counted(distances.length, "row")}.`;
    throw badDistances([{ where: "the table", message }]);
  }
  const entry = (i: number, j: number): number | null => distances[i]?.[j] ?? null;
  const problems: Problem[] = [];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i && problems.length < MAX_PROBLEMS; j++) {
      const message = faultOf(entry(i, j), entry(j, i), i === j);
      if (message)
        problems.push({ where: `${place(i, j)} (${quote(at(labels, i))} to ${quote(at(labels, j))})`, message });
    }
  }
  if (problems.length > 0) throw badDistances(problems);
  const lower = (i: number, j: number): number => entry(i, j) ?? entry(j, i) ?? 0;
  return { labels, distances: labels.map((_, i) => labels.map((_, j) => lower(Math.max(i, j), Math.min(i, j)))) };
}
