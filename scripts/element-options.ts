// What the element must know of the API's options, taken from the views' own declarations.
import { readOptions } from "../core/formats/read-options.js";
import { factsOf } from "../core/options/kinds.js";
import { kebabCase } from "../core/options/resolve.js";
import { VIEWS } from "../core/views/index.js";
import type { Declarations, Declared } from "../widget/api/declarations.js";
import { OPTION_WORDS } from "../widget/wording.js";

/** The grid view adds only options for writing a file, and the element draws no scree plot or scaling map. */
const ANALYSES = VIEWS.filter(({ name }) => !["grid", "svd", "mds"].includes(name));

/** Defaults and words go into the bundle only for options that have a control, to keep it small. */
const DETAILED = [...Object.keys(OPTION_WORDS), "table"];

type Shape = (typeof VIEWS)[number]["options"]["shape"];

function declare(shape: Shape, keep: (key: string) => boolean = () => true): Record<string, Declared> {
  const entries = Object.entries(shape).filter(([key]) => keep(key));
  return Object.fromEntries(
    entries.map(([key, option]) => {
      const facts = factsOf(option);
      const usual = typeof facts.default === "object" ? undefined : facts.default?.toString();
      const name = kebabCase(key);
      return [name, DETAILED.includes(name) ? { usual, words: facts.words } : {}];
    }),
  );
}

/** The table that the build puts into the bundle. */
export function declarations(): Declarations {
  const own = (key: string): boolean => !(key in readOptions.shape);
  return {
    reading: declare(readOptions.shape),
    views: Object.fromEntries(ANALYSES.map(({ name, options }) => [name, declare(options.shape, own)])),
  };
}

/** Each option that is an attribute, once, with the words of the first view that takes it. */
export function optionAttributes(): { name: string; description: string; expected: string }[] {
  const all = [readOptions, ...ANALYSES.map(({ options }) => options)].flatMap(({ shape }) => Object.entries(shape));
  return all
    .filter(([key], i) => all.findIndex(([other]) => other === key) === i)
    .map(([key, option]) => {
      const { description, expected } = factsOf(option);
      return { name: kebabCase(key), description, expected };
    });
}
