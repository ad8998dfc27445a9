// Every answer that a person can give. Each gives a new interview, at the same step.

import { sideOf } from "../grid/grid.js";
import { reverseRatings } from "../grid/reverse.js";
import { tidy } from "./attributes.js";
import {
  type Answer,
  answerOf,
  type ConstructRound,
  constructAt,
  type Element,
  type Interview,
  invitationAt,
  type Round,
  ratingOf,
} from "./interview.js";

const FREE_LINE: Element = { name: "", removed: false };

/** A list with an item put at an index, which may lie past its end. */
function placed<Item>(items: readonly Item[], index: number, item: Item, filler: Item): Item[] {
  return Array.from({ length: Math.max(items.length, index + 1) }, (_, i) =>
    i === index ? item : (items[i] ?? filler),
  );
}

export function withRound(interview: Interview, index: number, round: Round): Interview {
  return { ...interview, rounds: interview.rounds.with(index, round) };
}

export function changeElement(interview: Interview, element: number, change: Partial<Element>): Interview {
  const changed = { ...FREE_LINE, ...interview.elements[element], ...change };
  return { ...interview, elements: placed(interview.elements, element, changed, FREE_LINE) };
}

export function changeConstruct(interview: Interview, index: number, change: Partial<ConstructRound>): Interview {
  return withRound(interview, index, { ...constructAt(interview, index), ...change });
}

/** Picks an element of a triad as one of the two that are alike, or unpicks it. A third pick replaces the first. */
export function pick(interview: Interview, index: number, element: number): Interview {
  const { alike } = constructAt(interview, index);
  const picked = alike.includes(element) ? alike.filter((other) => other !== element) : [...alike, element].slice(-2);
  return changeConstruct(interview, index, { alike: picked });
}

export function rate(interview: Interview, index: number, element: number, answer: Answer): Interview {
  const { ratings } = constructAt(interview, index);
  return changeConstruct(interview, index, { ratings: placed(ratings, element, answer, null) });
}

/** The name that is typed in answer to an invitation. */
export function invitedName(interview: Interview, index: number): string {
  const { element, name } = invitationAt(interview, index);
  return element === undefined ? name : (interview.elements[element]?.name ?? "");
}

export function nameInvited(interview: Interview, index: number, name: string): Interview {
  const round = invitationAt(interview, index);
  if (round.element === undefined) return withRound(interview, index, { ...round, name });
  return changeElement(interview, round.element, { name });
}

/** Whether the elements that the left pole was named for are all rated nearer the right one: a scale read backwards. */
export function seemsBackwards(interview: Interview, index: number): boolean {
  const round = constructAt(interview, index);
  const isRight = (element: number): boolean => sideOf(ratingOf(round, element), interview.settings.scale) === "right";
  return round.alike.length > 0 && round.alike.every(isRight);
}

/** Moves every rating of a construct to the other side of the scale, and leaves its poles where they are. */
export function mirrorRatings(interview: Interview, index: number): Interview {
  const round = constructAt(interview, index);
  const numbers = round.ratings.map((_, element) => ratingOf(round, element));
  const mirrored = reverseRatings(numbers, interview.settings.scale);
  return changeConstruct(interview, index, { ratings: mirrored.map((rating, e) => rating ?? answerOf(round, e)) });
}

/** The interview with its elements' present names among those that it has used. */
export function rememberNames(interview: Interview): Interview {
  if (!interview.settings.brief.hideNames) return interview;
  const names = interview.elements.map(({ name }) => tidy(name)).filter(Boolean);
  return { ...interview, usedNames: [...new Set([...(interview.usedNames ?? []), ...names])] };
}
