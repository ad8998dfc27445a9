import { at } from "../../../grid/at.js";
import type { Grid } from "../../../grid/grid.js";
import { bitRows } from "../bits.js";
import { affordable } from "../compute-chance.js";
import { hasClique, searchBudget } from "../maximal-cliques.js";
import { countRelations, relationGraph } from "../measure.js";
import { fewestToCorrelate } from "../relation.js";
import { centreRows, sharedCounts } from "./correlate.js";
import { shuffledCorrelations } from "./shuffle.js";

/** So many constructs that all correlate at least so strongly. */
interface Wanted {
  readonly size: number;
  readonly correlation: number;
}

/** For each wanted clique, the share of shuffled grids, and this one, that have such a clique. One set of shuffles serves all. */
export function cliqueChances({ ratings, elements }: Grid, wanted: readonly Wanted[], shuffles: number): number[] {
  if (wanted.length === 0) return [];
  const rows = centreRows(ratings);
  const fewest = fewestToCorrelate(elements.length);
  const { steps, next } = shuffledCorrelations(rows, sharedCounts(ratings, rows), fewest);
  const [count, budget, graph] = [affordable(shuffles, steps), searchBudget(), bitRows(rows.length, rows.length)];
  const found = wanted.map(() => 0);
  for (let round = 0; round < count; round++) {
    const links = next();
    wanted.forEach(({ size, correlation }, k) => {
      const hasPairs = 2 * countRelations(relationGraph(links, correlation, graph)) >= size * (size - 1);
      // A search that runs out of steps counts as a find, which can only make the share larger.
      if (hasPairs && (size < 3 || hasClique(graph, size, budget) !== false)) found[k] = at(found, k) + 1;
    });
  }
  return found.map((hits) => (1 + hits) / (1 + count));
}
