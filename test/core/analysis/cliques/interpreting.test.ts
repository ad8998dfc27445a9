import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { placeNotes } from "../../../../core/analysis/cliques/notes.js";
import { orientConstructs } from "../../../../core/analysis/cliques/orientation.js";
import * as sentences from "../../../../core/analysis/cliques/sentences.js";
import { computeChance, findCliques, writeReportHtml } from "../../../../core/index.js";
import { ask } from "../../../support/engine.js";
import { english } from "../../../support/english.js";
import { inventGrid } from "../../../support/grids.js";
import { NOTED } from "../../../support/noted.js";
import { gridOf } from "../../../support/small-grids.js";

const binary = (rows) =>
  gridOf(
    rows.map((row) => [...row].map((sign) => (sign === "." ? null : Number(sign)))),
    { min: 0, max: 1 },
  );

describe("chance", () => {
  /** Every way to place a row's ratings among the elements that it rates. */
  const shuffles = (row) =>
    Array.from({ length: 2 ** row.length }, (_, bits) =>
      [...row].map((sign, e) => (sign === "." ? "." : (bits >> e) & 1)).join(""),
    ).filter((other) => other.split("1").length === row.split("1").length);

  test("of a pair is the share of all shuffles that relate it", () => {
    const row = fc
      .string({ unit: fc.constantFrom(..."0011."), minLength: 6, maxLength: 6 })
      .filter((text) => /\d/.test(text));
    const property = fc.property(row, row, fc.integer({ min: 4, max: 6 }), (a, b, minMatches) => {
      const count = (x, y, alike) =>
        [...x].filter((sign, e) => sign !== "." && y[e] !== "." && (sign === y[e]) === alike).length;
      const related = shuffles(a).flatMap((x) =>
        shuffles(b).map((y) => Math.max(count(x, y, true), count(x, y, false)) >= minMatches),
      );
      expect(computeChance(binary([a, b]), { minMatches, shuffles: 19 }).pairChance[0][1]).toBeCloseTo(
        related.filter(Boolean).length / related.length,
        10,
      );
    });
    fc.assert(property);
  });

  test("by shuffling comes near the exact figure, and is the same every time", () => {
    // Of the ten ways to split five elements two to three, one agrees with a given one.
    const result = computeChance(binary(["11000", "11000"]), { minMatches: 5, shuffles: 9999 });
    expect(result).toMatchObject({
      relations: 1,
      largestClique: 2,
      relationsP: expect.closeTo(0.1, 1.7),
      largestCliqueP: result.relationsP,
    });
    expect(computeChance(binary(["11000", "11000"]), { minMatches: 5, shuffles: 9999 })).toEqual(result);
  });

  test("counts the grid itself among the shuffles", () => {
    expect(computeChance(binary(Array(6).fill("1111100000")), { minMatches: 10 })).toMatchObject({
      relationsP: 0.001,
      largestCliqueP: 0.001,
    });
  });

  test("of a large grid comes from fewer shuffles, and says so", () => {
    const { shuffles, warnings } = computeChance(inventGrid({ constructs: 200, elements: 150 }));
    expect([shuffles < 999, warnings.some(({ message }) => message.includes(`${shuffles}`))]).toEqual([true, true]);
  });

  test("is said plainly in the report when the relations could be luck", () => {
    const doubts = (rows) => writeReportHtml(binary(rows), { minMatches: 5 }).body.includes("could well be chance");
    expect([doubts(["11000", "11000"]), doubts(["11000", "11000", "11000"]), doubts(["11000", "10100"])]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.each([
    [16, 2.54, "16 related pairs; about 2.5"],
    [1, 31.4, "1 related pair; about 31"],
    [0, 0.04, "No related pairs; fewer than 0.1"],
    [0, 0, "No related pairs; none"],
  ])("%i against %d is “%s would be expected by chance”", (relations, expectedRelations, text) => {
    expect(english(sentences.chanceSentence({ relations, expectedRelations }))).toBe(
      `${text} would be expected by chance.`,
    );
  });
});

describe("a note", () => {
  const cliques = [{ constructs: [1, 2, 3, 4] }, { constructs: [3, 4, 5] }];

  test.each([
    [[3, 4, 5], 1],
    [[1, 2, 3], 0],
    [[3, 4], undefined],
    [[1, 5], undefined],
  ])("on %j goes to the clique at %s", (constructs, index) => {
    const { placed, unplaced } = placeNotes(cliques, [{ constructs, name: "x" }]);
    expect([[...placed.keys()][0], unplaced.length]).toEqual([index, index === undefined ? 1 : 0]);
  });

  test("gives way to one that names more of the clique, and is kept", () => {
    const [part, whole] = [
      { constructs: [1, 2, 3], name: "part" },
      { constructs: [1, 2, 3, 4], name: "whole" },
    ];
    for (const notes of [
      [part, whole],
      [whole, part],
    ])
      expect(placeNotes(cliques, notes)).toEqual({ placed: new Map([[0, whole]]), unplaced: [part] });
  });

  test("is in the JSON, the CSV, the three figures and the report", async () => {
    expect(findCliques(NOTED).cliques[0]).toMatchObject(NOTED.cliqueNotes[0]);
    const routes = [
      ["cliques.csv"],
      ["cliques.svg"],
      ["cliques.svg", { figure: "matrix" }],
      ["cliques.svg", { figure: "clique" }],
    ];
    for (const [route, options] of routes) expect((await ask(route, NOTED, options)).body).toContain("Being Mum");
    expect(writeReportHtml(NOTED).body).toMatch(/Being Mum.*Close, but.*Only at a low threshold/s);
  });
});

test("constructs without a preferred pole are turned so that no other choice has more positive relations", () => {
  const size = 6;
  const signs = fc.array(fc.constantFrom(1, -1, 0), { minLength: size * size, maxLength: size * size });
  const property = fc.property(signs, fc.nat(3), (list, anchored) => {
    const numbers = Array.from({ length: size }, (_, i) => i);
    const relations = numbers.map((i) =>
      numbers.map((j) => (i === j ? null : list[Math.min(i, j) * size + Math.max(i, j)])),
    );
    const constructs = numbers.map((i) => ({ left: "", right: "", preferred: i < anchored ? "right" : null }));
    const positives = (isTurned) =>
      numbers.flatMap((i) => numbers.filter((j) => relations[i][j] === (isTurned(i) === isTurned(j) ? 1 : -1))).length;
    const best = Math.max(
      ...Array.from({ length: 2 ** (size - anchored) }, (_, bits) => positives((i) => ((bits << anchored) >> i) & 1)),
    );
    const turned = orientConstructs({ grid: { constructs }, relations });
    expect([positives((i) => turned.includes(i + 1)), turned.filter((number) => number <= anchored)]).toEqual([
      best,
      [],
    ]);
  });
  fc.assert(property);
});

test("a tension needs two preferred poles, in the count and in the report", () => {
  const grid = binary(["111000", "111000", "000111"]);
  const without = { ...grid, constructs: grid.constructs.with(2, { ...grid.constructs[2], preferred: "none" }) };
  expect([grid, without].map((each) => sentences.countTensions(findCliques(each)))).toEqual([2, 0]);
  expect([grid, without].map((each) => /is a tension|was a tension/.test(writeReportHtml(each).body))).toEqual([
    true,
    false,
  ]);
});
