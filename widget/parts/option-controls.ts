// Controls for the views' options. Their choices and defaults come from the views' declarations.

import type { TemplateResult } from "lit";
import { msg, type Text } from "../../core/text/message.js";
import type { Query } from "../engine/call.js";
import type { Session } from "../session.js";
import { optionsOf } from "../state/declarations.js";
import { type Choice, checkbox, chips, select, textField } from "./controls.js";

/** An option's label and help, and the names of its choices if they need any. */
export type OptionWords = readonly [label: Text, help?: Text, choices?: Readonly<Record<string, Text>>];

/** The control of the option `title`, which every figure has. */
export const HEADING: OptionWords = [msg("Heading"), msg("Printed above the figure.")];

/** An option's words as choices. A word that has no label is shown as it is. */
export function namedChoices([, , labels]: OptionWords, words: readonly string[] = []): Choice[] {
  return words.map((word) => [word, labels?.[word] ?? word]);
}

/** The numbers of clusters worth offering for so many items, written after a prefix. */
export function clusterChoices(items: number, prefix = ""): Choice[] {
  const counts = [2, 3, 4, 5, 6].filter((count) => count <= items);
  return counts.map((count) => [prefix + count, msg("{count, plural, one {# cluster} other {# clusters}}", { count })]);
}

/** What a panel can add to an option's declaration. */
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
): (name: Name, look?: Look) => TemplateResult | undefined {
  for (const [name, [label]] of Object.entries<OptionWords>(wording)) session.labels.set(name, label);
  return (name, look = {}) => {
    // A heading may name someone, so there is none while names are hidden.
    if (name === "title" && session.nameless) return undefined;
    const declared = optionsOf(view)[name];
    const [caption, usual] = [wording[name], look.usual ?? declared?.usual ?? ""];
    const value = session.option(name, view) ?? usual;
    const chosen = (next: string): Query => ({ [name]: next && next !== usual ? next : undefined });
    const set = (next: string): void => session.choose(chosen(next), view);
    if (usual === "true" || usual === "false") {
      return checkbox(name, caption, !/^(false|no|off|0)$/i.test(value), (on) => set(String(on)));
    }
    if (!look.choices && !declared?.words) {
      return textField(
        name,
        caption,
        session.typing(`${view} ${name}`, value, (text) => session.choosing(chosen(text.trim()), view)),
      );
    }
    const choices = look.choices ?? namedChoices(caption, declared?.words);
    if (look.many) return chips(caption, choices, value.match(/\w+/g) ?? [], (on) => set(on.join()));
    return select(name, caption, choices, value, set);
  };
}

/** The default centring depends on the preset, so the biplot declares none. */
export function usualCenter(session: Session): string {
  return session.option("preset", "biplot") === "esa" ? "midpoint" : "constructs";
}
