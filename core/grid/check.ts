import { badGrid, Faults } from "./faults.js";
import { type Checking, checkFields } from "./fields/field.js";
import { CONSTRUCT_FIELDS, GRID_FIELDS } from "./fields/fields.js";
import type { Construct, Grid, Outline, Preferred, Rating, Scale } from "./grid.js";
import { LIMITS, pastLimit } from "./limits.js";
import { expected, isRecord, labelOf, listOf } from "./values.js";
import { counted, numbered, thousands } from "./wording.js";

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

/** What is wrong with a scale, if anything. */
export function scaleFault({ min, max }: Scale): string | undefined {
  if (!(min < max)) {
    return `The scale runs from ${min} to ${max}, but its first number, for the left pole, must be the lower. Correct it; or, if high ratings mean the left pole, swap the poles and these two numbers.`;
  }
  if (min >= -SCALE_REACH && max <= SCALE_REACH) return undefined;
  return `The scale runs from ${min} to ${max}, but must stay within ${thousands(SCALE_REACH)} of zero.`;
}

function constructOf(value: unknown, where: string, checking: Checking): Construct {
  const { faults } = checking;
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
    ...checkFields(CONSTRUCT_FIELDS, value, `${where}, `, checking),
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

/** Checks the elements, the constructs and the optional fields of a value. */
export function checkOutline(value: unknown, faults: Faults): Outline {
  const given = isRecord(value) ? value : {};
  const [names, poles] = [given.elements, given.constructs].map((list): unknown[] => (Array.isArray(list) ? list : []));
  const checking = { constructs: poles?.length ?? 0, elements: names?.length ?? 0, faults };
  checkSize(checking.constructs, checking.elements);
  const elements = Array.from(names ?? [], (element, e) => labelOf(element, `element ${e + 1}`, faults));
  const constructs = Array.from(poles ?? [], (construct, c) => constructOf(construct, `construct ${c + 1}`, checking));
  const overall = constructs.flatMap((each, c) => (each.overall ? c + 1 : []));
  if (overall.length > 1) faults.add(numbered("construct", overall), "Only one construct can be the overall one.");
  return { elements, constructs, ...checkFields(GRID_FIELDS, given, "", checking) };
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
  if (height === 0 || width === 0) faults.refuse();
  const { elements, groups, constructs, ...fields } = checkOutline(value, faults);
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
  return { name, scale, elements, ...(groups && { groups }), constructs, ratings, ...fields };
}
