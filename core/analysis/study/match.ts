// Elements are the same if their names are, and constructs if their two poles are, in either order.
import { at } from "../../grid/at.js";
import { comparable } from "../../grid/find-element.js";
import type { Warning } from "../../grid/findings.js";
import { type Construct, constructLabel, type Grid } from "../../grid/grid.js";
import { gridTitle } from "../../grid/study.js";
import { listed, type Message, msg, quote } from "../../text/message.js";

export interface Matching {
  /** For each item that all grids have, in the first grid's order: its number in each grid. */
  readonly shared: readonly (readonly number[])[];
  /** For each grid, the numbers of its other items. */
  readonly unmatched: readonly (readonly number[])[];
  readonly warnings: readonly Warning[];
}

/** A key and a label for each item of a grid. */
type Items = (grid: Grid) => readonly (readonly [key: string, label: string])[];

function match(grids: readonly Grid[], kind: "element" | "construct", itemsOf: Items): Matching {
  const repeats: Message[] = [];
  // A repeated name gets a count, so that its second occurrence matches the second in another grid.
  const numbers = grids.map((grid, g) => {
    const counts = new Map<string, number>();
    return new Map(
      itemsOf(grid).map(([key, label], i) => {
        const count = (counts.get(key) ?? 0) + 1;
        counts.set(key, count);
        if (count === 2)
          repeats.push(msg("{name} ({grid})", { name: quote(label), grid: gridTitle(grid.name, g + 1) }));
        return [`${count} ${key}`, i + 1];
      }),
    );
  });
  const keys = new Set([...at(numbers, 0).keys()].filter((key) => numbers.every((own) => own.has(key))));
  const message = msg(
    "More than one {isElement, select, true {element} other {construct}} is called {names}. They are matched in the order in which they stand. Give them different names to be sure of the match.",
    { isElement: kind === "element", names: listed(repeats, "or", 5) },
  );
  return {
    shared: [...keys].map((key) => numbers.map((own) => own.get(key) ?? 0)),
    unmatched: numbers.map((own) => [...own].flatMap(([key, number]) => (keys.has(key) ? [] : [number]))),
    warnings: repeats.length > 0 ? [{ code: `repeated-${kind}`, message }] : [],
  };
}

export function matchElements(grids: readonly Grid[]): Matching {
  return match(grids, "element", ({ elements }) => elements.map((name) => [comparable(name), name]));
}

export function matchConstructs(grids: readonly Grid[]): Matching {
  const keyOf = ({ left, right }: Construct): string => [comparable(left), comparable(right)].sort().join(" ");
  return match(grids, "construct", ({ constructs }) => constructs.map((each) => [keyOf(each), constructLabel(each)]));
}

/** Whether two constructs that match were written the opposite way round. */
export function isReversed(first: Construct, second: Construct): boolean {
  return comparable(first.left) !== comparable(second.left);
}

/** The grid with only some of its elements, given by number, in the order given. */
export function withElements({ name, scale, elements, constructs, ratings }: Grid, numbers: readonly number[]): Grid {
  const pick = <Item>(items: readonly Item[]): Item[] => numbers.map((number) => at(items, number - 1));
  return { name, scale, constructs, elements: pick(elements), ratings: ratings.map(pick) };
}
