// What a person reads is plain data until a `Language` formats it, so no code has to build or parse a sentence.

/** A sentence or a label. Its English `pattern`, in ICU MessageFormat, is also the key of its translations. */
export interface Phrase {
  readonly kind: "phrase";
  readonly pattern: string;
  readonly values: Readonly<Record<string, Value>>;
}

/** Items as the language lists them: "a, b and c". */
export interface List {
  readonly kind: "and" | "or";
  readonly items: readonly Value[];
}

/** Items with the same separator in every language. */
export interface Sequence {
  readonly kind: "sequence";
  readonly items: readonly Value[];
  readonly separator: string;
}

/** Our own text that is not translated. A `numeral` takes the language's decimal sign. */
export interface Literal {
  readonly kind: "verbatim" | "numeral";
  readonly text: string;
}

export type Message = Phrase | List | Sequence | Literal;

/** A message, or a user's own text. A bare string always counts as the user's, so hiding names cannot miss one. */
export type Text = Message | string;

/** What fills a placeholder. */
export type Value = Text | number | boolean;

/**
 * A whole sentence or label, with the values of its placeholders. The build collects every pattern for translation,
 * so write the pattern as one plain string and the values as an object literal.
 *
 * @example msg("{name} has {count, plural, one {# gap} other {# gaps}}.", { name: quote(grid.name), count })
 */
export function msg(pattern: string, values: Phrase["values"] = {}): Message {
  return { kind: "phrase", pattern, values };
}

/** Text that is the same in every language and is not the user's: an option's name, a cell's address, a citation. */
export function verbatim(text: string): Message {
  return { kind: "verbatim", text };
}

/** A number that is already written out, with a point as its decimal sign: ".05", "−1.50". */
export function numeral(text: string): Message {
  return { kind: "numeral", text };
}

/** A number with this many decimals. */
export function fixed(value: number, decimals: number): Message {
  return numeral(value.toFixed(decimals));
}

/** A share of 1 as "12.5%". */
export function percent(share: number, decimals = 1): Message {
  return msg("{number}%", { number: fixed(100 * share, decimals) });
}

/** A user's text in quotation marks, shortened so that a huge cell cannot flood a message. */
export function quote(text: string): Message {
  const letters = Array.from(text.slice(0, 130));
  return quoteWhole(letters.length > 60 ? `${letters.slice(0, 60).join("")}…` : text);
}

/** A label in quotation marks, at its full length. */
export function quoteWhole(text: Text): Message {
  return msg("“{text}”", { text });
}

/** "a, b and c". Past `most` items it ends "and 4 more". */
export function listed(items: readonly Value[], kind: List["kind"] = "and", most = 12): Message {
  if (items.length <= most) return { kind, items };
  return { kind, items: [...items.slice(0, most), msg("{count} more", { count: items.length - most })] };
}

/** Like `listed`, for short names. It never ends in "and 1 more", since the name is no longer than that. */
export function listedBriefly(items: readonly Value[], most: number): Message {
  return listed(items, "and", most + Number(items.length === most + 1));
}

/** Items with punctuation between them. */
export function joined(items: readonly Value[], separator: string): Message {
  return { kind: "sequence", items, separator };
}

/** Whole sentences as one paragraph. Those that are `false` or `undefined` are left out. */
export function sentences(...items: readonly (Text | false | undefined)[]): Message {
  return joined(
    items.filter((item): item is Text => !!item),
    " ",
  );
}
