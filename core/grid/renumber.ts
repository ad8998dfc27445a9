// The edits that add, remove or rename constructs and elements, after which every field points at what it did before.
// Rows and columns are counted from 0.
import { fieldsOf, type Moves, type Renumbering, renumberFields } from "./fields/field.js";
import { CONSTRUCT_FIELDS, GRID_FIELDS } from "./fields/fields.js";
import { comparable } from "./find-element.js";
import { bareGrid, constructLabel, elementRatings, type Grid, type Outline } from "./grid.js";

/** `next` with the fields of `old`, renumbered. It keeps those of its own that `old` lacks. */
export function withFieldsOf<Next extends Outline>(next: Next, old: Outline, moves: Renumbering): Next {
  const constructs = [...next.constructs];
  for (const [c, construct] of old.constructs.entries()) {
    const number = Object.keys(fieldsOf(CONSTRUCT_FIELDS, construct)).length > 0 && moves.constructs.to(c + 1);
    const now = number && constructs[number - 1];
    if (now) constructs[number - 1] = { ...now, ...renumberFields(CONSTRUCT_FIELDS, construct, moves) };
  }
  return { ...next, constructs, ...renumberFields(GRID_FIELDS, old, moves) };
}

/** The moves from one grid to another. Whatever has no function keeps its number. */
export function movesBetween(
  old: Outline,
  next: Outline,
  to: Partial<Record<keyof Renumbering, Moves["to"]>> = {},
): Renumbering {
  const { constructs = Number, elements = Number } = to;
  return {
    constructs: { labels: old.constructs.map(constructLabel), count: next.constructs.length, to: constructs },
    elements: { labels: old.elements, count: next.elements.length, to: elements },
  };
}

function reshaped(grid: Grid, change: (bare: Grid) => Partial<Grid>, to?: Parameters<typeof movesBetween>[2]): Grid {
  const bare = bareGrid(grid);
  const next = { ...bare, ...change(bare) };
  return withFieldsOf(next, grid, movesBetween(grid, next, to));
}

function without(index: number): Moves["to"] {
  return (number) => (number === index + 1 ? undefined : number - Number(number > index));
}

export function withElement(grid: Grid, column: number, name: string): Grid {
  return withElements(grid, grid.elements.with(column, name));
}

/** Renames the elements. Any further names become new elements, not yet rated. */
export function withElements(grid: Grid, elements: readonly string[]): Grid {
  return reshaped(grid, ({ ratings }) => ({
    elements,
    ratings: ratings.map((row) => elements.map((_, j) => row[j] ?? null)),
  }));
}

/** Adds an element, not yet rated, at the end. */
export function addElement(grid: Grid, name: string): Grid {
  return withElements(grid, [...grid.elements, name]);
}

export function removeConstruct(grid: Grid, row: number): Grid {
  const change = ({ constructs, ratings }: Grid): Partial<Grid> => ({
    constructs: constructs.toSpliced(row, 1),
    ratings: ratings.toSpliced(row, 1),
  });
  return reshaped(grid, change, { constructs: without(row) });
}

export function removeElement(grid: Grid, column: number): Grid {
  const change = ({ elements, ratings }: Grid): Partial<Grid> => ({
    elements: elements.toSpliced(column, 1),
    ratings: ratings.map((row) => row.toSpliced(column, 1)),
  });
  return reshaped(grid, change, { elements: without(column) });
}

/** Whether the item at an old index is the one at a new index. */
type Likeness = (old: number, now: number) => boolean;

/** Pairs old items with new ones by each likeness in turn, first where they stand and then anywhere. */
function pairUp(before: number, after: number, likenesses: readonly Likeness[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const free = new Set(Array.from({ length: after }, (_, i) => i));
  for (const isSame of likenesses) {
    for (const anywhere of [false, true]) {
      for (let old = 0; old < before; old++) {
        if (pairs.has(old)) continue;
        const now = (anywhere ? [...free] : [old]).find((each) => free.has(each) && isSame(old, each));
        if (now === undefined) continue;
        pairs.set(old, now);
        free.delete(now);
      }
    }
  }
  return pairs;
}

/** The same ratings in the same place, which is all that is left when a file is read in another encoding. */
function ratedAlike(old: readonly unknown[] = [], next: readonly unknown[] = []): Likeness {
  return (i, j) => i === j && old[i] !== undefined && JSON.stringify(old[i]) === JSON.stringify(next[j]);
}

function constructLikenesses(old: Outline, next: Outline): Likeness[] {
  const [was, labels] = [old.constructs.map(constructLabel), next.constructs.map(constructLabel)];
  const reversed = next.constructs.map((each) => constructLabel({ ...each, left: each.right, right: each.left }));
  const sharesPole: Likeness = (i, j) =>
    i === j &&
    !!(was[i]?.startsWith(`${next.constructs[j]?.left} – `) || was[i]?.endsWith(` – ${next.constructs[j]?.right}`));
  return [
    (i, j) => was[i] === labels[j],
    (i, j) => was[i] === reversed[j],
    sharesPole,
    ratedAlike(old.ratings, next.ratings),
  ];
}

function elementLikenesses(old: Outline, next: Outline): Likeness[] {
  const [was, names] = [old.elements.map(comparable), next.elements.map(comparable)];
  const columns = ({ elements, ratings }: Outline): unknown[] | undefined =>
    ratings && elementRatings({ elements, ratings });
  return [(i, j) => was[i] === names[j], ratedAlike(columns(old), columns(next))];
}

/**
 * Gives a grid the fields of an earlier form of it, whose constructs and elements are found again by their labels.
 * `missing` has the labels of those that a field pointed at and that are gone.
 */
export function carryOver<Next extends Outline>(next: Next, old: Outline): { grid: Next; missing: string[] } {
  const missing = new Set<string>();
  const follow = (labels: readonly string[], after: number, likenesses: Likeness[]): Moves["to"] => {
    const pairs = pairUp(labels.length, after, likenesses);
    return (number) => {
      const now = pairs.get(number - 1);
      if (now === undefined) missing.add(labels[number - 1] ?? "");
      return now === undefined ? undefined : now + 1;
    };
  };
  const moves = movesBetween(old, next, {
    constructs: follow(old.constructs.map(constructLabel), next.constructs.length, constructLikenesses(old, next)),
    elements: follow(old.elements, next.elements.length, elementLikenesses(old, next)),
  });
  return { grid: withFieldsOf(next, old, moves), missing: [...missing] };
}
