import fc from "fast-check";
import { expect, test } from "vitest";
import { clusterGrid } from "../../../../core/analysis/cluster/cluster-grid.js";
import { drawCluster } from "../../../../core/figures/cluster/draw-cluster.js";
import { inventGrid } from "../../../support/grids.js";
import { anyGrid, gridOf } from "../../../support/small-grids.js";
import { linesOf, parseSvg } from "../../../support/svg-tree.js";

const grid = inventGrid({ constructs: 10, elements: 7 });
const draw = (given, options) =>
  parseSvg(drawCluster(JSON.parse(JSON.stringify(clusterGrid(given, options))), options));
const part = (svg, name) => svg.all({ "data-part": name })[0];

test("every item is labelled in the tree's order, and the reversed ones are marked", () => {
  const result = clusterGrid(grid);
  const rows = draw(grid).all({ "data-construct": true });
  expect(rows.map((row) => Number(row["data-construct"]))).toEqual(result.constructs.order);
  for (const row of rows) {
    const number = Number(row["data-construct"]);
    const { left, right } = grid.constructs[number - 1];
    const reversed = result.reversed.includes(number);
    expect(row.text).toBe(reversed ? `${right} – ${left}${number}` : `${left} – ${right}${number}`);
    expect(row.all({ "data-part": "reversed" })).toHaveLength(reversed ? 1 : 0);
  }
});

test("the heading names the method of each side, and a title of one's own moves it to the caption", () => {
  const options = { linkage: "complete", elementDistance: "minkowski", elementP: 3 };
  const method = /Euclidean distance, complete linkage; elements by\s?Minkowski\s?distance/;
  expect(part(draw(grid, options), "heading").text).toMatch(method);
  expect(part(draw(grid, { ...options, title: "Mine" }), "caption").text).toMatch(method);
});

test("along=elements draws the elements alone", () => {
  const svg = draw(grid, { along: "elements" });
  expect([svg.all({ "data-construct": true }).length, svg.all({ "data-element": true }).length]).toEqual([0, 7]);
});

test("a join stands at its distance on the axis", () => {
  const svg = draw(
    gridOf([
      [1, 1],
      [4, 5],
    ]),
    { along: "constructs", align: false },
  );
  const bar = linesOf(part(svg, "dendrogram").all({ name: "path" })).find(([x1, , x2]) => x1 === x2);
  expect(bar[0]).toBe(
    Number(
      part(svg, "axis")
        .all({ name: "text" })
        .find(({ text }) => text === "5").x,
    ),
  );
});

test("branches are square unless triangles are asked for", () => {
  const slanted = (options) =>
    linesOf(part(draw(grid, options), "dendrogram").all({ name: "path" })).filter(
      ([x1, y1, x2, y2]) => x1 !== x2 && y1 !== y2,
    );
  expect(slanted({})).toHaveLength(0);
  expect(slanted({ dendrogram: "triangle" }).length).toBeGreaterThan(10);
});

test("a cut gives each cluster its own colour and a printed number", () => {
  const panel = part(draw(grid, { cut: 4 }), "elements");
  expect(new Set(panel.all({ name: "path", "data-cluster": true }).map(({ stroke }) => stroke)).size).toBe(4);
  expect(
    panel
      .all({ name: "g", "data-cluster": true })
      .map(({ text }) => text)
      .sort(),
  ).toEqual(["1", "2", "3", "4"]);
});

test("an inversion never runs backwards, and its true distance is marked and explained", () => {
  // Three items 2 apart: the first two join at 2, and their centroid joins the third at 1.5.
  const triangle = gridOf([
    [2, 1, 1],
    [1, 2, 1],
    [1, 1, 2],
  ]);
  const svg = draw(triangle, { distance: "manhattan", linkage: "centroid", align: false, along: "constructs" });
  const branches = part(svg, "dendrogram")
    .all({ name: "path" })
    .filter((path) => !path["stroke-dasharray"]);
  expect(linesOf(branches).filter(([x1, , x2]) => x2 < x1)).toEqual([]);
  const [zero, two] = ["0", "2"].map((label) =>
    Number(
      part(svg, "axis")
        .all({ name: "text" })
        .find(({ text }) => text === label).x,
    ),
  );
  expect(Number(part(svg, "dendrogram").all({ name: "circle" })[0].cx)).toBeCloseTo(zero + 0.75 * (two - zero), 1);
  expect(part(svg, "legend").text).toContain("inversion");
});

test("any grid gives well-formed SVG with all its elements", () => {
  fc.assert(
    fc.property(
      anyGrid,
      fc.constantFrom("ward", "median", "none"),
      fc.string({ unit: "binary" }),
      (given, linkage, name) => {
        const svg = draw({ ...given, elements: given.elements.map(() => name) }, { linkage, cut: 1 });
        expect(svg.all({ "data-element": true })).toHaveLength(given.elements.length);
      },
    ),
  );
});
