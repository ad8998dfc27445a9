// An interview in progress, and what can be read from it. Text is kept as it was typed, finished or not, and nothing
// is ever taken out of a list, so elements and rounds keep their indexes (from 0) for good.
import type { Grid, Preferred } from "../grid/grid.js";
import { LIMITS } from "../grid/limits.js";
import { type Method, type Poles, type Settings, tidy } from "./settings.js";

/** A point on the scale, "does not apply", or `null` for no answer yet. */
export type Answer = number | "n/a" | null;

export interface Element {
  /** `""` for a line of the list that is still free. */
  readonly name: string;
  readonly removed: boolean;
}

/**
 * What became of a round's first question. `open`: not answered yet, which only the last round can be.
 * `stopped`: the person could think of no more constructs. `removed`: taken out in the review.
 */
export const STATUSES = ["open", "taken", "skipped", "stopped", "removed"] as const;
export type Status = (typeof STATUSES)[number];

/** Where a construct comes from: two or three elements compared, two that were rated alike, or the page. */
export const SOURCES = ["compare", "tell-apart", "given"] as const;

/** The questions that lead to one construct and its ratings. */
export interface ConstructRound extends Poles {
  readonly kind: (typeof SOURCES)[number];
  readonly status: Status;
  readonly shown: readonly number[];
  /** Those of the elements shown that the left pole describes. */
  readonly alike: readonly number[];
  readonly preferred: Preferred;
  readonly note: string;
  /** By element. It may be shorter than the list of elements. */
  readonly ratings: readonly Answer[];
}

/** An invitation to add an element that tells two constructs apart. */
export interface ElementRound {
  readonly kind: "new-element";
  readonly status: Status;
  /** The rounds of the two constructs. */
  readonly rounds: readonly number[];
  /** Whether the left pole of the first goes with the right pole of the second. */
  readonly reversed: boolean;
  /** The typed name. Once the element has been added, its name is kept at the index `element`. */
  readonly name: string;
  readonly element?: number;
}

export type Round = ConstructRound | ElementRound;

/** One screen. A `detour` is a screen that is reached from the review and leads back to it. */
export type Step =
  | { readonly kind: "topic" | "elements"; readonly detour?: true }
  | { readonly kind: "elicit" | "opposite" | "rate" | "invite" | "rate-new"; readonly round: number }
  | { readonly kind: "edit"; readonly round: number; readonly detour: true }
  | { readonly kind: "rate-element"; readonly element: number; readonly detour: true }
  | { readonly kind: "review" | "done" };

export interface Interview {
  readonly settings: Settings;
  readonly topic: string;
  readonly method: Method;
  readonly elements: readonly Element[];
  readonly rounds: readonly Round[];
  readonly step: Step;
}

export function startInterview(settings: Settings): Interview {
  const names = [...settings.elements, ...settings.prompts.map(() => "")];
  const elements = names.map((name) => ({ name, removed: false }));
  return { settings, topic: settings.topic, method: settings.method, elements, rounds: [], step: { kind: "topic" } };
}

export function nameOf({ elements }: Interview, element: number): string {
  return tidy(elements[element]?.name ?? "");
}

/** The elements that are in the grid. */
export function namedElements({ elements }: Interview): number[] {
  return elements.flatMap(({ name, removed }, element) => (tidy(name) && !removed ? [element] : []));
}

/** Whether an element has been shown or rated, so that its name cannot simply be left empty. */
export function isInUse({ rounds }: Interview, element: number): boolean {
  return rounds.some((round) =>
    round.kind === "new-element"
      ? round.element === element
      : round.status !== "open" && (round.shown.includes(element) || answerOf(round, element) !== null),
  );
}

export function constructAt({ rounds }: Interview, index: number): ConstructRound {
  const round = rounds[index];
  if (!round || round.kind === "new-element") throw new RangeError(`Round ${index} has no construct.`);
  return round;
}

export function invitationAt({ rounds }: Interview, index: number): ElementRound {
  const round = rounds[index];
  if (round?.kind !== "new-element") throw new RangeError(`Round ${index} invites no element.`);
  return round;
}

/** The rounds whose constructs are in the grid, optionally only those before the round `before`. */
export function takenConstructs({ rounds }: Interview, before: number = Infinity): number[] {
  return rounds.flatMap(({ kind, status }, i) =>
    kind !== "new-element" && status === "taken" && i < before ? [i] : [],
  );
}

export function answerOf({ ratings }: ConstructRound, element: number): Answer {
  return ratings[element] ?? null;
}

/** An answer as it stands in a grid, where "does not apply" is a gap. */
export function ratingOf(round: ConstructRound, element: number): number | null {
  const answer = answerOf(round, element);
  return answer === "n/a" ? null : answer;
}

/** The grid so far, once there is a rating. Its note says which prompt each element was named for. */
export function gridOf(interview: Interview): Grid | undefined {
  const elements = namedElements(interview);
  const rounds = takenConstructs(interview)
    .map((index) => constructAt(interview, index))
    .filter((round) => elements.some((element) => answerOf(round, element) !== null));
  if (rounds.length === 0) return undefined;
  // The note has no words of ours and is the same in every language, since the tab's storage uses the grid as a key.
  const prompts = interview.settings.prompts.map((prompt, element) => `${prompt}: ${nameOf(interview, element)}`);
  const note = prompts.join("\n");
  return {
    name: tidy(interview.topic),
    scale: interview.settings.scale,
    elements: elements.map((element) => nameOf(interview, element)),
    constructs: rounds.map(({ left, right, preferred, note }) => ({
      left: tidy(left),
      right: tidy(right),
      preferred,
      ...(note.trim() && { note: note.trim() }),
    })),
    ratings: rounds.map((round) => elements.map((element) => ratingOf(round, element))),
    // The note only repeats what the page and the grid say, so it is left out rather than cut if it is too long.
    ...(note && note.length <= LIMITS.noteLength && { note }),
  };
}
