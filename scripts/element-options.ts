// What the element must know of the views, taken from their own declarations.

import type * as z from "zod/mini";
import { readOptions } from "../core/formats/read/options.js";
import { isSetting } from "../core/grid/settings.js";
import { factsOf, referenceText } from "../core/options/kinds.js";
import { kebabCase } from "../core/options/resolve.js";
import { ENGLISH } from "../core/text/language.js";
import { VIEWS } from "../core/views/index.js";
import type { View } from "../core/views/view.js";
import { ownerOf } from "../core/views/view-options.js";
import type { Declarations, Declared, DeclaredView } from "../widget/state/declarations.js";

/** The element has no tables of distances, and tells a report itself which grid is on show and what its tables use. */
const NOT_ATTRIBUTES = ["input", "grid", "tableDistance", "tableP"];

/** A view's options, but for those of reading and of writing the grid's own file. */
function ownOptions({ name, options }: View): [string, z.core.$ZodType][] {
  const all = name === "grid" ? [] : Object.entries(options.shape);
  return all.filter(([key]) => !(key in readOptions.shape) && !NOT_ATTRIBUTES.includes(key));
}

function declare(option: z.core.$ZodType): Declared {
  const { default: usual, words } = factsOf(option);
  return { usual: typeof usual === "object" ? undefined : usual?.toString(), words };
}

/** Who keeps a reader's choice of an option, if the view does not. */
function otherOwner(view: View, key: string, takesStudy: boolean): string | undefined {
  // A figure of several grids has a heading and dimensions of its own.
  const apart = takesStudy ? ["title", "dims"] : view.apart?.({ along: "constructs" });
  if ((isSetting(key) || key === "self" || key === "ideal") && !apart?.includes(key)) return "grid";
  return [ownerOf(view, key)].find((owner) => owner !== view.name);
}

function declareView(view: View): DeclaredView {
  const takesStudy = view.takes({}, "json") === "study";
  const options = ownOptions(view).map(([key, option]): [string, Declared] => [
    kebabCase(key),
    { ...declare(option), owner: otherOwner(view, key, takesStudy) },
  ]);
  // In the element `table` is the choice on the Tables tab, among those of several views.
  const { table, theme: _, ...others } = Object.fromEntries(options);
  const tab = view.tab ?? "";
  return { tab, takesStudy, options: tab === "tables" ? { ...others, table: {} } : others, tables: table?.words };
}

/** The table that the build puts into the bundle. */
export function declarations(): Declarations {
  const reading = Object.entries(readOptions.shape).map(([key, option]) => [kebabCase(key), declare(option)]);
  return {
    reading: Object.fromEntries(reading),
    views: Object.fromEntries(VIEWS.map((view) => [view.name, declareView(view)])),
  };
}

/** Each option that is an attribute, once, with the words of the first view that takes it. */
export function optionAttributes(): { name: string; description: string; expected: string }[] {
  const all = [...Object.entries(readOptions.shape), ...VIEWS.flatMap(ownOptions)];
  return all
    .filter(([key], i) => all.findIndex(([other]) => other === key) === i)
    .map(([key, option]) => {
      const { description, expected } = factsOf(option);
      return { name: kebabCase(key), description: referenceText(description), expected: ENGLISH.format(expected) };
    });
}
