import { type Language, languageWith } from "./language.js";

/** A language's pattern for each English one. */
export type Translations = Readonly<Record<string, string>>;

/** A language from its translations. Its plurals, lists and numbers come from `Intl`. */
export function translatedLanguage(tag: string, translations: Translations): Language {
  const plurals = new Intl.PluralRules(tag);
  const numbers = new Intl.NumberFormat(tag);
  const lists = { and: new Intl.ListFormat(tag), or: new Intl.ListFormat(tag, { type: "disjunction" }) };
  const patterns = new Map(Object.entries(translations));
  return languageWith(tag, {
    translate: (pattern) => patterns.get(pattern) ?? pattern,
    plural: (count) => plurals.select(count),
    list: (items, kind) => lists[kind].format(items),
    grouped: numbers.format,
    decimalSign: numbers.formatToParts(0.5).find(({ type }) => type === "decimal")?.value ?? ".",
  });
}
