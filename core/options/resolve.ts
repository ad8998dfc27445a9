import type * as z from "zod/mini";
import { badOption, RepGridError } from "../grid/errors.js";
import type { Problem } from "../grid/findings.js";
import { listed, type Message, msg, quote, sentences, verbatim } from "../text/message.js";
import { factsOf } from "./kinds.js";
import { kebabCase } from "./names.js";
import { nearest, wordsStarting } from "./nearest.js";

/** Options as a caller gave them, by their camelCase names, not yet checked. */
export type GivenOptions = Readonly<Record<string, unknown>>;

export { kebabCase };

/** One 400 for all the faulty options of a request. */
function badOptions(problems: readonly Problem[]): RepGridError {
  const shown = problems.slice(0, 3).map(({ message }) => message);
  return new RepGridError(400, "bad-option", sentences(...shown), problems);
}

function wrongValue(key: string, option: z.core.$ZodType, value: unknown): Problem {
  const { expected, words = [] } = factsOf(option);
  const where = kebabCase(key);
  const found = typeof value === "object" ? JSON.stringify(value) : String(value);
  const stranger = found.split(/[\s,]+/).find((part) => /[a-z]/i.test(part) && !words.includes(part));
  const begun = stranger ? wordsStarting(stranger, words) : [];
  const guesses = begun.length > 0 ? begun : [stranger && nearest(stranger, words)].flatMap((word) => word || []);
  const hint = guesses.length > 0 && msg("Did you mean {words}?", { words: listed(guesses.map(verbatim), "or") });
  const given = quote(found);
  return {
    where,
    message: sentences(
      msg("The option {option} must be {expected}, not {given}.", { option: verbatim(where), expected, given }),
      hint,
    ),
    plain: sentences(msg("It must be {expected}, not {given}.", { expected, given }), hint),
  };
}

/** Checks the options that belong to a set and fills in its defaults. Others are passed over, so one object can serve several sets. */
export function resolveOptions<Set extends z.ZodMiniObject>(set: Set, given: GivenOptions): z.output<Set> {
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
      message: msg("There is no option {name} here. The nearest is {nearest}.", {
        name: quote(name),
        nearest: verbatim(nearest(name, known) ?? ""),
      }),
    })),
  );
}

/** What an option's numbers can count. An `item` is a row of a table of distances. */
type Counted = "construct" | "element" | "grid" | "item";

function tooHigh(kind: Counted, number: number, count: number): { named: Message; limit: Message } {
  return {
    named: msg("{kind, select, construct {construct} element {element} grid {grid} other {item}} {number}", {
      kind,
      number,
    }),
    limit: {
      construct: msg("{count, plural, one {# construct} other {# constructs}}", { count }),
      element: msg("{count, plural, one {# element} other {# elements}}", { count }),
      grid: msg("{count, plural, one {# grid} other {# grids}}", { count }),
      item: msg("{count, plural, one {# item} other {# items}}", { count }),
    }[kind],
  };
}

/** Refuses an option (named as in the query) that points past the grid's last construct or element. */
export function refuseBeyond(option: string, numbers: readonly number[], count: number, kind: Counted): void {
  const beyond = numbers.find((number) => number > count);
  if (beyond === undefined) return;
  const { named, limit } = tooHigh(kind, beyond, count);
  throw badOption(
    option,
    msg("The option {option} names {named}, but there {count, plural, one {is} other {are}} only {limit}.", {
      option: verbatim(option),
      named,
      count,
      limit,
    }),
    {
      plain: msg("It names {named}, but there {count, plural, one {is} other {are}} only {limit}.", {
        named,
        count,
        limit,
      }),
    },
  );
}

/** A simple value, such as a default, as it is written in a query. */
export function optionText(value: unknown): string {
  return Array.isArray(value) ? value.join(",") : String(value);
}
