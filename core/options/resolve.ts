import type * as z from "zod";
import { badOption, RepGridError } from "../grid/errors.js";
import type { Problem } from "../grid/findings.js";
import { counted, listed, quote } from "../grid/wording.js";
import { factsOf } from "./kinds.js";
import { kebabCase } from "./names.js";
import { nearest, wordsStarting } from "./nearest.js";

/** Options as a caller gave them, by their camelCase names, not yet checked. */
export type GivenOptions = Readonly<Record<string, unknown>>;

export { kebabCase };

/** One 400 for all the faulty options of a request. */
function badOptions(problems: readonly Problem[]): RepGridError {
  const shown = problems.slice(0, 3).map(({ message }) => message);
  return new RepGridError(400, "bad-option", shown.join(" "), problems);
}

function wrongValue(key: string, option: z.core.$ZodType, value: unknown): Problem {
  const { expected, words = [] } = factsOf(option);
  const where = kebabCase(key);
  const found = typeof value === "object" ? JSON.stringify(value) : String(value);
  const stranger = found.split(/[\s,]+/).find((part) => /[a-z]/i.test(part) && !words.includes(part));
  const begun = stranger ? wordsStarting(stranger, words) : [];
  const guess = begun.length > 0 ? listed(begun, "or") : stranger && nearest(stranger, words);
  const hint = guess ? ` Did you mean ${guess}?` : "";
  const fault = `must be ${expected}, not ${quote(found)}.${hint}`;
  return { where, message: `The option ${where} ${fault}`, plain: `It ${fault}` };
}

/** Checks the options that belong to a set and fills in its defaults. Others are passed over, so one object can serve several sets. */
export function resolveOptions<Set extends z.ZodObject>(set: Set, given: GivenOptions): z.output<Set> {
  const parsed = set.safeParse(given);
  if (parsed.success) return parsed.data;
  const faulty = new Set(parsed.error.issues.map(({ path }) => path[0]));
  const options = Object.entries(set.shape).filter(([key]) => faulty.has(key));
  throw badOptions(options.map(([key, option]) => wrongValue(key, option, given[key])));
}

/** Refuses names that are not among the known ones, each with the nearest that is. */
export function refuseUnknown(names: Iterable<string>, known: readonly string[]): void {
  const unknown = [...names].filter((name) => !known.includes(name)).slice(0, 10);
  if (unknown.length === 0) return;
  throw badOptions(
    unknown.map((name) => ({
      where: name.slice(0, 60),
      message: `There is no option ${quote(name)} here. The nearest is ${nearest(name, known)}.`,
    })),
  );
}

/** Refuses an option (named as in the query) that points past the grid's last construct or element. */
export function refuseBeyond(option: string, numbers: readonly number[], count: number, noun: string): void {
  const beyond = numbers.find((number) => number > count);
  if (beyond === undefined) return;
  const fault = `names ${noun} ${beyond}, but there ${count === 1 ? "is" : "are"} only ${counted(count, noun)}.`;
  throw badOption(option, `The option ${option} ${fault}`, { plain: `It ${fault}` });
}

/** A simple value, such as a default, as it is written in a query. */
export function optionText(value: unknown): string {
  return Array.isArray(value) ? value.join(",") : String(value);
}
