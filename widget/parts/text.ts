import type { TemplateResult } from "lit";
import { Directive, directive, type Part } from "lit/directive.js";
import { ENGLISH, type Language } from "../../core/text/language.js";
import type { Value } from "../../core/text/message.js";

/** The value of a placeholder that is to hold markup. */
export const MARKUP = "\0";

class Translated extends Directive {
  #language = ENGLISH;

  render(value: Value | undefined, ...markup: TemplateResult[]): unknown {
    const text = value === undefined ? "" : this.#language.format(value);
    return markup.length > 0 ? text.split(MARKUP).flatMap((part, i) => [part, markup[i]]) : text;
  }

  override update({ options }: Part, values: Parameters<Translated["render"]>): unknown {
    const host: { readonly language?: Language } | undefined = options?.host;
    this.#language = host?.language ?? ENGLISH;
    return this.render(...values);
  }
}

/**
 * Puts a message into a template, as text or as an attribute, in the language of the element that renders it. Further
 * arguments take the places of `MARKUP` in it, in their order.
 */
export const t = directive(Translated);
