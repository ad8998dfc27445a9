import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { at } from "../../grid/at.js";
import { LIMITS } from "../../grid/limits.js";

/** A relation between two nodes of a network. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly negative: boolean;
  /** The size of the smallest outlined clique that holds both ends, or 0 if none does. */
  readonly within: number;
  /** Whether the outlines and the clique numbers in the nodes tell of it and its direction, even without a line. */
  readonly implied: boolean;
}

/** A clique that gets an outline. */
export interface Group {
  readonly number: number;
  readonly members: readonly number[];
}

/** Constructs that are joined by relations. Links and groups name a node by its place in `constructs`. */
export interface Network {
  readonly constructs: readonly number[];
  readonly links: readonly Link[];
  readonly groups: readonly Group[];
}

function networkOf({ relations, cliques }: CliqueResult, constructs: readonly number[]): Network {
  const places = new Map(constructs.map((number, place) => [number, place]));
  const groups = cliques.slice(0, LIMITS.outlinedCliques).flatMap((clique, k) => {
    const members = clique.constructs.flatMap((number) => places.get(number) ?? []);
    return members.length ? [{ number: k + 1, members, consistent: clique.consistent }] : [];
  });
  const memberships = constructs.map(() => 0);
  let consistentGroups = 0;
  groups.forEach(({ members, consistent }, g) => {
    if (consistent) consistentGroups |= 1 << g;
    for (const member of members) memberships[member] = at(memberships, member) | (1 << g);
  });
  const links: Link[] = [];
  constructs.forEach((number, from) => {
    const row = at(relations, number - 1);
    for (let to = from + 1; to < constructs.length; to++) {
      const relation = row[at(constructs, to) - 1];
      if (!relation) continue;
      // Cliques come largest first, so the highest shared bit is the smallest.
      const shared = at(memberships, from) & at(memberships, to);
      const within = shared && at(groups, 31 - Math.clz32(shared)).members.length;
      const negative = relation < 0;
      links.push({ from, to, negative, within, implied: (negative ? shared & consistentGroups : shared) !== 0 });
    }
  });
  return { constructs, links, groups };
}

/** Splits the constructs with these numbers into networks, largest first. An unrelated construct is a network of one. */
export function splitNetworks(result: CliqueResult, shown: readonly number[]): Network[] {
  const left = new Set(shown);
  const networks: Network[] = [];
  for (const first of left) {
    const found = [first];
    left.delete(first);
    for (const number of found) {
      const row = at(result.relations, number - 1);
      for (const other of left) if (row[other - 1] && left.delete(other)) found.push(other);
    }
    found.sort((a, b) => a - b);
    networks.push(found.length > 1 ? networkOf(result, found) : { constructs: found, links: [], groups: [] });
  }
  return networks.sort((a, b) => b.constructs.length - a.constructs.length);
}
