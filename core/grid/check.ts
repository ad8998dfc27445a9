import { listed, type Message, msg, verbatim } from "../text/message.js";
import { badGrid, Faults } from "./faults.js";
import { type Checking, checkFields } from "./fields/field.js";
import { CONSTRUCT_FIELDS, GRID_FIELDS } from "./fields/fields.js";
import type { Construct, Grid, Outline, Preferred, Rating, Scale } from "./grid.js";
import { LIMITS, pastLimit } from "./limits.js";
import { atConstruct, atCrossing, atElement, atKey, FILE, type Place, rowName, within } from "./place.js";
import { expected, isRecord, labelOf, listOf } from "./values.js";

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
  for (const [kind, count] of sizes) {
    const most = LIMITS[kind];
    if (count <= most) continue;
    const message = msg(
      "{kind, select, constructs {The grid has {count, number} constructs, and the limit is {most, number} constructs.} elements {The grid has {count, number} elements, and the limit is {most, number} elements.} other {The grid has {count, number} ratings, and the limit is {most, number} ratings.}}",
      { kind, count, most },
    );
    throw pastLimit(`too-many-${kind}`, kind, message);
  }
}

/** What is wrong with a scale, if anything. */
export function scaleFault({ min, max }: Scale): Message | undefined {
  if (!(min < max)) {
    return msg(
      "The scale runs from {min} to {max}, but its first number, for the left pole, must be the lower. Correct it; or, if high ratings mean the left pole, swap the poles and these two numbers.",
      { min, max },
    );
  }
  if (min >= -SCALE_REACH && max <= SCALE_REACH) return undefined;
  return msg("The scale runs from {min} to {max}, but must stay within {reach, number} of zero.", {
    min,
    max,
    reach: SCALE_REACH,
  });
}

function constructOf(value: unknown, where: Place, checking: Checking): Construct {
  const { faults } = checking;
  if (!isRecord(value) || (value.left === undefined && value.right === undefined)) {
    const example = verbatim('{ "left": "warm", "right": "distant" }');
    faults.add(where, expected(msg("a construct such as {example}", { example }), value));
    return { left: "", right: "", preferred: null };
  }
  const preferred = PREFERRED.find((word) => word === (value.preferred ?? null));
  if (preferred === undefined) {
    faults.add(
      atKey("preferred", where),
      expected(
        listed(
          PREFERRED.map((word) => verbatim(String(word))),
          "or",
        ),
        value.preferred,
      ),
    );
  }
  return {
    left: labelOf(value.left ?? "", atKey("left", where), faults),
    right: labelOf(value.right ?? "", atKey("right", where), faults),
    preferred: preferred ?? null,
    ...checkFields(CONSTRUCT_FIELDS, value, where, checking),
  };
}

function scaleOf(value: unknown, faults: Faults): Scale {
  const anyScale = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE };
  if (!isRecord(value) || typeof value.min !== "number" || typeof value.max !== "number") {
    const example = verbatim('{ "min": 1, "max": 7 }');
    faults.add(atKey("scale"), expected(msg("two numbers, such as {example}", { example }), value));
    return anyScale;
  }
  const scale = { min: value.min, max: value.max };
  const fault = scaleFault(scale);
  if (fault) faults.add(atKey("scale"), fault);
  return fault ? anyScale : scale;
}

function ratingsOf(
  value: unknown,
  [height, width]: readonly [number, number],
  { min, max }: Scale,
  faults: Faults,
): Rating[][] {
  const where = atKey("ratings");
  const rows = msg("{count, plural, one {# row} other {# rows}}, one for each construct", { count: height });
  const cells = msg("{count, plural, one {# rating} other {# ratings}}, one for each element", { count: width });
  const rating =
    max < Number.MAX_VALUE
      ? msg("a rating from {min} to {max}, or null for a gap", { min, max })
      : msg("a rating, or null for a gap");
  return Array.from(listOf(value, where, rows, faults, height), (row, c) => {
    const checked: Rating[] = [];
    for (const cell of listOf(row, within(where, rowName(c + 1)), cells, faults, width)) {
      const fits = cell === null || (typeof cell === "number" && cell >= min && cell <= max);
      if (!fits) faults.add(atCrossing(c + 1, checked.length + 1), expected(rating, cell));
      checked.push(fits ? cell : null);
    }
    return checked;
  });
}

/** Checks the elements, the constructs and the optional fields of a value. */
export function checkOutline(value: unknown, faults: Faults): Outline {
  const given = isRecord(value) ? value : {};
  const [names, poles] = [given.elements, given.constructs].map((list): unknown[] => (Array.isArray(list) ? list : []));
  const checking = { constructs: poles?.length ?? 0, elements: names?.length ?? 0, faults };
  checkSize(checking.constructs, checking.elements);
  const elements = Array.from(names ?? [], (element, e) => labelOf(element, atElement(e + 1), faults));
  const constructs = Array.from(poles ?? [], (construct, c) => constructOf(construct, atConstruct(c + 1), checking));
  const overall = constructs.flatMap((each, c) => (each.overall ? c + 1 : []));
  if (overall.length > 1) {
    const cell = msg("constructs {numbers}", { numbers: listed(overall) });
    faults.add({ cell }, msg("Only one construct can be the overall one."));
  }
  return { elements, constructs, ...checkFields(GRID_FIELDS, given, FILE, checking) };
}

/**
 * Checks a value that should be a Grid, and gives a copy that holds nothing else. `name`, `preferred` and one of the
 * poles may be left out. Labels may be empty and every rating `null`, as in a grid that is still being filled in.
 * Throws a 422 that lists every fault, or a 413 past a limit.
 */
export function checkGrid(value: unknown): Grid {
  if (!isRecord(value))
    throw badGrid(atKey("grid"), expected(msg("an object with scale, elements, constructs and ratings"), value));
  const faults = new Faults();
  const givenElements = listOf(value.elements, atKey("elements"), msg("a list of at least one name"), faults);
  const givenConstructs = listOf(
    value.constructs,
    atKey("constructs"),
    msg("a list of at least one construct"),
    faults,
  );
  const [height, width] = [givenConstructs.length, givenElements.length];
  checkSize(height, width);
  const name = labelOf(value.name ?? "", atKey("name"), faults);
  const scale = scaleOf(value.scale, faults);
  if (height === 0 || width === 0) faults.refuse();
  const { elements, groups, constructs, ...fields } = checkOutline(value, faults);
  const ratings = ratingsOf(value.ratings, [height, width], scale, faults);
  faults.refuse();
  return { name, scale, elements, ...(groups && { groups }), constructs, ratings, ...fields };
}
