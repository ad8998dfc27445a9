// Which round comes next: feedback if any is due, else the person's own constructs, and last those of the page, so
// that the page's words do not colour the person's.
import { at } from "../grid/at.js";
import { MOST_ITEMS } from "./attributes.js";
import { type ConstructRound, type Interview, namedElements, type Round, takenConstructs } from "./interview.js";
import { constructMatches, elementMatches, type Match } from "./matches.js";
import { groupsOf } from "./plan.js";
import { groupSize } from "./settings.js";

/** Feedback starts after this many constructs, and then comes at most after every second one. */
const FEEDBACK_FROM = 3;
const FEEDBACK_EVERY = 2;

/** Someone who has declined this often is not asked again. */
const MOST_DECLINED = 3;

export const BLANK: ConstructRound = {
  kind: "compare",
  status: "open",
  shown: [],
  alike: [],
  left: "",
  right: "",
  preferred: null,
  note: "",
  ratings: [],
};

export function isFeedback({ kind }: Round): boolean {
  return kind === "tell-apart" || kind === "new-element";
}

/** How many more of the person's own constructs the interview asks for. One that they removed is not asked for again. */
export function ownConstructsDue({ settings, rounds }: Interview): number {
  if (rounds.some(({ status }) => status === "stopped")) return 0;
  const own = rounds.filter(({ kind }) => kind === "compare" || kind === "tell-apart");
  const made = own.filter(({ status }) => status === "taken" || status === "removed").length;
  return Math.max(0, settings.constructCount - settings.constructs.length - made);
}

/** The page's constructs that have not come up yet. */
export function givenConstructsDue({ settings, rounds }: Interview): Interview["settings"]["constructs"] {
  return settings.constructs.slice(rounds.filter(({ kind }) => kind === "given").length);
}

/** The first triad or pair of the plan that has been shown least often. */
export function comparison(interview: Interview): ConstructRound {
  const elements = namedElements(interview);
  const size = elements.length < 3 ? 2 : groupSize(interview.method);
  const earlier = interview.rounds.flatMap((round) => (round.kind === "compare" ? [round.shown.join()] : []));
  const groups = groupsOf(elements.length, size);
  // Each earlier showing crosses off one place in the plan, which starts again when it has run out.
  for (;;) {
    const shown = groups.next().value.map((i) => at(elements, i));
    const place = earlier.indexOf(shown.join());
    if (place < 0) return { ...BLANK, shown };
    earlier.splice(place, 1);
  }
}

/** Whether a round of feedback is about this match. */
function isAbout(round: Round, kind: Round["kind"], { pair }: Match): boolean {
  return round.kind === kind && (round.kind === "new-element" ? round.rounds : round.shown).join() === pair.join();
}

/** Whether what a round of feedback says is still true of the ratings before it. */
export function stillHolds(interview: Interview, index: number): boolean {
  const round = at(interview.rounds, index);
  const matches = round.kind === "new-element" ? constructMatches(interview, index) : elementMatches(interview, index);
  return matches.some((match) => isAbout(round, round.kind, match));
}

function isFeedbackDue(interview: Interview): boolean {
  const { rounds } = interview;
  const [taken, last] = [takenConstructs(interview), rounds.findLastIndex(isFeedback)];
  return (
    taken.length >= FEEDBACK_FROM &&
    taken.filter((index) => index >= last).length >= FEEDBACK_EVERY &&
    rounds.filter((round) => isFeedback(round) && round.status === "skipped").length < MOST_DECLINED &&
    // A page that supplies every construct is a questionnaire, and someone who has stopped wants no more questions.
    rounds.some(({ kind }) => kind === "compare") &&
    rounds.every(({ status }) => status !== "stopped")
  );
}

/** Feedback on the closest match that has not come up yet. The two kinds take turns. */
function feedback(interview: Interview): Round | undefined {
  if (!isFeedbackDue(interview)) return undefined;
  const { rounds, elements } = interview;
  const fresh = (kind: Round["kind"], matches: Match[]): Match | undefined =>
    matches.find((match) => !rounds.some((round) => isAbout(round, kind, match)));
  const ofConstructs = elements.length < MOST_ITEMS && fresh("new-element", constructMatches(interview));
  const ofElements = ownConstructsDue(interview) > 0 && fresh("tell-apart", elementMatches(interview));
  if (ofConstructs && !(ofElements && rounds.findLast(isFeedback)?.kind === "new-element")) {
    return {
      kind: "new-element",
      status: "open",
      rounds: ofConstructs.pair,
      reversed: ofConstructs.reversed,
      name: "",
    };
  }
  return ofElements ? { ...BLANK, kind: "tell-apart", shown: ofElements.pair, alike: [ofElements.pair[0]] } : undefined;
}

/** The round to add after those that there are, or `undefined` when it is time for the review. */
export function nextRound(interview: Interview): Round | undefined {
  const [given, later] = givenConstructsDue(interview);
  const preferred = interview.settings.hasOverall && !later ? "left" : null;
  const own = feedback(interview) ?? (ownConstructsDue(interview) > 0 ? comparison(interview) : undefined);
  return own ?? (given && { ...BLANK, ...given, preferred, kind: "given", status: "taken" });
}
