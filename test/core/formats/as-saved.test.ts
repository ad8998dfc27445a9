import { describe, expect, test } from "vitest";
import { writeReportXlsx } from "../../../core/index.js";
import { read, readGrids, refusal, row, workbook, zip } from "../../support/tables.js";

const GRID = {
  elements: ["me", "mum", "boss"],
  constructs: [
    { left: "warm", right: "cold" },
    { left: "calm", right: "tense" },
    { left: "shy", right: "bold" },
  ],
  ratings: [
    [1, 2, 5],
    [4, 3, 1],
    [2, 5, 4],
  ],
};
const HEAD = "1,me,mum,boss,5\n";
const BODY = "warm,1,2,5,cold\ncalm,4,3,1,tense\nshy,2,5,4,bold\n";
const COLUMNS = "elements,warm:cold,calm:tense,shy:bold\nme,1,4,2\nmum,2,3,5\nboss,5,1,4\n";
const LONG = GRID.constructs.flatMap(({ left, right }, c) =>
  GRID.elements.map((element, e) => [element, left, right, GRID.ratings[c][e]]),
);
const lines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
const joined = (rows, separator = ",") => rows.map((cells) => cells.join(separator)).join("\n");
const each = (change) => joined(lines(BODY).map(change));
const doubts = (file) => read(file).codes.filter((code) => code !== "scale-inferred");

describe("R's write.table gives the same grid", () => {
  const quoted = (cell) => (/^\d$/.test(cell) ? cell : `"${cell}"`);
  const named = ([header, ...body]) => [header, ...body.map((cells, n) => [`"${n + 1}"`, ...cells])];
  const tables = {
    wide: lines(`left,me,mum,boss,right\n${BODY}`),
    "wide with X1 and X5": lines(`X1,me,mum,boss,X5\n${BODY}`),
    long: [["element", "left_pole", "right_pole", "rating"], ...LONG],
    "construct columns": lines(COLUMNS),
  };
  test.each(Object.entries(tables))("for a table that is %s", (_, rows) => {
    const inQuotes = named(rows.map((cells) => cells.map(quoted)));
    for (const text of [joined(inQuotes, " "), joined(named(rows), "\t"), joined(rows, " ")]) {
      expect(read(text).grid).toMatchObject(GRID);
      expect(doubts(text)).toEqual([]);
    }
  });

  test.each([
    ["left poles", `me,mum,boss,right\n${BODY}`],
    ["elements", COLUMNS.replace("elements,", "")],
  ])("with the %s as row names, and a warning", (_, text) => {
    expect(read(text)).toMatchObject({ grid: GRID, codes: expect.arrayContaining(["short-rows"]) });
  });

  test("but a header that only lacks a corner or a name is not moved", () => {
    expect(read(`Ann,me,mum,boss\n${BODY}`).grid).toMatchObject(GRID);
    expect(refusal(`left,me,mum,right\n${BODY}`).text).toMatch(/cell D2.*more ratings than/);
  });
});

test.each([
  ["sums in any language", `${HEAD}${BODY}Yhteensä,7,10,10,`, ["rows-ignored"]],
  ["means without a name", `${HEAD}${BODY},2.33,3.33,3.33,`, ["rows-ignored"]],
  [
    "means inside the scale's corners",
    "1,me,mum,boss,Mean,5\nwarm,1,2,5,2.7,cold\ncalm,4,3,1,2.7,tense\nshy,2,5,4,3.7,bold",
    ["columns-ignored"],
  ],
  [
    "sums beside construct columns",
    joined(lines(COLUMNS.replace("elements", "Element")).map((cells, n) => [...cells, ["All", 7, 10, 10][n]])),
    ["columns-ignored"],
  ],
  ["sums under construct columns", `${COLUMNS.replace("elements", "Element")}All,8,8,11`, ["rows-ignored"]],
  ["numbers under the elements' names", `${HEAD},1,2,3,\n${BODY}`, ["rows-ignored"]],
  [
    "numbers after the left poles",
    `,No.,me,mum,boss,\n${each((cells, n) => cells.toSpliced(1, 0, n + 1))}`,
    ["columns-ignored"],
  ],
  [
    "both poles after the ratings",
    `Sort,me,mum,boss,Construct,Contrast\n${each(([l, a, b, c, r], n) => [n + 1, a, b, c, l, r])}`,
    [],
  ],
  [
    "unheaded poles after the ratings",
    `me,mum,boss,,\n${each(([l, a, b, c, r]) => [a, b, c, l, r])}`,
    ["poles-guessed"],
  ],
  ["a header of two rows", `Left pole,Elements,,,Right pole\n,me,mum,boss,\n${BODY}`, []],
  ["semicolons after each line", (HEAD + BODY).replaceAll("\n", ";;\n"), []],
  [
    "Markdown's bars",
    `|1|me|mum|boss|5|\n|:--|---|---|---|--:|\n${each((cells) => [`| ${cells.join(" | ")} |`])}`,
    ["rows-ignored"],
  ],
  ["Arabic digits and direction marks", (HEAD + BODY).replaceAll("2", "٢").replaceAll("4", "\u200E4"), []],
  ["per cent signs", (HEAD + BODY).replace(/\d/g, "$&%"), []],
  ["other names for the long columns", `element,emergent,implicit,value\n${joined(LONG)}`, []],
  [
    "pandas' index before construct columns",
    joined(lines(COLUMNS.replace("elements", "index")).map((cells, n) => [n ? n - 1 : "", ...cells])),
    ["layout-guessed"],
  ],
])("a table with %s gives the same grid", (_, text, warnings) => {
  expect(read(text).grid).toMatchObject(GRID);
  expect(doubts(text)).toEqual(warnings);
});

test.each(["Average", "preferred"])("an element called %s is kept", (name) => {
  for (const head of [`1,me,mum,${name},5`, `,me,mum,${name},`]) {
    expect(read(`${head}\n${BODY}`).grid).toMatchObject({ ...GRID, elements: ["me", "mum", name] });
  }
});

test("ratings that only happen to add up are kept", () => {
  expect(read(",a,b,c\nw,1,0,0\nx,0,1,0\ny,0,0,1\nz,1,1,1").grid.ratings).toHaveLength(4);
  expect(read(",a,b,c\nw,1,2,3\nx,2,3,4\ny,3,4,5\nz,2,3,4").grid.ratings).toHaveLength(4);
});

test.each(["#NULL!", "#NV", "<NA>", "--"])("%s is a gap", (mark) => {
  expect(read(HEAD + BODY.replace("3", mark)).grid.ratings[1]).toEqual([4, null, 1]);
});

test.each(["-9", "88"])("with no scale, %s is refused as a likely code for a gap", (code) => {
  expect(refusal(`,me,mum,boss,\n${BODY}new,${code},1,2,old`).text).toMatch(/cell B5.*marks a gap/);
});

test("a preferred pole may be given by its name", () => {
  const { grid } = read("1,me,mum,5,preferred\nwarm,1,2,cold,Warm\ntense,4,3,calm,calm");
  expect(grid.constructs.map(({ preferred }) => preferred)).toEqual(["left", "right"]);
});

test("a formula's result that misses the scale by a rounding error is its end", () => {
  expect(read("1,me,mum,5\nwarm,1,5.000000000000001,cold").grid.ratings).toEqual([[1, 5]]);
});

test("percentages stored as fractions on a scale to 100 are warned of", () => {
  expect(doubts("0,me,mum,100\nwarm,0.25,1,cold")).toEqual(["scale-unused"]);
  expect(doubts("0,me,mum,100\nwarm,0.25,60,cold")).toEqual([]);
});

test("OpenRepGrid text whose poles are joined by dashes is warned of", () => {
  const text = "ELEMENTS\nme\nEND ELEMENTS\nCONSTRUCTS\nwarm - cold\nEND CONSTRUCTS\nRATINGS\n1\nEND RATINGS";
  expect(doubts(text)).toEqual(["poles-joined"]);
});

test("XML may be pasted with a line before its declaration", () => {
  const xml =
    '\n<?xml version="1.0"?><grid><element id="1"/><construct id="1"/><rating ele_id="1" con_id="1">3</rating></grid>';
  expect(read(xml).grid.ratings).toEqual([[3]]);
});

test("a workbook with each line of a CSV file in one cell is told how to part them", () => {
  expect(refusal(workbook({ a: row("1,me,mum,5") + row("warm,1,2,cold") })).text).toContain("Text to Columns");
});

describe("a cell that is merged down", () => {
  const header = ["element", "left_pole", "right_pole", "rating"];
  const sparse = LONG.map(([element, left, right, rating], n) =>
    n % 3 ? [element, "", "", rating] : [element, left, right, rating],
  );
  const merges = (...ranges) => ranges.map((range) => `<mergeCell ref="${range}"/>`).join("");

  test("counts in each of its rows of a workbook", () => {
    const rows = [header, ...sparse].map((cells) => row(...cells)).join("");
    const bytes = workbook({ a: rows + merges("B2:B4", "C2:C4", "B5:B7", "C5:C7", "B8:B10", "C8:C1048576") });
    expect(read(bytes).grid).toMatchObject(GRID);
  });

  test("counts in each of its rows of an OpenDocument sheet", () => {
    const cell = (text, spans) =>
      text === ""
        ? "<covered-table-cell/>"
        : `<table-cell number-rows-spanned="${spans ? 3 : 1}"><p>${text}</p></table-cell>`;
    const rows = [header, ...sparse].map(
      (cells, r) =>
        `<table-row>${cells.map((text, c) => cell(text, r > 0 && (c === 1 || c === 2))).join("")}</table-row>`,
    );
    expect(read(zip({ "content.xml": `<table>${rows.join("")}</table>` })).grid).toMatchObject(GRID);
  });

  test("makes no second construct where it only makes a row taller", () => {
    const rows = row(1, "me", "mum", 5) + row("warm", 1, 2, "cold") + row("", "", "", "", "said twice");
    expect(read(workbook({ a: rows + merges("A2:A3", "B2:B3", "C2:C3", "D2:D3") })).grid.ratings).toEqual([[1, 2]]);
  });
});

describe("all sheets", () => {
  test("of a report are its one grid", async () => {
    const { grid } = read(HEAD + BODY);
    const { body } = await writeReportXlsx(grid, async () => ({ png: new Uint8Array(8), warnings: [] }));
    expect(readGrids(body)).toMatchObject([{ grid, warnings: [{ code: "sheets-ignored" }] }]);
  });

  test("include later grids that have a title or lack a scale", () => {
    const rows = row("warm", 1, 2, "cold");
    const scaled = row(1, "me", "mum", 5) + rows;
    expect(readGrids(workbook({ a: scaled, b: row("After") + scaled, c: row("", "me", "mum") + rows }))).toHaveLength(
      3,
    );
  });
});

test("a large sheet with more rows of numbers than a grid has ratings is told so", () => {
  const bytes = workbook({ a: row(1, 2, 3).repeat(101_000) }, { level: 1 });
  expect(refusal(bytes)).toMatchObject({
    status: 413,
    code: "too-many-ratings",
    message: expect.stringContaining("101,000 rows"),
  });
});
