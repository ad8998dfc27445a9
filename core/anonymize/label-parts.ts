// Which parts of a label, such as "Sarah (sister)", could give someone away, and how sure that is.
import { FILLERS, isCommon, KIN, QUALITY_NAMES, ROLES, SHORT_NAMES, TITLES, WORD_NAMES } from "./vocabulary.js";
import { isCapitalised, isLowerCase, UNSPACED, type Word, wordsOf } from "./words.js";

/**
 * From the least like a name to the most:
 * - `role`: a whole label that names no one, such as "Self" or "Best friend".
 * - `kin`: the same, but also used as a name, such as "Mum".
 * - `unlikely`: an everyday word, such as those of "Quiet room".
 * - `possible`: an everyday word that is also a name, or stands as one would: "Grace", the last of "Dr Finch".
 * - `likely`: an everyday word that is nearly always a name, such as "Mark".
 * - `certain`: no everyday word, such as "Sarah".
 */
const LIKELIHOODS = ["role", "kin", "unlikely", "possible", "likely", "certain"] as const;

export type Likelihood = (typeof LIKELIHOODS)[number];

export function isAtLeast(likelihood: Likelihood, least: Likelihood): boolean {
  return LIKELIHOODS.indexOf(likelihood) >= LIKELIHOODS.indexOf(least);
}

export interface LabelPart {
  /** Its words, in lower case and without accents. */
  readonly words: readonly string[];
  readonly likelihood: Likelihood;
  readonly isWhole: boolean;
}

const UNSPACED_RUN = new RegExp(`[${UNSPACED}]{2,}`, "g");
const HONORIFIC = /(さん|くん|ちゃん|様|先生|老师|女士|小姐)$/;

const plains = (text: string): string[] => wordsOf(text).map(({ plain }) => plain);

/** Whether a word would be taken for a name wherever it stood. */
function isNameLike({ plain }: Word): boolean {
  return (
    WORD_NAMES.has(plain) || QUALITY_NAMES.has(plain) || !(isCommon(plain) || ROLES.has(plain) || FILLERS.has(plain))
  );
}

function likelihoodOf(label: string, words: readonly Word[], index: number): Likelihood | undefined {
  const [previous, word, next] = [words[index - 1], words[index], words[index + 1]];
  if (!word || !/\p{L}./u.test(word.text) || ROLES.has(word.plain)) return undefined;
  const { plain } = word;
  // Where a label has no capitals, their absence says nothing.
  const standsOut = !isLowerCase(word) || !words.some(isCapitalised);
  const before = previous && /^\.? ?$|^-$/.test(label.slice(previous.end, word.start)) ? previous : undefined;
  const after = next && label.slice(word.end, next.start) === " " ? next : undefined;
  const describesRole = !!after && ROLES.has(after.plain);
  if (FILLERS.has(plain)) {
    const isName = SHORT_NAMES.has(plain) && standsOut && !describesRole && !(after && isLowerCase(after));
    return isName ? "possible" : undefined;
  }
  if (WORD_NAMES.has(plain)) return standsOut ? "likely" : "possible";
  if (!isCommon(plain)) return standsOut && !describesRole ? "certain" : "possible";
  // "Young person" and "Green tea" describe, while "Grace now" and "Hope from work" name.
  const describes = describesRole || (!!after && isLowerCase(after) && !FILLERS.has(after.plain) && !isNameLike(after));
  const isInName = [before, after].some((other) => other && isNameLike(other)) || TITLES.has(before?.plain ?? "");
  // As in "Finch (my boss)".
  const isBeforeRemark = index === 0 && !!next && /[(,]/.test(label.slice(word.end, next.start));
  return standsOut && !describes && (QUALITY_NAMES.has(plain) || isInName || isBeforeRemark) ? "possible" : "unlikely";
}

function wordParts(label: string, words = wordsOf(label)): LabelPart[] {
  return words.flatMap(({ plain, start }, index) => {
    const likelihood = likelihoodOf(label, words, index);
    if (!likelihood) return [];
    // The O of O'Rourke belongs to the name, with or without its apostrophe.
    const prefix = /(?:^|\s)(\p{L})['’ʼ]$/u.exec(label.slice(0, start))?.[1]?.toLowerCase();
    const spellings = prefix ? [[plain], [prefix, plain], [prefix + plain]] : [[plain]];
    return spellings.map((spelling, i) => ({
      words: spelling,
      likelihood: i === 0 ? likelihood : "certain",
      isWhole: false,
    }));
  });
}

/** The names in a label of a script without spaces: each run of letters, and the given name after a family name. */
function unspacedParts(label: string): LabelPart[] {
  return (label.match(UNSPACED_RUN) ?? [])
    .filter((run) => !ROLES.has(run))
    .map((run) => run.replace(HONORIFIC, ""))
    .flatMap((name) => (name.length === 3 ? [name, name.slice(1)] : name.length > 1 ? [name] : []))
    .map((name) => ({ words: plains(name), likelihood: "certain", isWhole: false }));
}

function wholeLikelihood(label: string, words: readonly string[], parts: readonly LabelPart[]): Likelihood {
  const best = LIKELIHOODS.findLast((each) => parts.some(({ likelihood }) => likelihood === each));
  if (best && isAtLeast(best, "possible")) return words.length > 1 ? "certain" : best;
  if (best && words.length === 1) return best;
  const areInitials =
    /^(\p{Lu}[. ]*){2,}$/u.test(label) && words.length > 1 && words.every(({ length }) => length === 1);
  if (areInitials) return "certain";
  return words.length === 1 && KIN.has(words.join()) ? "kin" : "role";
}

/** The whole label, and each part of it that may be a name. A label such as "3" identifies no one, and has none. */
export function partsOf(given: string): LabelPart[] {
  const label = given.normalize().trim();
  if (!/\p{L}/u.test(label)) return [];
  const split = wordsOf(label);
  const words = split.map(({ plain }) => plain);
  // A file's name may run its words together, as in JoannaKowal.
  const spaced = label.replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2");
  const parts = [...wordParts(label, split), ...(spaced === label ? [] : wordParts(spaced)), ...unspacedParts(label)];
  const likelihood = wholeLikelihood(label, words, parts);
  const wholes: LabelPart[] = [{ words, likelihood, isWhole: true }];
  // O'Brien is also written OBrien, and J.K. as JK.
  if (likelihood === "certain" && words.length > 1) {
    const together = words.join("");
    wholes.push({ words: [together], likelihood: isCommon(together) ? "unlikely" : "certain", isWhole: true });
  }
  return [...wholes, ...parts];
}
