import * as z from "zod";
import { VIEWS } from "../../core/views/index.js";
import { linkView } from "../../core/views/link.js";
import { meaningsOf } from "./meanings.js";
import { RESULTS } from "./results.js";
import { list, NAMED, object, text, warning } from "./shared.js";

const EVERY_ANSWER = {
  warnings: list(warning),
  options: z
    .record(text(), z.unknown())
    .describe("The options that were used, defaults included, by their camelCase names."),
};

for (const view of [...VIEWS, linkView].filter(({ formats }) => formats.json)) {
  const result = new Map<string, z.ZodObject>(Object.entries(RESULTS)).get(view.name);
  if (!result) throw new Error(`The view ${view.name} has JSON, but no schema.`);
  const described = Object.entries(result.shape).map(([key, schema]) => [
    key,
    schema.describe(meaningsOf(view.name)[key] ?? ""),
  ]);
  NAMED.add(object({ ...Object.fromEntries(described), ...EVERY_ANSWER }), { id: `${view.name}Answer` });
}

type JsonSchema = z.core.JSONSchema.BaseSchema;

/** Leaves room for the keys of later releases, drops the bounds of JavaScript's integers, and says what a pair holds. */
function tidy({ jsonSchema: schema }: { jsonSchema: JsonSchema }): void {
  if (schema.additionalProperties === false) delete schema.additionalProperties;
  if (schema.maximum === Number.MAX_SAFE_INTEGER) [schema.minimum, schema.maximum] = [undefined, undefined];
  if (!schema.prefixItems) return;
  const { length, 0: items } = schema.prefixItems;
  Object.assign(schema, { prefixItems: undefined, items, minItems: length, maxItems: length });
}

/** OpenAPI's named schemas. That of a view's JSON is called after the view, as `cliquesAnswer`. */
export function componentSchemas(): Record<string, JsonSchema> {
  const { schemas } = z.toJSONSchema(NAMED, { uri: (id) => `#/components/schemas/${id}`, override: tidy });
  return Object.fromEntries(Object.entries(schemas).map(([name, { $schema, $id, ...schema }]) => [name, schema]));
}
