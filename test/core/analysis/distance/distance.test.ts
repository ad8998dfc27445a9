import { describe, expect, test } from "vitest";
import { disjointWarnings, distanceMatrix, distanceRows } from "../../../../core/analysis/distance/distance-matrix.js";
import { DISTANCE_NAMES, distanceOption } from "../../../../core/analysis/distance/options.js";
import { warningsOf } from "../../../support/english.js";

const between = (rows, metric) => distanceRows(distanceMatrix(rows, metric));

describe("distances", () => {
  const rows = [
    [0, 2, null, 5, 1.5, 0],
    [0, 4, 3, null, -1, 2],
    [1, 0, 3, 2, 2, 0],
  ];

  // R 4.2: dist(x, method, p = 3)
  test.each([
    ["euclidean", [4.62331050223, 4.13521462563, 6.0]],
    ["maximum", [2.5, 3.0, 4.0]],
    ["manhattan", [9.75, 7.8, 12.0]],
    ["minkowski", [3.61998911304, 3.51287773026, 4.93242414866]],
    ["canberra", [4.66666666667, 3.85714285714, 4.8]],
    ["binary", [0.333333333333, 0.5, 0.6]],
  ])("%s equals R's, with gaps, zeros and negative ratings", (distance, [ab, ac, bc]) => {
    const expected = [
      [0, ab, ac],
      [ab, 0, bc],
      [ac, bc, 0],
    ];
    expect(between(rows, { distance, p: 3 })).toEqual(expected.map((row) => row.map((d) => expect.closeTo(d, 9))));
  });

  test.each(DISTANCE_NAMES)("%s puts two rows of zeros at no distance", (distance) => {
    expect(
      between(
        [
          [0, 0],
          [0, 0],
          [1, 3],
        ],
        { distance, p: 3 },
      )[0][1],
    ).toBe(0);
  });

  test.each(DISTANCE_NAMES)("%s gives rows with nothing in common the largest distance, and names them", (distance) => {
    const distances = distanceMatrix(
      [
        [1, null],
        [null, 2],
        [0, 7],
      ],
      { distance, p: 3 },
    );
    const [[, ab, ac], [, , bc]] = distanceRows(distances);
    expect(ab).toBe(Math.max(ac, bc));
    expect(warningsOf({ warnings: disjointWarnings(distances, "element", ["me", "you", "them"]) })).toEqual([
      { code: "no-common-ratings", message: expect.stringContaining("1 “me” with 2 “you”") },
    ]);
  });

  test("a distance can be named by any unambiguous start", () => {
    const option = distanceOption("");
    expect(["e", "MAN", "max", "mi"].map((text) => option.parse(text))).toEqual([
      "euclidean",
      "manhattan",
      "maximum",
      "minkowski",
    ]);
    expect(["ma", "", "cosine"].map((text) => option.safeParse(text).success)).toEqual([false, false, false]);
  });
});
