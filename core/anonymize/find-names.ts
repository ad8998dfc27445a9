// Finds known names in free text, and the other words that look like names.
import { isAtLeast, type LabelPart, type Likelihood, partsOf } from "./label-parts.js";
import {
  ARTICLES,
  BEFORE_TO,
  CUES,
  FILLERS,
  isCommon,
  QUALITY_NAMES,
  ROLES,
  SHORT_NAMES,
  WORD_NAMES,
} from "./vocabulary.js";
import { isCapitalised, isLowerCase, keyOf, type Word, wordsOf } from "./words.js";

/** A label that may hold a name. */
export interface Name {
  readonly label: string;
  /**
   * `own` is the name of a grid, a study or a coder. A `hint`, such as a file's name, counts only where it looks like a
   * person's. A `chosen` one is a word that the reader wants hidden, however it is written.
   */
  readonly source: "element" | "own" | "hint" | "chosen";
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Match extends Span {
  /** The labels that it can come from. */
  readonly names: readonly Name[];
  readonly likelihood: Likelihood;
}

export interface NameFinder {
  /** The known names in a text that is in Unicode's composed form. */
  readonly matches: (text: string) => Match[];
  /** The other words that look like names. */
  readonly suspects: (text: string) => Word[];
}

interface Entry {
  likelihood: Likelihood;
  /** The elements that have it as their whole name. They come before the labels that only hold it. */
  readonly wholeOf: Name[];
  readonly partOf: Name[];
}

/** Between the words of one name, as in "Sarah (sister)" or "Dr. Patel". */
const LONGEST_GAP = 3;

/** The least that a part of a label must look like a name to be searched for. */
const LEAST: Readonly<Record<Name["source"], Likelihood>> = {
  element: "role",
  own: "unlikely",
  hint: "possible",
  chosen: "possible",
};

function searchedParts({ label, source }: Name): LabelPart[] {
  const parts = partsOf(label).filter(({ likelihood }) => isAtLeast(likelihood, LEAST[source]));
  if (source === "chosen")
    return [{ words: wordsOf(label).map(({ plain }) => plain), likelihood: "certain", isWhole: true }, ...parts];
  // An element whose whole name is one everyday word, such as "Finch", may still be a person.
  const isOneWord = source === "element" && parts[0]?.words.length === 1;
  return parts.map((part) =>
    isOneWord && part.isWhole && part.likelihood === "unlikely" ? { ...part, likelihood: "possible" } : part,
  );
}

function entriesOf(names: readonly Name[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const name of names) {
    const { source } = name;
    for (const { words, likelihood, isWhole } of searchedParts(name)) {
      const key = words.map(keyOf).join(" ");
      const entry = entries.get(key) ?? { likelihood, wholeOf: [], partOf: [] };
      entries.set(key, entry);
      if (isAtLeast(likelihood, entry.likelihood)) entry.likelihood = likelihood;
      const list = isWhole && source === "element" ? entry.wholeOf : entry.partOf;
      // A hint or a chosen word only adds what is not known yet, and leaves an element its name.
      const isKnown = (source === "hint" || source === "chosen") && list.length > 0;
      if (!isKnown && list.at(-1) !== name) list.push(name);
    }
  }
  return entries;
}

/** What the text round some words says about them. */
interface Context {
  readonly isCapitalised: boolean;
  /** The capital is not just that of a first word, a heading or a text in capitals. */
  readonly standsOut: boolean;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** After a word such as "like", or before "'s". */
  readonly hasCue: boolean;
  readonly isCompound: boolean;
  /** How many words back the nearest article is: 1, 2 or, if it is further, `Infinity`. */
  readonly sinceArticle: number;
}

function contextOf(text: string, words: readonly Word[], first: number, last: number): Context {
  const [start, end] = [words[first]?.start ?? 0, words[last]?.end ?? 0];
  const [earlier = "", previous = ""] = [words[first - 2]?.plain, words[first - 1]?.plain];
  const capital = words.slice(first, first + 1).some(isCapitalised);
  const hasCue =
    CUES.has(previous) || (previous === "to" && BEFORE_TO.has(earlier)) || /^['’ʼ]s\b/i.test(text.slice(end, end + 3));
  const startsSentence = first === 0 || /[.!?:]\s+$/.test(text.slice(words[first - 1]?.end, start));
  return {
    isCapitalised: capital,
    standsOut: capital && (hasCue || (!startsSentence && words.some(isLowerCase))),
    isFirst: first === 0,
    isLast: last === words.length - 1,
    hasCue,
    isCompound: /[-‐‑]/.test((text[start - 1] ?? "") + (text[end] ?? "")),
    sinceArticle: [previous, earlier].findIndex((word) => ARTICLES.has(word)) + 1 || Infinity,
  };
}

/** Whether words that are spelt as a known name are used as one here. */
function isUsedAsName(likelihood: Likelihood, context: Context): boolean {
  const { isCapitalised, standsOut, isFirst, isLast, hasCue, isCompound, sinceArticle } = context;
  switch (likelihood) {
    case "certain":
      return true;
    case "likely":
      return isCapitalised || sinceArticle > 1;
    case "possible":
      return isCapitalised || (hasCue && !isCompound);
    case "unlikely":
      return standsOut;
    case "kin":
      return isCapitalised && sinceArticle > 2;
    case "role":
      return isCapitalised && !isCompound && sinceArticle > 2 && (hasCue || (isLast && (standsOut || isFirst)));
  }
}

/** The words that are never names here, whatever the elements are called: "I", the "A" of "A leader", the "won" of "won't". */
function isGrammar(text: string, words: readonly Word[], index: number): boolean {
  const { text: word = "", end = 0 } = words[index] ?? {};
  const isArticle = /^An?$/.test(word) && index === 0 && text[end] === " ";
  return word === "I" || isArticle || /^['’ʼ]t\b/i.test(text.slice(end, end + 3));
}

export function nameFinder(names: readonly Name[]): NameFinder {
  const entries = entriesOf(names);
  // The first words of longer names, so that a search stops as soon as no name can follow.
  const prefixes = new Set<string>();
  for (const key of entries.keys()) {
    for (let end = key.indexOf(" "); end > 0; end = key.indexOf(" ", end + 1)) prefixes.add(key.slice(0, end));
  }

  /** One word, also as the possessive or plural of a name: "Sarahs", "the Whitfields". */
  const entryFor = (plain: string): Entry | undefined => {
    const stem = plain.endsWith("s") ? entries.get(keyOf(plain.slice(0, -1))) : undefined;
    return entries.get(keyOf(plain)) ?? (stem?.likelihood === "certain" && !isCommon(plain) ? stem : undefined);
  };

  /** The longest name that starts at a word, and the index of its last word. */
  const nameAt = (text: string, words: readonly Word[], first: number): [Entry, number] | undefined => {
    let found: [Entry, number] | undefined;
    let [key, previous]: [string, Word?] = [""];
    for (let i = 0, word = words[first]; word; word = words[first + ++i]) {
      const gap = previous ? text.slice(previous.end, word.start) : "";
      if (gap.length > LONGEST_GAP) break;
      key = previous ? `${key} ${keyOf(word.plain)}` : keyOf(word.plain);
      const isPrefixed = i === 1 && previous?.plain.length === 1 && word.plain.length > 2 && /^['’ʼ]$/.test(gap);
      const entry = previous
        ? (entries.get(key) ?? (isPrefixed && entryFor(previous.plain + word.plain)))
        : entryFor(word.plain);
      const isName = entry && isUsedAsName(entry.likelihood, contextOf(text, words, first, first + i));
      if (isName && (i > 0 || !isGrammar(text, words, first))) found = [entry, first + i];
      if (!prefixes.has(key) && word.plain.length > 1) break;
      previous = word;
    }
    return found;
  };

  const matches = (text: string): Match[] => {
    const words = wordsOf(text);
    const found: Match[] = [];
    for (let first = 0; first < words.length; first++) {
      const [entry, last = first] = nameAt(text, words, first) ?? [];
      if (!entry) continue;
      const [start, end] = [words[first]?.start ?? 0, words[last]?.end ?? 0];
      const closesBracket = text[end] === ")" && text.slice(start, end).includes("(");
      const { likelihood, wholeOf, partOf } = entry;
      found.push({ start, end: end + Number(closesBracket), likelihood, names: wholeOf.length > 0 ? wholeOf : partOf });
      first = last;
    }
    return found;
  };

  const suspects = (text: string): Word[] => {
    const words = wordsOf(text);
    return words.filter(({ text: word, plain }, i) => {
      if (!/\p{L}./u.test(word) || ROLES.has(plain) || isGrammar(text, words, i)) return false;
      const { isCapitalised, standsOut, hasCue } = contextOf(text, words, i, i);
      if (FILLERS.has(plain)) return SHORT_NAMES.has(plain) && standsOut;
      const isAlsoName = WORD_NAMES.has(plain) || QUALITY_NAMES.has(plain);
      const known = entries.get(keyOf(plain))?.likelihood ?? "role";
      if (isAlsoName && (isCapitalised || isAtLeast(known, "possible"))) return true;
      return isCommon(plain) && !WORD_NAMES.has(plain) ? standsOut : isCapitalised || hasCue;
    });
  };

  return { matches, suspects };
}
