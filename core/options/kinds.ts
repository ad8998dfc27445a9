// The kinds of option. Each takes its typed value (from the library) or its text (from a query or an attribute), and
// gives a value that it would take again, so the `options` of an answer can be handed back.

import { color } from "d3-color";
import * as z from "zod/mini";
import { LIMITS } from "../grid/limits.js";
import { HIGHEST_NUMBER, readFlag, readNumber, readNumberList } from "../grid/option-text.js";
import { TRUE_OR_FALSE } from "../grid/values.js";
import { ENGLISH } from "../text/language.js";
import { listed, type Message, msg, sentences, verbatim } from "../text/message.js";

/**
 * What an option does, for the reference, which is in English only. A report explains each option that it used, so
 * theirs start with a message.
 */
export type Description = string | readonly [meaning: Message, more?: string];

/** A description as the reference has it. */
export function referenceText(description: Description): string {
  return typeof description === "string" ? description : ENGLISH.format(sentences(...description));
}

/** What the docs, the OpenAPI document and error messages say about an option. */
export interface OptionFacts {
  readonly description: Description;
  /** Completes "… must be": "a whole number from 1 to 9". */
  readonly expected: Message;
  /** How it is written in a query. */
  readonly type: "boolean" | "integer" | "number" | "string";
  readonly minimum?: number;
  readonly maximum?: number;
  /** The words it takes, where there is a fixed set. */
  readonly words?: readonly string[];
  /** Whether `words` are its only values. */
  readonly closed?: boolean;
}

type Schema<Value> = z.ZodMiniType<Value, Value | string>;

/** An option whose value is `Value`. Finish it with `.default(…)` or `.optional()`. */
export interface Option<Value> extends Schema<Value> {
  default(value: z.core.util.NoUndefined<Value>): z.ZodMiniDefault<Schema<Value>>;
  optional(): z.ZodMiniOptional<Schema<Value>>;
}

interface Range {
  readonly min: number;
  readonly max: number;
}

const FACTS = z.registry<{ readonly [Key in keyof OptionFacts]: OptionFacts[Key] }>();

/** The facts of an option made here, with its default. */
export function factsOf(schema: z.core.$ZodType): OptionFacts & { readonly default?: unknown } {
  if (schema instanceof z.ZodMiniDefault) return { ...factsOf(schema.def.innerType), default: schema.def.defaultValue };
  if (schema instanceof z.ZodMiniOptional) return factsOf(schema.def.innerType);
  const facts = FACTS.get(schema);
  if (!facts) throw new TypeError("An option must be made by a function of core/options/kinds.");
  return facts;
}

/**
 * One schema an option, and not a chain of them: a Worker builds some 150 options each time it starts. `settle` gives
 * the value for what was given, or `undefined` to refuse it.
 */
function settled<Value>(facts: OptionFacts, settle: (given: unknown) => Value | undefined): Option<Value> {
  const schema: Schema<Value> = z.transform((given: Value | string, { issues }): Value => {
    const value = settle(given);
    if (value !== undefined) return value;
    issues.push({ code: "custom", input: given, message: "" });
    return z.NEVER;
  });
  FACTS.add(schema, facts);
  return Object.assign(schema, {
    default: (value: z.core.util.NoUndefined<Value>) => z._default(schema, value),
    optional: () => z.optional(schema),
  });
}

function option<Value>(
  facts: OptionFacts,
  isValue: (value: unknown) => value is Value,
  read: (text: string) => unknown,
): Option<Value> {
  return settled(facts, (given) => {
    const value = isText(given) ? read(given) : given;
    return isValue(value) ? value : undefined;
  });
}

/** A kind of its own. `read` turns the option's text into its value, or gives `undefined` to refuse it; `schema` parses both. */
export function custom<Value>(
  facts: OptionFacts,
  schema: z.ZodMiniType<Value>,
  read: (text: string) => unknown,
): Option<Value> {
  return settled(facts, (given) => schema.safeParse(isText(given) ? read(given) : given).data);
}

const isBoolean = (value: unknown): value is boolean => typeof value === "boolean";
const isText = (value: unknown): value is string => typeof value === "string";

function isWithin(value: unknown, min: number, max: number): value is number {
  return typeof value === "number" && value >= min && value <= max;
}

/** True or false. A bare name, as in `?show-edges` or an attribute with no value, is true. */
export function flag(description: Description): Option<boolean> {
  return option({ description, expected: TRUE_OR_FALSE, type: "boolean" }, isBoolean, readFlag);
}

/** A whole number within a range. */
export function integer(description: Description, { min, max }: Range): Option<number> {
  const expected = msg("a whole number from {min, number} to {max, number}", { min, max });
  const facts = { description, expected, type: "integer", minimum: min, maximum: max } as const;
  return option(facts, (value): value is number => isWithin(value, min, max) && Number.isInteger(value), readNumber);
}

/** A number within a range. */
export function decimal(description: Description, { min, max }: Range): Option<number> {
  const facts = {
    description,
    expected: msg("a number from {min} to {max}", { min, max }),
    type: "number",
    minimum: min,
    maximum: max,
  } as const;
  return option(facts, (value): value is number => isWithin(value, min, max), readNumber);
}

function findWord<Word extends string>(words: readonly Word[], text: string): Word | undefined {
  const wanted = text.trim().toLowerCase();
  return words.find((word) => word.toLowerCase() === wanted);
}

/** One of a few words, in any letter case. `resolve` maps other spellings, such as a number or an abbreviation, to a word. */
export function choice<const Word extends string>(
  description: Description,
  words: readonly Word[],
  resolve?: (text: string) => Word | undefined,
): Option<Word> {
  const facts = {
    description,
    expected: listed(words.map(verbatim), "or", 20),
    type: "string",
    words,
    closed: !resolve,
  } as const;
  return option(
    facts,
    (value): value is Word => words.some((word) => word === value),
    (text) => findWord(words, text) ?? resolve?.(text.trim()),
  );
}

/** Any of a few words, separated by commas or spaces. `none` is the empty list. */
export function choices<const Word extends string>(
  description: Description,
  words: readonly Word[],
): Option<readonly Word[]> {
  const facts = {
    description,
    expected: msg("a list of any of {words}", { words: listed(words.map(verbatim), "and", 20) }),
    type: "string",
    words,
  } as const;
  return custom<readonly Word[]>(facts, z.array(z.enum(words)), (text) =>
    findWord(["none"], text)
      ? []
      : [...new Set(text.split(/[\s,]+/).flatMap((part) => (part ? [findWord(words, part)] : [])))],
  );
}

/** The value of a `numberList`, for kinds that hold one. */
export const NUMBER_LIST: z.ZodMiniType<readonly number[]> = z.array(z.int().check(z.gte(1), z.lte(HIGHEST_NUMBER)));

/** Numbers of constructs, elements or dimensions, counted from 1. */
export function numberList(description: Description): Option<readonly number[]> {
  const expected = msg("a list of numbers counted from 1, such as 1,3,5-8");
  return custom({ description, expected, type: "string" }, NUMBER_LIST, readNumberList);
}

/** A CSS colour as `#rrggbb` (`#rrggbbaa` if see-through), `none`, or `undefined`. The `#` may be left out, since it ends a URL. */
export function readColor(text: string): string | undefined {
  const plain = text.trim().toLowerCase();
  if (plain === "none" || plain === "transparent") return "none";
  const parsed = color(plain) ?? color(`#${plain}`);
  if (!parsed) return undefined;
  return parsed.opacity < 1 ? parsed.formatHex8() : parsed.formatHex();
}

/** One colour. */
export function colour(description: Description): Option<string> {
  const expected = msg("a colour such as navy, 1a6fb0 or none");
  return option({ description, expected, type: "string" }, isText, readColor);
}

/** Free text, kept as it is. */
export function text(description: Description, maxLength: number = LIMITS.labelLength): Option<string> {
  const expected = msg("text of at most {maxLength, number} characters", { maxLength });
  return option(
    { description, expected, type: "string" },
    (value): value is string => isText(value) && value.length <= maxLength,
    (given) => given,
  );
}

function nameOrNumber(description: Description, expected: Message): Option<string | number> {
  const facts = { description, expected, type: "string" } as const;
  return option(
    facts,
    (value): value is string | number =>
      isText(value) ? value.trim() !== "" && value.length <= 2 * LIMITS.labelLength : Number.isInteger(value),
    (given) => given,
  );
}

/** An element, by its number or its name. `findElement` looks it up in a grid. */
export function elementName(description: Description): Option<string | number> {
  return nameOrNumber(description, msg("an element's name, or its number counted from 1"));
}

/** A grid of a study, by its number or its name. `findGrid` looks it up. */
export function gridName(description: Description): Option<string | number> {
  return nameOrNumber(description, msg("a grid's name, or its number counted from 1"));
}
