// Puts neutral names in the place of those that were found in a text.

import { comparable } from "../grid/find-element.js";
import type { Language } from "../text/language.js";
import { msg } from "../text/message.js";
import { type Match, type Name, nameFinder, type Span } from "./find-names.js";
import { isAtLeast } from "./label-parts.js";
import { wordsOf } from "./words.js";

/** A stretch of a text after its names were replaced. A `suspect` was left, and looks like a name. */
export interface Segment {
  readonly text: string;
  readonly mark?: "replaced" | "suspect";
}

/** The new name of an element by its comparable old one, or `undefined` if it is to be hidden like any other name. */
export type Renaming = (element: string) => string | undefined;

export interface Replacer {
  /** With `keepRoles`, a label that names no one, such as "Mother", stays. */
  readonly replace: (text: string, rename: Renaming, keepRoles?: boolean) => Segment[];
  /** The same segments, with the suspects among those that were left marked. */
  readonly markSuspects: (original: string, segments: readonly Segment[]) => Segment[];
}

export function textOf(segments: readonly Segment[]): string {
  return segments.map(({ text }) => text).join("");
}

function split<Found extends Span>(
  text: string,
  spans: readonly Found[],
  segmentFor: (span: Found) => Segment,
): Segment[] {
  const segments: Segment[] = [];
  let copied = 0;
  for (const span of spans) {
    const [between, segment] = [text.slice(copied, span.start), segmentFor(span)];
    // "Whitfield Tom" is one name.
    const isRepeat = segment.mark === "replaced" && segments.at(-1)?.text === segment.text && /^[ -]?$/.test(between);
    if (!isRepeat) segments.push({ text: between }, segment);
    copied = span.end;
  }
  return [...segments, { text: text.slice(copied) }].filter((segment) => segment.text);
}

export function nameReplacer(names: readonly Name[], { format }: Language): Replacer {
  const finder = nameFinder(names);
  // The grids of a study often share their poles.
  const found = new Map<string, Match[]>();
  // Each word has a list of names to itself, and so a number. Otherwise two constructs or categories could become one.
  const numbers = new Map<readonly Name[], number>();
  const chosen = names.filter(({ source }) => source === "chosen");

  const neutral = ({ names: owners }: Match, rename: Renaming): string => {
    const only = owners.length === 1 ? owners[0] : undefined;
    const renamed = only?.source === "element" && rename(comparable(only.label));
    if (renamed) return renamed;
    // These are counted apart, so that hiding one more word changes no other number.
    if (only?.source === "chosen") return format(msg("[hidden {number}]", { number: chosen.indexOf(only) + 1 }));
    const number = numbers.get(owners) ?? numbers.size + 1;
    numbers.set(owners, number);
    return format(msg("[name {number}]", { number }));
  };

  return {
    replace(given, rename, keepRoles = false) {
      const text = given.normalize();
      const all = found.get(text) ?? finder.matches(text);
      found.set(text, all);
      const matches = all.filter(({ likelihood }) => !keepRoles || isAtLeast(likelihood, "unlikely"));
      if (matches.length === 0) return [{ text: given }];
      return split(text, matches, (match) => ({ text: neutral(match, rename), mark: "replaced" }));
    },
    markSuspects(original, segments) {
      const suspects = new Set(finder.suspects(original.normalize()).map(({ text }) => text));
      return segments.flatMap((segment) => {
        if (segment.mark || suspects.size === 0) return segment;
        const spans = wordsOf(segment.text).filter((word) => suspects.has(word.text.normalize()));
        return split(segment.text, spans, (word) => ({ text: word.text, mark: "suspect" }));
      });
    },
  };
}
