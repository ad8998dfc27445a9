// Every edit of a grid or a study. Each gives a new one, in which roles and notes still point at what they did.
// Rows and columns are counted from 0. Reversing a construct is in reverse.ts.
import {
  type CliqueNote,
  type Construct,
  type Grid,
  type Rating,
  type Roles,
  type Scale,
  type Study,
  sideOf,
} from "./grid.js";
import { LIMITS } from "./limits.js";

const UNNAMED: Construct = { left: "", right: "", preferred: null };

/** A grid to fill in. */
export function emptyGrid(elements: readonly string[]): Grid {
  const constructs = [UNNAMED, UNNAMED, UNNAMED, UNNAMED];
  const ratings = constructs.map(() => elements.map(() => null));
  return { name: "", scale: { min: 1, max: 5 }, elements, constructs, ratings };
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
  const changed = ({ note, ...construct }: Construct): Construct => ({ ...construct, ...(note && { note }) });
  return { ...grid, constructs: grid.constructs.map((old, i) => (i === row ? changed({ ...old, ...change }) : old)) };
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

/** The grid with this note about the interview, or with none if it is empty. */
export function withNote({ note: _, ...grid }: Grid, note: string): Grid {
  return note ? { ...grid, note } : grid;
}

/** The grid with these roles in place of those that it had. */
export function withRoles({ roles: _, ...grid }: Grid, { self, ideal }: Roles): Grid {
  return self || ideal ? { ...grid, roles: { ...(self && { self }), ...(ideal && { ideal }) } } : grid;
}

/** The grid with these clique notes. One that has neither a name nor a note is left out. */
export function withCliqueNotes({ cliqueNotes: _, ...grid }: Grid, notes: readonly CliqueNote[]): Grid {
  const cliqueNotes = notes.flatMap(({ constructs, name, note }) =>
    name || note ? [{ constructs, ...(name && { name }), ...(note && { note }) }] : [],
  );
  return cliqueNotes.length > 0 ? { ...grid, cliqueNotes } : grid;
}

/** Makes each construct's preferred pole the one that an element, usually the ideal, is nearer to. */
export function withPreferredFrom(grid: Grid, column: number): Grid {
  const constructs = grid.constructs.map((construct, i) => ({
    ...construct,
    preferred: sideOf(grid.ratings[i]?.[column] ?? null, grid.scale),
  }));
  return { ...grid, constructs };
}

/** Adds a construct, not yet rated, at the end. */
export function addConstruct(grid: Grid, construct: Construct = UNNAMED): Grid {
  const ratings = [...grid.ratings, grid.elements.map(() => null)];
  return { ...grid, constructs: [...grid.constructs, construct], ratings };
}

/** Adds an element, not yet rated, at the end. */
export function addElement(grid: Grid, name: string): Grid {
  return {
    ...grid,
    elements: [...grid.elements, name],
    ...(grid.groups && { groups: [...grid.groups, ""] }),
    ratings: grid.ratings.map((row) => [...row, null]),
  };
}

/** What a number (from 1) becomes when the item at an index is removed; `undefined` for that item's own. */
function renumbered(number: number | undefined, removed: number): number | undefined {
  if (number === undefined || number === removed + 1) return undefined;
  return number > removed ? number - 1 : number;
}

/** Removes a construct. A note on a clique that it was in stays with the other members. */
export function removeConstruct(grid: Grid, row: number): Grid {
  const notes = (grid.cliqueNotes ?? []).map((note) => ({
    ...note,
    constructs: note.constructs.flatMap((number) => renumbered(number, row) ?? []),
  }));
  const smaller = { ...grid, constructs: grid.constructs.toSpliced(row, 1), ratings: grid.ratings.toSpliced(row, 1) };
  return withCliqueNotes(smaller, notes);
}

/** Removes an element, and its role with it. */
export function removeElement(grid: Grid, column: number): Grid {
  const smaller = {
    ...grid,
    elements: grid.elements.toSpliced(column, 1),
    ...(grid.groups && { groups: grid.groups.toSpliced(column, 1) }),
    ratings: grid.ratings.map((row) => row.toSpliced(column, 1)),
  };
  const { self, ideal } = grid.roles ?? {};
  return withRoles(smaller, { self: renumbered(self, column), ideal: renumbered(ideal, column) });
}

/** The study with another grid at an index. */
export function withGrid(study: Study, index: number, grid: Grid): Study {
  return { ...study, grids: study.grids.with(index, grid) };
}

export function removeGrid(study: Study, index: number): Study {
  return { ...study, grids: study.grids.toSpliced(index, 1) };
}

/** Adds grids at the end. Every grid then has a name, and a name that is taken gets a number. */
export function addGrids(study: Study, added: readonly Grid[]): Study {
  const taken = new Set<string>();
  const grids = [...study.grids, ...added].map((grid, i) => {
    const wanted = grid.name || `Grid ${i + 1}`;
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted.slice(0, LIMITS.labelLength - 6)} (${copy})`;
    taken.add(name);
    return name === grid.name ? grid : { ...grid, name };
  });
  return { ...study, grids };
}
