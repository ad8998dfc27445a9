import { describe, expect, test } from "vitest";
import { computeSelf, computeStats, drawSelf, likelyRoles } from "../../../../core/index.js";
import { ask } from "../../../support/engine.js";
import { inventGrid } from "../../../support/grids.js";
import { gridOf } from "../../../support/small-grids.js";
import { parseSvg } from "../../../support/svg-tree.js";

/** Invented. The person would like to be bold, but sees the bold as selfish. */
const TORN = {
  ...gridOf(
    [
      [1, 7, 1, 7, 6],
      [1, 1, 2, 7, 7],
      [4, 4, 1, 7, 2],
      [2, null, 3, 5, 5],
    ],
    { min: 1, max: 7 },
  ),
  elements: ["me now", "ideal me", "Ann", "Bo", "Cy"],
  constructs: ["timid bold", "kind selfish", "early late", "tidy messy"].map((poles) => ({
    left: poles.split(" ")[0],
    right: poles.split(" ")[1],
    preferred: null,
  })),
};
const CAST = { ...TORN, roles: { self: 1, ideal: 2 } };

describe("the self", () => {
  test("is never picked in silence: the message lists the elements, and the advice guesses", async () => {
    const { message, problems } = await ask("self.json", TORN).catch((error) => error);
    expect(message).toMatch(/me now.*ideal me.*Cy/);
    expect(problems[0].advice[0].options).toEqual({ self: 1, ideal: 2 });
  });

  test("is named by the roles, by number or by name, and is not the ideal", () => {
    expect(computeSelf(TORN, { self: "Me Now", ideal: 2 })).toEqual(computeSelf(CAST));
    expect(() => computeSelf(CAST, { ideal: 1 })).toThrow(expect.objectContaining({ status: 400 }));
  });

  test("leaves out a construct that lacks the ideal, and measures on the rest", () => {
    const { distances, constructs, dilemmas, warnings } = computeSelf(CAST);
    expect(distances.selfIdeal).toBeCloseTo(1 / Math.sqrt(3));
    expect(constructs.map(({ kind, dilemmatic }) => [kind, dilemmatic])).toEqual([
      ["discrepant", false],
      ["congruent", false],
      ["neither", true],
      [null, false],
    ]);
    expect(dilemmas).toEqual([{ congruent: 2, discrepant: 1, r: expect.closeTo(21.8 / 39.2) }]);
    expect(warnings[0].message).toMatch(/onstruct 4/);
  });

  test("is put in sentences that name the wished-for pole and the valued one the right way round", () => {
    const [ideal, , change] = computeSelf(CAST).sentences.map(({ answer }) => answer.join(" "));
    expect(ideal).toMatch(/is 58% of the largest.*from “timid” towards “bold”.*early – late/);
    expect(change).toContain(
      "“timid” tends to go with “kind”, which you would like to keep, and “bold” with “selfish”",
    );
  });

  test("with no dilemma, the figure says so and gives the criteria", () => {
    const { text } = parseSvg(drawSelf(computeSelf(CAST, { minR: 0.9 }), { figure: "dilemmas" }));
    expect(text).toMatch(/no implicative dilemma.*at least 4 points apart.*0\.9/is);
  });

  test("the profile starts with the widest gap", () => {
    const grid = {
      ...gridOf([
        [2, 3, 1],
        [1, 5, 3],
        [4, 2, 3],
      ]),
      roles: { self: 1, ideal: 2 },
    };
    const rows = parseSvg(drawSelf(computeSelf(grid), { figure: "profile" })).all({ "data-construct": true });
    expect([...new Set(rows.map((node) => node["data-construct"]))]).toEqual(["2", "3", "1"]);
  });
});

test.each([
  ["Me at 16,Self,ideal partner,Ideal self", { self: 2, ideal: 4 }],
  ["me,me now,me as I would like to be", { self: 2, ideal: 3 }],
  ["Mutter,Idealich,Ich", { self: 3, ideal: 2 }],
  ["G,H,I", {}],
])("among %s the likely roles are %j", (names, roles) => {
  expect(likelyRoles({ ...gridOf([names.split(",").map(() => 1)]), elements: names.split(",") })).toEqual(roles);
});

describe("further measures", () => {
  const ticks = gridOf(
    [
      [1, 1, 0],
      [1, 0, 0],
      [1, 0, 0],
    ],
    { min: 0, max: 1 },
  );

  test("the dependency indices of three ones and one", () => {
    // Any two of the four ones reach the first person, and half of such pairs reach the second.
    expect(computeStats(ticks, { measures: "dependency", sampleSize: 2 }).measures.dependency).toEqual({
      dispersion: expect.closeTo(1.5),
      uncertainty: expect.closeTo((0.75 * Math.log(4 / 3) + 0.25 * Math.log(4)) / Math.log(3)),
      sampleSize: 2,
    });
    expect(computeStats(ticks, { measures: "dependency", sampleSize: 5 }).measures.dependency.dispersion).toBeNull();
  });

  test("one that does not suit the grid says why", () => {
    const { measures, warnings } = computeStats(CAST, { measures: "dependency" });
    expect([measures.dependency, warnings.at(-1).code]).toEqual([null, "unsuited-measure"]);
  });

  test.each([
    ["triads", "15,086,400"],
    ["conflict", "11,112,750"],
  ])("%s refuses a grid that would take %s comparisons", (measures, count) => {
    const grid = inventGrid({ constructs: 450, elements: 110 });
    expect(() => computeStats(grid, { measures })).toThrow(`${count} comparisons, and the limit is 10,000,000`);
  });

  test("per cent similarity reverses a construct only if that is better, wherever the scale lies", () => {
    const far = gridOf(
      [
        [0, 4, 2],
        [4, 0, 2],
        [2, 2, 2],
      ].map((row) => row.map((rating) => rating / 8 - 1e9)),
      { min: -1e9, max: 0.5 - 1e9 },
    );
    expect(computeStats(far, { measures: "similarity" }).measures.similarity.reversed[0]).toEqual([false, true, false]);
  });

  test("constructs that all say one thing have one component", () => {
    const { loadings } = computeStats(
      gridOf([
        [1, 2, 5],
        [5, 4, 1],
        [1, 2, 5],
      ]),
      { measures: "components" },
    ).measures.components;
    expect(loadings.map((row) => row.map(Math.abs))).toEqual(Array(3).fill([expect.closeTo(1)]));
  });
});
