// What the element must know of the views, taken from their own declarations.
import type * as z from "zod";
import { readOptions } from "../core/formats/read-options.js";
import { factsOf } from "../core/options/kinds.js";
import { kebabCase } from "../core/options/resolve.js";
import { VIEWS } from "../core/views/index.js";
import type { View } from "../core/views/view.js";
import type { Declarations, Declared, Tie } from "../widget/state/declarations.js";

/** The element never writes these: it has no tables of distances, and it tells a report which grid is on show. */
const NOT_ATTRIBUTES = ["input", "grid"];

/** A view's options, but for those of reading and of writing the grid's own file. */
function ownOptions({ name, options }: View): [string, z.ZodType][] {
  const all = name === "grid" ? [] : Object.entries(options.shape);
  return all.filter(([key]) => !(key in readOptions.shape) && !NOT_ATTRIBUTES.includes(key));
}

function declare(options: readonly [string, z.ZodType][]): Record<string, Declared> {
  return Object.fromEntries(
    options.map(([key, option]) => {
      const { default: usual, words } = factsOf(option);
      return [kebabCase(key), { usual: typeof usual === "object" ? undefined : usual?.toString(), words }];
    }),
  );
}

function boundTo(...ties: Tie[]): string[] {
  return [...new Set(VIEWS.flatMap(({ bound }) => ties.flatMap((tie) => bound?.[tie] ?? [])).map(kebabCase))];
}

/** The table that the build puts into the bundle. */
export function declarations(): Declarations {
  const views = VIEWS.map((view) => [
    view.name,
    { tab: view.tab ?? "", several: view.takes({}, "json") === "study", options: declare(ownOptions(view)) },
  ]);
  return {
    reading: declare(Object.entries(readOptions.shape)),
    views: Object.fromEntries(views),
    bound: {
      constructs: boundTo("constructs"),
      elements: boundTo("elements"),
      grid: boundTo("constructs", "elements", "grid"),
    },
  };
}

/** Each option that is an attribute, once, with the words of the first view that takes it. */
export function optionAttributes(): { name: string; description: string; expected: string }[] {
  const all = [...Object.entries(readOptions.shape), ...VIEWS.flatMap(ownOptions)];
  return all
    .filter(([key], i) => all.findIndex(([other]) => other === key) === i)
    .map(([key, option]) => {
      const { description, expected } = factsOf(option);
      return { name: kebabCase(key), description, expected };
    });
}
