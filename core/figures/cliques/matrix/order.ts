import type { Clique } from "../../../analysis/cliques/describe-clique.js";
import { at } from "../../../grid/at.js";

type Members = Pick<Clique, "constructs">;

/** The share of two cliques' constructs that are in both (Jaccard's index). */
function overlap(a: ReadonlySet<number>, b: ReadonlySet<number>): number {
  let shared = 0;
  for (const number of a) if (b.has(number)) shared++;
  return shared / (a.size + b.size - shared);
}

/**
 * The cliques' indices, with those that overlap side by side. A run starts at the largest clique that is left, and takes
 * in the clique that overlaps one of its members most, at the place where it is most like its neighbours.
 */
export function orderCliques(cliques: readonly Members[]): number[] {
  const sets = cliques.map(({ constructs }) => new Set(constructs));
  const overlaps = sets.map((a) => sets.map((b) => overlap(a, b)));
  const alike = (a: number | undefined, b: number | undefined): number => overlaps[a ?? -1]?.[b ?? -1] ?? 0;
  const left = new Set(sets.keys());
  const order: number[] = [];
  for (const start of left) {
    const run: number[] = [];
    for (let next: number | undefined = start; next !== undefined; ) {
      const clique: number = next;
      const gains = [...run, clique].map(
        (_, place) => alike(run[place - 1], clique) + alike(clique, run[place]) - alike(run[place - 1], run[place]),
      );
      run.splice(gains.lastIndexOf(Math.max(...gains)), 0, clique);
      left.delete(clique);
      const pulls = [...left].map((other) => Math.max(...run.map((member) => alike(member, other))));
      const strongest = Math.max(0, ...pulls);
      next = strongest > 0 ? [...left][pulls.indexOf(strongest)] : undefined;
    }
    order.push(...(at(run, 0) > at(run, run.length - 1) ? run.reverse() : run));
  }
  return order;
}

/** The members of these columns by the mean place of their cliques, so that the dots run down a diagonal. */
export function orderMembers(columns: readonly Members[]): number[] {
  const places = new Map<number, number[]>();
  columns.forEach(({ constructs }, place) => {
    for (const number of constructs) places.set(number, [...(places.get(number) ?? []), place]);
  });
  return [...places]
    .map(([number, own]) => ({ number, mean: own.reduce((sum, place) => sum + place, 0) / own.length }))
    .sort((a, b) => a.mean - b.mean || a.number - b.number)
    .map(({ number }) => number);
}
