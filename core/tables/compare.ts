import type { Comparison } from "../analysis/study/results.js";
import { gridName, sharedElements } from "../analysis/study/sentences.js";
import { at } from "../grid/at.js";
import { about } from "../grid/place.js";
import { joined, msg } from "../text/message.js";
import { SELF_STATISTICS } from "./study-statistics.js";
import { type Cell, type Column, numberColumn, type Table, textColumn } from "./table.js";

const MEAN_CHANGE = numberColumn("mean_change", msg("Mean change"), "fitted");

const BOTH = [
  { key: "first", label: msg("First grid") },
  { key: "second", label: msg("Second grid") },
] as const;

/** A row for each shared construct, with the change in each rating. */
function changesTable(comparison: Comparison): Table {
  const { grids, constructs, changes, constructChanges } = comparison;
  return {
    title: msg("How the ratings changed"),
    columns: [
      numberColumn("construct", msg("Construct")),
      textColumn("left_pole", msg("Left pole")),
      textColumn("right_pole", msg("Right pole")),
      ...sharedElements(comparison).map((name): Column => ({ key: name, label: name, role: "cell", format: "fitted" })),
      MEAN_CHANGE,
    ],
    rows: constructs.map(({ first }, i) => {
      const { left, right } = at(grids[0].constructs, first - 1);
      return [first, left, right, ...at(changes, i), at(constructChanges, i)];
    }),
  };
}

/** A row for each shared element, with how far it moved. */
export function movesTable(comparison: Comparison): Table {
  const { elements, elementChanges, map } = comparison;
  const names = sharedElements(comparison);
  return {
    title: msg("Each element"),
    note: msg("The mean change is in points of the scale. The move is on the map."),
    columns: [
      numberColumn("element", msg("Element")),
      textColumn("name", msg("Name")),
      MEAN_CHANGE,
      numberColumn("move", msg("Move"), "fitted"),
    ],
    rows: elements.map(([number], e) => [number, at(names, e), at(elementChanges, e), map && at(map.moves, e)]),
  };
}

/** The moves, with each element's place on the map in both grids. */
function elementsTable(comparison: Comparison): Table {
  const { map } = comparison;
  const moves = movesTable(comparison);
  const places = BOTH.flatMap(({ key, label }) =>
    ["x", "y"].map((axis) => numberColumn(`${key}_${axis}`, about(label, axis), "hundredths")),
  );
  return {
    ...moves,
    columns: [...moves.columns, ...places],
    rows: moves.rows.map((row, e) => [
      ...row,
      ...(map ? [...at(map.first, e), ...at(map.second, e)] : places.map(() => null)),
    ]),
  };
}

/** One row for the whole comparison. */
function summaryTable(comparison: Comparison): Table {
  const { grids, elements, constructs, baseline } = comparison;
  const cells: (readonly [Column, Cell])[] = [
    ...BOTH.map(({ key, label }, g) => [textColumn(key, label), gridName(grids, g)] as const),
    [numberColumn("shared_elements", msg("Shared elements")), elements.length],
    [numberColumn("shared_constructs", msg("Shared constructs")), constructs.length],
    [numberColumn("fit", msg("Fit"), "hundredths"), comparison.fit],
    [numberColumn("shuffled_fit", msg("Fit when shuffled"), "hundredths"), baseline?.mean ?? null],
    [numberColumn("p", msg("p"), "thousandths"), baseline?.p ?? null],
    [
      numberColumn("distance_correlation", msg("Correlation of distances"), "correlation"),
      comparison.distanceCorrelation,
    ],
    [MEAN_CHANGE, comparison.meanChange],
    [numberColumn("consistency", msg("Consistency"), "correlation"), comparison.consistency],
    ...(comparison.self ?? []).flatMap((self, g) => {
      const grid = at(BOTH, g);
      return SELF_STATISTICS.map(({ key, label, of }): [Column, Cell] => [
        numberColumn(joined([grid.key, key], "_"), about(grid.label, label), "fitted"),
        of({ self }) ?? null,
      ]);
    }),
  ];
  return { title: msg("Summary"), columns: cells.map(([column]) => column), rows: [cells.map(([, value]) => value)] };
}

const BUILDERS = { changes: changesTable, elements: elementsTable, summary: summaryTable };

export function comparisonTable(comparison: Comparison, name: keyof typeof BUILDERS): Table {
  return BUILDERS[name](comparison);
}
