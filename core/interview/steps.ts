// The moves from step to step. The steps follow from the answers, so Back has nothing to undo.
import { at } from "../grid/at.js";
import { changeConstruct, changeElement, invitedName, withRound } from "./answers.js";
import { MOST_ITEMS, tidy } from "./attributes.js";
import {
  answerOf,
  constructAt,
  type Interview,
  namedElements,
  type Round,
  type Status,
  type Step,
  takenConstructs,
} from "./interview.js";
import { mistakesOf } from "./mistakes.js";
import { comparison, givenConstructsDue, isFeedback, nextRound, ownConstructsDue, stillHolds } from "./rounds.js";
import type { Method } from "./settings.js";

/** An analysis needs this many constructs, so the person cannot stop or remove one with fewer. */
const FEWEST_CONSTRUCTS = 2;

/** The order of the steps within a round. */
const STEP_ORDER = ["elicit", "invite", "opposite", "rate", "rate-new"];

const REVIEW: Step = { kind: "review" };

export function goTo(interview: Interview, step: Step): Interview {
  return { ...interview, step };
}

export function isDetour(step: Step): boolean {
  return "detour" in step;
}

function firstStepOf({ kind }: Round, round: number): Step {
  return { kind: kind === "given" || kind === "added" ? "rate" : kind === "new-element" ? "invite" : "elicit", round };
}

function stepsOfRound(interview: Interview, index: number): Step[] {
  const round = at(interview.rounds, index);
  const first = firstStepOf(round, index);
  if (round.status === "removed") return [];
  if (round.status === "skipped" && isFeedback(round) && !stillHolds(interview, index)) return [];
  if (round.status !== "taken" || first.kind === "rate") return [first];
  if (round.kind !== "new-element") return [first, { kind: "opposite", round: index }, { kind: "rate", round: index }];
  return namedElements(interview).some((e) => e === round.element)
    ? [first, { kind: "rate-new", round: index }]
    : [first];
}

/** The steps before the review, as far as the person has come. */
function trailOf(interview: Interview): Step[] {
  const opening: Step[] = [{ kind: "topic" }, { kind: "elements" }];
  const rounds = interview.rounds.flatMap((_, index) => stepsOfRound(interview, index));
  return [...opening.slice(0, interview.settings.elements.length > 0 ? 1 : 2), ...rounds];
}

function rankOf(step: Step): number {
  if ("round" in step) return step.round * STEP_ORDER.length + STEP_ORDER.indexOf(step.kind);
  return step.kind === "topic" ? -2 : step.kind === "elements" ? -1 : Infinity;
}

/** The round whose first question is on show, if one is. */
function asked({ step, rounds }: Interview): [index: number, round: Round] | undefined {
  return step.kind === "elicit" || step.kind === "invite" ? [step.round, at(rounds, step.round)] : undefined;
}

function isUntouched(interview: Interview, index: number): boolean {
  const round = at(interview.rounds, index);
  if (round.kind === "new-element") return !tidy(invitedName(interview, index));
  return !tidy(round.left) && (round.kind !== "compare" || round.alike.length === 0);
}

/** Drops the last round if it has not been started, so that it is chosen again from the current answers. */
function withoutUnstarted(interview: Interview): Interview {
  const { rounds } = interview;
  const isUnstarted = rounds.at(-1)?.status === "open" && isUntouched(interview, rounds.length - 1);
  return isUnstarted ? { ...interview, rounds: rounds.slice(0, -1) } : interview;
}

function begin(interview: Interview, round: Round): Interview {
  return { ...interview, rounds: [...interview.rounds, round], step: firstStepOf(round, interview.rounds.length) };
}

/** The first step, as a detour, at which something is missing or wrong. */
function firstUnfinished(interview: Interview): Step | undefined {
  const constructs = takenConstructs(interview);
  const isUnrated = (element: number): boolean =>
    constructs.every((round) => answerOf(constructAt(interview, round), element) === null);
  const detours: Step[] = [
    { kind: "topic", detour: true },
    { kind: "elements", detour: true },
    ...namedElements(interview)
      .filter(isUnrated)
      .map((element): Step => ({ kind: "rate-element", element, detour: true })),
    ...constructs.map((round): Step => ({ kind: "edit", round, detour: true })),
  ];
  return detours.find((step) => mistakesOf(interview, step).length > 0);
}

/** Goes to the step after this one. At the end of the trail, `choose` gives the round to add. */
function advance(before: Interview, choose: (interview: Interview) => Round | undefined = nextRound): Interview {
  const interview = withoutUnstarted(before);
  const following = trailOf(interview).find((step) => rankOf(step) > rankOf(interview.step));
  if (following) return goTo(interview, following);
  // An invited element may have been withdrawn after others were removed.
  if (namedElements(interview).length < 2) return goTo(interview, { kind: "elements" });
  const round = choose(interview);
  return round ? begin(interview, round) : goTo(interview, REVIEW);
}

/** Records the status of the current question. An invited element is in the grid only while its round is taken. */
function settle(interview: Interview, status: Status): Interview {
  const [index, round] = asked(interview) ?? [];
  if (index === undefined || !round) return interview;
  if (round.kind !== "new-element" || (round.element === undefined && status !== "taken")) {
    return withRound(interview, index, { ...round, status });
  }
  const element = round.element ?? interview.elements.length;
  const named = changeElement(interview, element, { name: invitedName(interview, index), removed: status !== "taken" });
  return withRound(named, index, { ...round, status, element, name: "" });
}

/** Goes to the next step, or returns the same interview if an answer is missing or invalid. After the review it finishes. */
export function next(interview: Interview): Interview {
  const { step } = interview;
  const [index = 0, round] = asked(interview) ?? [];
  // A question that was passed over can be passed over again on the way forward.
  const wasPassed = round?.status === "skipped" || round?.status === "stopped";
  if (wasPassed && isUntouched(interview, index)) return advance(interview);
  if (step.kind === "done" || mistakesOf(interview).length > 0) return interview;
  if (step.kind !== "review" && !isDetour(step)) return advance(settle(interview, "taken"));
  return goTo(interview, firstUnfinished(interview) ?? (step.kind === "review" ? { kind: "done" } : REVIEW));
}

/** Goes to the step before. It changes no answer. */
export function back(interview: Interview): Interview {
  const { step, rounds } = interview;
  const round = asked(interview)?.[1];
  const wasAddedInReview = round?.kind === "compare" && round.status === "open" && progressOf(interview).due === 0;
  if (step.kind === "done" || isDetour(step) || wasAddedInReview) return goTo(interview, REVIEW);
  const earlier = trailOf(interview).findLast(
    (other) => rankOf(other) < rankOf(step) && !("round" in other && at(rounds, other.round).status === "open"),
  );
  return earlier ? goTo(interview, earlier) : interview;
}

/** Goes to a step that the person has been at, if their answers still lead there. It changes no answer. */
export function revisit(interview: Interview, wanted: unknown): Interview {
  const trail = trailOf(interview);
  const blocked = trail.findIndex((step) => !("round" in step) && mistakesOf(interview, step).length > 0);
  const constructs = takenConstructs(interview);
  const isReviewed = blocked < 0 && constructs.length > 0 && progressOf(interview).due === 0;
  const fromReview: Step[] = [
    REVIEW,
    { kind: "done" },
    { kind: "topic", detour: true },
    { kind: "elements", detour: true },
    ...constructs.map((round): Step => ({ kind: "edit", round, detour: true })),
  ];
  const steps = [...(blocked < 0 ? trail : trail.slice(0, blocked + 1)), ...(isReviewed ? fromReview : [])];
  const step = steps.find((each) => JSON.stringify(each) === JSON.stringify(wanted));
  if (!step) return isDetour(interview.step) ? back(interview) : interview;
  return step.kind === "done" ? next(goTo(interview, REVIEW)) : goTo(interview, step);
}

/** Passes over a triad or a pair for another, or declines feedback. */
export function skip(interview: Interview): Interview {
  const round = asked(interview)?.[1];
  return round ? advance(settle(interview, "skipped"), round.kind === "compare" ? comparison : nextRound) : interview;
}

/** Whether the person can say, at the question on show, that they have no more constructs. */
export function canStop(interview: Interview): boolean {
  const [index = 0, round] = asked(interview) ?? [];
  const others = takenConstructs(interview).filter((other) => other !== index).length;
  const isLast = index === interview.rounds.findLastIndex(({ kind }) => kind === "compare");
  return round?.kind === "compare" && isLast && others + givenConstructsDue(interview).length >= FEWEST_CONSTRUCTS;
}

export function stop(interview: Interview): Interview {
  return canStop(interview) ? advance(settle(interview, "stopped")) : interview;
}

/** Whether the comparison on show is still open, so that it can become a triad or a pair. */
export function canSwitch(interview: Interview): boolean {
  const round = asked(interview)?.[1];
  return round?.kind === "compare" && round.status === "open" && namedElements(interview).length >= 3;
}

/** Works from triads or from pairs from here on. What was typed is kept. */
export function switchMethod(interview: Interview, method: Method): Interview {
  if (!canSwitch(interview)) return interview;
  const { shown } = comparison({ ...interview, method, rounds: interview.rounds.slice(0, -1) });
  return changeConstruct({ ...interview, method }, interview.rounds.length - 1, { shown, alike: [] });
}

/** Whether the person can add a construct in the review: not to a questionnaire, where the page supplies them all. */
export function canAddConstruct(interview: Interview): boolean {
  const { constructCount, constructs } = interview.settings;
  return constructCount > constructs.length && takenConstructs(interview).length < MOST_ITEMS;
}

export function addConstruct(before: Interview): Interview {
  if (!canAddConstruct(before)) return before;
  if (namedElements(before).length < 2) return goTo(before, { kind: "elements", detour: true });
  const interview = withoutUnstarted(before);
  const last = interview.rounds.at(-1);
  if (last?.status === "open") return goTo(interview, firstStepOf(last, interview.rounds.length - 1));
  return begin(interview, comparison(interview));
}

export function canRemoveConstruct(interview: Interview, index: number): boolean {
  return constructAt(interview, index).kind !== "given" && takenConstructs(interview).length > FEWEST_CONSTRUCTS;
}

/** Takes a construct out of the grid. Its answers are kept, so that it can be put back. */
export function removeConstruct(interview: Interview, index: number): Interview {
  if (!canRemoveConstruct(interview, index)) return interview;
  return goTo(changeConstruct(interview, index, { status: "removed" }), REVIEW);
}

/** Counts the constructs before this step (`done`), in the finished grid (`total`) and not yet started (`due`). */
export function progressOf(interview: Interview): { done: number; total: number; due: number } {
  const { step } = interview;
  const due = ownConstructsDue(interview) + givenConstructsDue(interview).length;
  const before = "round" in step ? step.round : rankOf(step) < 0 && !isDetour(step) ? 0 : Infinity;
  const done = takenConstructs(interview, before).length;
  const total = Math.max(takenConstructs(interview).length + due, step.kind === "elicit" ? done + 1 : 0);
  return { done, total, due };
}
