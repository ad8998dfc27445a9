// The attributes of <rep-grid-interview>, and the reading of single ones.

import type { Problem } from "../grid/findings.js";
import { LIMITS } from "../grid/limits.js";
import { readFlag } from "../grid/option-text.js";
import { listed, msg, quote, sentences, type Text, verbatim } from "../text/message.js";

/** The attributes that decide which questions are asked. */
export const QUESTION_ATTRIBUTES = [
  "topic",
  "elements",
  "element-prompts",
  "constructs",
  "min",
  "max",
  "construct-count",
  "method",
  "overall",
] as const;

/** The attributes that say what the person is told, and how the grid is handed in. Changing them loses no answer. */
export const BRIEF_ATTRIBUTES = ["intro", "consent", "qualifier", "self", "ideal", "return-to", "hide-names"] as const;

/** The attributes that decide how the interview and its results are shown. */
const DISPLAY_ATTRIBUTES = ["show-results", "theme", "engine"] as const;

export const ATTRIBUTES = [...QUESTION_ATTRIBUTES, ...BRIEF_ATTRIBUTES, ...DISPLAY_ATTRIBUTES] as const;

export type AttributeName = (typeof ATTRIBUTES)[number];
export type Attributes = { readonly [Name in AttributeName]?: string };

/** The most elements, and the most constructs, in an interview. */
export const MOST_ITEMS = 100;

/** Trims typed text and collapses its runs of spaces. */
export function tidy(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}

/** Reads single attributes, and gathers what is wrong with them. An empty attribute counts as none. */
export class AttributeReader {
  readonly problems: Problem[] = [];
  readonly #attributes: Attributes;

  constructor(attributes: Attributes) {
    this.#attributes = attributes;
  }

  /** `syntax` says how the attribute is written, which someone who fills in a form need not know. */
  refuse(where: AttributeName, plain: Text, syntax?: Text): undefined {
    this.problems.push(syntax ? { where, message: sentences(plain, syntax), plain } : { where, message: plain });
  }

  text(name: AttributeName): string {
    return tidy(this.#attributes[name] ?? "");
  }

  label(name: AttributeName, label: string): string {
    if (label.length > LIMITS.labelLength) {
      this.refuse(
        name,
        msg("{label} is longer than the limit of {limit} characters.", {
          label: quote(label),
          limit: LIMITS.labelLength,
        }),
      );
    }
    return label;
  }

  /** Text in paragraphs, which blank lines separate. */
  paragraphs(name: AttributeName): string {
    const text = (this.#attributes[name] ?? "")
      .split(/\n\s*\n/)
      .map(tidy)
      .filter(Boolean)
      .join("\n\n");
    if (text.length > LIMITS.noteLength) {
      const limit = LIMITS.noteLength;
      this.refuse(
        name,
        msg("This has {count, number} characters, and the limit is {limit, number}.", { count: text.length, limit }),
      );
    }
    return text;
  }

  /** It is on if it is there, also without a value. Only a clear "no" turns it off, so that a typing error exposes no one. */
  flag(name: AttributeName): boolean {
    return this.#attributes[name] !== undefined && readFlag(this.text(name)) !== false;
  }

  list(name: AttributeName): string[] {
    const items = this.text(name).split(";").map(tidy).filter(Boolean);
    if (items.length > MOST_ITEMS) {
      this.refuse(
        name,
        msg("There are {count}, and the limit is {limit}.", { count: items.length, limit: MOST_ITEMS }),
      );
    }
    return items.slice(0, MOST_ITEMS);
  }

  whole(name: AttributeName): number | undefined {
    const text = this.text(name).replace("−", "-");
    if (/^[+-]?\d{1,6}$/.test(text)) return Number(text) + 0;
    if (!text) return undefined;
    return this.refuse(name, msg("Expected a whole number, but found {text}.", { text: quote(text) }));
  }

  word<const Word extends string>(name: AttributeName, words: readonly Word[]): Word | undefined {
    const text = this.text(name);
    const word = words.find((known) => known === text.toLowerCase());
    if (word || !text) return word;
    const choices = listed(words.map(verbatim), "or");
    return this.refuse(name, msg("Expected {choices}, but found {text}.", { choices, text: quote(text) }));
  }
}
