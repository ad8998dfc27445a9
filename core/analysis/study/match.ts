// Elements are the same by name, role or position, and constructs if their two poles are, in either order.
import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import { comparable } from "../../grid/find-element.js";
import { type Advice, type Warning, withRemedy } from "../../grid/findings.js";
import { type Construct, constructLabel, type Grid, type Rating } from "../../grid/grid.js";
import { reverseRatings } from "../../grid/reverse.js";
import { gridTitle } from "../../grid/study.js";
import { listed, type Message, msg, quote, sentences, verbatim } from "../../text/message.js";
import { elementLabels, type Match, usualMatch } from "./element-labels.js";

export interface Matching {
  /** For each item that all grids have, in the first grid's order: its number in each grid. */
  readonly shared: readonly (readonly number[])[];
  /** For each grid, the numbers of its other items. */
  readonly unmatched: readonly (readonly number[])[];
  readonly warnings: readonly Warning[];
}

export interface ElementMatching extends Matching {
  readonly match: Match;
  /** What results call the shared elements. */
  readonly labels: readonly string[];
}

const MATCH_LABELS: Readonly<Record<Match, Message>> = {
  name: msg("Match the elements by name"),
  role: msg("Match the elements by role"),
  position: msg("Match the elements by position"),
};

export function matchAdvice(match: Match): Advice {
  return { label: MATCH_LABELS[match], options: { match } };
}

/** A key and a label for each item of a grid. */
type Items = (grid: Grid) => readonly (readonly [key: string, label: string])[];

function matchItems(grids: readonly Grid[], kind: "element" | "role" | "construct", itemsOf: Items): Matching {
  const repeats = new Map<string, Message>();
  // A repeated name gets a count, so that its second occurrence matches the second in another grid.
  const numbers = grids.map((grid, g) => {
    const counts = new Map<string, number>();
    return new Map(
      itemsOf(grid).map(([key, label], i) => {
        const count = (counts.get(key) ?? 0) + 1;
        counts.set(key, count);
        if (count === 2 && kind === "role") repeats.set(key, quote(label));
        else if (count === 2) {
          repeats.set(`${g} ${key}`, msg("{name} ({grid})", { name: quote(label), grid: gridTitle(grid.name, g + 1) }));
        }
        return [`${count} ${key}`, i + 1];
      }),
    );
  });
  const keys = new Set([...at(numbers, 0).keys()].filter((key) => numbers.every((own) => own.has(key))));
  const names = listed([...repeats.values()], "or", 5);
  const message =
    kind === "role"
      ? msg("More than one element has the role {names}. They are matched in the order in which they stand.", { names })
      : msg(
          "More than one {isElement, select, true {element} other {construct}} is called {names}. They are matched in the order in which they stand. Give them different names to be sure of the match.",
          { isElement: kind === "element", names },
        );
  return {
    shared: [...keys].map((key) => numbers.map((own) => own.get(key) ?? 0)),
    unmatched: numbers.map((own) => [...own].flatMap(([key, number]) => (keys.has(key) ? [] : [number]))),
    warnings: repeats.size > 0 ? [{ code: `repeated-${kind}`, message }] : [],
  };
}

/** The index of the first grid that has another number of elements than the first, or -1. */
export function firstUnequal(grids: readonly Grid[]): number {
  return grids.findIndex(({ elements }) => elements.length !== at(grids, 0).elements.length);
}

function refuseUnequal(grids: readonly Grid[]): void {
  const odd = firstUnequal(grids);
  if (odd < 0) return;
  const sizeOf = (g: number): Message =>
    msg("{grid} has {count, plural, one {# element} other {# elements}}.", {
      grid: gridTitle(at(grids, g).name, g + 1),
      count: at(grids, g).elements.length,
    });
  const finding = withRemedy(
    sentences(msg("To be matched by position, all grids need the same number of elements."), sizeOf(0), sizeOf(odd)),
    msg("Remove the extra elements, or give {option} another value.", { option: verbatim("match") }),
    { advice: [matchAdvice(usualMatch(grids))] },
  );
  throw new RepGridError(422, "unequal-elements", finding.message, [{ where: "match", ...finding }]);
}

/** Warns of elements that were matched though their role titles differ, as one person's friend and another's enemy. */
function mixedRoles(grids: readonly Grid[], { shared }: Matching, labels: readonly string[]): Warning[] {
  const titlesOf = (numbers: readonly number[]): string[] =>
    numbers.map((number, g) => comparable(grids[g]?.roleTitles?.[number - 1] ?? "")).filter(Boolean);
  const mixed = labels.filter((_, e) => new Set(titlesOf(at(shared, e))).size > 1);
  if (mixed.length === 0) return [];
  const finding = withRemedy(
    msg(
      "{count, plural, one {{names} stands for different roles in different grids.} other {{names} stand for different roles in different grids.}}",
      {
        names: listed(mixed.map(quote), "and", 5),
        count: mixed.length,
      },
    ),
    msg("To compare like with like, set {option}.", { option: verbatim("match=role") }),
    { advice: [matchAdvice("role")] },
  );
  return [{ code: "different-roles", ...finding }];
}

export function matchElements(grids: readonly Grid[], match: Match = usualMatch(grids)): ElementMatching {
  if (match === "position") refuseUnequal(grids);
  const matching = matchItems(grids, match === "role" ? "role" : "element", (grid) =>
    elementLabels(grid, match).map((label, e) => [match === "position" ? `${e}` : comparable(label), label]),
  );
  const all = elementLabels(at(grids, 0), match);
  const labels = matching.shared.map((numbers) => at(all, at(numbers, 0) - 1));
  const mixed = match === "role" ? [] : mixedRoles(grids, matching, labels);
  return { ...matching, match, labels, warnings: [...matching.warnings, ...mixed] };
}

export function matchConstructs(grids: readonly Grid[]): Matching {
  const keyOf = ({ left, right }: Construct): string => [comparable(left), comparable(right)].sort().join(" ");
  return matchItems(grids, "construct", ({ constructs }) =>
    constructs.map((each) => [keyOf(each), constructLabel(each)]),
  );
}

/** Whether two constructs that match were written the opposite way round. */
export function isReversed(first: Construct, second: Construct): boolean {
  return comparable(first.left) !== comparable(second.left);
}

/** Each grid with only the shared elements, in the first grid's order. */
export function sharedParts(grids: readonly Grid[], { shared }: Matching): Grid[] {
  return grids.map(({ name, scale, elements, constructs, ratings }, g) => {
    const pick = <Item>(items: readonly Item[]): Item[] => shared.map((numbers) => at(items, at(numbers, g) - 1));
    return { name, scale, constructs, elements: pick(elements), ratings: ratings.map(pick) };
  });
}

/** A construct's ratings in the direction and on the scale of the one that it matches in the first grid. */
export function alignedRatings(first: Grid, firstNumber: number, grid: Grid, number: number): readonly Rating[] {
  const [from, to, row] = [grid.scale, first.scale, at(grid.ratings, number - 1)];
  const isTurned = isReversed(at(first.constructs, firstNumber - 1), at(grid.constructs, number - 1));
  return (isTurned ? reverseRatings(row, from) : row).map((rating) =>
    rating === null || grid === first
      ? rating
      : to.min + ((rating - from.min) * (to.max - to.min)) / (from.max - from.min),
  );
}
