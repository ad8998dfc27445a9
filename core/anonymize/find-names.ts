// Finds known names in free text, and the other words that look like names.
import { LIKELIHOODS, type Likelihood, partsOf } from "./label-parts.js";
import { ARTICLES, CUES, FILLERS, isCommon, ROLES } from "./vocabulary.js";
import { isCapitalised, isLowerCase, keyOf, type Word, wordsOf } from "./words.js";

/** A label that may hold a name. */
export interface Name {
  readonly label: string;
  /**
   * `own` is the name of a grid, a study or a coder. A `hint`, such as a file's name, counts only where it is surely a
   * name. A `chosen` one is a word that the reader wants hidden, however it is written.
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

/** A longer label is found by its parts. */
const MOST_WORDS = 12;

/** Between the words of one name, as in "Sarah (sister)" or "Dr. Patel". */
const LONGEST_GAP = 3;

function entriesOf(names: readonly Name[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const name of names) {
    const { label, source } = name;
    const typed = { words: wordsOf(label).map(({ plain }) => plain), likelihood: "certain", isWhole: true } as const;
    for (const { words, likelihood, isWhole } of source === "chosen" ? [typed, ...partsOf(label)] : partsOf(label)) {
      const least = LIKELIHOODS.indexOf(source === "element" ? "role" : source === "hint" ? "certain" : "unlikely");
      if (LIKELIHOODS.indexOf(likelihood) < least) continue;
      const key = words.map(keyOf).join(" ");
      const entry = entries.get(key) ?? { likelihood, wholeOf: [], partOf: [] };
      entries.set(key, entry);
      if (LIKELIHOODS.indexOf(likelihood) > LIKELIHOODS.indexOf(entry.likelihood)) entry.likelihood = likelihood;
      const list = isWhole && source === "element" ? entry.wholeOf : entry.partOf;
      // A hint or a chosen word only adds what is not known yet, and leaves an element its name.
      const isKnown = (source === "hint" || source === "chosen") && list.length > 0;
      if (!isKnown && list.at(-1) !== name) list.push(name);
    }
  }
  return entries;
}

/** What the way in which some words are written says about them. */
interface Setting {
  readonly isCapitalised: boolean;
  /** The capital is not just that of a first word, a heading or a text in capitals. */
  readonly standsOut: boolean;
  readonly isAll: boolean;
  /** After a word such as "like", or before "'s". */
  readonly hasCue: boolean;
  readonly isCompound: boolean;
  readonly followsArticle: boolean;
}

function settingOf(text: string, words: readonly Word[], first: number, last: number): Setting {
  const [start, end] = [words[first]?.start ?? 0, words[last]?.end ?? 0];
  const before = words.slice(Math.max(0, first - 2), first);
  const capital = words.slice(first, first + 1).some(isCapitalised);
  const hasCue = CUES.has(before.at(-1)?.plain ?? "") || /^['’ʼ]s\b/i.test(text.slice(end, end + 3));
  const startsSentence = first === 0 || /[.!?:]\s+$/.test(text.slice(before.at(-1)?.end, start));
  return {
    isCapitalised: capital,
    standsOut: capital && (hasCue || (!startsSentence && words.some(isLowerCase))),
    isAll: first === 0 && last === words.length - 1,
    hasCue,
    isCompound: /[-‐‑]/.test((text[start - 1] ?? "") + (text[end] ?? "")),
    followsArticle: before.some(({ plain }) => ARTICLES.has(plain)),
  };
}

/** Whether words that are spelt as a known name are used as one here. */
function isUsedAsName({ likelihood, wholeOf }: Entry, setting: Setting): boolean {
  const { isCapitalised, standsOut, isAll, hasCue, isCompound, followsArticle } = setting;
  switch (likelihood) {
    case "certain":
      return true;
    case "possible":
      return isCapitalised ? !isAll || wholeOf.length > 0 : hasCue && !isCompound;
    case "unlikely":
      return standsOut;
    case "kin":
      return isCapitalised && !followsArticle;
    case "role":
      return isCapitalised && !isCompound && !followsArticle && (standsOut || isAll);
  }
}

export function nameFinder(names: readonly Name[]): NameFinder {
  const entries = entriesOf(names);

  /** One word, also as the possessive or plural of a name: "Sarahs", "the Whitfields". */
  const entryFor = (plain: string): Entry | undefined => {
    const stem = plain.endsWith("s") && !isCommon(plain) ? entries.get(keyOf(plain.slice(0, -1))) : undefined;
    return entries.get(keyOf(plain)) ?? (stem?.likelihood === "certain" ? stem : undefined);
  };

  /** The longest name that starts at a word, and the index of its last word. */
  const nameAt = (text: string, words: readonly Word[], first: number): [Entry, number] | undefined => {
    let found: [Entry, number] | undefined;
    let [key, previous]: [string, Word?] = [""];
    for (const [i, word] of words.slice(first, first + MOST_WORDS).entries()) {
      const gap = previous ? text.slice(previous.end, word.start) : "";
      if (gap.length > LONGEST_GAP) break;
      key = previous ? `${key} ${keyOf(word.plain)}` : keyOf(word.plain);
      const isPrefixed = i === 1 && previous?.plain.length === 1 && word.plain.length > 2 && /^['’ʼ]$/.test(gap);
      const entry = previous
        ? (entries.get(key) ?? (isPrefixed && entryFor(previous.plain + word.plain)))
        : entryFor(word.plain);
      // "A" and "I" start many a pole, whatever the elements are called.
      const isLetter = i === 0 && (word.text === "I" || (first === 0 && word.text === "A" && words.length > 1));
      if (entry && !isLetter && isUsedAsName(entry, settingOf(text, words, first, first + i)))
        found = [entry, first + i];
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
      if (!/\p{L}./u.test(word) || ROLES.has(plain) || FILLERS.has(plain)) return false;
      if (entries.get(keyOf(plain))?.likelihood === "possible") return true;
      const { isCapitalised, standsOut, hasCue } = settingOf(text, words, i, i);
      return isCommon(plain) ? standsOut : isCapitalised || hasCue;
    });
  };

  return { matches, suspects };
}
