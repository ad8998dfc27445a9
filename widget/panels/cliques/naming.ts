// The engine is asked for cliques without their names and notes. Those are added here, so naming needs no request.
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import { placeNotes, withPlacedNotes } from "../../../core/analysis/cliques/notes.js";
import { withCliqueNotes } from "../../../core/grid/edits.js";
import { bareGrid, type CliqueNote, type Grid } from "../../../core/grid/grid.js";

type Found = Pick<CliqueResult, "cliques" | "minMatches">;

export function withoutNotes(grid: Grid): Grid {
  return { ...bareGrid(grid), settings: grid.settings };
}

export function withNotes(result: CliqueResult, { cliqueNotes }: Grid): CliqueResult {
  return { ...result, ...withPlacedNotes(result.cliques, cliqueNotes) };
}

/**
 * The grid with a name or a note for the clique at an index. A clique may show the note of a smaller one that was named
 * at another threshold. That note stays as it is, and this clique gets its own.
 */
export function withCliqueText(
  grid: Grid,
  { cliques, minMatches }: Found,
  index: number,
  text: Partial<CliqueNote>,
): Grid {
  const notes = grid.cliqueNotes ?? [];
  const constructs = cliques[index]?.constructs ?? [];
  const shown = placeNotes(cliques, notes).placed.get(index);
  if (
    (text.name ?? shown?.name ?? "") === (shown?.name ?? "") &&
    (text.note ?? shown?.note ?? "") === (shown?.note ?? "")
  )
    return grid;
  const { minCliqueSize } = grid.settings ?? {};
  const settings = { minMatches, ...(minCliqueSize !== undefined && { minCliqueSize }) };
  const isOwn = shown && (shown.constructs.length === constructs.length || shown.settings?.minMatches === minMatches);
  const next = { ...shown, constructs, ...text, settings: (isOwn && shown.settings) || settings };
  return withCliqueNotes(grid, isOwn ? notes.with(notes.indexOf(shown), next) : [...notes, next]);
}

/** The threshold at which a note was made. If it does not say, the highest at which its constructs are all related. */
export function thresholdOf(
  { constructs, settings }: CliqueNote,
  { bestMatches }: Pick<CliqueResult, "bestMatches">,
): number | undefined {
  const matches = constructs.flatMap((a) =>
    constructs.flatMap((b) => (a < b ? (bestMatches[a - 1]?.[b - 1] ?? 0) : [])),
  );
  return Number(settings?.minMatches) || (matches.length > 0 && matches.reduce((a, b) => Math.min(a, b))) || undefined;
}
