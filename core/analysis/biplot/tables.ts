import { at } from "../../grid/at.js";
import { constructLabel } from "../../grid/grid.js";
import type { Table } from "../../grid/table.js";
import type { Biplot } from "./biplot.js";
import type { Group } from "./groups.js";
import type { Svd } from "./svd.js";

export const BIPLOT_TABLES = ["map", "construct-loadings", "element-loadings"] as const;

export const SVD_TABLES = ["values", "u", "v", "approximation"] as const;

/** The names of the groups that an item is in, for one cell. */
export function groupNames(groups: readonly Group[], number: number): string {
  return groups.flatMap(({ name, members }) => (members.includes(number) ? [name] : [])).join("; ");
}

/** A row for each element, then one for each construct's right pole. */
function mapTable(biplot: Biplot): Table {
  const { grid, quality, groups, passive, angles, projection, options } = biplot;
  const reading = projection?.ratings;
  const elements = grid.elements.map((label, j) => [
    passive.includes(j + 1) ? "passive element" : "element",
    j + 1,
    label,
    groupNames(groups.elements, j + 1),
    ...at(biplot.elements, j),
    at(quality.elements, j),
    null,
    ...(reading ? [at(reading, j)] : []),
  ]);
  const constructs = grid.constructs.map((construct, i) => [
    "construct",
    i + 1,
    constructLabel(construct),
    groupNames(groups.constructs, i + 1),
    ...at(biplot.constructs, i),
    at(quality.constructs, i),
    at(angles, i),
    ...(reading ? [null] : []),
  ]);
  const dims = options.dims.map((dim) => `dimension_${dim}`);
  const projected = reading ? [`projected_on_${projection.construct}`] : [];
  return [["kind", "number", "label", "group", ...dims, "quality", "angle", ...projected], ...elements, ...constructs];
}

/** The places on the map, or one side's coordinates on the first dimensions. */
export function biplotTable(biplot: Biplot, table: (typeof BIPLOT_TABLES)[number] = "map"): Table {
  if (table === "map") return mapTable(biplot);
  const { grid, loadings } = biplot;
  const [noun, labels, rows] =
    table === "element-loadings"
      ? ["element", grid.elements, loadings.elements]
      : ["construct", grid.constructs.map(constructLabel), loadings.constructs];
  return [
    [noun, "label", ...at(rows, 0).map((_, k) => `dimension_${k + 1}`)],
    ...rows.map((row, i) => [i + 1, at(labels, i), ...row]),
  ];
}

/** The singular values with their shares, or one of the matrices with its labels. */
export function svdTable(svd: Svd, table: (typeof SVD_TABLES)[number] = "values"): Table {
  const { singularValues, explained, labels } = svd;
  if (table === "values") {
    let cumulative = 0;
    const rows = explained.map((share, k) => {
      cumulative += share;
      return [k + 1, at(singularValues, k), share, Math.min(1, cumulative)];
    });
    return [["dimension", "singular_value", "explained", "cumulative"], ...rows];
  }
  const columns = table === "approximation" ? labels.elements : explained.map((_, k) => `dimension_${k + 1}`);
  const [corner, rowLabels] = table === "v" ? ["element", labels.elements] : ["construct", labels.constructs];
  return [[corner, ...columns], ...svd[table].map((row, i) => [at(rowLabels, i), ...row])];
}
