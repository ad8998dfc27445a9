import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { computeBiplot } from "../../../../core/analysis/biplot/biplot.js";
import { computeStats } from "../../../../core/analysis/stats/compute-stats.js";
import { reverseConstructs } from "../../../../core/grid/reverse.js";
import { resolveOptions } from "../../../../core/options/resolve.js";
import { csvRows } from "../../../../core/tables/csv-rows.js";
import { statsTableOptions } from "../../../../core/tables/options.js";
import { statsTable } from "../../../../core/tables/stats.js";
import { ENGLISH } from "../../../../core/text/language.js";
import { warningsOf } from "../../../support/english.js";
import { anyGrid, gridOf } from "../../../support/small-grids.js";

const METHODS = ["pearson", "spearman", "kendall"];
const near = (values) => values.map((value) => (value === null ? null : expect.closeTo(value, 8)));
const grid = gridOf([
  [1, 2, 2, 5, 3, null, 4, 2],
  [2, 2, 1, 4, 4, 3, null, 5],
  [5, 4, 4, 1, 2, 2, 1, 4],
  [3, null, 3, 2, 5, 1, 1, 3],
]);

describe("correlations", () => {
  // R 4.2: cor(t(x), method, use = "pairwise") above the diagonal; cor(rbind(x, 6 - x), method, use = "pairwise")[1, -1]
  test.each([
    [
      "pearson",
      [0.4682929058, -0.9613629648, -0.4259370273, -0.4830458915, 0.1192623676, 0.3825460278],
      [0.9622504486, 0.8164965809, -0.9486832981, -0.4082482905, -0.4, -Math.SQRT1_2, 0.272165527],
    ],
    [
      "spearman",
      [0.4377137796, -0.9903379377, -0.5236349381, -0.4859126579, 0.09240616555, 0.5577954599],
      [0.9045340337, 0.8518518519, -0.9689627902, -0.4444444444, -0.4411764706, -0.6154574549, 0.3333333333],
    ],
    [
      "kendall",
      [0.3202563076, -0.9718253158, -0.3086066999, -0.3894904189, 0.07715167498, 0.4001633653],
      [0.8320502943, 0.68, -0.9389710681, -0.24, -0.3571428571, -0.4803844614, 0.28],
    ],
  ])("%s equals R's, with ties and gaps", (correlation, constructs, elements) => {
    const { constructCorrelations, elementCorrelations } = computeStats(grid, { correlation });
    expect(constructCorrelations.flatMap((row, i) => row.slice(i + 1))).toEqual(near(constructs));
    expect(elementCorrelations[0]).toEqual(near([1, ...elements]));
  });

  test.each(METHODS)("%s with a constant row is null and explained, also for decimals", (correlation) => {
    const stats = computeStats(
      gridOf(
        [
          [0.1, 0.1, 0.1],
          [0.2, 0.5, 0.3],
        ],
        { min: 0, max: 1 },
      ),
      { correlation },
    );
    expect(stats.constructCorrelations).toEqual([
      [null, null],
      [null, 1],
    ]);
    expect(stats.constructs[0].sd).toBe(0);
    expect(warningsOf(stats)).toEqual([
      { code: "undefined-correlation", message: expect.stringContaining("construct 1 has") },
    ]);
  });

  test.each(METHODS)("reversing a construct leaves the elements' %s correlations as they are", (correlation) => {
    fc.assert(
      fc.property(anyGrid, (given) => {
        const [before, after] = [given, reverseConstructs(given, [1])].map((each) =>
          computeStats(each, { correlation }).elementCorrelations.flat(),
        );
        expect(after).toEqual(near(before));
      }),
    );
  });
});

describe("descriptives and indices", () => {
  const small = gridOf([
    [1, 5, 3, null],
    [1, 4, 4, 3],
    [null, null, null, null],
  ]);

  test("gaps are left out, and a row of gaps has no figures", () => {
    const { constructs, elements } = computeStats(small);
    expect(constructs[0]).toEqual({ label: "left 1 – right 1", n: 3, mean: 3, sd: 2, median: 3, min: 1, max: 5 });
    expect(constructs[1].median).toBe(3.5);
    expect(constructs[2]).toMatchObject({ n: 0, mean: null, sd: null, median: null, min: null, max: null });
    expect(elements[3]).toMatchObject({ n: 1, mean: 3, sd: null });
  });

  test("the indices leave out gaps", () => {
    // Means 3 and 3; variances 4 and 2; r = 3 / √12 on three shared elements, of which one is rated alike.
    expect(computeStats(small).indices).toMatchObject({
      bias: 0,
      variability: expect.closeTo(Math.sqrt(3) / 2, 12),
      intensity: expect.closeTo(0.75, 12),
      polarization: 3 / 7,
      bieri: 1 / 3,
    });
  });

  test("pvaff is the biplot's first share", () => {
    expect(computeStats(grid).indices.pvaff).toBeCloseTo(computeBiplot(grid).explained[0], 12);
  });

  test("the indices do not depend on the kind of correlation", () => {
    expect(computeStats(grid, { correlation: "kendall" }).indices).toEqual(computeStats(grid).indices);
  });

  test("any grid gives finite numbers or null", () => {
    fc.assert(
      fc.property(anyGrid, fc.constantFrom(...METHODS), (given, correlation) => {
        const faulty = [];
        JSON.stringify(computeStats(given, { correlation }), (key, value) => {
          if (typeof value === "number" && !Number.isFinite(value)) faulty.push(key);
          return value;
        });
        expect(faulty).toEqual([]);
      }),
      { numRuns: 300 },
    );
  });
});

describe("tables", () => {
  const stats = computeStats(
    gridOf([
      [1, 2, 3],
      [5, 3, 1],
    ]),
    { distance: "manhattan" },
  );

  test.each([
    ["constructs", ["left 1 – right 1", 3, 2, 1, 2, 1, 3]],
    ["elements", ["element 1", 2, 3, Math.sqrt(8), 3, 1, 5]],
    ["construct-correlations", ["left 1 – right 1", 1, -1]],
    ["elementCorrelations", ["element 1", ...near([1, Math.SQRT1_2, -Math.SQRT1_2])]],
    ["construct-distances", ["left 1 – right 1", 0, 7]],
    ["element-distances", ["element 1", 0, 3, 6]],
    ["indices", ["pvaff", expect.closeTo(1, 9), expect.stringContaining("first dimension")]],
  ])("table=%s has a header and labelled rows", (table, first) => {
    const name = resolveOptions(statsTableOptions, { table }).table;
    const [header, row] = csvRows(statsTable(stats, name), ENGLISH);
    expect(row).toEqual(first);
    expect(header).toHaveLength(first.length);
  });
});
