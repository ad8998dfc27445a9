import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import {
  compareGrids,
  computeStudy,
  drawComparison,
  drawStudy,
  studyTable,
  writeReportHtml,
} from "../../../../core/index.js";
import { ask } from "../../../support/engine.js";
import { inventGrid } from "../../../support/grids.js";
import { LATER, NOTED, NOTED_STUDY } from "../../../support/noted.js";
import { gridOf } from "../../../support/small-grids.js";
import { parseSvg } from "../../../support/svg-tree.js";

const FIRST = {
  ...gridOf([
    [1, 2, 5, 4, 3],
    [5, 1, 1, 2, 4],
    [2, 5, 3, 1, 1],
  ]),
  name: "First",
};
const marked = (svg, key) =>
  new Set(
    parseSvg(svg)
      .all({ [key]: true })
      .map((node) => node[key]),
  ).size;

describe("two grids", () => {
  test("are the same whatever their order, letter case, direction and scale", () => {
    const second = {
      name: "Second",
      scale: { min: 0, max: 100 },
      elements: FIRST.elements.toReversed().map((name) => name.toUpperCase()),
      constructs: FIRST.constructs
        .toReversed()
        .map(({ left, right }) => ({ left: right, right: left, preferred: null })),
      ratings: FIRST.ratings.toReversed().map((row) => row.toReversed().map((rating) => (5 - rating) * 25)),
    };
    const { fit, meanChange, consistency, elements, constructs, map } = compareGrids(FIRST, second);
    expect([fit, meanChange, consistency, Math.max(...map.moves)]).toEqual(
      [1, 0, 1, 0].map((value) => expect.closeTo(value, 6)),
    );
    expect([elements[0], constructs[0]]).toEqual([[1, 5], { first: 1, second: 3, reversed: true }]);
  });

  test("with one rating changed, that element moved most, in the numbers, the words and the self's distance", () => {
    const { changes, map, self } = compareGrids(NOTED, LATER);
    expect([changes[0], changes[3][3], map.moves.indexOf(Math.max(...map.moves))]).toEqual([
      [-3, 0, 0, 0, 0, 0],
      null,
      0,
    ]);
    expect(self.map(({ selfIdeal }) => selfIdeal)).toEqual(
      [Math.sqrt(34) / 8, Math.sqrt(19) / 8].map((value) => expect.closeTo(value)),
    );
    expect(writeReportHtml(NOTED_STUDY).body).toMatch(/“Ann now” moved most.*“Ann now” moved 3 towards “like Mum”/s);
  });

  test("need no shared construct for the map, list what has no match, and say why there are no changes", () => {
    const other = {
      ...FIRST,
      elements: FIRST.elements.with(4, "new"),
      constructs: FIRST.constructs.map((_, c) => ({ left: `${c}`, right: "x", preferred: null })),
    };
    const comparison = compareGrids(FIRST, other);
    expect(comparison.unmatched).toEqual({
      elements: [[5], [5]],
      constructs: [
        [1, 2, 3],
        [1, 2, 3],
      ],
    });
    expect(marked(drawComparison(comparison), "data-element")).toBe(4);
    expect(() => drawComparison(comparison, { figure: "changes" })).toThrow(/no construct/);
  });
});

describe("a study", () => {
  test("has a row for each grid, and one for each construct with its clique and notes", async () => {
    const rows = async (table) =>
      Papa.parse((await ask("study.csv", NOTED_STUDY, { table })).body.trim(), { header: true }).data;
    expect((await rows("grids")).map(Object.values).map((cells) => cells.slice(1, 4).join())).toEqual([
      "Owner's view,4,6",
      "Later/2,4,6",
    ]);
    const constructs = await rows("constructs");
    expect([constructs.length, Object.values(constructs[2]).join("|")]).toEqual([
      8,
      expect.stringMatching(/open\|closed.*(Being Mum.*007|007.*Being Mum)/),
    ]);
  });

  test("that shares fewer than three elements keeps its tables, and says why it has no map", () => {
    const study = {
      name: "",
      grids: [FIRST, { ...FIRST, name: "Other", elements: ["element 1", "element 2", "x", "y", "z"] }],
    };
    const result = computeStudy(study);
    expect([result.similarity, result.consensus, studyTable(study).table.length]).toEqual([null, null, 3]);
    expect(() => drawStudy(result)).toThrow(/at least three/);
  });

  test("names a grid that an option does not fit, in plain words too, and goes on", () => {
    const { grids, warnings } = computeStudy({ name: "", grids: [NOTED, FIRST] }, { minMatches: 6 });
    expect(grids.map(({ summary }) => summary === null)).toEqual([false, true]);
    expect(warnings.find(({ code }) => code === "bad-option").plain).toMatch(/^Grid “First”: (?!.*min-matches)/);
  });

  test("of 200 grids has every grid in its matrix, with those of one kind together", { tags: "large" }, () => {
    const grids = Array.from({ length: 200 }, (_, i) => {
      const { ratings, ...grid } = inventGrid({ constructs: 8, elements: 8, seed: i % 2 });
      return {
        ...grid,
        name: `P${i}`,
        ratings: ratings.with(0, inventGrid({ constructs: 1, elements: 8, seed: i }).ratings[0]),
      };
    });
    const result = computeStudy({ name: "", grids });
    expect(new Set(result.tree.order.slice(0, 100).map((number) => number % 2)).size).toBe(1);
    expect(marked(drawStudy(result, { figure: "similarity" }), "data-grid")).toBe(200);
  });
});
