import { at } from "../../../grid/at.js";
import { badOption } from "../../../grid/errors.js";
import type { Warning } from "../../../grid/findings.js";
import { listed, msg, quote, quoteWhole } from "../../../text/message.js";
import { distanceMatrix } from "../../distance/distance-matrix.js";
import type { Position } from "../dimensions.js";
import { type Group, groupLabel } from "../groups.js";
import type { NumberRows } from "../prepare.js";
import { type Centre, centreOf } from "./center.js";
import { type Ellipse, ellipseOf } from "./ellipse.js";
import { coneOf, hullOf, type Outline } from "./hull.js";
import type { LayerName, LayerSettings } from "./options.js";
import { type SpanningTree, spanningTree } from "./spantree.js";

type Layer<Entry> = readonly (Entry & { readonly group: string })[];

/** `members` are the numbers of the items at the corners, ascending. */
type Border = Omit<Outline, "corners"> & { readonly members: readonly number[] };

/** The layers that were asked for, each with an entry for each group. Members and edges are item numbers, from 1. */
export interface Layers {
  readonly ellipse?: Layer<Ellipse>;
  readonly center?: Layer<Centre>;
  readonly star?: Layer<{ readonly center: Position; readonly members: readonly number[] }>;
  readonly hull?: Layer<Border>;
  readonly cone?: Layer<Border>;
  readonly spantree?: Layer<SpanningTree>;
}

/** The elements or the constructs. `full` gives their coordinates on all dimensions, which only a spanning tree needs. */
interface Items {
  readonly noun: "element" | "construct";
  readonly plane: readonly Position[];
  readonly full: () => NumberRows;
  readonly groups: readonly Group[];
  /** The value of the option that made the groups. */
  readonly grouping: string | undefined;
}

/** The name of the one group that layers use when no groups are given. */
const EVERY_ITEM = "All";

const HIGHEST_LEVEL = 0.999999;

/** The sign that takes a member's coordinates to the pole that is in the group. */
function signIn({ reversed }: Group, number: number): 1 | -1 {
  return reversed?.includes(number) ? -1 : 1;
}

/** Where a group's member lies: for a construct, at the pole that is in the group. */
export function memberPosition(plane: readonly Position[], group: Group | undefined, number: number): Position {
  const [x, y] = at(plane, number - 1);
  return group && signIn(group, number) < 0 ? [0 - x, 0 - y] : [x, y];
}

function treesOf(groups: readonly Group[], items: Items, settings: LayerSettings): Layer<SpanningTree> {
  const rows: NumberRows = settings.spantreeSpace === "full" ? items.full() : items.plane;
  return groups.map((group) => {
    const { name, members } = group;
    const own = members.map((n) => (signIn(group, n) < 0 ? at(rows, n - 1).map((v) => -v) : at(rows, n - 1)));
    const { edges, length } = spanningTree(distanceMatrix(own, { distance: settings.spantreeDistance, p: settings.p }));
    return { group: name, edges: edges.map(([a, b]) => [at(members, a), at(members, b)] as const), length };
  });
}

function ellipseWarnings({ noun, groups, grouping }: Items, ellipses: Layer<Ellipse>): Warning[] {
  if (ellipses.length === Math.max(1, groups.length)) return [];
  const drawn = new Set(ellipses.map(({ group }) => group));
  const labels = groups.length
    ? groups.flatMap((group, i) => (drawn.has(group.name) ? [] : [groupLabel(group, i, grouping)]))
    : [msg("All")];
  const names = labels.map((label) => (typeof label === "string" ? quote(label) : quoteWhole(label)));
  const message = msg(
    "There is no ellipse for {groups}: an ellipse needs four {noun, select, element {elements} other {constructs}} that are not in a line. The layers hull and star suit smaller groups.",
    { groups: listed(names), noun },
  );
  return [{ code: "no-ellipse", message }];
}

/** Statistical summaries of points on a map, group by group, after the R package ordr by Jason Cory Brunson. */
export function computeLayers(
  names: readonly LayerName[],
  items: Items,
  settings: LayerSettings,
): { layers: Layers; warnings: Warning[] } {
  if (settings.ellipseType !== "euclid" && settings.ellipseLevel > HIGHEST_LEVEL) {
    const message = msg(
      "The option ellipse-level must be a share below 1, such as 0.95, not {level}. Only ellipse-type=euclid takes a radius.",
      { level: settings.ellipseLevel },
    );
    throw badOption("ellipse-level", message);
  }
  const groups = items.groups.length ? items.groups : [{ name: EVERY_ITEM, members: items.plane.map((_, i) => i + 1) }];
  const each = <Entry>(entry: (points: Position[], members: readonly number[]) => Entry | undefined): Layer<Entry> =>
    groups.flatMap((group) => {
      const points = group.members.map((number) => memberPosition(items.plane, group, number));
      const found = entry(points, group.members);
      return found ? [{ group: group.name, ...found }] : [];
    });
  const borders = (outline: (points: Position[]) => Outline): Layer<Border> =>
    each((points, members) => {
      const { corners, ...rest } = outline(points);
      return { members: corners.map((i) => at(members, i)).sort((a, b) => a - b), ...rest };
    });

  const layers: Layers = {
    ...(names.includes("ellipse") && { ellipse: each((points) => ellipseOf(points, settings)) }),
    ...(names.includes("center") && { center: each((points) => centreOf(points, settings)) }),
    ...(names.includes("star") && {
      star: each((points, members) => ({ center: centreOf(points, settings).center, members })),
    }),
    ...(names.includes("hull") && { hull: borders(hullOf) }),
    ...(names.includes("cone") && { cone: borders((points) => coneOf(points, settings.coneOrigin)) }),
    ...(names.includes("spantree") && { spantree: treesOf(groups, items, settings) }),
  };
  return { layers, warnings: layers.ellipse ? ellipseWarnings(items, layers.ellipse) : [] };
}
