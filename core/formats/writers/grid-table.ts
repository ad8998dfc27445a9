import type { Construct, Grid, Preferred } from "../../grid/grid.js";
import type { Rows } from "../../grid/rows.js";
import { namesSummary } from "../tables/clean/summaries.js";
import type { WriteSettings } from "./write-options.js";

const GAP = "NA";

function icPole(preferred: Preferred): number | null {
  return preferred === "left" ? 0 : preferred === "right" ? 1 : null;
}

function wideTable({ scale, elements, constructs, ratings }: Grid, ic: boolean): Rows {
  return [
    [scale.min, ...elements, scale.max, ic ? "preferred" : "preferred_pole"],
    ...constructs.map(({ left, right, preferred }, c) => {
      const row = ratings[c] ?? [];
      // Without a mark, an unrated row that lacks a pole would read as a note, and a nameless column would vanish.
      const bare = !(left && right) && row.every((rating) => rating === null);
      const cells = row.map((rating, e) => rating ?? (bare || elements[e] === "" ? GAP : null));
      // Nor may a lone pole such as "total" pass for a row of sums.
      const unstated = right === "" && namesSummary(left) ? GAP : null;
      return [left, ...cells, right, (ic ? icPole(preferred) : preferred) ?? unstated];
    }),
  ];
}

function longTable({ scale, elements, groups, constructs, ratings }: Grid): Rows {
  return [
    ["element", "left_pole", "right_pole", "rating", "preferred_pole", "rmin", "rmax", ...(groups ? ["group"] : [])],
    ...constructs.flatMap(({ left, right, preferred }, c) =>
      elements.map((element, e) => {
        const rating = ratings[c]?.[e] ?? GAP;
        return groups
          ? [element, left, right, rating, preferred, scale.min, scale.max, groups[e] ?? ""]
          : [element, left, right, rating, preferred, scale.min, scale.max];
      }),
    ),
  ];
}

/** Spaces around the colon mark it out from any colon within a pole. */
function columnHead({ left, right }: Construct): string {
  return (left + right).includes(":") ? `${left} : ${right}`.trim() : `${left}:${right}`;
}

function constructColumnsTable({ elements, groups, constructs, ratings }: Grid): Rows {
  return [
    ["elements", ...constructs.map(columnHead), ...(groups ? ["group"] : [])],
    ...elements.map((element, e) => [
      element,
      ...ratings.map((row) => row[e] ?? GAP),
      ...(groups ? [groups[e] ?? ""] : []),
    ]),
  ];
}

/** A grid as rows of cells. */
export function gridTable(grid: Grid, { layout, dialect }: WriteSettings): Rows {
  if (layout === "wide") return wideTable(grid, dialect === "ic");
  return layout === "long" ? longTable(grid) : constructColumnsTable(grid);
}
