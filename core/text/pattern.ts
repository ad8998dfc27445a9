// Parses the part of ICU MessageFormat that we use. The libraries that parse all of it add 9 KB or more to the element.
// A test holds every pattern of the project to the output of one of them, intl-messageformat.

/** `{name}`, `{name, number}`, or a `{name, plural, …}` or `{name, select, …}` with its cases. */
export interface Placeholder {
  readonly name: string;
  readonly type: string | undefined;
  readonly cases: Map<string, Pattern>;
}

export type Pattern = readonly (string | Placeholder)[];

/** The start of a case, such as `one {`. */
const CASE = /\s*([^\s{}]+)\s*\{/y;

const parsed = new Map<string, Pattern>();

function parse(source: string): Pattern {
  let position = 0;
  const take = (sticky: RegExp): RegExpExecArray | null => {
    sticky.lastIndex = position;
    const match = sticky.exec(source);
    position += match?.[0].length ?? 0;
    return match;
  };
  /** Reads up to the closing brace. `count` is the name that `#` stands for, in a case of a plural. */
  const readParts = (count?: string): Pattern => {
    const parts: (string | Placeholder)[] = [];
    while (true) {
      const text = take(count ? /[^{}#]+/y : /[^{}]+/y);
      if (text) parts.push(text[0]);
      const opening = take(/#|\{\s*(\w+)\s*(?:,\s*(\w+)\s*,?)?/y);
      if (!opening) break;
      const [, name, type] = opening;
      const cases = new Map<string, Pattern>();
      parts.push(name ? { name, type, cases } : { name: count ?? "", type: "number", cases });
      if (!name) continue;
      for (let key = take(CASE); key; key = take(CASE)) {
        cases.set(key[1] ?? "", readParts(type === "plural" ? name : undefined));
      }
      take(/\s*\}/y);
    }
    position++;
    return parts;
  };
  return readParts();
}

/** Parses a pattern at its first use. */
export function patternOf(source: string): Pattern {
  const pattern = parsed.get(source) ?? parse(source);
  parsed.set(source, pattern);
  return pattern;
}
