// Controls for the views' options. Their choices and defaults come from the views' declarations.
import type { TemplateResult } from "lit";
import { optionsOf } from "../state/declarations.js";
import type { Session } from "../state/session.js";
import { WORDS } from "../wording.js";
import { type Choice, checkbox, chips, select, textField } from "./controls.js";

/** An option's label and help, and the names of its choices if they need any. */
export type OptionWords = readonly [label: string, help?: string, choices?: Readonly<Record<string, string>>];

/** An option's words as choices, each under its own name if the wording has no better one. */
export function namedChoices([, , labels]: OptionWords, words: readonly string[] = []): Choice[] {
  return words.map((word) => [word, labels?.[word] ?? word.replace(/^./, (first) => first.toUpperCase())]);
}

/** The numbers of clusters worth offering for so many items, written after a prefix. */
export function clusterChoices(items: number, prefix = ""): Choice[] {
  const counts = [2, 3, 4, 5, 6].filter((count) => count <= items);
  return counts.map((count) => [prefix + count, WORDS.shell.clusters(count)]);
}

/** What a panel can say of a control beyond the option's declaration. */
interface Look {
  readonly choices?: readonly Choice[];
  /** The default, where it depends on the grid or on other options. */
  readonly usual?: string;
  /** Whether any number of its words can be chosen. */
  readonly many?: boolean;
}

/** Gives the control that suits each option of a view: a list, a checkbox, chips or a text field. */
export function optionControls<Name extends string>(
  session: Session,
  view: string,
  wording: Readonly<Record<Name, OptionWords>>,
): (name: Name, look?: Look) => TemplateResult {
  for (const [name, [label]] of Object.entries<OptionWords>(wording)) session.labels.set(name, label);
  return (name, look = {}) => {
    const declared = optionsOf(view)[name];
    const [caption, usual] = [wording[name], look.usual ?? declared?.usual ?? ""];
    const value = session.settings.of(view, name) ?? usual;
    const set = (next: string): void => session.setOptions({ [name]: next && next !== usual ? next : undefined });
    if (usual === "true" || usual === "false") {
      return checkbox(name, caption, !/^(false|no|off|0)$/i.test(value), (on) => set(String(on)));
    }
    if (!look.choices && !declared?.words) return textField(name, caption, value, (text) => set(text.trim()));
    const choices = look.choices ?? namedChoices(caption, declared?.words);
    if (look.many) return chips(caption, choices, value.match(/\w+/g) ?? [], (on) => set(on.join()));
    return select(name, caption, choices, value, set);
  };
}

/** The default centring depends on the preset, so the biplot declares none. */
export function usualCenter({ settings }: Session): string {
  return settings.get("preset") === "esa" ? "midpoint" : "constructs";
}
