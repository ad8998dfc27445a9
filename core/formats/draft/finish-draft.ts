import { checkSize, scaleFault } from "../../grid/check.js";
import { badOption } from "../../grid/errors.js";
import { badGrid } from "../../grid/faults.js";
import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Construct, Grid, Rating, Scale } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { atConstruct, atElement, type Place } from "../../grid/place.js";
import { checkLabel } from "../../grid/values.js";
import { listed, msg, quote, verbatim } from "../../text/message.js";
import { guessed } from "../read/guess.js";
import type { ReadSettings } from "../read/options.js";
import type { Draft } from "./draft.js";
import { readRatings } from "./ratings.js";

/** The lowest and highest rating, or `undefined` if there is none. */
function rangeOf(ratings: readonly (readonly Rating[])[]): Scale | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const row of ratings) {
    for (const rating of row) {
      if (rating === null) continue;
      if (rating < min) min = rating;
      if (rating > max) max = rating;
    }
  }
  return min <= max ? { min, max } : undefined;
}

/** The scale of a file that gives one end of it or neither: the ratings' range, and at least one step wide. */
export function inferScale(given: Partial<Scale>, ratings: readonly (readonly Rating[])[], warnings: Warning[]): Scale {
  if (given.min !== undefined && given.max !== undefined) return { min: given.min, max: given.max };
  const range = rangeOf(ratings) ?? { min: 0, max: 1 };
  let { min = range.min, max = range.max } = given;
  if (min >= max && given.max === undefined) max = min + 1;
  else if (min >= max) min = max - 1;
  const finding = msg(
    "The file does not give {missing, select, top {the top of the rating scale} bottom {the bottom of the rating scale} other {the rating scale}}, so it was taken from the ratings: {min} to {max}.",
    { missing: verbatim(given.min !== undefined ? "top" : given.max !== undefined ? "bottom" : "both"), min, max },
  );
  const remedy = msg("If that is wrong, set the options min and max.");
  warnings.push({ code: "scale-inferred", ...withRemedy(finding, remedy, { settings: ["min", "max"] }) });
  return { min, max };
}

/** The ends of the scale that are known: those of the options, or else those of the file. */
export function givenScale(file: Partial<Scale> | undefined, settings: ReadSettings): Partial<Scale> {
  const [min, max] = [settings.min ?? file?.min, settings.max ?? file?.max];
  if (min !== undefined && max !== undefined && min >= max && (settings.min ?? settings.max) !== undefined) {
    const option = settings.min === undefined ? "max" : "min";
    throw badOption(
      option,
      msg("With the option {option} the scale runs from {min} to {max}, but min must be below max.", {
        option: verbatim(option),
        min,
        max,
      }),
      {
        plain: msg("The scale would run from {min} to {max}, but its first number must be the lower.", { min, max }),
        settings: ["min", "max"],
      },
    );
  }
  return { min, max };
}

/** Warns of names that several elements share. */
export function repeatedElements(elements: readonly string[]): Warning[] {
  const repeated = new Set(elements.filter((name, e) => name !== "" && elements.indexOf(name) < e));
  if (repeated.size === 0) return [];
  const names = listed([...repeated].map(quote), "and", 5);
  return [
    {
      code: "repeated-elements",
      message: msg("More than one element is called {names}. All were kept: rename them to tell them apart.", {
        names,
      }),
    },
  ];
}

function checkLabels({ elements, groups, constructs }: Draft): void {
  for (const [e, element] of elements.entries()) checkLabel(element, atElement(e + 1));
  for (const [e, group] of groups?.entries() ?? [])
    checkLabel(group, { cell: msg("group of element {number}", { number: e + 1 }) });
  for (const [c, { left, right }] of constructs.entries()) {
    const where = atConstruct(c + 1);
    checkLabel(left, where);
    checkLabel(right, where);
  }
}

function swapped({ left, right, preferred, ...rest }: Construct): Construct {
  return {
    ...rest,
    left: right,
    right: left,
    preferred: preferred === "left" ? "right" : preferred === "right" ? "left" : preferred,
  };
}

/** The constructs with the pole of the low ratings on the left, as every grid has it. The ratings stay as written. */
function lowPolesLeft(
  { constructs, reversed }: Draft,
  { swapPoles }: ReadSettings,
  warnings: Warning[],
): readonly Construct[] {
  if (reversed && swapPoles === undefined) {
    const finding = msg(
      "The table puts the high end of the scale at the left pole, so the poles changed sides. The ratings are as written, and mean what they meant.",
    );
    warnings.push(
      guessed("poles-swapped", finding, [
        { label: msg("Low ratings mean the pole on the left of my table"), options: { swapPoles: false } },
      ]),
    );
  }
  return (swapPoles ?? reversed) ? constructs.map(swapped) : constructs;
}

/** Turns a draft into a grid, or throws every fault that it has. `place` is the sheet or the file. */
export function finishDraft(found: Draft, settings: ReadSettings, place: Place): { grid: Grid; warnings: Warning[] } {
  // The faults are copied so that finishing a draft twice does not list each of them twice.
  const draft = { ...found, faults: found.faults.copy() };
  const { elements, groups, faults } = draft;
  checkSize(draft.constructs.length, elements.length);
  checkLabels(draft);
  const warnings = [...(draft.warnings ?? []), ...repeatedElements(elements)];
  const constructs = lowPolesLeft(draft, settings, warnings);

  let given = givenScale(draft.scale, settings);
  const fault = given.min !== undefined && given.max !== undefined && scaleFault({ min: given.min, max: given.max });
  if (fault) {
    faults.add(draft.scale?.where ?? place, fault);
    given = {};
  }
  const { ratings, ticks } = readRatings(draft, given, settings, warnings);
  faults.refuse();
  if (!rangeOf(ratings)) {
    const where = constructs.length > 0 && elements.length > 0 ? draft.where(0, 0) : place;
    throw badGrid(
      where,
      msg("The grid has no ratings yet. Rate each element on each construct, then save the file."),
      "no-ratings",
    );
  }
  const scale = ticks ? { min: 0, max: 1 } : inferScale(given, ratings, warnings);
  const reach = scaleFault(scale);
  if (reach) throw badGrid(place, reach);

  // A title may be a whole paragraph, which is no reason to refuse the grid under it.
  const name =
    draft.name.length > LIMITS.labelLength * 2 || Array.from(draft.name).length > LIMITS.labelLength ? "" : draft.name;
  return {
    grid: { name, scale, elements, ...(groups && { groups }), constructs, ratings, ...draft.fields },
    warnings,
  };
}
