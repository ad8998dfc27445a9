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
  stepmother stepfather stepmum stepdad stepson stepdaughter stepsister stepbrother bestie workmate keyworker caregiver physio physiotherapist family relative friend friends mate pal buddy flatmate housemate roommate classmate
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

/** A word after one of these is more often a person than a quality: "like grace", but "shows grace". */
export const CUES = setOf(
  "like unlike than as with from for about around near being wie als mit como con comme avec zoals",
);

/** "to" is a cue only after these, since it also comes before a verb. */
export const BEFORE_TO = setOf("up close closer near next similar kind nice loyal talks listens");

/** The word after one of these is a name. */
export const TITLES = setOf(
  `${[...KIN].join(" ")} dr mr mrs ms miss mx prof sir aunt uncle cousin herr frau sr sra mme`,
);

/** Words that stand beside a name in a label and are no part of it. */
export const FILLERS =
  setOf(`${[...ARTICLES, ...CUES, ...TITLES].join(" ")} i you he she it we they him them who whom that
  and or not no of in on at by to is am are was be would should now today before after pre post jr st
  don dona van von de del den ter di da du und y et en
  grid grids element study sheet name rep repertory interview ratings data week time session`);

/** Fillers that are also names. */
export const SHORT_NAMES = setOf("don dona van di da du an le el mi");

/** Names that are also everyday words, but in a grid that has such a person are nearly always the name. */
export const WORD_NAMES =
  setOf(`amber archer ash baker barb basil bill bob brook brooke brooks bud butler cam carol chuck cliff cooper
  daisy dawn dean dolly dot earl eve fern fisher flora ford gale gene ginger glen hazel heath heather holly iris ivy jack jade jay ken kit
  kitty lance laurel lee lily maria marina mark martin mason mat matt mike miller newton nick olive opal pat patty pearl peg penny peter
  poppy porter potter ray reed rob robin rod rose rosemary ruby sally sandy scarlet smith sue tanner turner victor viola violet wade
  walker warren willow wren wright`);

/** Names that are as often a quality or a thing. */
export const QUALITY_NAMES =
  setOf(`angel art autumn bell bishop brown burns chance charity chase cherry chip clay cook coral crystal
  destiny drew duke earnest faith forest foster fox frank gay grace grant gray green grey guy hall harmony hill honey hope hunter joy
  king knight lane major marsh may melody mercy merry miles norm page patience price prince prudence rich river rocky rosy sage sky stone
  summer sunny ward white will winter wood woods young`);

/** Words of the clinic that the list of everyday words lacks. */
const CLINICAL =
  "adhd anorexia autism bipolar bulimia empathic judgemental judgmental mindfulness narcissist ocd ptsd wellbeing";

/** The list lacks many words that end like this, though it has their stems. */
const DERIVED = /^(.{4,})(?:ing|ive|ful|less|ness|able|worthy)$/;

let common: ReadonlySet<string> | undefined;

/** Whether a word is everyday English. The set is built at the first call, to keep that out of the Worker's start-up. */
export function isCommon(plain: string): boolean {
  common ??= new Set(`${COMMON_WORDS} ${CLINICAL}`.split(" "));
  const stem = DERIVED.exec(plain)?.[1];
  return common.has(plain) || (!!stem && (common.has(stem) || common.has(`${stem}e`)));
}
