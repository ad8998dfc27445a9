import { describe, expect, test } from "vitest";
import { computeBiplot } from "../../../../core/analysis/biplot/biplot.js";
import { computeLayers } from "../../../../core/analysis/biplot/layers/layers.js";
import { layerOptions } from "../../../../core/analysis/biplot/layers/options.js";
import { criticalT } from "../../../../core/analysis/stats/student.js";
import { gridOf } from "../../../support/small-grids.js";

const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 5));

function run(name, plane, options = {}, groups = [], full = plane) {
  return computeLayers([name], { noun: "element", plane, full: () => full, groups }, layerOptions.parse(options));
}
const layer = (name, ...rest) => run(name, ...rest).layers[name][0];

// A rectangle 4 by 2 about (3, 2): the variances are 16/3 and 4/3.
const rectangle = [
  [1, 1],
  [5, 1],
  [5, 3],
  [1, 3],
];

describe("an ellipse", () => {
  test("of the type euclid is a circle about the mean, with the level as its radius", () => {
    expect(layer("ellipse", rectangle, { ellipseType: "euclid", ellipseLevel: 2.5 })).toEqual({
      group: "All",
      center: [3, 2],
      covariance: [
        [1, 0],
        [0, 1],
      ],
      radius: 2.5,
    });
  });

  test("of the type norm has the sample covariance", () => {
    // sqrt(2 * qf(0.95, 2, 3))
    expect(layer("ellipse", rectangle, { ellipseType: "norm" })).toMatchObject({
      covariance: near([
        [16 / 3, 0],
        [0, 4 / 3],
      ]),
      radius: near(4.370834),
    });
  });

  test("of the type t is not dragged along by an outlier", () => {
    const points = [...rectangle, ...rectangle, [30, 2]];
    expect(layer("ellipse", points, { ellipseType: "norm" }).center).toEqual([6, 2]);
    expect(layer("ellipse", points).center[0]).toBeLessThan(4);
  });

  test.each([
    ["three points", rectangle.slice(1)],
    [
      "points in a line",
      [
        [0, 0],
        [0.1, 0.3],
        [0.2, 0.6],
        [0.7, 2.1],
      ],
    ],
    ["one point four times", Array(4).fill([0.1, 0.7])],
  ])("is left out for %s, with a warning", (_, points) => {
    expect(run("ellipse", points)).toMatchObject({ layers: { ellipse: [] }, warnings: [{ code: "no-ellipse" }] });
  });
});

describe("a centre", () => {
  test.each([
    ["se", 2 / Math.sqrt(3)],
    ["sd", 4 / Math.sqrt(3)],
    ["ci", (3.182446 * 2) / Math.sqrt(3)],
    ["range", 2],
    ["none", 0],
  ])("has the range %s", (centerRange, reach) => {
    expect(layer("center", rectangle, { centerRange })).toMatchObject({
      low: near([3 - reach, 2 - reach / 2]),
      high: near([3 + reach, 2 + reach / 2]),
    });
  });

  test("of one point has no range", () => {
    expect(layer("center", [[1, 2]], { centerRange: "ci" })).toMatchObject({ low: [1, 2], high: [1, 2] });
  });

  test("takes its confidence interval from Student's t", () => {
    // qt(0.975, c(1, 2, 3, 4, 9, 100))
    const expected = [12.706205, 4.302653, 3.182446, 2.776445, 2.262157, 1.983972];
    expect([1, 2, 3, 4, 9, 100].map((freedom) => criticalT(0.95, freedom))).toEqual(near(expected));
  });
});

test("a star joins each member to the mean or the median of its group", () => {
  const points = [
    [0, 0],
    [9, 9],
    [1, 6],
    [8, 0],
  ];
  const groups = [{ name: "A", members: [1, 3, 4] }];
  expect(layer("star", points, {}, groups)).toEqual({ group: "A", center: [3, 2], members: [1, 3, 4] });
  expect(layer("star", points, { centerStat: "median" }, groups).center).toEqual([1, 0]);
});

test("a hull has the corners only, and of coinciding points the first", () => {
  expect(layer("hull", [[3, 2], ...rectangle, [3, 1], [5, 3]]).members).toEqual([2, 3, 4, 5]);
  expect(
    layer("hull", [
      [1, 1],
      [2, 2],
      [3, 3],
    ]).members,
  ).toEqual([1, 3]);
  expect(
    layer("hull", [
      [0, 0],
      [0, 0],
    ]).members,
  ).toEqual([1]);
});

describe("a cone", () => {
  test("starts at the origin, which hides the corner nearest to it", () => {
    expect(layer("cone", rectangle)).toEqual({
      group: "All",
      members: [2, 3, 4],
      path: [
        [0, 0],
        [1, 3],
        [5, 3],
        [5, 1],
      ],
      closed: true,
    });
  });

  test("is left open at the origin on request", () => {
    expect(layer("cone", rectangle, { coneOrigin: false })).toMatchObject({
      path: [
        [1, 3],
        [5, 3],
        [5, 1],
      ],
      closed: false,
    });
  });

  test("is the closed hull when the points surround the origin", () => {
    expect(
      layer(
        "cone",
        [
          [-1, -1],
          [2, 0],
          [0, 2],
        ],
        { coneOrigin: false },
      ),
    ).toMatchObject({ members: [1, 2, 3], closed: true });
  });

  test("uses the left pole of a reversed member", () => {
    const groups = [{ name: "A", members: [1, 2], reversed: [2] }];
    expect(
      layer(
        "cone",
        [
          [2, 0],
          [-1, -1],
        ],
        {},
        groups,
      ).path,
    ).toContainEqual([1, 1]);
  });
});

test("a spanning tree measures in the space and by the distance that were asked for", () => {
  const plane = [
    [0, 0],
    [3, 4],
    [6, 8],
  ];
  const full = [
    [0, 0, 0],
    [3, 4, 12],
    [6, 8, 0],
  ];
  expect(layer("spantree", plane, {}, [], full)).toMatchObject({
    edges: [
      [1, 2],
      [1, 3],
    ],
    length: 23,
  });
  expect(layer("spantree", plane, { spantreeSpace: "plane" }, [], full)).toMatchObject({
    edges: [
      [1, 2],
      [2, 3],
    ],
    length: 10,
  });
  expect(layer("spantree", plane, { spantreeDistance: "manhattan" }).length).toBe(14);
});

describe("groups", () => {
  // Constructs 1 to 3 split the elements alike, but the third is written the other way round.
  const ratings = [
    [1, 1, 1, 5, 5, 5],
    [1, 2, 1, 5, 4, 5],
    [5, 5, 4, 1, 1, 2],
    [2, 4, 2, 4, 2, 4],
  ];
  const grid = { ...gridOf(ratings), groups: ["x", "y", "", "x", "y", "x"] };
  const elementGroups = (groups) => computeBiplot(grid, { groups }).groups.elements;

  test("come from the file, unless the option lists others or none", () => {
    expect(elementGroups(undefined)).toEqual([
      { name: "x", members: [1, 4, 6] },
      { name: "y", members: [2, 5] },
    ]);
    expect(elementGroups("At 6:30: 3, 1; B:4-5;")).toEqual([
      { name: "At 6:30", members: [1, 3] },
      { name: "B", members: [4, 5] },
    ]);
    expect(elementGroups("none")).toEqual([]);
  });

  test("can be the clusters of the tree", () => {
    expect(elementGroups("clusters:2").map(({ members }) => members)).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ]);
    const [first] = computeBiplot(grid, { constructGroups: "clusters:2" }).groups.constructs;
    expect(first.members).toEqual([1, 2, 3]);
    expect([[3], [1, 2]]).toContainEqual(first.reversed);
  });

  test("can be the cliques, each a cone over the poles that go together", () => {
    const biplot = computeBiplot(grid, { constructGroups: "cliques" });
    expect(biplot.groups.constructs).toEqual([{ name: "Clique 1", members: [1, 2, 3], reversed: [3] }]);
    const side = Math.sign(biplot.constructs[0][0]);
    expect(biplot.constructLayers.cone[0].path.slice(1).map(([x]) => Math.sign(x))).not.toContain(-side);
    expect(computeBiplot(grid, { constructGroups: "cliques", minCliqueSize: 4 }).constructLayers).toEqual({});
    expect(
      computeBiplot(grid, { constructGroups: "cliques", minMatches: 4 }).groups.constructs[0].members,
    ).toHaveLength(4);
  });
});
