import { expect, test } from "vitest";
import { checkGrid } from "../../../core/grid/check.js";

const GRID = {
  name: "Ann",
  scale: { min: 1, max: 5 },
  elements: ["me", "mum"],
  groups: ["self", "family"],
  constructs: [{ left: "warm", right: "cold", preferred: "left" }],
  ratings: [[1, null]],
};

function places(value) {
  try {
    checkGrid(value);
    return [];
  } catch (error) {
    return error.problems.map(({ where }) => where);
  }
}

test("a grid comes back without anything that is not a part of it", () => {
  expect(checkGrid({ ...GRID, colour: "red" })).toEqual(GRID);
});

test.each([
  [null, ["grid"]],
  [{}, ["elements", "constructs", "scale"]],
  [{ ...GRID, scale: { min: 5, max: 5 } }, ["scale"]],
  [{ ...GRID, scale: { min: 1, max: Infinity } }, ["scale"]],
  [{ ...GRID, groups: ["self"] }, ["groups"]],
  [{ ...GRID, ratings: [[1]] }, ["ratings, row 1"]],
  [{ ...GRID, ratings: [] }, ["ratings"]],
  [{ ...GRID, ratings: [[Number.NaN, undefined]] }, ["construct 1, element 1", "construct 1, element 2"]],
  [
    { ...GRID, elements: ["me", 2], constructs: [{ left: "a", preferred: "maybe" }], ratings: [[1, 6]] },
    ["element 2", "construct 1, preferred", "construct 1, element 2"],
  ],
])("every fault is named with its place (%#)", (value, expected) => {
  expect(places(value)).toEqual(expected);
});
