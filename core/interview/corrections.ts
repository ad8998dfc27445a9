// The finished grid can be edited in the results. What answers can hold goes back into them, and the rest is kept beside them.
import { at } from "../grid/at.js";
import { bareGrid, type Construct, constructLabel, type Grid } from "../grid/grid.js";
import { movesBetween, withFieldsOf } from "../grid/renumber.js";
import { changeConstruct, changeElement, rate, withRound } from "./answers.js";
import { constructAt, gridOf, type Interview, type Lines, linesOf } from "./interview.js";
import { BLANK } from "./rounds.js";
import { isSameConstruct, isSameName } from "./settings.js";

/** A grid as the results have it, with the round of each of its constructs and the index of each of its elements. */
export interface Worked extends Lines {
  readonly grid: Grid;
}

/** For each label after one edit, the index that its item had before, or `undefined` for a new item. */
function earlierIndexes(before: readonly string[], after: readonly string[]): (number | undefined)[] {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return after.map((_, i) =>
    i >= after.length - end ? i + before.length - after.length : i < before.length - end ? i : undefined,
  );
}

/** An element that comes back, as it does on Undo, gets its old index. */
function correctElements(interview: Interview, before: Worked, { elements: names }: Grid): [Interview, number[]] {
  let next = interview;
  const elements = earlierIndexes(before.grid.elements, names).map((earlier, e) => {
    const name = at(names, e);
    const removed = next.elements.findIndex((each) => each.removed && isSameName(each.name, name));
    const element = earlier !== undefined ? at(before.elements, earlier) : removed < 0 ? next.elements.length : removed;
    // An element without a name would not be in the grid at all.
    next = changeElement(next, element, { name: name || next.elements[element]?.name || `${e + 1}`, removed: false });
    return element;
  });
  for (const element of before.elements) {
    if (!elements.includes(element)) next = changeElement(next, element, { removed: true });
  }
  return [next, elements];
}

/** The round for a construct that is new in the results: one with its poles that was removed, or a new one. */
function roundFor(interview: Interview, construct: Construct): [Interview, number] {
  const { rounds } = interview;
  const removed = rounds.findIndex(
    (round) =>
      round.kind !== "new-element" &&
      round.status === "removed" &&
      constructLabel(round) &&
      isSameConstruct(round, construct),
  );
  if (removed >= 0) return [interview, removed];
  const last = rounds.at(-1);
  const closed =
    last?.status === "open" ? withRound(interview, rounds.length - 1, { ...last, status: "skipped" }) : interview;
  return [{ ...closed, rounds: [...closed.rounds, { ...BLANK, kind: "added" }] }, rounds.length];
}

function correctRound(
  interview: Interview,
  index: number,
  { left, right, preferred, note = "" }: Construct,
): Interview {
  const round = constructAt(interview, index);
  const isReversed = left === round.right && right === round.left;
  const alike = isReversed ? round.shown.filter((element) => !round.alike.includes(element)).slice(0, 2) : round.alike;
  // The poles of a supplied construct cannot be typed again in the review, so an empty one is not taken.
  const poles = round.kind === "given" ? { left: left || round.left, right: right || round.right } : { left, right };
  return changeConstruct(interview, index, { ...poles, preferred, note, alike, status: "taken" });
}

/** The answers after one edit in the results, which turned `before` into `grid`. */
export function withCorrections(interview: Interview, before: Worked, grid: Grid): [Interview, Worked] {
  let [next, elements] = correctElements({ ...interview, topic: grid.name || interview.topic }, before, grid);
  const labels = ({ constructs }: Grid): string[] => constructs.map(constructLabel);
  const rounds = earlierIndexes(labels(before.grid), labels(grid)).map((earlier, c) => {
    const construct = at(grid.constructs, c);
    const [found, round] = earlier === undefined ? roundFor(next, construct) : [next, at(before.rounds, earlier)];
    next = elements.reduce(
      (each, element, e) => rate(each, round, element, at(at(grid.ratings, c), e) ?? "n/a"),
      correctRound(found, round, construct),
    );
    // A row that has only just been added is no answer yet.
    const isBlank = !construct.left && !construct.right && at(grid.ratings, c).every((rating) => rating === null);
    if (isBlank && constructAt(next, round).kind === "added")
      next = changeConstruct(next, round, { status: "removed" });
    return round;
  });
  for (const round of before.rounds) {
    if (!rounds.includes(round)) next = changeConstruct(next, round, { status: "removed" });
  }
  return [next, { grid, rounds, elements }];
}

/** The grid of the answers as they now stand, with the names, notes, marks and settings from the results. */
export function gridWithWork(interview: Interview, worked: Worked | undefined): Grid | undefined {
  const grid = gridOf(interview);
  if (!grid || !worked) return grid;
  const lines = linesOf(interview);
  const follow = (kind: keyof Lines) => (number: number) =>
    lines[kind].indexOf(worked[kind][number - 1] ?? -1) + 1 || undefined;
  const bare = bareGrid(grid);
  const moves = movesBetween(worked.grid, bare, { constructs: follow("rounds"), elements: follow("elements") });
  const carried = withFieldsOf(bare, worked.grid, moves);
  const hasOverall = carried.constructs.some(({ overall }) => overall);
  const constructs = grid.constructs.map((answered, c): Construct => {
    const { overall, ...others } = answered;
    if (!worked.rounds.includes(at(lines.rounds, c))) return hasOverall ? others : answered;
    const { note: _, ...marked } = at(carried.constructs, c);
    return { ...marked, ...(answered.note && { note: answered.note }) };
  });
  const roleTitles = carried.roleTitles?.map((title, e) =>
    worked.elements.includes(at(lines.elements, e)) ? title : (grid.roleTitles?.[e] ?? ""),
  );
  return { ...carried, constructs, ...(roleTitles && { roleTitles }) };
}
