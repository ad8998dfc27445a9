import { range } from "d3-array";
import { badOption } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { refuseBeyond, resolveOptions } from "../../options/resolve.js";
import { type Message, msg, type Text } from "../../text/message.js";
import type { CliqueOptions } from "../cliques/clique-options.js";
import { findCliques } from "../cliques/find-cliques.js";
import { clusterGrid } from "../cluster/cluster-grid.js";
import { refuseLargeCut } from "../cluster/cut-limits.js";
import { type ClusterOptions, clusterOptions, type Method, methodFor, methodLabel } from "../cluster/options.js";
import { readGrouping } from "./group-option.js";

/** Elements or constructs that belong together. Groups may overlap, and an item may be in none. */
export interface Group {
  readonly name: string;
  /** Numbers from 1, ascending. */
  readonly members: readonly number[];
  /** The constructs whose left pole goes with the other members' right poles. Layers use that pole's point. */
  readonly reversed?: readonly number[];
}

interface Groups {
  readonly groups: readonly Group[];
  readonly warnings: readonly Warning[];
}

/** A group for each name, in the order of first appearance. An empty name is no group. */
function groupsByName(names: readonly string[]): Group[] {
  return [...new Set(names)]
    .filter((name) => name !== "")
    .map((name) => ({ name, members: names.flatMap((other, i) => (other === name ? [i + 1] : [])) }));
}

/**
 * What a reader sees as the name of the group at an index. `grouping` is the value of the option that made the groups.
 * The `name` of a cluster or a clique is a key in the JSON, so it stays in English.
 */
export function groupLabel({ name }: Group, index: number, grouping: string | undefined): Text {
  const kind = readGrouping(grouping ?? "none")?.kind;
  if (kind === "clusters") return msg("Cluster {number}", { number: index + 1 });
  return kind === "cliques" ? msg("Clique {number}", { number: index + 1 }) : name;
}

/** The items to be grouped, and the option that says how. */
interface GroupRequest {
  readonly noun: "element" | "construct";
  readonly option: string;
  readonly text: string | undefined;
  readonly cliques?: CliqueOptions;
  readonly tree: ClusterOptions;
}

/** The method behind `clusters:k`. A distance or linkage of `none` gives no tree to cut, so the default method is used instead. */
function treeFor({ noun, tree }: Pick<GroupRequest, "noun" | "tree">): { options: ClusterOptions; method: Method } {
  const method = methodFor(`${noun}s`, resolveOptions(clusterOptions, tree));
  return method ? { options: tree, method } : treeFor({ noun, tree: {} });
}

/** For a caption: how the clusters were found, if the groups are clusters. */
export function clustersNote(request: Pick<GroupRequest, "noun" | "text" | "tree">): Message | undefined {
  if (readGrouping(request.text ?? "")?.kind !== "clusters") return undefined;
  const method = methodLabel(treeFor(request).method);
  return request.noun === "element"
    ? msg("Clusters of elements: {method}.", { method })
    : msg("Clusters of constructs: {method}.", { method });
}

/** The clusters of the cluster tree, numbered as that view numbers them. */
function clusterGroups(grid: Grid, { noun, option, tree }: GroupRequest, cut: number): Groups {
  const side = `${noun}s` as const;
  refuseLargeCut(option, cut, grid, [side]);
  const result = clusterGrid(grid, { ...treeFor({ noun, tree }).options, cut, along: side });
  const clusters = result[side].clusters ?? [];
  const groups = range(1, cut + 1).map((cluster): Group => {
    const members = clusters.flatMap((own, i) => (own === cluster ? [i + 1] : []));
    const reversed = members.filter((number) => result.reversed.includes(number));
    return { name: `Cluster ${cluster}`, members, ...(noun === "construct" && { reversed }) };
  });
  return { groups, warnings: result.warnings };
}

function cliqueGroups(grid: Grid, options: CliqueOptions | undefined): Groups {
  // Unaligned, so that "left" below is the file's left. Aligning changes neither the cliques nor their numbers.
  const { cliques, warnings } = findCliques(grid, { ...options, alignPoles: false });
  const groups = cliques.slice(0, LIMITS.outlinedCliques).map(({ constructs, poles }, i) => ({
    name: `Clique ${i + 1}`,
    members: constructs,
    reversed: poles.filter(({ side }) => side === "left").map(({ construct }) => construct),
  }));
  const message = msg(
    "The map shows the {shown} largest of {count, plural, one {# clique} other {# cliques}}. A higher threshold gives fewer.",
    { shown: groups.length, count: cliques.length },
  );
  return {
    groups,
    warnings: cliques.length > groups.length ? [...warnings, { code: "cliques-left-out", message }] : warnings,
  };
}

/** The groups that an option asks for. Without it, elements have those of the file. */
export function groupsOf(grid: Grid, request: GroupRequest): Groups {
  const { noun, option, text } = request;
  const grouping = text === undefined ? undefined : readGrouping(text);
  switch (grouping?.kind) {
    case undefined:
      return { groups: noun === "element" ? groupsByName(grid.groups ?? []) : [], warnings: [] };
    case "none":
      return { groups: [], warnings: [] };
    case "clusters":
      return clusterGroups(grid, request, grouping.count);
    case "cliques":
      return cliqueGroups(grid, request.cliques);
    case "listed":
      for (const { members } of grouping.groups) refuseBeyond(option, members, grid[`${noun}s`].length, noun);
      return { groups: grouping.groups, warnings: [] };
  }
}

/** The groups that the `groups` option asks for among items that have no ratings, and so no cluster tree. */
export function listedGroups(text: string | undefined, count: number): readonly Group[] {
  const grouping = readGrouping(text ?? "none");
  if (grouping?.kind === "clusters") {
    throw badOption(
      "groups",
      msg("Clusters need a grid. For a table of distances, list the groups, as in A:1,2;B:3-5."),
    );
  }
  const groups = grouping?.kind === "listed" ? grouping.groups : [];
  for (const { members } of groups) refuseBeyond("groups", members, count, "item");
  return groups;
}
