// The option `anonymize`: takes the names out of all that a view is given, so that none can reach its answer.
import { emptyGrid, withRoles } from "../grid/edits.js";
import { findElement } from "../grid/find-element.js";
import { type Grid, type Study, studyOf } from "../grid/grid.js";
import { findGrid } from "../grid/study.js";
import { kebabCase } from "../options/names.js";
import type { GivenOptions } from "../options/resolve.js";
import type { Language } from "../text/language.js";
import { type Input, taken, type ViewRequest } from "../views/view.js";
import { hidingErrors } from "./messages.js";
import { hiddenOption } from "./options.js";
import { anonymizeReading } from "./reading.js";

/** What was read for a view, with the names of its files and its study. */
export interface NamedInput {
  readonly input: Input;
  readonly names: readonly string[];
}

/** The grid with the roles that the options give it, so that those elements become Self and Ideal. */
function withOptionRoles(grid: Grid, options: GivenOptions): Grid {
  const [self, ideal] = (["self", "ideal"] as const).map((role) => {
    const wanted = options[role];
    return wanted === undefined ? grid.roles?.[role] : findElement(grid, String(wanted), role);
  });
  return self === ideal ? grid : withRoles(grid, { self, ideal });
}

function asStudy(input: Input, options: GivenOptions): Study {
  if (input.distances) return studyOf(emptyGrid(input.distances.labels));
  return input.study ?? studyOf(withOptionRoles(taken(input, "grid"), options));
}

function hiddenRequest(
  { input, names }: NamedInput,
  options: GivenOptions,
  language: Language,
): Pick<ViewRequest, "input" | "options"> {
  const named = asStudy(input, options);
  const { study, hide, ...rest } = anonymizeReading({ ...input, study: named }, names, language);
  const [grid] = study.grids;
  const data = input.distances
    ? { distances: { ...input.distances, labels: grid?.elements ?? [] } }
    : input.study
      ? { study }
      : { grid };
  const hidden = (key: string, value: unknown): unknown => {
    if (typeof value !== "string") return value;
    if (key === "viewOptions") return JSON.stringify(JSON.parse(value), hidden);
    if (key === "grid") return `${input.study ? named.grids.indexOf(findGrid(named, value)) + 1 : 1}`;
    return hiddenOption(kebabCase(key), value, hide);
  };
  // An answer repeats its options, and these have done their work.
  const settings = { ...input.settings, sheet: undefined, splitBy: undefined, preferredFrom: undefined };
  return {
    input: { ...data, ...rest, settings },
    options: Object.fromEntries(Object.entries(options).map(([key, value]) => [key, hidden(key, value)])),
  };
}

/** Reads a view's input, and gives it and the options without names. An error holds none either. */
export function withoutNames(
  read: () => NamedInput,
  options: GivenOptions,
  language: Language,
): Pick<ViewRequest, "input" | "options"> {
  return hidingErrors(language, () => hiddenRequest(read(), options, language));
}
