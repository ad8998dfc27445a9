// Guesses from the elements' names. They are only ever offered, never applied. The element imports this, so it uses no zod.
import type { Grid, Roles } from "../../grid/grid.js";

const anyOf = (words: string): ReadonlySet<string> => new Set(words.split(" "));

// Without accents, in English, German, Dutch, Spanish, Catalan, Portuguese, French, Italian, Swedish, Danish, Norwegian,
// Polish, Russian, Chinese and Japanese.
const SELF = anyOf(
  "self myself me i ich selbst ik mezelf zelf yo jo eu moi soi je io jag jeg ja я 我 自我 自己 自分 私 selbstbild",
);
const NOW = anyOf(
  "now today present current currently actual real jetzt heute aktuell aktuelles reales nu ahora hoy ara atual agora hoje actuel maintenant reel attuale adesso ora oggi reale teraz realne сеичас реальное 现在 現在 现实 現実 今",
);
const IDEAL = anyOf(
  "ideal ideally ideales ideale ideaal idealbild wunsch like want wish desired mochte gern gerne gustaria gostaria voudrais aimerais vorrei idealne идеал идеальное 理想",
);
/** Words that add nothing, as in "me as I would like to be". */
const FILLERS = anyOf(
  "my the as how am usually would d to be mein wie bin sein ware mijn mi mismo misma el como soy sou ser de le mon tel que suis etre come sono essere stesso stessa 的 の",
);

/** Chinese and Japanese have no spaces, so their words are picked out first. */
const WORDS = /理想|自[我己分]|[现現][在实実]|\p{Ideo}|の|(?:(?!\p{Ideo}|の)[\p{L}\p{N}])+/gu;

function wordsOf(name: string): string[] {
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.replace(/(ideal|real|wunsch)(ich|selbst|self)\b/, "$1 $2").match(WORDS) ?? [];
}

/** The number of the first element whose name scores highest, if any scores at all. */
function best(scores: readonly number[]): number | undefined {
  const highest = Math.max(0, ...scores);
  return highest > 0 ? scores.indexOf(highest) + 1 : undefined;
}

/** The elements whose names suggest the present self and the ideal self. "Me at 16" and "ideal partner" are neither. */
export function likelyRoles({ elements }: Pick<Grid, "elements">): Roles {
  // Among elements called A, B, C or I, II, III, the letter I is not a person.
  const areLettered = elements.some((name) => /^(h|ii)$/i.test(name.trim()));
  const names = elements.map((name) => (areLettered && /^i$/i.test(name.trim()) ? [] : wordsOf(name)));
  const scores = (needed: ReadonlySet<string>, better: ReadonlySet<string>): number[] =>
    names.map((words) => {
      const has = (set: ReadonlySet<string>): boolean => words.some((word) => set.has(word));
      const isPlain = words.every((word) => needed.has(word) || better.has(word) || FILLERS.has(word));
      return isPlain && has(needed) ? 1 + Number(has(better)) : 0;
    });
  const [self, ideal] = [best(scores(SELF, NOW)), best(scores(IDEAL, SELF))];
  return { ...(self && { self }), ...(ideal && { ideal }) };
}

/** Whether a name seems to be a version of the person, such as "me at 16" or "childhood self". */
export function namesASelf(name: string): boolean {
  const words = wordsOf(name);
  return words.includes("self") || (words.length > 1 && /^(myself|me|ich|ik|yo|moi)$/.test(words[0] ?? ""));
}
