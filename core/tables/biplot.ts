// The biplot, its decomposition, and the map of distances.
import type { Biplot } from "../analysis/biplot/biplot.js";
import type { Group } from "../analysis/biplot/groups.js";
import type { Svd } from "../analysis/biplot/svd.js";
import type { Mds } from "../analysis/mds/mds.js";
import { at } from "../grid/at.js";
import { constructLabel } from "../grid/grid.js";
import { joined, type Message, msg } from "../text/message.js";
import { KINDS } from "./codes.js";
import { loadingsTable } from "./loadings.js";
import { type Column, coded, NAMES, NUMBERED, numberColumn, type Table, textColumn } from "./table.js";

export const BIPLOT_TABLES = ["map", "construct-loadings", "element-loadings"] as const;

export const SVD_TABLES = ["values", "u", "v", "approximation"] as const;

const MAP_TITLE = msg("Places on the map");
const LABEL_AND_GROUP = [textColumn("label", msg("Label")), textColumn("group", msg("Group"))];
const PASSIVE = coded("passive element", msg("passive element"));

function dimensionColumn(number: number): Column {
  return numberColumn(`dimension_${number}`, msg("Dimension {number}", { number }), "hundredths");
}

/** The names of the groups that an item is in, for one cell. */
function groupNames(groups: readonly Group[], number: number): Message {
  return joined(
    groups.flatMap(({ name, members }) => (members.includes(number) ? [name] : [])),
    "; ",
  );
}

/** A row for each element, then one for each construct's right pole. */
function mapTable(biplot: Biplot): Table {
  const { grid, quality, groups, passive, angles, projection, options } = biplot;
  const elements = grid.elements.map((label, j) => [
    passive.includes(j + 1) ? PASSIVE : KINDS.element,
    j + 1,
    label,
    groupNames(groups.elements, j + 1),
    ...at(biplot.elements, j),
    at(quality.elements, j),
    null,
    ...(projection?.ratings ? [at(projection.ratings, j)] : []),
  ]);
  const constructs = grid.constructs.map((construct, i) => [
    KINDS.construct,
    i + 1,
    constructLabel(construct),
    groupNames(groups.constructs, i + 1),
    ...at(biplot.constructs, i),
    at(quality.constructs, i),
    at(angles, i),
    ...(projection?.ratings ? [null] : []),
  ]);
  const projected = (number: number): Column =>
    numberColumn(`projected_on_${number}`, msg("Projected on construct {number}", { number }), "hundredths");
  return {
    title: MAP_TITLE,
    columns: [
      textColumn("kind", msg("Kind")),
      numberColumn("number", NUMBERED.label),
      ...LABEL_AND_GROUP,
      ...options.dims.map(dimensionColumn),
      numberColumn("quality", msg("Quality"), "hundredths"),
      numberColumn("angle", msg("Angle"), "tenths"),
      ...(projection?.ratings ? [projected(projection.construct)] : []),
    ],
    rows: [...elements, ...constructs],
  };
}

export function biplotTable(biplot: Biplot, name: (typeof BIPLOT_TABLES)[number]): Table {
  return name === "map" ? mapTable(biplot) : loadingsTable(biplot, name);
}

/** The singular values with their shares, or only the first `most` of them. */
export function dimensionsTable(
  { singularValues, explained }: Pick<Svd, "singularValues" | "explained">,
  most: number = Infinity,
): Table {
  const count = explained.length;
  let cumulative = 0;
  return {
    title: count > most ? msg("The first {most} of {count} dimensions", { most, count }) : msg("The dimensions"),
    numbered: { label: msg("Dimension"), key: "dimension" },
    columns: [
      numberColumn("singular_value", msg("Singular value"), "hundredths"),
      numberColumn("explained", msg("Explained"), "percent"),
      numberColumn("cumulative", msg("Cumulative"), "percent"),
    ],
    rows: explained.slice(0, most).map((share, k) => {
      cumulative += share;
      return [at(singularValues, k), share, Math.min(1, cumulative)];
    }),
  };
}

/** The singular values, or one of the matrices. */
export function svdTable(svd: Svd, name: (typeof SVD_TABLES)[number]): Table {
  if (name === "values") return dimensionsTable(svd);
  const side = name === "v" ? "element" : "construct";
  const isApproximation = name === "approximation";
  const columns = isApproximation
    ? svd.labels.elements.map((label): Column => ({ key: label, label, role: "cell", format: "hundredths" }))
    : svd.explained.map((_, k) => dimensionColumn(k + 1));
  return {
    title: isApproximation ? msg("Approximation") : msg("Singular vectors"),
    columns: [NAMES[side], ...columns],
    rows: svd[name].map((row, i) => [at(svd.labels[`${side}s`], i), ...row]),
  };
}

/** A row for each item on a map of distances. */
export function mdsTable({ labels, points, groups, options }: Mds): Table {
  return {
    title: MAP_TITLE,
    numbered: { ...NUMBERED, key: "number" },
    columns: [...LABEL_AND_GROUP, ...options.dims.map(dimensionColumn)],
    rows: labels.map((label, i) => [label, groupNames(groups, i + 1), ...at(points, i)]),
  };
}
