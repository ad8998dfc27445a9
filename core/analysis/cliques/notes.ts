import type { CliqueNote } from "../../grid/grid.js";
import { relationNamed, type Threshold } from "./relation.js";

/** Which note goes with which clique at one threshold. */
export interface PlacedNotes {
  /** By the clique's index. */
  readonly placed: ReadonlyMap<number, CliqueNote>;
  /** The rest, in the grid's order. */
  readonly unplaced: readonly CliqueNote[];
}

/**
 * A note belongs to a clique if no other clique contains all the note's constructs. That is always so for a clique with
 * exactly those constructs. If several notes belong to one clique, it takes the note that names the most members.
 */
export function placeNotes(
  cliques: readonly { readonly constructs: readonly number[] }[],
  notes: readonly CliqueNote[] = [],
): PlacedNotes {
  const placed = new Map<number, CliqueNote>();
  const members = notes.length > 0 ? cliques.map(({ constructs }) => new Set(constructs)) : [];
  for (const note of notes) {
    const holds = (set: ReadonlySet<number>): boolean => note.constructs.every((number) => set.has(number));
    const index = members.findIndex(holds);
    if (index < 0 || index !== members.findLastIndex(holds)) continue;
    if (note.constructs.length > (placed.get(index)?.constructs.length ?? 0)) placed.set(index, note);
  }
  const used = new Set(placed.values());
  return { placed, unplaced: notes.filter((note) => !used.has(note)) };
}

/** The cliques with the names and notes that belong to them, and the notes that belong to none. */
export function withPlacedNotes<Clique extends Pick<CliqueNote, "constructs" | "name" | "note">>(
  found: readonly Clique[],
  notes?: readonly CliqueNote[],
): { cliques: Clique[]; notesWithoutClique: readonly CliqueNote[] } {
  const { placed, unplaced } = placeNotes(found, notes);
  const cliques = found.map((clique, k) => {
    const { name, note } = placed.get(k) ?? {};
    return name || note ? { ...clique, ...(name && { name }), ...(note && { note }) } : clique;
  });
  return { cliques, notesWithoutClique: unplaced };
}

/** The threshold at which a note was written, if it says. */
export function namedAt({ settings }: CliqueNote): Threshold | undefined {
  const [minMatches, minCorrelation] = [Number(settings?.minMatches), Number(settings?.minCorrelation)];
  if (minCorrelation && (relationNamed(settings?.relation?.toString()) === "correlation" || !minMatches))
    return { minCorrelation };
  return minMatches ? { minMatches } : undefined;
}
