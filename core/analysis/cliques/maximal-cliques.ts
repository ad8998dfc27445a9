import { LIMITS } from "../../grid/limits.js";
import { type BitRows, bitCount, bitRows, lowestBit, setBit } from "./bits.js";

/** The work that a search may still do. A step is about one operation on a word of a set. */
export interface Budget {
  steps: number;
}

/** A budget that is used up in about a tenth of a second. */
export function searchBudget(): Budget {
  return { steps: 20_000_000 };
}

/**
 * The maximal cliques of a graph with at least `minSize` members, each as ascending indices, by Bron and Kerbosch's
 * search with Tomita's pivot. Gives the name of the limit instead if there are more than `most` or the budget runs out.
 */
export function maximalCliques(
  graph: BitRows,
  minSize: number,
  budget: Budget,
  most: number = LIMITS.cliques,
): number[][] | "cliques" | "steps" {
  const { rows, words, bits: neighbours } = graph;
  // A row for each depth of the search: the nodes that could join the clique, and those already tried with it.
  const open = bitRows(rows + 1, rows);
  const candidates = open.bits;
  const tried = bitRows(rows + 1, rows).bits;
  const members: number[] = [];
  const cliques: number[][] = [];
  for (let node = 0; node < rows; node++) setBit(open, 0, node);

  /** The node with most neighbours among the candidates, or -1 if no node is left. */
  const choosePivot = (row: number): number => {
    let pivot = -1;
    let most = -1;
    for (let w = 0; w < words; w++) {
      for (let rest = (candidates[row + w] ?? 0) | (tried[row + w] ?? 0); rest; rest &= rest - 1) {
        const node = w * 32 + lowestBit(rest);
        let count = 0;
        for (let v = 0; v < words; v++) {
          count += bitCount((candidates[row + v] ?? 0) & (neighbours[node * words + v] ?? 0));
        }
        budget.steps -= words + 1;
        if (count > most) {
          most = count;
          pivot = node;
        }
      }
    }
    return pivot;
  };

  /** False once a limit is passed. */
  const extend = (): boolean => {
    const row = members.length * words;
    let reach = members.length;
    for (let w = 0; w < words; w++) reach += bitCount(candidates[row + w] ?? 0);
    budget.steps -= 3 * words + 4;
    if (budget.steps < 0) return false;
    if (reach < minSize) return true;
    const pivot = choosePivot(row);
    if (pivot < 0) {
      // Every pair in a clique is looked at again for its direction, so a large clique is paid for here.
      budget.steps -= members.length ** 2;
      return cliques.push(members.toSorted((a, b) => a - b)) <= most;
    }
    for (let w = 0; w < words; w++) {
      for (let rest = (candidates[row + w] ?? 0) & ~(neighbours[pivot * words + w] ?? 0); rest; rest &= rest - 1) {
        const node = w * 32 + lowestBit(rest);
        for (let v = 0; v < words; v++) {
          const near = neighbours[node * words + v] ?? 0;
          candidates[row + words + v] = (candidates[row + v] ?? 0) & near;
          tried[row + words + v] = (tried[row + v] ?? 0) & near;
        }
        members.push(node);
        if (!extend()) return false;
        members.pop();
        candidates[row + w] = (candidates[row + w] ?? 0) & ~(1 << node);
        tried[row + w] = (tried[row + w] ?? 0) | (1 << node);
      }
    }
    return true;
  };

  if (extend()) return cliques;
  return cliques.length > most ? "cliques" : "steps";
}

/** Whether a graph has a clique of at least this size, or `null` if the budget ran out first. */
export function hasClique(graph: BitRows, size: number, budget: Budget): boolean | null {
  const found = maximalCliques(graph, size, budget, 0);
  return found === "steps" ? null : found === "cliques";
}
