import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findCliques } from "../../../../core/analysis/cliques/find-cliques.js";
import { findThresholds } from "../../../../core/analysis/cliques/find-thresholds.js";
import { chanceOf, defaultMinMatches } from "../../../../core/analysis/cliques/matches/coin-chance.js";
import { reverseConstructs } from "../../../../core/grid/reverse.js";
import { membersTable } from "../../../../core/tables/cliques.js";
import { pairTable } from "../../../../core/tables/pairs.js";
import { warningsOf } from "../../../support/english.js";
import { rowsOf } from "../../../support/table-rows.js";
import { anyBinaryGrid, binaryGrid, coinTosses } from "./grids.js";

const members = (result) => result.cliques.map(({ constructs }) => constructs);
const warning = (result, code) => warningsOf(result).find((found) => found.code === code)?.message;
const asSet = (cliques) => cliques.map((clique) => clique.toSorted((a, b) => a - b).join()).sort();
const errorWith = (status, words) => expect.objectContaining({ status, message: expect.stringMatching(words) });

/** Tries every subset of the constructs. */
function bruteForce({ ratings }, minMatches, minSize) {
  const count = (a, b, same) => a.filter((x, e) => x !== null && b[e] !== null && (x === b[e]) === same).length;
  const related = ratings.map((a) => ratings.map((b) => Math.max(count(a, b, true), count(a, b, false)) >= minMatches));
  const all = [...ratings.keys()];
  return Array.from({ length: 2 ** all.length }, (_, mask) => all.filter((i) => mask & (1 << i)))
    .filter((set) => set.length >= minSize && set.every((i) => set.every((j) => i === j || related[i][j])))
    .filter((set) => !all.some((i) => !set.includes(i) && set.every((j) => related[i][j])))
    .map((set) => set.map((i) => i + 1));
}

describe("cliques", () => {
  const threshold = fc.integer({ min: 3, max: 7 });

  test("are those that a search of every subset finds", () => {
    fc.assert(
      fc.property(anyBinaryGrid(11), threshold, fc.integer({ min: 2, max: 4 }), (grid, minMatches, minCliqueSize) => {
        const found = members(findCliques(grid, { minMatches, minCliqueSize }));
        expect(asSet(found)).toEqual(asSet(bruteForce(grid, minMatches, minCliqueSize)));
      }),
      { numRuns: 200 },
    );
  });

  test("stay the same when constructs are reordered or reversed", () => {
    const changed = anyBinaryGrid(70).chain((grid) => {
      const numbers = grid.constructs.map((_, i) => i + 1);
      return fc.tuple(
        fc.constant(grid),
        fc.shuffledSubarray(numbers, { minLength: numbers.length }),
        fc.subarray(numbers),
      );
    });
    fc.assert(
      fc.property(changed, ([grid, order, turned]) => {
        const reorder = (items) => order.map((number) => items[number - 1]);
        const other = reverseConstructs(
          { ...grid, constructs: reorder(grid.constructs), ratings: reorder(grid.ratings) },
          turned,
        );
        const renumbered = members(findCliques(other)).map((clique) => clique.map((number) => order[number - 1]));
        expect(asSet(renumbered)).toEqual(asSet(members(findCliques(grid))));
      }),
    );
  });

  test("come largest first, then by their numbers, and are summed up", () => {
    const result = findCliques(
      binaryGrid(["1111000", "1010101", "1110000", "0001111", "1110000", "1110001", "1010101", "1010101", "0110110"]),
    );
    expect(members(result)).toEqual([
      [1, 3, 4, 5],
      [3, 4, 5, 6],
      [2, 7, 8],
    ]);
    expect(result.cliques[0].tensions).toEqual([
      [1, 4],
      [3, 4],
      [4, 5],
    ]);
    expect(result.summary).toEqual({ constructs: 9, cliques: 3, inCliques: 8, inSeveral: 3, negativeRelations: 4 });
  });

  test("count a tie of matches and inverse matches as positive", () => {
    expect(findCliques(binaryGrid(["1100", "1010"]), { minMatches: 2 }).relations).toEqual([
      [null, 1],
      [1, null],
    ]);
  });
});

describe("the poles of a clique", () => {
  const labels = (result) => result.cliques[0].poles.map(({ label }) => label);

  test("are the more preferred of the two sets that go together, aligned or not", () => {
    const grid = binaryGrid(["1110000", "1110000", "1110000"], ["left", "left", "right"]);
    const result = findCliques(grid);
    expect(result.reversed).toEqual([1, 2]);
    expect(result.cliques[0].poles).toEqual([
      { construct: 1, side: "right", label: "left 1", preferred: true },
      { construct: 2, side: "right", label: "left 2", preferred: true },
      { construct: 3, side: "left", label: "left 3", preferred: false },
    ]);
    expect(labels(findCliques(grid, { alignPoles: false }))).toEqual(["left 1", "left 2", "left 3"]);
  });

  test("are mostly right poles where nothing is preferred", () => {
    expect(labels(findCliques(binaryGrid(["0001111", "1110000", "1110000"])))).toEqual([
      "left 1",
      "right 2",
      "right 3",
    ]);
  });

  test("are marked as inconsistent when three constructs all oppose each other", () => {
    const [clique] = findCliques(binaryGrid(["110000", "001100", "000011"]), { minMatches: 4 }).cliques;
    expect(clique).toMatchObject({
      consistent: false,
      tensions: [
        [1, 2],
        [1, 3],
        [2, 3],
      ],
    });
  });

  test("agree with every relation of a consistent clique", () => {
    fc.assert(
      fc.property(anyBinaryGrid(14), (grid) => {
        const { cliques, relations } = findCliques(grid, { minMatches: 5 });
        for (const { poles, consistent } of cliques) {
          const agree = (p, q) =>
            p === q || relations[p.construct - 1][q.construct - 1] === (p.side === q.side ? 1 : -1);
          expect(poles.every((p) => poles.every((q) => agree(p, q)))).toBe(consistent);
        }
      }),
    );
  });
});

describe("ratings", () => {
  test("are split at the midpoint, which counts as missing, also on a decimal scale", () => {
    const grid = { ...binaryGrid(["0000"]), scale: { min: 0.1, max: 0.7 }, ratings: [[0.1, 0.4, 0.5, null]] };
    const result = findCliques(grid);
    expect(result.grid).toMatchObject({ scale: { min: 0, max: 1 }, ratings: [[0, null, 1, null]] });
    expect(warning(result, "dichotomised")).toContain("1 rating of exactly 0.4 counts as missing");
  });

  test("of 1 and 2 are binary already", () => {
    const grid = { ...binaryGrid(["00"]), scale: { min: 1, max: 2 }, ratings: [[1, 2]] };
    expect(warning(findCliques(grid), "dichotomised")).toBeUndefined();
  });
});

describe("warnings and errors", () => {
  test("no cliques is a result that says what to try", () => {
    const result = findCliques(binaryGrid(["1110000", "1110000", "1110011"]));
    expect(result.cliques).toEqual([]);
    expect(warning(result, "no-cliques")).toMatch(/lower min-matches to 5\. With min-clique-size=2/);
  });

  test("a threshold of half the elements is called meaningless", () => {
    const grid = binaryGrid(["1110000", "1010101"]);
    expect(warning(findCliques(grid, { minMatches: 4 }), "low-threshold")).toContain("5 or more");
    expect(warning(findCliques(grid, { minMatches: 5 }), "low-threshold")).toBeUndefined();
  });

  test("a construct with too many gaps to reach the threshold is named", () => {
    expect(warning(findCliques(binaryGrid(["111000?", "11100??"])), "too-few-ratings")).toMatch(
      /^Construct 2 has fewer than 6 ratings/,
    );
  });

  test("a threshold above the number of elements is a 400", () => {
    expect(() => findCliques(binaryGrid(["101"]), { minMatches: 4 })).toThrow(errorWith(400, /only 3 elements/));
  });

  test.each([101, 105])("coin tosses at %i of 200 are a 413 that advises a higher threshold", (minMatches) => {
    expect(() => findCliques(coinTosses(500, 200), { minMatches })).toThrow(errorWith(413, /higher min-matches/));
  });

  /** Groups of constructs that are related only across groups: each choice of one from every group is a clique. */
  const inGroups = (sizes) => {
    const groups = sizes.flatMap((size, group) => Array(size).fill(group));
    const pairs = groups.flatMap((a, i) => groups.flatMap((b, j) => (i < j && a !== b ? [[i, j]] : [])));
    return binaryGrid(groups.map((_, i) => pairs.map((pair) => (pair.includes(i) ? "1" : "?")).join("")));
  };

  test("10,000 cliques are listed, and more are a 413", { tags: "large" }, () => {
    expect(findCliques(inGroups([5, 5, 5, 5, 4, 4]), { minMatches: 1 }).cliques).toHaveLength(10_000);
    expect(() => findCliques(inGroups([5, 5, 5, 5, 5, 4]), { minMatches: 1 })).toThrow(
      errorWith(413, /10,000 cliques/),
    );
  });

  test("a list of cliques that long labels would make huge is a 413", () => {
    const grid = inGroups([5, 5, 5, 5, 4, 4]);
    const constructs = grid.constructs.map((construct) => ({ ...construct, right: "x".repeat(500) }));
    expect(() => findCliques({ ...grid, constructs }, { minMatches: 1 })).toThrow(errorWith(413, /characters/));
  });
});

describe("chance", () => {
  test.each([
    [6, 7],
    [4, 7],
    [90, 150],
    [251, 500],
    [268, 500],
    [500, 500],
  ])("of %i in %i agrees with exact arithmetic", (m, n) => {
    const factorial = (k) => (k < 2 ? 1n : BigInt(k) * factorial(k - 1));
    let ways = 0n;
    for (let k = m; k <= n; k++) ways += factorial(n) / factorial(k) / factorial(n - k);
    expect(chanceOf(m, n) / Math.min(1, (2 * Number(ways)) / 2 ** n)).toBeCloseTo(1, 10);
  });

  test("sets the default threshold", () => {
    expect([1, 2, 3, 7, 9, 10, 12, 15, 18].map(defaultMinMatches)).toEqual([1, 1, 2, 6, 8, 8, 10, 11, 13]);
  });
});

describe("the table of thresholds", () => {
  test("counts at each threshold what a search of every subset finds", () => {
    fc.assert(
      fc.property(anyBinaryGrid(9), (grid) => {
        const { thresholds } = findThresholds(grid, { minCliqueSize: 2 });
        expect(thresholds.map(({ minMatches, cliques }) => [minMatches, cliques])).toEqual(
          [4, 5, 6, 7].map((m) => [m, bruteForce(grid, m, 2).length]),
        );
      }),
    );
  });

  test("gives relations and chance, and reaches down to the chosen threshold", () => {
    const result = findThresholds(binaryGrid(["1110", "1110", "1111"]), { minMatches: 1 });
    expect(result.defaultMinMatches).toBe(3);
    expect(result.thresholds).toEqual([
      { minMatches: 1, relations: 3, cliques: 1, chance: 1, expectedRelations: 3 },
      { minMatches: 2, relations: 3, cliques: 1, chance: 1, expectedRelations: 3 },
      // Shuffled, the third row matches the others three times always, and the first two agree 1 time in 4.
      { minMatches: 3, relations: 3, cliques: 1, chance: 0.625, expectedRelations: 2.25 },
      { minMatches: 4, relations: 1, cliques: 0, chance: 0.125, expectedRelations: 0.25 },
    ]);
  });

  test("leaves out only the counts that would pass a limit", () => {
    const { thresholds } = findThresholds(coinTosses(500, 200));
    expect(thresholds[0]).toMatchObject({ minMatches: 100, relations: 124_750, cliques: null, chance: 1 });
    expect(thresholds.find(({ minMatches }) => minMatches === 116).cliques).toBeGreaterThan(0);
  });
});

describe("the tables", () => {
  const result = findCliques(binaryGrid(["1110000", "1110001", "0001111"], ["right", null, "right"]));

  test("list each member with its pole and tensions", () => {
    expect(rowsOf(membersTable(result.grid, result.cliques))).toEqual([
      ["clique", "construct", "pole", "opposite_pole", "pole_is_preferred", "in_tension_with"],
      [1, 1, "right 1", "left 1", "yes", "3"],
      [1, 2, "right 2", "left 2", null, "3"],
      [1, 3, "left 3", "right 3", "no", "1 2"],
    ]);
  });

  test.each([
    ["matches", [0, 1]],
    ["best-matches", [7, 6]],
    ["relations", [-1, -1]],
  ])("label the %s", (table, values) => {
    const rows = rowsOf(pairTable(result, table));
    expect(rows[0]).toEqual(["construct", "label", "1", "2", "3"]);
    expect(rows[3]).toEqual([3, "left 3 – right 3", ...values, null]);
  });
});
