import { sum } from "d3-array";
import * as z from "zod/mini";
import { at } from "../../grid/at.js";
import { checkDistances, type DistanceTable } from "../../grid/distance-table.js";
import { badOption, RepGridError } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import { constructLabel, elementRatings, type Grid } from "../../grid/grid.js";
import { choice } from "../../options/kinds.js";
import { resolveOptions } from "../../options/resolve.js";
import { msg, percent, verbatim } from "../../text/message.js";
import { checkPlane, type Position, positionsOf } from "../biplot/dimensions.js";
import { groupsOption } from "../biplot/group-option.js";
import { type Group, groupsOf, listedGroups } from "../biplot/groups.js";
import { dimsOption } from "../biplot/options.js";
import type { NumberRows } from "../biplot/prepare.js";
import { clusterOptions } from "../cluster/options.js";
import { disjointWarnings, distanceMatrix, distanceRows } from "../distance/distance-matrix.js";
import { distanceOption, powerOption } from "../distance/options.js";
import { classicalScaling } from "./classical-scaling.js";

export const mdsOptions = z.object({
  input: choice(
    "What the file holds: a grid, or a square table of distances with labels above and beside it. Default: `grid`.",
    ["grid", "distances"],
  ).optional(),
  along: choice("Which items of a grid are mapped.", ["elements", "constructs"]).default("elements"),
  distance: distanceOption("How the difference between two items' ratings is measured.").default("euclidean"),
  p: powerOption("The power of the `minkowski` distance.").default(2),
  dims: dimsOption,
  groups: groupsOption(
    "Groups of the mapped items: `Selves:1,2;Family:3-5`, `clusters:3` or `none`. Default: for elements, the file's `group` column.",
    ["none"],
  ).optional(),
  linkage: clusterOptions.shape.linkage,
});

export type MdsOptions = z.input<typeof mdsOptions>;
type MdsSettings = z.output<typeof mdsOptions>;

/** Items placed so that the distances between them on the map are close to the given ones. */
export interface Mds {
  readonly labels: readonly string[];
  readonly points: readonly Position[];
  /** One for each item, largest first. Negative ones mean that no space holds these distances exactly. */
  readonly eigenvalues: readonly number[];
  /** Each positive eigenvalue's share of their sum. */
  readonly explained: readonly number[];
  readonly groups: readonly Group[];
  readonly warnings: readonly Warning[];
  readonly options: MdsSettings & Required<Pick<MdsSettings, "input">>;
}

interface Items extends Pick<Mds, "labels" | "groups" | "warnings"> {
  readonly distances: NumberRows;
}

/** Negative eigenvalues are large when they add up to this share of the positive ones. */
const LARGE_NEGATIVE_SHARE = 0.05;

function gridItems(grid: Grid, settings: MdsSettings): Items {
  if (settings.input === "distances") {
    throw badOption(
      "input",
      msg("The option input is distances, but a grid was given. Give {shape} instead.", {
        shape: verbatim("{ labels, distances }"),
      }),
    );
  }
  const [noun, labels, rows] =
    settings.along === "elements"
      ? (["element", grid.elements, elementRatings(grid)] as const)
      : (["construct", grid.constructs.map(constructLabel), grid.ratings] as const);
  // The map shows the constructs as they are written, so its clusters must not reverse any.
  const tree = { ...settings, align: noun === "element" };
  const { groups, warnings } = groupsOf(grid, { noun, option: "groups", text: settings.groups, tree });
  const distances = distanceMatrix(rows, settings);
  const gaps = disjointWarnings(distances, noun, labels);
  return { labels, groups, distances: distanceRows(distances), warnings: gaps.length ? gaps : warnings };
}

function negativeWarnings(eigenvalues: readonly number[], positiveSum: number): Warning[] {
  const share = sum(eigenvalues, (value) => Math.max(0, -value)) / positiveSum;
  if (share < LARGE_NEGATIVE_SHARE) return [];
  const message = msg(
    "No map can hold these distances exactly: the negative eigenvalues come to {share} of the positive ones. Read it as a rough picture. Euclidean distances on a grid without gaps have no such error.",
    { share: percent(share) },
  );
  return [{ code: "negative-eigenvalues", message }];
}

/** Classical multidimensional scaling of a grid's elements or constructs, or of a table of distances. */
export function computeMds(data: Grid | DistanceTable, options: MdsOptions = {}): Mds {
  const settings = resolveOptions(mdsOptions, options);
  const items: Items =
    "distances" in data
      ? { ...checkDistances(data), groups: listedGroups(settings.groups, data.labels.length), warnings: [] }
      : gridItems(data, settings);
  const { eigenvalues, on } = classicalScaling(items.distances);
  const positive = eigenvalues.filter((value) => value > 0);
  if (positive.length === 0) {
    const detail = msg(
      "All the distances are 0, so there is no map to make. A map needs at least two items that differ.",
    );
    throw new RepGridError(422, "no-variation", detail);
  }
  const flatWarnings = checkPlane(settings.dims, positive.length);
  const total = sum(positive);
  return {
    labels: items.labels,
    points: positionsOf(on(at(settings.dims, 0)), on(at(settings.dims, 1))),
    eigenvalues,
    explained: positive.map((value) => value / total),
    groups: items.groups,
    warnings: [...items.warnings, ...flatWarnings, ...negativeWarnings(eigenvalues, total)],
    options: { ...settings, input: "distances" in data ? "distances" : "grid" },
  };
}
