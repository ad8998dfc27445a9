// Changes to a grid. Each gives a new one; rows and columns are counted from 0.
import type { Construct, Grid, Rating, Scale } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { WORDS } from "../wording.js";

const UNNAMED: Construct = { left: "", right: "", preferred: null };

/** A grid to fill in. */
export function emptyGrid(): Grid {
  const elements = [1, 2, 3, 4, 5, 6].map(WORDS.grid.newElement);
  const constructs = [UNNAMED, UNNAMED, UNNAMED, UNNAMED];
  const ratings = constructs.map(() => elements.map(() => null));
  return { name: "", scale: { min: 1, max: 5 }, elements, constructs, ratings };
}

/** The number in typed text, `null` for a gap, or `undefined` if it is neither. */
export function readTyped(text: string): Rating | undefined {
  const plain = text.trim().replace(",", ".").replace("−", "-");
  if (/^(|n\/?a|[?.-])$/i.test(plain)) return null;
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}

export function isOnScale(rating: Rating, { min, max }: Scale): boolean {
  return rating === null || (rating >= min && rating <= max);
}

/** Writes a block of ratings with its top left corner at a cell. */
export function withRatings(grid: Grid, top: number, left: number, block: readonly (readonly Rating[])[]): Grid {
  const ratings = grid.ratings.map((row, i) => {
    const written = block[i - top];
    return written ? row.toSpliced(left, written.length, ...written) : row;
  });
  return { ...grid, ratings };
}

export function withConstruct(grid: Grid, row: number, change: Partial<Construct>): Grid {
  return { ...grid, constructs: grid.constructs.map((old, i) => (i === row ? { ...old, ...change } : old)) };
}

export function withElement(grid: Grid, column: number, name: string): Grid {
  return { ...grid, elements: grid.elements.with(column, name) };
}

export function withGroup({ groups, ...grid }: Grid, column: number, group: string): Grid {
  const named = (groups ?? grid.elements.map(() => "")).with(column, group);
  return named.some(Boolean) ? { ...grid, groups: named } : grid;
}

/** Whether a grid may have this many constructs and elements. */
export function isAllowed(constructs: number, elements: number): boolean {
  return constructs <= LIMITS.constructs && elements <= LIMITS.elements && constructs * elements <= LIMITS.ratings;
}

export function addConstruct(grid: Grid): Grid {
  const ratings = [...grid.ratings, grid.elements.map(() => null)];
  return { ...grid, constructs: [...grid.constructs, UNNAMED], ratings };
}

export function addElement(grid: Grid): Grid {
  return {
    ...grid,
    elements: [...grid.elements, WORDS.grid.newElement(grid.elements.length + 1)],
    ...(grid.groups && { groups: [...grid.groups, ""] }),
    ratings: grid.ratings.map((row) => [...row, null]),
  };
}

export function removeConstruct(grid: Grid, row: number): Grid {
  return { ...grid, constructs: grid.constructs.toSpliced(row, 1), ratings: grid.ratings.toSpliced(row, 1) };
}

export function removeElement(grid: Grid, column: number): Grid {
  return {
    ...grid,
    elements: grid.elements.toSpliced(column, 1),
    ...(grid.groups && { groups: grid.groups.toSpliced(column, 1) }),
    ratings: grid.ratings.map((row) => row.toSpliced(column, 1)),
  };
}
