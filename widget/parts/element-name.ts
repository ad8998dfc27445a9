import type { Language } from "../../core/text/language.js";
import { msg } from "../../core/text/message.js";

/** The name that a new element has until the reader types one. */
export function defaultElementName(number: number, language: Language): string {
  return language.format(msg("Element {number}", { number }));
}
