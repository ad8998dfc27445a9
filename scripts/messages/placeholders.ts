import { type MessageFormatElement, parse, TYPE } from "@formatjs/icu-messageformat-parser";

function namesIn(elements: readonly MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    switch (element.type) {
      case TYPE.literal:
      case TYPE.pound:
        return [];
      case TYPE.argument:
        return [element.value];
      case TYPE.number:
        if (!element.style) return [element.value];
        break;
      case TYPE.plural:
      case TYPE.select:
        if (element.type === TYPE.plural && (element.offset || element.pluralType === "ordinal")) break;
        return [element.value, ...Object.values(element.options).flatMap(({ value }) => namesIn(value))];
    }
    throw new SyntaxError("only {name}, number, plural and select are supported, without styles or offsets");
  });
}

/** The names of a pattern's placeholders, sorted. Throws if it is not valid ICU MessageFormat of the kind that we parse. */
export function placeholdersOf(pattern: string): string[] {
  if (/'['{}#]/.test(pattern)) throw new SyntaxError("an apostrophe before ', {, } or # is an escape, so use ’ there");
  return [...new Set(namesIn(parse(pattern, { ignoreTag: true })))].sort();
}
