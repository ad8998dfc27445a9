import type { List, Phrase, Value } from "./message.js";
import { type Pattern, patternOf } from "./pattern.js";

/** Turns messages into text. It is always passed in, since one Worker answers many requests at once. */
export interface Language {
  /** For the `lang` attribute, such as "en". */
  readonly tag: string;
  /** A string comes back as it is. */
  readonly format: (value: Value) => string;
}

/** What differs between languages. */
export interface Grammar {
  readonly translate: (pattern: string) => string;
  readonly plural: (count: number) => string;
  readonly list: (items: readonly string[], kind: List["kind"]) => string;
  /** A whole number with separators between its thousands. */
  readonly grouped: (value: number) => string;
  readonly decimalSign: string;
}

export function languageWith(tag: string, { translate, plural, list, grouped, decimalSign }: Grammar): Language {
  const numeral = (digits: string): string => (decimalSign === "." ? digits : digits.replace(".", decimalSign));

  const fill = (pattern: Pattern, values: Phrase["values"]): string => {
    let text = "";
    for (const part of pattern) {
      if (typeof part === "string") {
        text += part;
        continue;
      }
      const { name, type, cases } = part;
      const value = values[name] ?? "";
      if (cases.size > 0) {
        const chosen =
          typeof value === "number" && type === "plural"
            ? (cases.get(`=${value}`) ?? cases.get(plural(value)))
            : cases.get(format(value));
        text += fill(chosen ?? cases.get("other") ?? [], values);
      } else text += type && Number.isInteger(value) ? grouped(Number(value)) : format(value);
    }
    return text;
  };

  const format = (value: Value): string => {
    if (typeof value === "number") return numeral(String(value));
    if (typeof value !== "object") return String(value);
    switch (value.kind) {
      case "phrase":
        return fill(patternOf(translate(value.pattern)), value.values);
      case "verbatim":
        return value.text;
      case "numeral":
        return numeral(value.text);
      case "sequence":
        return value.items.map(format).join(value.separator);
      default:
        return list(value.items.map(format), value.kind);
    }
  };

  return { tag, format };
}

/** British English. Its rules are written out because starting `Intl` costs a fresh isolate tens of milliseconds. */
export const ENGLISH: Language = languageWith("en", {
  translate: (pattern) => pattern,
  plural: (count) => (Math.abs(count) === 1 ? "one" : "other"),
  list: (items, kind) =>
    items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${kind} ${items.at(-1)}`,
  grouped: (value) => String(value).replace(/\B(?=(\d{3})+$)/g, ","),
  decimalSign: ".",
});
