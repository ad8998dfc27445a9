import { expect, test } from "vitest";
import { checkGrid } from "../../core/grid/check.js";
import { emptyGrid } from "../../core/grid/edits.js";
import { variableNames } from "../../core/grid/variables.js";
import { takeTable } from "../../widget/shell/variable-table.js";
import { withRenamed, withValues } from "../../widget/shell/variables.js";
import { english } from "../support/english.js";

const gridsNamed = (...names) => names.map((name) => ({ ...emptyGrid(["A"]), name }));
const GRIDS = gridsNamed("Ann Lee", "Bo", "Cy");

/** In these texts a bar stands for a tab. */
function taken(text, given = GRIDS) {
  const { grids, message, warnings } = takeTable(given, text.replaceAll("|", "\t"));
  return {
    values: grids?.map(({ variables }) => variables),
    message: english(message),
    warnings: warnings.map(english),
  };
}

test("rows find their grids by name in any column, and what is left over is named", () => {
  expect(taken("course|who|year\r\nlaw|BO|2\r\n\r\nart|annlee|\r\nlaw|Di|3\r\n")).toEqual({
    values: [{ course: "art" }, { course: "law", year: "2" }, undefined],
    message: "Added “course” and “year” to 2 grids. The grids were found by their names in column 2.",
    warnings: ["No grid matches row 5 (“Di”).", "Nothing was added to “Cy”."],
  });
});

test("rows are taken in order only if none has a grid's name and there is one for each grid", () => {
  expect(taken("course\nlaw, part-time\nart\n\n")).toMatchObject({
    values: [{ course: "law, part-time" }, { course: "art" }, undefined],
    warnings: [expect.stringContaining("taken in order"), "Nothing was added to “Cy”."],
  });
  expect(taken("who,course\nx,law\ny,art\nBo,maths").values).toEqual([undefined, { course: "maths" }, undefined]);
});

test("a name that several rows or grids have is not guessed at", () => {
  expect(taken("who|year\nBo|1\nbo|2\nCy|3")).toMatchObject({
    values: [undefined, undefined, { year: "3" }],
    warnings: [expect.stringContaining("Rows 2 (“Bo”) and 3 (“bo”) were left out"), expect.any(String)],
  });
  expect(taken("who|year\nBo|1\nCy|3", gridsNamed("Bo", "Bo", "cy", "Cy")).values).toEqual([
    undefined,
    undefined,
    undefined,
    { year: "3" },
  ]);
});

test("a second table changes the values that it has, and leaves the others", () => {
  const { grids } = takeTable(GRIDS, "who;Year\nBo;1\nCy;2");
  expect(taken("who|year\nBo|\nCy|3", grids).values).toEqual([undefined, { Year: "1" }, { Year: "3" }]);
});

test.each([
  ["course\nlaw\nart", "the table has 2 under its first, and there are 3 grids"],
  ["Bo|law\nCy|art", "The first row is about a grid"],
  ["who\nBo", "needs a column of values"],
  ["who|year", "needs a first row of names"],
  ["who||year\nBo|law|2", "Column 2 has no name"],
  ["who|year|Year\nBo|1|2", "Two columns are called “Year”"],
  [`who|year\nBo|${"x".repeat(501)}`, "longer than 500"],
  [`who|${[...Array(101).keys()].join("|")}\nBo|1`, "100 variables at most"],
])("table %# is refused: %j", (text, reason) => {
  expect(taken(text)).toEqual({ values: undefined, message: expect.stringContaining(reason), warnings: [] });
});

test("a variable is kept while it has no value, and leaves nothing behind when it is removed", () => {
  const added = withValues(GRIDS, "year", new Map());
  expect(variableNames(added)).toEqual(["year"]);
  const filled = withValues(added, "year", new Map([[1, "2"]]));
  expect(filled.map(({ variables }) => variables)).toEqual([undefined, { year: "2" }, undefined]);
  expect(variableNames(withValues(filled, "year", new Map([[1, ""]])))).toEqual(["year"]);
  expect(withRenamed(filled, "year")).toStrictEqual(GRIDS);
});

test("the names of an object's own parts are variables like any other", () => {
  const { grids } = takeTable(GRIDS, "who,__proto__,constructor\nBo,a,b\nCy,,c");
  const texts = (all) => all.map((grid) => JSON.stringify(checkGrid(grid).variables));
  expect(texts(grids)).toEqual([undefined, '{"__proto__":"a","constructor":"b"}', '{"constructor":"c"}']);
  expect(texts(withRenamed(withRenamed(grids, "__proto__"), "constructor", "__proto__"))).toEqual([
    undefined,
    '{"__proto__":"b"}',
    '{"__proto__":"c"}',
  ]);
});

test("numbers that name grids by chance do not decide whose row it is", () => {
  const numbered = gridsNamed("1", "2", "3");
  expect(taken("year|code\n2|1\n3|2\n1|3", numbered).values).toEqual([{ year: "2" }, { year: "3" }, { year: "1" }]);
  expect(taken("year|who\n2|1\n3|2\n1|3", numbered).message).toContain("Columns 1 and 2 could both be");
});

test("a grid that is named for its saved file is found, and other people's names are never taken in order", () => {
  const saved = gridsNamed("Nurse-Alice-grid", "Nurse-Bola-grid");
  expect(taken("Name|Ward\nNurse Bola|ICU\nNurse Alice|A&E", saved).values).toEqual([{ Ward: "A&E" }, { Ward: "ICU" }]);
  expect(taken("Name|Ward\nBola|ICU\nAlice|A&E", saved).values).toBeUndefined();
});
