import { quote } from "./errors.js";
import { badGrid, Faults } from "./faults.js";
import type { Construct, Grid, Preferred, Rating, Scale } from "./grid.js";
import { LIMITS, pastLimit } from "./limits.js";
import { counted, thousands } from "./wording.js";

/** The furthest that a scale may reach from zero. Squares and sums of such ratings are still far from overflowing. */
export const SCALE_REACH = 1e9;

const PREFERRED: readonly Preferred[] = ["left", "right", "none", "both", null];

/** Refuses a grid of this many constructs and elements if it is past a limit. */
export function checkSize(constructs: number, elements: number): void {
  const sizes = [
    ["constructs", constructs],
    ["elements", elements],
    ["ratings", constructs * elements],
  ] as const;
  for (const [noun, count] of sizes) {
    if (count <= LIMITS[noun]) continue;
    const message = `The grid has ${thousands(count)} ${noun}, and the limit is ${thousands(LIMITS[noun])} ${noun}.`;
    throw pastLimit(`too-many-${noun}`, noun, message);
  }
}

/** Gives a label back, unless it is past the limit. A character counts once, however it is stored. */
export function checkLabel(label: string, where: string): string {
  const most = LIMITS.labelLength;
  if (label.length <= most || (label.length <= 2 * most && Array.from(label).length <= most)) return label;
  throw pastLimit("label-too-long", where, `The label ${quote(label)} is longer than the limit of ${most} characters.`);
}

/** What is wrong with a scale, if anything. */
export function scaleFault({ min, max }: Scale): string | undefined {
  if (!(min < max)) {
    return `The scale runs from ${min} to ${max}, but its first number, for the left pole, must be the lower. Correct it; or, if high ratings mean the left pole, swap the poles and these two numbers.`;
  }
  if (min >= -SCALE_REACH && max <= SCALE_REACH) return undefined;
  return `The scale runs from ${min} to ${max}, but must stay within ${thousands(SCALE_REACH)} of zero.`;
}

/** Whether a value is a JSON object. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function expected(what: string, value: unknown): string {
  if (value === undefined) return `Expected ${what}, but it is missing.`;
  if (typeof value === "string") return `Expected ${what}, but found the text ${quote(value)}.`;
  if (Array.isArray(value)) return `Expected ${what}, but found a list of ${counted(value.length, "item")}.`;
  return `Expected ${what}, but found ${isRecord(value) ? "an object" : String(value).slice(0, 60)}.`;
}

function listOf(value: unknown, where: string, what: string, faults: Faults, length?: number): readonly unknown[] {
  if (Array.isArray(value) && (length === undefined ? value.length > 0 : value.length === length)) return value;
  faults.add(where, expected(what, value));
  return [];
}

function labelOf(value: unknown, where: string, faults: Faults): string {
  if (typeof value === "string") return checkLabel(value, where);
  faults.add(where, expected("text", value));
  return "";
}

function constructOf(value: unknown, where: string, faults: Faults): Construct {
  if (!isRecord(value) || (value.left === undefined && value.right === undefined)) {
    faults.add(where, expected('a construct such as { "left": "warm", "right": "distant" }', value));
    return { left: "", right: "", preferred: null };
  }
  const preferred = PREFERRED.find((word) => word === (value.preferred ?? null));
  if (preferred === undefined) {
    faults.add(`${where}, preferred`, expected("left, right, none, both or null", value.preferred));
  }
  return {
    left: labelOf(value.left ?? "", `${where}, left`, faults),
    right: labelOf(value.right ?? "", `${where}, right`, faults),
    preferred: preferred ?? null,
  };
}

function scaleOf(value: unknown, faults: Faults): Scale {
  const anyScale = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE };
  if (!isRecord(value) || typeof value.min !== "number" || typeof value.max !== "number") {
    faults.add("scale", expected('two numbers, such as { "min": 1, "max": 7 }', value));
    return anyScale;
  }
  const scale = { min: value.min, max: value.max };
  const fault = scaleFault(scale);
  if (fault) faults.add("scale", fault);
  return fault ? anyScale : scale;
}

/**
 * Checks a value that should be a Grid, and gives a copy that holds nothing else. `name`, `preferred` and one of the
 * poles may be left out. Labels may be empty and every rating `null`, as in a grid that is still being filled in.
 * Throws a 422 that lists every fault, or a 413 past a limit.
 */
export function checkGrid(value: unknown): Grid {
  if (!isRecord(value))
    throw badGrid("grid", expected("an object with scale, elements, constructs and ratings", value));
  const faults = new Faults();
  const givenElements = listOf(value.elements, "elements", "a list of at least one name", faults);
  const givenConstructs = listOf(value.constructs, "constructs", "a list of at least one construct", faults);
  const [height, width] = [givenConstructs.length, givenElements.length];
  checkSize(height, width);
  const name = labelOf(value.name ?? "", "name", faults);
  const scale = scaleOf(value.scale, faults);
  const elements = Array.from(givenElements, (element, e) => labelOf(element, `element ${e + 1}`, faults));
  const constructs = Array.from(givenConstructs, (construct, c) =>
    constructOf(construct, `construct ${c + 1}`, faults),
  );
  if (height === 0 || width === 0) faults.refuse();

  const groups =
    value.groups === undefined || value.groups === null
      ? undefined
      : Array.from(
          listOf(value.groups, "groups", `${counted(width, "name")}, one for each element`, faults, width),
          (group, e) => labelOf(group ?? "", `group of element ${e + 1}`, faults),
        );
  const rows = listOf(value.ratings, "ratings", `${counted(height, "row")}, one for each construct`, faults, height);
  const ratings = Array.from(rows, (row, c) => {
    const cells = listOf(
      row,
      `ratings, row ${c + 1}`,
      `${counted(width, "rating")}, one for each element`,
      faults,
      width,
    );
    const checked: Rating[] = [];
    for (const cell of cells) {
      const fits = cell === null || (typeof cell === "number" && cell >= scale.min && cell <= scale.max);
      if (!fits) {
        const range = scale.max < Number.MAX_VALUE ? ` from ${scale.min} to ${scale.max}` : "";
        faults.add(
          `construct ${c + 1}, element ${checked.length + 1}`,
          expected(`a rating${range}, or null for a gap`, cell),
        );
      }
      checked.push(fits ? cell : null);
    }
    return checked;
  });
  faults.refuse();
  return { name, scale, elements, ...(groups && { groups }), constructs, ratings };
}
