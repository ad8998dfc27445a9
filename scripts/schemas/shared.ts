// The schemas of the API's JSON. They are read only by the build, which writes them out for openapi.json, so they cost a
// request nothing. The type checker holds each to the type that the code returns.

import * as z from "zod";
import type { Tree } from "../../core/analysis/cluster/tree.js";
import type { Source } from "../../core/formats/read/contents.js";
import { FORMATS, LAYOUTS } from "../../core/formats/read/options.js";
import type { ErrorJson } from "../../core/grid/errors.js";
import type { Warning } from "../../core/grid/findings.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import { SETTING_NAMES } from "../../core/grid/settings.js";

/** A type as JSON has it: nothing is read-only, and a key that is optional is there or not. */
type Plain<Type> = Type extends object ? { -readonly [Key in keyof Type]: Plain<Type[Key]> } : Type;

/** The same with every key required, so that a missing optional key is noticed too. */
type Whole<Type> = Type extends object ? { -readonly [Key in keyof Type]-?: Whole<Type[Key]> } : Type;

type Agree<A, B> = [Plain<A>, Whole<A>] extends [Plain<B>, Whole<B>] ? unknown : never;

/** Gives a schema back, and fails to compile unless it describes exactly this type. */
export function exactly<Type>(): <Schema extends z.ZodType>(
  schema: Schema & Agree<Type, z.output<Schema>> & Agree<z.output<Schema>, Type>,
) => Schema {
  return (schema) => schema;
}

/** A view's result without the two keys that every answer has. */
export type Own<Result> = Omit<Result, "warnings" | "options">;

/** The schemas that OpenAPI knows by name. */
export const NAMED = z.registry<{ id: string }>();

function named<Schema extends z.ZodType>(id: string, schema: Schema): Schema {
  NAMED.add(schema, { id });
  return schema;
}

export const { array: list, object, string: text, number } = z;
export const whole = z.int();
export const wholes = list(whole);
export const numbers = list(number());
export const texts = list(text());
export const maybe = number().nullable();
export const rows = list(numbers);
export const rowsWithGaps = list(list(maybe));
export const position = z.tuple([number(), number()]);
export const positions = list(position);

export function pair<Item extends z.ZodType>(item: Item): z.ZodTuple<[Item, Item], null> {
  return z.tuple([item, item]);
}

/** One value for the elements and one for the constructs. */
export function sides<Value extends z.ZodType>(value: Value): z.ZodObject<{ elements: Value; constructs: Value }> {
  return object({ elements: value, constructs: value });
}

export const scale = object({ min: number(), max: number() });
const settings = z
  .partialRecord(z.enum(SETTING_NAMES), z.union([text(), number(), z.boolean(), list(z.union([text(), number()]))]))
  .describe("Options by their camelCase names.");
export const cliqueNote = object({
  constructs: wholes,
  name: text().optional(),
  note: text().optional(),
  settings: settings.optional(),
  category: text().optional(),
});

export const grid = exactly<Grid>()(
  object({
    name: text(),
    scale,
    elements: texts,
    groups: texts.optional().describe("A group for each element."),
    constructs: list(
      object({
        left: text(),
        right: text(),
        preferred: z.enum(["left", "right", "none", "both"]).nullable(),
        note: text().optional(),
        supplied: z.boolean().optional(),
        overall: z.boolean().optional(),
        triad: wholes.optional(),
        category: text().optional(),
        codings: z.record(text(), text()).optional(),
      }),
    ),
    ratings: rowsWithGaps.describe("A row for each construct. The scale’s min is the left pole; null is a gap."),
    note: text().optional(),
    roles: object({ self: whole.optional(), ideal: whole.optional() }).optional(),
    cliqueNotes: list(cliqueNote).optional(),
    roleTitles: texts.optional().describe("What each element stands for."),
    variables: z.record(text(), text()).optional(),
    settings: settings.optional(),
  }),
);
named("Grid", grid);

export const study = exactly<Study>()(
  object({
    name: text(),
    grids: list(grid),
    note: text().optional(),
    categories: list(object({ name: text(), definition: text().optional(), group: text().optional() })).optional(),
  }),
);
named("Study", study);

export const source = exactly<Source>()(
  object({
    format: z.enum(FORMATS),
    layout: z.enum(LAYOUTS).optional(),
    sheet: whole.optional(),
    sheets: texts.optional(),
    inStudy: z.boolean().optional(),
    saved: z.boolean().optional(),
  }),
);
named("Source", source);

export const tree = exactly<Tree>()(
  object({ order: wholes, heights: numbers, merges: list(pair(whole)), clusters: wholes.optional() }),
);
named("Tree", tree);

const advice = named(
  "Advice",
  object({ label: text(), options: z.record(text(), z.union([text(), number(), z.boolean(), z.null()])) }),
);
const message = {
  message: text(),
  plain: text().optional(),
  advice: list(advice).optional(),
  settings: texts.optional(),
};

export const warning = exactly<Warning<string>>()(object({ code: text(), ...message, subjects: texts.optional() }));
named("Warning", warning);

named(
  "Problem",
  exactly<ErrorJson>()(
    object({
      status: whole,
      code: text(),
      detail: text(),
      problems: list(object({ where: text(), ...message })),
      advice: list(advice).optional(),
      sheets: texts.optional().describe("The file’s sheets, where another one could be tried."),
      problemCount: whole.optional().describe("How many faults there are, where that is more than are listed."),
    }),
  ),
);
