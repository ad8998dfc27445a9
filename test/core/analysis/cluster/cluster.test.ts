import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clusterGrid } from "../../../../core/analysis/cluster/cluster-grid.js";
import { LINKAGE_NAMES } from "../../../../core/analysis/cluster/linkage.js";
import { DISTANCE_NAMES } from "../../../../core/analysis/distance/options.js";
import { english } from "../../../support/english.js";
import { inventGrid } from "../../../support/grids.js";
import { anyGrid, gridOf } from "../../../support/small-grids.js";

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
const grid = inventGrid({ constructs: 12, elements: 9 });

describe("trees", () => {
  const tied = gridOf(
    [
      [1, 0, 4, 1],
      [0, 4, 2, 1],
      [0, 1, 1, 4],
      [0, 2, 3, 1],
      [2, 2, 2, 4],
      [3, 2, 4, 3],
      [0, 4, 4, 3],
      [0, 3, 4, 0],
      [2, 3, 3, 1],
    ],
    { min: 0, max: 4 },
  );

  // R 4.2: h <- hclust(dist(x, "manhattan"), linkage); t(h$merge); cutree(h, 4); h$height[8]
  test.each([
    ["ward.D", "-2 -4 -8 1 -9 2 -3 -5 -6 -7 -1 3 5 6 4 7", "1 2 3 2 3 4 4 2 2", 12.38095],
    ["ward.D2", "-2 -4 -8 1 -9 2 -3 -5 -6 -7 -1 3 5 6 4 7", "1 2 3 2 3 4 4 2 2", 10.76148],
    ["single", "-2 -4 -8 1 -9 2 -1 3 -7 4 -3 -5 -6 6 5 7", "1 1 2 1 3 4 1 1 1", 5],
    ["complete", "-2 -4 -8 1 -9 2 -3 -5 -6 -7 -1 3 4 5 6 7", "1 2 3 2 3 4 4 2 2", 9],
    ["average", "-2 -4 -8 1 -9 2 -3 -5 -7 3 -1 5 -6 4 6 7", "1 2 3 2 3 4 2 2 2", 7],
    ["mcquitty", "-2 -4 -8 1 -9 2 -3 -5 -6 -7 -1 3 5 6 4 7", "1 2 3 2 3 4 4 2 2", 7.09375],
    ["median", "-2 -4 -8 1 -9 2 -1 3 -3 -5 -6 4 -7 6 5 7", "1 1 2 1 2 3 4 1 1", 4.061279],
    ["centroid", "-2 -4 -8 1 -9 2 -7 3 -1 4 -3 -5 -6 5 6 7", "1 1 2 1 3 4 1 1 1", 3.979592],
  ])("%s linkage gives R's tree and cut where distances tie", (linkage, merges, clusters, top) => {
    const { constructs } = clusterGrid(tied, { distance: "manhattan", linkage, align: false, cut: 4 });
    expect(constructs.merges.flat().join(" ")).toBe(merges);
    expect(constructs.clusters.join(" ")).toBe(clusters);
    expect(constructs.heights.at(-1)).toBeCloseTo(top, 4);
  });

  test.each([
    ["ward", "ward.D"],
    ["w", "ward.D"],
    ["WARD.d2", "ward.D2"],
    ["s", "single"],
    ["ce", "centroid"],
    ["mc", "mcquitty"],
  ])("linkage=%s means %s", (linkage, name) => {
    expect(clusterGrid(grid, { linkage }).options.linkage).toBe(name);
  });

  test.each(["c", "m", ""])("the ambiguous linkage=%s is refused with the names", (linkage) => {
    expect(() => clusterGrid(grid, { linkage })).toThrow(/linkage must be ward.D, ward.D2, single/);
  });

  test("the elements can have a method of their own", () => {
    const own = clusterGrid(grid, {
      align: false,
      elementDistance: "minkowski",
      elementP: 3,
      elementLinkage: "single",
    });
    expect(own.constructs).toEqual(clusterGrid(grid, { align: false }).constructs);
    expect(own.elements).toEqual(
      clusterGrid(grid, { align: false, distance: "minkowski", p: 3, linkage: "single" }).elements,
    );
    expect(own.elements).not.toEqual(clusterGrid(grid, { align: false }).elements);
  });

  test.each([
    [{ along: "constructs" }, "elements", "constructs"],
    [{ elementLinkage: "none" }, "elements", "constructs"],
    [{ elementDistance: "none" }, "elements", "constructs"],
    [{ along: "elements" }, "constructs", "elements"],
  ])("%j leaves the %s in file order and the other tree as it is", (options, left, other) => {
    const result = clusterGrid(grid, options);
    expect(result[left]).toEqual({ order: upTo(grid[left].length), heights: [], merges: [] });
    expect(result[other]).toEqual(clusterGrid(grid)[other]);
  });

  test("linkage=none changes nothing in the grid", () => {
    expect(clusterGrid(grid, { linkage: "none" })).toMatchObject({
      grid,
      reversed: [],
      constructs: { order: upTo(12) },
    });
  });

  test("the options of a result give that result again", () => {
    const result = clusterGrid(grid, { linkage: "av", cut: 10 });
    expect(clusterGrid(grid, result.options)).toEqual(result);
  });

  test("items with no rating in common are named by their place in the file", () => {
    const { warnings } = clusterGrid(
      gridOf([
        [1, 2, 3, 4],
        [1, 5, null, null],
        [5, 4, 2, 1],
        [null, null, 2, 4],
      ]),
    );
    expect(warnings).toHaveLength(1);
    expect(warnings[0].code).toBe("no-common-ratings");
    expect(
      english(warnings[0].message)
        .match(/\d “left \d/g)
        .sort(),
    ).toEqual(["2 “left 2", "4 “left 4"]);
  });

  test("a Minkowski distance that would take too long is refused with a remedy", { tags: "large" }, () => {
    const measured = gridOf(upTo(150).map((i) => upTo(500).map((j) => 3 + 2 * Math.sin(i * j))));
    expect(() => clusterGrid(measured, { distance: "minkowski", p: 2.5 })).toThrow(/limit of 20,000,000 powers. Round/);
  });
});

describe("cuts", () => {
  test("a cut too large for one side warns, and one too large for both is refused", () => {
    const result = clusterGrid(grid, { cut: 10 });
    expect(new Set(result.constructs.clusters).size).toBe(10);
    expect(result.elements.clusters).toEqual(upTo(9));
    expect(result.warnings.map(({ code }) => code)).toEqual(["cut-too-large"]);
    expect(() => clusterGrid(grid, { cut: 13 })).toThrow("only 12 constructs and 9 elements");
    expect(() => clusterGrid(grid, { elementCut: 10 })).toThrow("element-cut asks for 10 clusters");
  });

  test("element-cut gives the elements their own number of clusters", () => {
    const { constructs, elements } = clusterGrid(grid, { cut: 4, elementCut: 2 });
    expect([Math.max(...constructs.clusters), Math.max(...elements.clusters)]).toEqual([4, 2]);
  });
});

describe("alignment", () => {
  const [row, mirror, middle] = [
    [1, 2, 5, 4],
    [5, 4, 1, 2],
    [3, 3, 3, 3],
  ];

  test.each([
    ["identical rows", [row, row, row, [2, 1, 1, 5]]],
    ["mirrored rows", [row, mirror, [2, 1, 1, 5], mirror]],
    ["rows of midpoints", [middle, row, middle]],
    ["rows of gaps", [[null, null, null, null], row, mirror]],
  ])("keeps every construct once, given %s that all have the same labels", (_, ratings) => {
    const constructs = ratings.map(() => ({ left: "same", right: "same", preferred: null }));
    for (const linkage of LINKAGE_NAMES) {
      expect(ascending(clusterGrid({ ...gridOf(ratings), constructs }, { linkage }).constructs.order)).toEqual(
        upTo(ratings.length),
      );
    }
  });

  test("turns one of two mirrored constructs, with its poles, ratings and preferred pole", () => {
    const given = gridOf([row, mirror]);
    const { reversed, grid: aligned, constructs } = clusterGrid(given);
    const [number] = reversed;
    expect(reversed).toHaveLength(1);
    expect(constructs.heights).toEqual([0]);
    expect(aligned.constructs[number - 1]).toEqual({
      left: `right ${number}`,
      right: `left ${number}`,
      preferred: "left",
    });
    expect(aligned.ratings[number - 1]).toEqual(given.ratings[2 - number]);
  });

  test("any grid gives whole trees whose clusters are runs of neighbours", () => {
    const options = fc.record({
      linkage: fc.constantFrom(...LINKAGE_NAMES),
      distance: fc.constantFrom(...DISTANCE_NAMES),
      p: fc.constantFrom(0.1, 3, 30),
    });
    fc.assert(
      fc.property(anyGrid, options, (given, method) => {
        const result = clusterGrid(given, { ...method, cut: Math.min(3, given.elements.length) });
        for (const side of ["constructs", "elements"]) {
          const { order, heights, clusters } = result[side];
          expect(ascending(order)).toEqual(upTo(given[side].length));
          expect(heights.filter((height) => height >= 0 && height < Infinity)).toHaveLength(order.length - 1);
          const runs = order.map((item) => clusters[item - 1]).filter((cluster, k, all) => cluster !== all[k - 1]);
          expect(ascending(runs)).toEqual(upTo(Math.min(result.options.cut, order.length)));
        }
      }),
      { numRuns: 300 },
    );
  });
});
