import { expect, test } from "vitest";
import { computeSvd } from "../../../core/analysis/biplot/svd.js";
import { drawScree } from "../../../core/figures/biplot/draw-scree.js";
import { inventGrid } from "../../support/grids.js";
import { gridOf } from "../../support/small-grids.js";
import { parseSvg } from "../../support/svg-tree.js";
import { cornersOf } from "./map/picture.js";

// The sums of squares are 16, 4 and 1.
const grid = gridOf([
  [1, 1, 5, 5],
  [2, 4, 2, 4],
  [3.5, 2.5, 2.5, 3.5],
]);
const draw = (options, data = grid) => parseSvg(drawScree(computeSvd(data, options), options));

test("bars are as tall as their shares, and the running total ends at the top", () => {
  const svg = draw({});
  const heights = svg.all({ "data-dimension": true }).map(({ height }) => (21 * height) / 300);
  expect(heights).toEqual([16, 4, 1].map((share) => expect.closeTo(share, 2)));
  expect(cornersOf(svg.all({ "data-part": "cumulative" })[0]).map(([, y]) => y)).toEqual([71.43, 14.29, 0]);
  expect(draw({ cumulative: false }).all({ "data-part": "cumulative" })).toEqual([]);
});

test("the dimensions on the map stand out, and a lower rank is marked with what it keeps", () => {
  const svg = draw({ dims: "1,3", rank: 2 });
  const [first, second, third] = svg.all({ "data-dimension": true }).map(({ fill }) => fill);
  expect([first === third, first === second]).toEqual([true, false]);
  expect(svg.text).toContain("Rank 2 keeps 95.2%");
  expect(draw({}).all({ "data-part": "rank" })).toEqual([]);
});

test("many dimensions keep their bars but not their values", () => {
  const svg = draw({}, inventGrid({ constructs: 80, elements: 70, noise: 1 }));
  expect(svg.all({ "data-dimension": true })).toHaveLength(69);
  expect(svg.all({ name: "text" }).length).toBeLessThan(25);
});
