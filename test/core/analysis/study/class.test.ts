// A class that put its own names to role prompts. The grids are invented, and small enough to work by hand.
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import {
  compareGrids,
  computeStudy,
  drawComparison,
  drawStudy,
  readGrid,
  writeReportHtml,
} from "../../../../core/index.js";
import { ask } from "../../../support/engine.js";
import { parseSvg } from "../../../support/svg-tree.js";

const TITLES = ["friend", "enemy", "boss", "clown"];
const [LIKING, ORDER] = [
  [1, 5, 3, 3],
  [3, 3, 2, 4],
];
const poles = (text, more) => ({ left: text.split(":")[0], right: text.split(":")[1], preferred: null, ...more });

/** Each has a construct of liking and one of order, which are uncorrelated, and rates the supplied one. */
function student(name, elements, own, supplied, order = [0, 1, 2, 3]) {
  const pick = (items) => order.map((e) => items[e]);
  return {
    name,
    scale: { min: 1, max: 5 },
    elements: pick(elements),
    roleTitles: pick(TITLES),
    constructs: [...own.map((text) => poles(text)), poles("good:bad", { supplied: true })],
    ratings: [LIKING, ORDER, supplied].map(pick),
  };
}

const ANN = student("Ann", ["Sam", "Kim", "Lee", "Max"], ["warm:cold", "tidy:messy"], [1, 5, 3, 3]);
const BEN = student("Ben", ["Kim", "Sam", "Lee", "Ola"], ["Warm:harsh", "strict:lax"], [2, 4, 3, 3], [3, 2, 1, 0]);
const CAL = student("Cal", ["Lee", "Sam", "Kim", "Pat"], ["kind:mean", "neat:wild"], [3, 3, 3, 3]);
const CLASS = { name: "", grids: [ANN, BEN, CAL] };
const untitled = ({ roleTitles, ...grid }) => grid;
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const textIn = (svg, attributes) =>
  parseSvg(svg)
    .all(attributes)
    .map((node) => node.text)
    .join("|");

describe("matching elements", () => {
  test("goes by role where every grid has titles, whatever the names and the order", () => {
    const { elements, options, warnings } = computeStudy(CLASS);
    expect([elements, options.match]).toEqual([TITLES, "role"]);
    expect(codesOf({ warnings })).not.toContain("different-roles");
    const comparison = compareGrids(ANN, BEN);
    expect(comparison.elements.join(" ")).toBe("1,4 2,3 3,2 4,1");
    expect(drawComparison(comparison)).toMatch(/>enemy<.*matched by their roles/s);
  });

  test("by name warns where one person's friend is another's enemy, and offers the roles", () => {
    const { elements, warnings } = computeStudy(CLASS, { match: "name" });
    expect(elements).toEqual(["Sam", "Kim", "Lee"]);
    expect(warnings.find(({ code }) => code === "different-roles").advice[0].options).toEqual({ match: "role" });
  });

  test("by position is offered where names fail, and refuses unequal grids", () => {
    const grids = [untitled(ANN), { ...untitled(CAL), elements: [..."wxyz"] }];
    const { consensus, warnings } = computeStudy({ name: "", grids });
    expect([consensus, warnings[0].advice[0].options]).toEqual([null, { match: "position" }]);
    expect(computeStudy({ name: "", grids }, { match: "position" }).elements).toEqual(ANN.elements);
    const longer = { ...grids[1], elements: [..."vwxyz"], ratings: CAL.ratings.map((row) => [...row, 1]) };
    expect(computeStudy({ name: "", grids: [grids[0], longer] }).warnings[0].advice).toBeUndefined();
    expect(() => compareGrids(grids[0], longer, { match: "position" })).toThrow(/“Ann” has 4 elements.*“Cal” has 5/);
  });

  test("takes the self and the ideal from role to role, by title or by the first grid's number", () => {
    // Friend and enemy differ by 4, 0 and 2 in Ben's grid, of a possible 4 on each of three constructs.
    for (const options of [
      { self: "friend", ideal: "enemy" },
      { self: 1, ideal: 2 },
    ])
      expect(computeStudy(CLASS, options).grids[1].self.selfIdeal).toBeCloseTo(Math.sqrt(20 / 48));
  });

  test("reaches the report", () => {
    expect(writeReportHtml(CLASS, { match: "name" }).body).toContain("The 3 grids share 3 elements.");
  });
});

describe("the shared map", () => {
  const result = computeStudy(CLASS);
  const { points, loadings, ends, said } = result.consensus;

  test("has each construct's correlations with its axes, and none for one that does not vary", () => {
    const way = Math.sign(points[1][0]);
    expect(loadings[1][0]).toEqual([expect.closeTo(way), expect.closeTo(0)]);
    expect(loadings[2][2]).toBeNull();
  });

  test("names its ends with the people's own poles, each wording once", () => {
    const [atFriend, atEnemy] = points[0][0] < 0 ? ["negative", "positive"] : ["positive", "negative"];
    expect([ends[0][atFriend], ends[0][atEnemy]]).toEqual([
      ["warm", "kind"],
      ["cold", "harsh", "mean"],
    ]);
  });

  test("puts a word that people use both ways at one end only", () => {
    const cynic = {
      ...CAL,
      constructs: CAL.constructs.with(0, poles("honest:warm")),
      ratings: CAL.ratings.with(0, [1, 5, 2, 3]),
    };
    const [{ negative, positive }] = computeStudy({ name: "", grids: [ANN, BEN, cynic] }).consensus.ends;
    expect([negative, positive]).toEqual(
      expect.arrayContaining([
        ["warm", "honest"],
        ["cold", "harsh"],
      ]),
    );
  });

  test("takes a pole from everyone before a second from anyone", () => {
    const talker = {
      ...ANN,
      constructs: [..."abcde"].map((pole) => poles(`${pole}:not ${pole}`)),
      ratings: Array(5).fill(LIKING),
    };
    const quiet = { ...CAL, ratings: CAL.ratings.with(0, [1, 5, 2, 3]) };
    const [across] = computeStudy({ name: "", grids: [talker, quiet] }).consensus.ends;
    expect([across.negative, across.positive]).toContainEqual(["a", "b", "c", "kind"]);
  });

  test.each(["none", "both"])(
    "writes the poles on the side of the elements that they describe, with flip=%s",
    (flip) => {
      const svg = drawStudy(result, { flip });
      const xOf = (element) => Number(parseSvg(svg).all({ "data-part": "point", "data-element": `${element}` })[0].cx);
      expect(textIn(svg, { "data-end": xOf(1) < xOf(2) ? "left" : "right" })).toMatch(/warm.*kind/);
    },
  );

  test("lists what is most often said of a chosen element", () => {
    expect(said[0]).toEqual([
      { pole: "warm", grids: 2 },
      { pole: "kind", grids: 1 },
    ]);
    expect(textIn(drawStudy(result, { element: "friend" }), { "data-part": "said" })).toMatch(/“friend”.*2 of 3.*warm/);
    expect(() => drawStudy(result, { element: "Sam" })).toThrow(/no element “Sam”/);
  });

  test("and the means name no student, not even in a tooltip", () => {
    for (const figure of ["consensus", "means"])
      expect(drawStudy(result, { figure })).not.toMatch(/\b(Ann|Ben|Cal|Sam)\b/);
  });
});

describe("the means", () => {
  test("are in the first grid's direction and scale, and leave out gaps", () => {
    const turned = {
      ...CAL,
      scale: { min: 0, max: 100 },
      constructs: [poles("bad:good")],
      ratings: [[50, null, 100, 0]],
    };
    const { means } = computeStudy({ name: "", grids: [ANN, BEN, turned] });
    expect(means.constructs).toEqual([{ left: "good", right: "bad" }]);
    expect(means.ratings[0]).toEqual([2, 4.5, 7 / 3, 11 / 3].map((mean) => expect.closeTo(mean)));
    expect(means.sd[0].slice(0, 2)).toEqual([expect.closeTo(1), expect.closeTo(Math.SQRT1_2)]);
  });

  test("as CSV open as the mean grid", async () => {
    const { body } = await ask("study.csv", CLASS, { table: "means" });
    expect(readGrid(body).grid).toMatchObject({ scale: ANN.scale, elements: TITLES, ratings: [[2, 4, 3, 3]] });
  });

  test("need a construct that every grid has", () => {
    const result = computeStudy({
      name: "",
      grids: [ANN, { ...BEN, constructs: BEN.constructs.with(2, poles("x:y")) }],
    });
    expect(result.means).toBeNull();
    expect(() => drawStudy(result, { figure: "means" })).toThrow(/No construct is in every grid/);
  });
});

test("the study's CSV ends with the variables, which never take the place of our columns", async () => {
  const grids = [{ ...ANN, variables: { course: "law", Name: "=A" } }, BEN, { ...CAL, variables: { year: "2" } }];
  const rows = async (table, more) =>
    Papa.parse((await ask("study.csv", { name: "", grids }, { table, ...more })).body.trim()).data;
  const ending = (await rows("grids")).map((row) => row.slice(-3).join());
  expect(ending).toEqual(["course,variable_Name,year", "law,'=A,", ",,", ",,2"]);
  expect((await rows("constructs")).map((row) => row.at(-1)).join("")).toBe("year222");
  expect((await rows("constructs")).slice(0, 4).map((row) => row.at(-6))).toEqual(["supplied", "0", "0", "1"]);
  expect((await rows("grids", { anonymize: "true" })).join()).not.toContain("law");
});

test("with names hidden, another person's enemy is not called by the title of one's own", async () => {
  const cal = { ...CAL, constructs: CAL.constructs.with(0, poles("loud like Ola:like Pat")) };
  const { grids } = JSON.parse(
    (await ask("grid.json", { grids: [BEN, cal] }, { anonymize: "true", sheet: "all" })).body,
  );
  expect(grids[1].constructs[0]).toMatchObject({ left: "loud like [name 1]", right: "like clown" });
});
