// An interview in progress, and what can be read from it. Text is kept as it was typed, finished or not, and nothing
// is ever taken out of a list, so elements and rounds keep their indexes (from 0) for good.
import { type Construct, type Grid, type Preferred, rolesOf } from "../grid/grid.js";
import { tidy } from "./attributes.js";
import type { Method, Poles, Settings } from "./settings.js";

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

/** Where a construct comes from: two or three elements compared, two that were rated alike, the page, or the results. */
export const SOURCES = ["compare", "tell-apart", "given", "added"] as const;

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
  /** Whether the page's statement of consent has been ticked. */
  readonly consented?: boolean;
  /** Where names are to be hidden: all that elements have had, since a pole may still hold one that was changed. */
  readonly usedNames?: readonly string[];
  /** Whether its brief came with it in a file, to a page that has no interview of its own. */
  readonly ownsBrief?: boolean;
}

export function startInterview(settings: Settings): Interview {
  // The self and the ideal need no name of the person's.
  const { self, ideal } = settings.brief.roles ?? {};
  const names = [
    ...settings.elements,
    ...settings.prompts.map((prompt, e) => ([self, ideal].includes(e + 1) ? prompt : "")),
  ];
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

/** The rounds and the elements that are the rows and the columns of a grid. */
export interface Lines {
  readonly rounds: readonly number[];
  readonly elements: readonly number[];
}

export function linesOf(interview: Interview): Lines {
  const elements = namedElements(interview);
  const isRated = (index: number): boolean =>
    elements.some((element) => answerOf(constructAt(interview, index), element) !== null);
  return { rounds: takenConstructs(interview).filter(isRated), elements };
}

/** The grid so far, once there is a rating. */
export function gridOf(interview: Interview): Grid | undefined {
  const { rounds, elements } = linesOf(interview);
  if (rounds.length === 0) return undefined;
  const { scale, prompts, constructs, hasOverall, brief } = interview.settings;
  const numberOf = (element: number): number | undefined => elements.indexOf(element) + 1 || undefined;
  const given = interview.rounds.filter(({ kind }) => kind === "given");
  const constructOf = (round: ConstructRound): Construct => {
    const [note, triad] = [round.note.trim(), round.shown.flatMap((element) => numberOf(element) ?? [])];
    return {
      left: tidy(round.left),
      right: tidy(round.right),
      preferred: round.preferred,
      ...(note && { note }),
      ...(round.kind === "given" && { supplied: true }),
      ...(hasOverall && round === given[constructs.length - 1] && { overall: true }),
      ...(triad.length > 0 && { triad }),
    };
  };
  const { self = 0, ideal = 0 } = brief.roles ?? {};
  const roles = rolesOf(numberOf(self - 1), numberOf(ideal - 1));
  const rows = rounds.map((index) => constructAt(interview, index));
  return {
    name: tidy(interview.topic),
    scale,
    elements: elements.map((element) => nameOf(interview, element)),
    constructs: rows.map(constructOf),
    ratings: rows.map((round) => elements.map((element) => ratingOf(round, element))),
    ...(roles && { roles }),
    ...(prompts.length > 0 && { roleTitles: elements.map((element) => prompts[element] ?? "") }),
  };
}
