// Controls for the API's options. Their choices and defaults come from the views' declarations.
import type { TemplateResult } from "lit";
import { optionsOf } from "../api/declarations.js";
import type { Session } from "../state/session.js";
import { OPTION_WORDS, type OptionName } from "../wording.js";
import { type Choice, checkbox, chips, select, textField } from "./controls.js";

/** An option's words as choices, each under its own name if the wording has no better one. */
export function namedChoices(name: OptionName, words: readonly string[] = []): Choice[] {
  const [, , labels]: readonly [string, string, Readonly<Record<string, string>>?] = OPTION_WORDS[name];
  return words.map((word) => [word, labels?.[word] ?? word.replace(/^./, (first) => first.toUpperCase())]);
}

/** The default centring depends on the preset, so the API declares none. */
function usualCenter({ settings }: Session): string {
  return settings.get("preset") === "esa" ? "midpoint" : "constructs";
}

/** The control that suits an option of a view: a list, a checkbox, chips or a text field. */
export function optionControl(
  session: Session,
  view: string,
  name: OptionName,
  own?: readonly Choice[],
): TemplateResult {
  const { usual = name === "center" ? usualCenter(session) : "", words } = optionsOf(view)[name] ?? {};
  const caption = OPTION_WORDS[name];
  const value = session.settings.get(name) ?? usual;
  const set = (next: string): void => session.setOptions({ [name]: next && next !== usual ? next : undefined });
  if (usual === "true" || usual === "false") {
    return checkbox(name, caption, !/^(false|no|off|0)$/i.test(value), (on) => set(String(on)));
  }
  const choices = namedChoices(name, words);
  if (name.endsWith("-layers")) return chips(caption, choices, value.match(/\w+/g) ?? [], (on) => set(on.join()));
  if (!own && !words) return textField(name, caption, value, (text) => set(text.trim()));
  return select(name, caption, own ?? choices, value, set);
}
