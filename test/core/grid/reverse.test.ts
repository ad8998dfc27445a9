import { expect, test } from "vitest";
import { reverseConstructs } from "../../../core/grid/reverse.js";

test.each([
  [1, 7, [1, 4, 6, null], [7, 4, 2, null]],
  [0.1, 0.7, [0.7, 0.1, 0.3, 0.4], [0.1, 0.7, 0.5, 0.4]],
  [-0.3, 0.1, [-0.2, 0.1, -0.3, -0.1], [0, -0.3, 0.1, -0.1]],
])(
  "on a scale from %d to %d, poles, preference and ratings turn together and stay as one would write them",
  (min, max, row, mirrored) => {
    const construct = { left: "warm", right: "distant", preferred: "left" };
    const grid = {
      name: "",
      scale: { min, max },
      elements: ["a", "b", "c", "d"],
      constructs: [construct, construct],
      ratings: [row, row],
    };
    const { constructs, ratings } = reverseConstructs(grid, [2]);
    expect(constructs).toEqual([construct, { left: "distant", right: "warm", preferred: "right" }]);
    expect(ratings).toEqual([row, mirrored]);
  },
);
