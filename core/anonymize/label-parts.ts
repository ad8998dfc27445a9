// Which parts of a label, such as "Sarah (sister)", could give someone away, and how sure that is.
import { FILLERS, isCommon, KIN, ROLES } from "./vocabulary.js";
import { isCapitalised, isLowerCase, UNSPACED, type Word, wordsOf } from "./words.js";

/**
 * From the least like a name to the most:
 * - `role`: a whole label that names no one, such as "Self" or "Best friend".
 * - `kin`: the same, but also used as a name, such as "Mum".
 * - `unlikely`: an everyday word that describes, such as the first of "Happy person".
 * - `possible`: an everyday word that stands as a name would, such as "Mark".
 * - `certain`: no everyday word, such as "Sarah".
 */
export const LIKELIHOODS = ["role", "kin", "unlikely", "possible", "certain"] as const;

export type Likelihood = (typeof LIKELIHOODS)[number];

export interface LabelPart {
  /** Its words, in lower case and without accents. */
  readonly words: readonly string[];
  readonly likelihood: Likelihood;
  readonly isWhole: boolean;
}

const UNSPACED_RUN = new RegExp(`[${UNSPACED}]{2,}`, "g");
const HONORIFIC = /(さん|くん|ちゃん|様|先生|老师|女士|小姐)$/;

const plains = (text: string): string[] => wordsOf(text).map(({ plain }) => plain);

function likelihoodOf(label: string, words: readonly Word[], index: number): Likelihood | undefined {
  const [word, next] = [words[index], words[index + 1]];
  if (!word || !/\p{L}./u.test(word.text) || ROLES.has(word.plain) || FILLERS.has(word.plain)) return undefined;
  // Where a label has no capitals, their absence says nothing.
  const standsOut = !isLowerCase(word) || !words.some(isCapitalised);
  const follower = next && label.slice(word.end, next.start) === " " ? next : undefined;
  const describesRole = !!follower && ROLES.has(follower.plain);
  if (!isCommon(word.plain)) return standsOut && !describesRole ? "certain" : "possible";
  const describes = describesRole || (!!follower && isLowerCase(follower) && !FILLERS.has(follower.plain));
  return standsOut && !describes ? "possible" : "unlikely";
}

function wordParts(label: string): LabelPart[] {
  const words = wordsOf(label);
  return words.flatMap(({ plain }, index) => {
    const likelihood = likelihoodOf(label, words, index);
    return likelihood ? { words: [plain], likelihood, isWhole: false } : [];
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
  if (best === "certain" || best === "possible") return words.length > 1 ? "certain" : best;
  const areInitials =
    /^(\p{Lu}[. ]*){2,}$/u.test(label) && words.length > 1 && words.every(({ length }) => length === 1);
  if (areInitials) return "certain";
  return words.length === 1 && KIN.has(words.join()) ? "kin" : "role";
}

/** The whole label, and each part of it that may be a name. A label such as "3" identifies no one, and has none. */
export function partsOf(given: string): LabelPart[] {
  const label = given.normalize().trim();
  if (!/\p{L}/u.test(label)) return [];
  const words = plains(label);
  // A file's name may run its words together, as in JoannaKowal.
  const spaced = label.replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2");
  const parts = [...wordParts(label), ...(spaced === label ? [] : wordParts(spaced)), ...unspacedParts(label)];
  const likelihood = wholeLikelihood(label, words, parts);
  const wholes: LabelPart[] = [{ words, likelihood, isWhole: true }];
  // O'Brien is also written OBrien, and J.K. as JK.
  if (likelihood === "certain" && words.length > 1) {
    const together = words.join("");
    wholes.push({ words: [together], likelihood: isCommon(together) ? "unlikely" : "certain", isWhole: true });
  }
  return [...wholes, ...parts];
}
