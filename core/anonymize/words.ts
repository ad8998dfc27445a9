// Splits text into words, so that two spellings of a name compare as equal.

export interface Word {
  readonly text: string;
  /** In lower case, without accents. */
  readonly plain: string;
  readonly start: number;
  readonly end: number;
}

/** Chinese, Japanese, Thai and Korean attach words to each other, so each of their letters counts as a word. */
export const UNSPACED = "\\u0e00-\\u0e7f\\u3005\\u3040-\\u30fa\\u30fc\\u3400-\\u9fff\\uac00-\\ud7af";

const LETTER = `(?:(?![${UNSPACED}])[\\p{L}\\p{M}])`;

/** A code such as P07 is one word, while Anna2 is a name and a number. */
const WORD = new RegExp(`[${UNSPACED}]|${LETTER}{1,2}\\p{N}+|${LETTER}+|\\p{N}+`, "gu");

/** The same for plain ASCII, where it is several times faster. */
const ASCII_WORD = /[a-z]{1,2}\d+|[a-z]+|\d+/gi;

/** The letters that Unicode does not split into a base and an accent. */
const SPECIAL: Readonly<Record<string, string>> = {
  ß: "ss",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  ı: "i",
  æ: "ae",
  œ: "oe",
  ς: "σ",
};

function plainOf(text: string): string {
  if (/^\w+$/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[ßøłđðıæœς]/g, (letter) => SPECIAL[letter] ?? letter);
}

export function wordsOf(text: string): Word[] {
  // The modifier letter apostrophe counts as a letter in Unicode, and must split words as ' does.
  const source = text.replaceAll("ʼ", "'");
  const pattern = /^[ -~]*$/.test(source) ? ASCII_WORD : WORD;
  const words: Word[] = [];
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    words.push({ text: match[0], plain: plainOf(match[0]), start: match.index, end: pattern.lastIndex });
  }
  return words;
}

/** What a word is looked up by. Müller and Mueller have one key, while Jo and Joe are too short to share one. */
export function keyOf(plain: string): string {
  return plain.length > 4 ? plain.replace(/([aou])e(?=.)/g, "$1") : plain;
}

export function isCapitalised({ text }: Word): boolean {
  return /^\p{Lu}/u.test(text);
}

export function isLowerCase({ text }: Word): boolean {
  return /^\p{Ll}/u.test(text);
}
