// The engine is asked for cliques without their names and notes. Those are added here, so naming needs no request.

import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import { namedAt, placeNotes, withPlacedNotes } from "../../../core/analysis/cliques/notes.js";
import { levelOf, relationOf, type Threshold, thresholdFor } from "../../../core/analysis/cliques/relation.js";
import { withCliqueNotes } from "../../../core/grid/edits.js";
import { bareGrid, type CliqueNote, type Grid } from "../../../core/grid/grid.js";
import { isSame } from "../../state/records.js";

type Found = Pick<CliqueResult, "cliques"> & Threshold;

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
export function withCliqueText(grid: Grid, found: Found, index: number, text: Partial<CliqueNote>): Grid {
  const [{ cliques }, notes] = [found, grid.cliqueNotes ?? []];
  const constructs = cliques[index]?.constructs ?? [];
  const shown = placeNotes(cliques, notes).placed.get(index);
  if (
    (text.name ?? shown?.name ?? "") === (shown?.name ?? "") &&
    (text.note ?? shown?.note ?? "") === (shown?.note ?? "")
  )
    return grid;
  const { minCliqueSize } = grid.settings ?? {};
  const [relation, threshold] = [relationOf(found), thresholdFor(relationOf(found), levelOf(found))];
  const settings = {
    ...(relation === "correlation" && { relation }),
    ...threshold,
    ...(minCliqueSize !== undefined && { minCliqueSize }),
  };
  const isOwn = shown && (shown.constructs.length === constructs.length || isSame(namedAt(shown), threshold));
  const next = { ...shown, constructs, ...text, settings: (isOwn && shown.settings) || settings };
  return withCliqueNotes(grid, isOwn ? notes.with(notes.indexOf(shown), next) : [...notes, next]);
}

/** The threshold at which a note was made. If it does not say, the highest at which its constructs are all related. */
export function thresholdOf(note: CliqueNote, result: CliqueResult): Threshold | undefined {
  const [{ constructs }, links] = [note, result.correlations ?? result.bestMatches];
  const strengths = constructs.flatMap((a) =>
    constructs.flatMap((b) => (a < b ? Math.abs(links[a - 1]?.[b - 1] ?? 0) : [])),
  );
  const weakest = strengths.length > 0 ? strengths.reduce((a, b) => Math.min(a, b)) : 0;
  // A correlation is rounded down to a threshold that is listed.
  const level = result.correlations ? Math.floor(20 * weakest + 1e-9) / 20 : weakest;
  return namedAt(note) ?? (level ? thresholdFor(relationOf(result), level) : undefined);
}
