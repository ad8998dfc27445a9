import { Directive, directive, type Part } from "lit/directive.js";
import { ENGLISH, type Language } from "../../core/text/language.js";
import type { Value } from "../../core/text/message.js";

class Translated extends Directive {
  render(value: Value | undefined, language: Language = ENGLISH): string {
    return value === undefined ? "" : language.format(value);
  }

  override update({ options }: Part, [value]: Parameters<this["render"]>): string {
    const host: { readonly language?: Language } | undefined = options?.host;
    return this.render(value, host?.language);
  }
}

/** Puts a message into a template, as text or as an attribute, in the language of the element that renders it. */
export const t = directive(Translated);
