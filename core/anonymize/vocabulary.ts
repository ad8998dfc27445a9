// The words that tell a name from ordinary text. All are in lower case and without accents. They are mainly English, with
// the commonest of German, Spanish, French and Dutch.
import { COMMON_WORDS } from "#common-words";

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** With a capital letter, these are what a person calls someone. */
export const KIN = setOf(`mum mummy mom mommy mam ma mama mother dad daddy pa papa father gran granny grandma grandad
  granddad grandpa nan nana nanna auntie aunty mutti vati oma opa maman abuela abuelo`);

/** What an element can stand for. Such a word identifies no one. */
export const ROLES = setOf(`${[...KIN].join(" ")} self selves myself me ideal person people someone somebody man woman
  boy girl child children kid baby adult parent parents sister brother sibling twin son daughter wife husband spouse partner
  ex girlfriend boyfriend fiance fiancee lover grandmother grandfather grandparent grandchild aunt uncle cousin niece nephew
  stepmother stepfather stepmum stepdad family relative friend friends mate pal buddy flatmate housemate roommate classmate
  neighbour neighbor acquaintance stranger enemy rival bully hero boss manager supervisor leader employer employee colleague
  coworker teacher tutor lecturer professor mentor coach student pupil doctor gp nurse therapist psychologist psychiatrist
  counsellor counselor carer priest client patient customer participant coder other others pet dog cat home work job school
  ich selbst mutter vater eltern schwester bruder sohn tochter frau mann mensch freund freundin partnerin chef chefin kollege
  kollegin lehrer lehrerin yo madre padre hermano hermana hijo hija pareja amigo amiga jefe jefa persona profesor profesora
  moi mere pere soeur frere ami amie personne ik moeder vader zus broer vriend vriendin baas
  我 自己 自分 私 母 父 朋友 友達 上司 同事 老师 先生 妈妈 爸爸`);

export const ARTICLES = setOf(
  "a an the my your his her our their ein eine mein meine der die das el la un una mi le les mon een het",
);

/** A word after one of these is more often a person than a quality: "like mark", but "strong will". */
export const CUES = setOf(
  "like unlike than as to with without from for about around near being wie als mit como con comme avec zoals",
);

/** Words that stand beside a name in a label and are no part of it. */
export const FILLERS =
  setOf(`${[...ARTICLES, ...CUES].join(" ")} i you he she it we they him them who whom that and or not no
  of in on at by is am are was be would should now today before after pre post
  dr mr mrs ms miss mx prof sir jr sr st herr sra don dona mme van von de del den ter di da du und y et en
  grid grids element study sheet name rep repertory interview ratings data week time session さん くん ちゃん`);

/** The list has nurse and support, but not nursing and supportive. */
const DERIVED = /^(.{4,})(?:ing|ive|ful|less|ness|able|worthy)$/;

let common: ReadonlySet<string> | undefined;

/** Whether a word is everyday English. The set is built at the first call, to keep that out of the Worker's start-up. */
export function isCommon(plain: string): boolean {
  common ??= setOf(COMMON_WORDS);
  const stem = DERIVED.exec(plain)?.[1];
  return common.has(plain) || (!!stem && (common.has(stem) || common.has(`${stem}e`)));
}
