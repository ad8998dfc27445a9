// Missing or invalid answers, which keep the person on a step. widget/interview/wording.ts has a message for each code.
import { invitedName } from "./answers.js";
import { tidy } from "./attributes.js";
import {
  answerOf,
  constructAt,
  type Interview,
  invitationAt,
  isInUse,
  namedElements,
  nameOf,
  type Step,
  takenConstructs,
} from "./interview.js";
import { groupSize, isSameConstruct, isSameName } from "./settings.js";

export type MistakeCode =
  | "no-topic"
  | "no-consent"
  | "no-name"
  | "emptied-name"
  | "repeated-name"
  | "too-few-elements"
  | "pick-two"
  | "no-pole"
  | "equal-poles"
  | "repeated-construct"
  | "unrated";

export interface Mistake {
  readonly code: MistakeCode;
  /** The control that it is about: `topic`, `consent`, `name`, `alike`, `left`, `right`, or an `elementField` or `ratingField`. */
  readonly field: string;
}

/** A round and an element. */
export type Cell = readonly [round: number, element: number];

export function elementField(element: number): string {
  return `element-${element}`;
}

export function ratingField([round, element]: Cell): string {
  return `rating-${round}-${element}`;
}

/** The ratings that a step asks for. */
export function cellsOf(interview: Interview, step: Step): Cell[] {
  if (step.kind === "rate" || step.kind === "edit") return namedElements(interview).map((e) => [step.round, e]);
  if (step.kind === "rate-element") return takenConstructs(interview).map((round) => [round, step.element]);
  if (step.kind !== "rate-new") return [];
  const { element } = invitationAt(interview, step.round);
  return element === undefined ? [] : takenConstructs(interview, step.round).map((round) => [round, element]);
}

function mistakeIf(isWrong: boolean, code: MistakeCode, field: string): Mistake[] {
  return isWrong ? [{ code, field }] : [];
}

export function lacksConsent({ settings, consented }: Interview): boolean {
  return settings.brief.consent !== undefined && !consented;
}

function elementMistakes(interview: Interview): Mistake[] {
  const { elements, settings } = interview;
  const named = namedElements(interview);
  const mistakes = elements.flatMap(({ name, removed }, element) => {
    const field = elementField(element);
    if (removed) return [];
    if (tidy(name)) {
      const isRepeated = named.some((other) => other < element && isSameName(nameOf(interview, other), name));
      return mistakeIf(isRepeated, "repeated-name", field);
    }
    if (element < settings.prompts.length) return mistakeIf(true, "no-name", field);
    return mistakeIf(isInUse(interview, element), "emptied-name", field);
  });
  if (mistakes.length > 0) return mistakes;
  const free = elements.findIndex(({ name, removed }) => !removed && !tidy(name));
  const field = elementField(free < 0 ? elements.length : free);
  return mistakeIf(named.length < groupSize(settings.method), "too-few-elements", field);
}

function invitationMistakes(interview: Interview, index: number): Mistake[] {
  const [name, { element }] = [invitedName(interview, index), invitationAt(interview, index)];
  const others = namedElements(interview).filter((other) => other !== element);
  const isRepeated = others.some((other) => isSameName(nameOf(interview, other), name));
  return [...mistakeIf(!tidy(name), "no-name", "name"), ...mistakeIf(isRepeated, "repeated-name", "name")];
}

function leftMistakes(interview: Interview, index: number): Mistake[] {
  return mistakeIf(!tidy(constructAt(interview, index).left), "no-pole", "left");
}

function rightMistakes(interview: Interview, index: number): Mistake[] {
  const round = constructAt(interview, index);
  if (round.kind === "given") return [];
  if (!tidy(round.right)) return mistakeIf(true, "no-pole", "right");
  if (isSameName(round.left, round.right)) return mistakeIf(true, "equal-poles", "right");
  const others = takenConstructs(interview).flatMap((other) => (other === index ? [] : constructAt(interview, other)));
  const isRepeated = [...others, ...interview.settings.constructs].some((other) => isSameConstruct(other, round));
  return mistakeIf(isRepeated, "repeated-construct", "right");
}

/** What must be corrected before the person can go on, in the order of the controls. */
export function mistakesOf(interview: Interview, step: Step = interview.step): Mistake[] {
  const unrated = cellsOf(interview, step).flatMap((cell) =>
    mistakeIf(answerOf(constructAt(interview, cell[0]), cell[1]) === null, "unrated", ratingField(cell)),
  );
  switch (step.kind) {
    case "topic":
      return [
        ...mistakeIf(!tidy(interview.topic), "no-topic", "topic"),
        ...mistakeIf(!step.detour && lacksConsent(interview), "no-consent", "consent"),
      ];
    case "elements":
      return elementMistakes(interview);
    case "elicit": {
      const { shown, alike } = constructAt(interview, step.round);
      return [
        ...mistakeIf(shown.length === 3 && alike.length < 2, "pick-two", "alike"),
        ...leftMistakes(interview, step.round),
      ];
    }
    case "opposite":
      return rightMistakes(interview, step.round);
    case "invite":
      return invitationMistakes(interview, step.round);
    case "edit":
      return [...leftMistakes(interview, step.round), ...rightMistakes(interview, step.round), ...unrated];
    default:
      return unrated;
  }
}
