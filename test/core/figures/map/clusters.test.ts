import { expect, test } from "vitest";
import { clusterGrid, computeBiplot, computeMds, drawBiplot, drawMds } from "../../../../core/index.js";
import { inventGrid } from "../../../support/grids.js";

const grid = inventGrid({ constructs: 12, elements: 14, noise: 0.6 });
const numbered = (groups, items) => items.map((_, i) => groups.findIndex(({ members }) => members.includes(i + 1)) + 1);

test.each([{ linkage: "single" }, { distance: "maximum" }, { elementLinkage: "median", align: false }])(
  "a biplot's clusters are those of the trees with %j",
  (method) => {
    const trees = clusterGrid(grid, { ...method, cut: 3 });
    const { groups } = computeBiplot(grid, { ...method, groups: "clusters:3", constructGroups: "clusters:3" });
    expect(trees.elements.clusters).not.toEqual(clusterGrid(grid, { cut: 3 }).elements.clusters);
    expect(numbered(groups.elements, grid.elements)).toEqual(trees.elements.clusters);
    expect(numbered(groups.constructs, grid.constructs)).toEqual(trees.constructs.clusters);
  },
);

test("a map of constructs as they are written has the clusters of the unaligned tree", () => {
  const options = { along: "constructs", distance: "manhattan" };
  const { groups } = computeMds(grid, { ...options, groups: "clusters:3" });
  expect(numbered(groups, grid.constructs)).toEqual(
    clusterGrid(grid, { ...options, align: false, cut: 3 }).constructs.clusters,
  );
});

test("the caption names the method behind the clusters", () => {
  const caption = (svg) => svg.replace(/<[^>]+>/g, " ").replace(/ +/g, " ");
  const options = { groups: "clusters:2", linkage: "single" };
  const said = "Clusters of elements: Euclidean distance, single linkage.";
  expect(caption(drawBiplot(computeBiplot(grid, options)))).toContain(said);
  expect(caption(drawMds(computeMds(grid, options)))).toContain(said);
  expect(caption(drawBiplot(computeBiplot(grid, { ...options, linkage: "none" })))).toContain("Ward linkage");
});
