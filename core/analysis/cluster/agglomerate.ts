import { at } from "../../grid/at.js";
import type { Distances } from "../distance/distance-matrix.js";
import { LINKAGES, type LinkageName } from "./linkage.js";
import type { Merge } from "./tree.js";

/** An item before a cluster, two items in list order, two clusters in the order they were formed. */
function ordered(first: number, second: number): Merge {
  return first > 0 && second < first ? [second, first] : [first, second];
}

/**
 * Hierarchical clustering: joins the closest two clusters until one is left. It uses up `distances`.
 *
 * Each cluster remembers its nearest neighbour among those after it in the list, and looks again only when that
 * neighbour is merged, so the time is near n². Of tied pairs the first in the list is merged, except that a cluster
 * keeps its neighbour when a new one merely equals it. R's hclust() settles ties in the same way.
 */
export function agglomerate({ size, values }: Distances, linkage: LinkageName): { merges: Merge[]; heights: number[] } {
  const { update } = LINKAGES[linkage];
  const squared = linkage === "ward.D2";
  if (squared)
    values.forEach((value, k) => {
      values[k] = value * value;
    });

  const active = Array.from({ length: size }, (_, i) => i);
  const nodes = active.map((i) => -(i + 1));
  const members = new Int32Array(size).fill(1);
  const neighbour = new Int32Array(size);
  const nearest = new Float64Array(size);
  const findNeighbour = (place: number): void => {
    const k = active[place] ?? 0;
    let least = Infinity;
    for (let later = place + 1; later < active.length; later++) {
      const other = active[later] ?? 0;
      const distance = values[k * size + other] ?? 0;
      if (distance < least) {
        least = distance;
        neighbour[k] = other;
      }
    }
    nearest[k] = least;
  };
  active.forEach(findNeighbour);

  const merges: Merge[] = [];
  const heights: number[] = [];
  while (active.length > 1) {
    let i = at(active, 0);
    for (const k of active) if ((nearest[k] ?? 0) < (nearest[i] ?? 0)) i = k;
    const j = at(neighbour, i);
    const [height, ni, nj] = [at(nearest, i), at(members, i), at(members, j)];
    heights.push(squared ? Math.sqrt(height) : height);
    nodes[i] = merges.push(ordered(at(nodes, i), at(nodes, j)));
    members[i] = ni + nj;
    active.splice(active.indexOf(j), 1);

    for (const k of active) {
      if (k === i) continue;
      const distance = update(values[i * size + k] ?? 0, values[j * size + k] ?? 0, height, ni, nj, members[k] ?? 0);
      values[i * size + k] = distance;
      values[k * size + i] = distance;
    }
    active.forEach((k, place) => {
      const distance = values[i * size + k] ?? 0;
      if (k < i && distance < (nearest[k] ?? 0)) {
        nearest[k] = distance;
        neighbour[k] = i;
      } else if (neighbour[k] === i || neighbour[k] === j) findNeighbour(place);
    });
  }
  return { merges, heights };
}
