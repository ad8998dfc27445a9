// The edits of a grid or a study that leave constructs and elements their numbers and elements their names. The others are
// in renumber.ts and reverse.ts. Each gives a new grid or study. Rows and columns are counted from 0.

import {
  type CliqueNote,
  type Construct,
  type Grid,
  type Rating,
  type Roles,
  rolesOf,
  type Scale,
  type Study,
  type StudyHead,
  sideOf,
} from "./grid.js";
import { LIMITS } from "./limits.js";
import { defaultGridName } from "./unnamed.js";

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

/** Changes a construct, and leaves out its empty fields. If it becomes the overall one, no other is. */
export function withConstruct(grid: Grid, row: number, change: Partial<Construct>): Grid {
  const tidy = ({ note, supplied, overall, triad, ...construct }: Construct): Construct => ({
    ...construct,
    ...(note && { note }),
    ...(supplied && { supplied }),
    ...(overall && { overall }),
    ...(triad?.[0] && { triad }),
  });
  const constructs = grid.constructs.map((old, i) => {
    if (i === row) return tidy({ ...old, ...change });
    return change.overall && old.overall ? tidy({ ...old, overall: false }) : old;
  });
  return { ...grid, constructs };
}

/** The fields that have a label for each element. */
export type ElementLabels = "groups" | "roleTitles";

/** Writes groups or role titles from a column onwards. The field is left out once all are empty. */
export function withLabels(grid: Grid, field: ElementLabels, column: number, texts: readonly string[]): Grid {
  const { [field]: old, ...rest } = grid;
  const labels = grid.elements.map((_, j) => texts[j - column] ?? old?.[j] ?? "");
  return labels.some(Boolean) ? { ...rest, [field]: labels } : rest;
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
  const roles = rolesOf(self, ideal);
  return roles ? { ...grid, roles } : grid;
}

/** The grid with these clique notes. One that has no name, note or category is left out. */
export function withCliqueNotes({ cliqueNotes: _, ...grid }: Grid, notes: readonly CliqueNote[]): Grid {
  const cliqueNotes = notes.flatMap(({ constructs, name, note, ...rest }) =>
    name || note || rest.category ? [{ constructs, ...(name && { name }), ...(note && { note }), ...rest }] : [],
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

/** A study that also has the note and the categories of another, whose grids are joining it. */
export function joinFields<Joined extends StudyHead>(study: Joined, other: StudyHead): Joined {
  const note = [...new Set([study.note, other.note])].filter(Boolean).join("\n\n").slice(0, LIMITS.noteLength);
  const own = study.categories ?? [];
  const categories = [
    ...own,
    ...(other.categories ?? []).filter(({ name }) => !own.some((each) => each.name === name)),
  ];
  return { ...study, ...(note && { note }), ...(categories.length > 0 && { categories }) };
}

/** Adds grids at the end. Every grid then has a name, and a name that is taken gets a number. */
export function addGrids(study: Study, added: readonly Grid[]): Study {
  const taken = new Set<string>();
  const grids = [...study.grids, ...added].map((grid, i) => {
    const wanted = grid.name || defaultGridName(i + 1);
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted.slice(0, LIMITS.labelLength - 6)} (${copy})`;
    taken.add(name);
    return name === grid.name ? grid : { ...grid, name };
  });
  return { ...study, grids };
}
