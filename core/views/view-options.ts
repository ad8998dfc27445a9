// Options that are meant for one view alone, as a link carries them and the element keeps them.

import * as z from "zod/mini";
import { badOption } from "../grid/errors.js";
import { LIMITS } from "../grid/limits.js";
import { custom, type Option } from "../options/kinds.js";
import { kebabCase, resolveOptions } from "../options/resolve.js";
import { msg, quote, verbatim } from "../text/message.js";
import { VIEWS } from "./index.js";
import type { View } from "./view.js";

const BY_VIEW = z.record(z.string(), z.record(z.string(), z.string()));

function parsed(text: string): z.output<typeof BY_VIEW> | undefined {
  try {
    return BY_VIEW.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

export const viewOptionsOption: Option<string> = custom(
  {
    description: "Options for one view alone, by the view's name. They come before those that are given for all views.",
    expected: msg("JSON such as {example}", { example: verbatim('{"mds":{"along":"constructs"}}') }),
    type: "string",
  },
  z.string().check(z.maxLength(LIMITS.settingLength), z.refine(parsed)),
  (text) => text,
);

/** The view under whose name an option of a view is kept: its own, unless it shares that option. */
export function ownerOf({ name, shares = {} }: View, key: string): string {
  return Object.keys(shares).find((other) => shares[other]?.includes(key)) ?? name;
}

/** The options in a `view-options` that reach a view, by their camelCase names. */
export function optionsForView(view: View, text = "{}"): Record<string, string> {
  const byView = parsed(text);
  const entries = Object.keys(view.options.shape).map((key) => [key, byView?.[ownerOf(view, key)]?.[kebabCase(key)]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Refuses a `view-options` that names a view or an option wrongly, or has a wrong value. */
export function checkViewOptions(text = "{}"): void {
  for (const [name, options] of Object.entries(parsed(text) ?? {})) {
    const view = VIEWS.find((each) => each.name === name);
    const own = view ? optionsForView(view, text) : {};
    const stray = Object.keys(options).find((option) => !Object.keys(own).map(kebabCase).includes(option));
    if (stray !== undefined) {
      throw badOption(
        "view-options",
        msg("In view-options, {view} is no view with an option {option} of its own.", {
          view: quote(name),
          option: quote(stray),
        }),
      );
    }
    if (view) resolveOptions(view.options, own);
  }
}
