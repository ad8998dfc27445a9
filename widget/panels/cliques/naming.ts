// The engine is asked for cliques without their names and notes. Those are added here, so naming needs no request.
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import { placeNotes } from "../../../core/analysis/cliques/notes.js";
import { withCliqueNotes } from "../../../core/grid/edits.js";
import type { CliqueNote, Grid } from "../../../core/grid/grid.js";
import { gatherSettings } from "../../../core/grid/settings.js";

type Found = Pick<CliqueResult, "cliques" | "minMatches">;

export function withoutNotes({ cliqueNotes: _, note: __, ...grid }: Grid): Grid {
  return { ...grid, constructs: grid.constructs.map(({ left, right, preferred }) => ({ left, right, preferred })) };
}

export function withNotes(result: CliqueResult, { cliqueNotes }: Grid): CliqueResult {
  const { placed, unplaced } = placeNotes(result.cliques, cliqueNotes);
  const cliques = result.cliques.map((clique, k) => ({
    ...clique,
    name: placed.get(k)?.name,
    note: placed.get(k)?.note,
  }));
  return { ...result, cliques, notesWithoutClique: unplaced };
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
  const here = { minMatches, minCliqueSize: grid.settings?.minCliqueSize };
  const settings = gatherSettings((name) =>
    name === "minMatches" || name === "minCliqueSize" ? here[name] : undefined,
  );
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
