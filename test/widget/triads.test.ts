import { expect, test } from "vitest";
import { emptyGrid, withConstruct, withRatings } from "../../core/grid/edits.js";
import { nextTriad, recordTriad, sheetTriads } from "../../widget/panels/grid/triads.js";

const FOUR = emptyGrid([..."ABCD"]);
const ALL = ["1,2,3", "1,2,4", "1,3,4", "2,3,4"];
const triadsOf = ({ constructs }) => constructs.map(({ triad }) => triad?.join());

test("no triad is suggested twice until all have been recorded, and blank rows are used before new ones", () => {
  let grid = recordTriad(FOUR, [4, 3, 1]);
  for (let turn = 0; turn < 3; turn++) {
    expect(nextTriad(grid).isRepeat).toBe(false);
    grid = recordTriad(grid, nextTriad(grid).triad);
  }
  expect(triadsOf(grid).toSorted()).toEqual(ALL);
  expect(nextTriad(grid).isRepeat).toBe(true);
  expect(recordTriad(grid, [1, 2, 3]).ratings).toHaveLength(5);
});

test("passing over triads comes round again, but not to one that is recorded in any order", () => {
  const grid = withConstruct(FOUR, 0, { triad: [3, 1, 2] });
  let from = 0;
  const seen = Array.from({ length: 6 }, () => {
    const { triad, index } = nextTriad(grid, from);
    from = index + 1;
    return triad.join();
  });
  expect(seen.slice(0, 3).toSorted()).toEqual(ALL.slice(1));
  expect(seen.slice(3)).toEqual(seen.slice(0, 3));
});

test("a row with a rating or a mark is not blank", () => {
  const grid = withConstruct(withRatings(FOUR, 0, 0, [[1]]), 1, { supplied: true });
  expect(triadsOf(recordTriad(grid, [1, 2, 4]))).toEqual([undefined, undefined, "1,2,4", undefined]);
});

test("a sheet has the recorded triads first, and two elements have none", () => {
  const triads = sheetTriads(recordTriad(FOUR, [2, 3, 4]), 4).map(String);
  expect([triads[0], triads.toSorted()]).toEqual(["2,3,4", ALL]);
  expect(nextTriad(emptyGrid(["A", "B"]))).toBeUndefined();
  expect(sheetTriads(emptyGrid(["A", "B"]), 2)).toEqual([[], []]);
});
