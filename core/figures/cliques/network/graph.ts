import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { isTension } from "../../../analysis/cliques/orientation.js";
import { at } from "../../../grid/at.js";
import { LIMITS } from "../../../grid/limits.js";
import type { Node, NodeClique } from "./node.js";

export type EdgeKind = "positive" | "negative" | "tension";

/** A relation between two nodes. Its kind is that between the cards as they are drawn, turned or not. */
export interface Edge {
  readonly p: Node;
  readonly q: Node;
  readonly kind: EdgeKind;
  /** The size of the smallest clique whose hull holds both ends, or 0 if none does. */
  readonly cliqueSize: number;
  /** Whether the hulls and the clique numbers on the cards tell of it and its direction, even without a line. */
  readonly implied: boolean;
}

export interface Graph {
  readonly nodes: readonly Node[];
  readonly edges: readonly Edge[];
  readonly cliques: readonly NodeClique[];
}

function graphOf(result: CliqueResult, nodes: readonly Node[], turned: ReadonlySet<number>): Graph {
  const places = new Map(nodes.map(({ construct }, place) => [construct, place]));
  const outlined = result.cliques.slice(0, LIMITS.outlinedCliques);
  // Sets of cliques, with a bit for each.
  const memberships = nodes.map(() => 0);
  let consistent = 0;
  const cliques = outlined.flatMap((clique, k) => {
    const members = clique.constructs.flatMap((construct) => places.get(construct) ?? []);
    if (clique.consistent) consistent |= 1 << k;
    for (const member of members) memberships[member] = at(memberships, member) | (1 << k);
    return members.length ? [{ number: k + 1, members: members.map((member) => at(nodes, member)) }] : [];
  });
  const edges: Edge[] = [];
  nodes.forEach((p, i) => {
    for (let j = i + 1; j < nodes.length; j++) {
      const q = at(nodes, j);
      const relation = at(result.relations, p.construct - 1)[q.construct - 1];
      if (!relation) continue;
      const positive = relation > 0 === (turned.has(p.construct) === turned.has(q.construct));
      const kind = positive ? "positive" : isTension(result.grid, p.construct, q.construct) ? "tension" : "negative";
      const shared = at(memberships, i) & at(memberships, j);
      // Cliques come largest first, so the highest shared bit is the smallest.
      const cliqueSize = shared && at(outlined, 31 - Math.clz32(shared)).constructs.length;
      edges.push({ p, q, kind, cliqueSize, implied: (positive ? shared : shared & consistent) !== 0 });
    }
  });
  return { nodes, edges, cliques };
}

/** The connected components, largest first. `turned` holds the constructs whose cards are drawn the other way up. */
export function componentsOf(result: CliqueResult, nodes: readonly Node[], turned: ReadonlySet<number>): Graph[] {
  const unvisited = new Set(nodes);
  const components: Graph[] = [];
  for (const first of unvisited) {
    const found = [first];
    unvisited.delete(first);
    for (const { construct } of found) {
      const row = at(result.relations, construct - 1);
      for (const other of unvisited) if (row[other.construct - 1] && unvisited.delete(other)) found.push(other);
    }
    found.sort((p, q) => p.construct - q.construct);
    components.push(graphOf(result, found, turned));
  }
  return components.sort((a, b) => b.nodes.length - a.nodes.length);
}
