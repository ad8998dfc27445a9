import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { readTable } from "../../../core/formats/read/sheet-cells.js";
import { addGridSheet } from "../../../core/formats/writers/grid-sheet.js";
import { writeTemplate } from "../../../core/formats/writers/template.js";
import { writeGridCsv, writeGridJson, writeGridText } from "../../../core/formats/writers/text-formats.js";
import { newWorkbook, workbookBytes } from "../../../core/formats/writers/workbook.js";
import { writeGridXlsx } from "../../../core/formats/writers/xlsx.js";
import { english } from "../../support/english.js";
import { read, refusal } from "../../support/tables.js";

const RUNS = Number(process.env.RUNS ?? 60);
const GRID = {
  name: "",
  scale: { min: -3, max: 3 },
  elements: ["=me()", "Zoë"],
  constructs: [
    { left: "-ish", right: "sure, keen", preferred: "right" },
    { left: "@home", right: "", preferred: "none" },
  ],
  ratings: [
    [-3, 0.5],
    [null, 3],
  ],
};

const AWKWARD = [
  "=1+1",
  "'=x",
  "-",
  "+",
  "@",
  "NA",
  "?",
  "x",
  "✓",
  "1",
  "07",
  "1,5",
  "a;1;2;3",
  "a\t1\t2",
  '"',
  'a, "b"',
  "_x0041_",
  "<&>",
  "preferred",
  "group",
  "elements",
  "rating",
  "Total",
  "mean",
  "sep=;",
  "{}",
];
const anyText = fc.oneof(
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.string({ unit: "grapheme", maxLength: 6 }),
  fc.string({ maxLength: 6 }),
  fc.constantFrom(...AWKWARD),
);
/** Reading trims a label and gives it LF line ends, so only such a label can come back unchanged. */
const anyLabel = anyText.map((text) => text.replaceAll("\r", "").trim());
const oneLine = anyLabel.map((label) => `${label.replace(/[:\n\0]/g, "")}·`.trim());

const grids = (label, unique) =>
  fc
    .record({
      name: label,
      elements: (unique ? fc.uniqueArray : fc.array)(label, { minLength: 1, maxLength: 5 }),
      constructs: (unique ? fc.uniqueArray : fc.array)(
        fc.record({ left: label, right: label, preferred: fc.constantFrom("left", "right", "none", "both", null) }),
        { minLength: 1, maxLength: 5, selector: ({ left, right }) => `${left}|${right}` },
      ),
      scale: fc.constantFrom({ min: 0, max: 1 }, { min: 1, max: 7 }, { min: -2.5, max: 2000 }),
      shares: fc.array(
        fc.option(fc.oneof(fc.constantFrom(0, 0.5, 1), fc.double({ min: 0, max: 1, noNaN: true })), { freq: 3 }),
        { minLength: 25, maxLength: 25 },
      ),
      groups: fc.option(fc.array(label, { minLength: 5, maxLength: 5 })),
    })
    .map(({ name, elements, constructs, scale, shares, groups }) => ({
      name,
      scale: { ...scale },
      elements,
      ...(groups && { groups: groups.slice(0, elements.length) }),
      constructs: constructs.map((construct) => ({ ...construct })),
      ratings: constructs.map((_, c) =>
        elements.map((_, e) => {
          const share = c + e === 0 ? 1 : shares[5 * c + e];
          return share === null ? null : scale.min + share * (scale.max - scale.min);
        }),
      ),
    }));

const plain = ({ groups: _, ...grid }) => ({ ...grid, name: "" });
const unranked = (grid) => ({
  ...grid,
  constructs: grid.constructs.map((construct) => ({ ...construct, preferred: null })),
});

describe("a grid reads back the same", () => {
  test.each([
    ["JSON", grids(anyLabel), writeGridJson, 1],
    ["a wide workbook", grids(anyLabel), writeGridXlsx, 1],
    ["wide CSV", grids(anyLabel).map(plain), writeGridCsv, 10],
    ["a long workbook", grids(anyLabel.filter(Boolean), true), (grid) => writeGridXlsx(grid, { layout: "long" }), 0.5],
    [
      "long CSV",
      grids(anyLabel.filter(Boolean), true).map((grid) => ({ ...grid, name: "" })),
      (grid) => writeGridCsv(grid, { layout: "long" }),
      10,
    ],
    [
      "construct columns in a workbook",
      grids(oneLine).map(unranked),
      (grid) => writeGridXlsx(grid, { layout: "construct-columns" }),
      0.5,
    ],
    ["OpenRepGrid text", grids(oneLine), writeGridText, 10],
  ])("from %s, with any labels that it can hold", async (_, arbitrary, write, share) => {
    const property = fc.asyncProperty(arbitrary, async (grid) => {
      const { body, warnings } = await write(grid);
      const { source } = read(body, grid.scale);
      expect(read(body, source.layout === "construct-columns" ? grid.scale : {}).grid).toEqual(grid);
      if (source.layout !== "construct-columns") expect(warnings).toEqual([]);
    });
    await fc.assert(property, { numRuns: share * RUNS });
  });

  test.each([
    ["text", writeGridText],
    ["long CSV", (grid) => writeGridCsv(grid, { layout: "long" })],
    ["construct columns", (grid) => writeGridCsv(grid, { layout: "construct-columns" })],
  ])("from %s with any labels at all, or the writer warns", (_, write) => {
    const property = fc.property(grids(anyText), (grid) => {
      const { body, warnings } = write(grid);
      if (warnings.length === 0) expect(read(body).grid).toEqual(grid);
      else expect(["not-kept", "colon-in-pole"]).toContain(warnings[0].code);
    });
    fc.assert(property, { numRuns: 5 * RUNS });
  });

  test.each(["a\t1\t2", "a;1;2;3"])("from CSV with the label %j, which looks like a row of other CSV", (label) => {
    const constructs = [{ left: label, right: "", preferred: null }];
    const grid = { name: "", scale: { min: 0, max: 1 }, elements: [label], constructs, ratings: [[1]] };
    expect(read(writeGridCsv(grid).body).grid).toEqual(grid);
  });

  test.each(["", "a"])("from a workbook with many kilobytes of emoji, at either offset (%#)", async (shift) => {
    const elements = Array.from({ length: 120 }, (_, e) => `${e === 0 ? shift : ""}${e}${"😀".repeat(400)}`);
    const grid = { ...GRID, elements, ratings: GRID.ratings.map(() => elements.map(() => 1)) };
    expect(read((await writeGridXlsx(grid)).body).grid).toEqual(grid);
  });

  test("from a workbook with other sheets, whose list leaves out the hidden one", async () => {
    const grid = { ...GRID, name: "Ann: before/after, in the spring of that year", groups: ["self", ""] };
    const workbook = await newWorkbook();
    addGridSheet(workbook, grid, "Grid");
    workbook.addWorksheet("Results").addRow(["none"]);
    expect(read(await workbookBytes(workbook))).toMatchObject({
      grid,
      source: { sheets: ["Grid", "Results"] },
      codes: [],
    });
    workbook.getWorksheet("Grid").name = "Spring";
    expect(read(await workbookBytes(workbook)).grid).toEqual({ ...grid, name: "Spring" });
    workbook.getWorksheet("Spring").getCell("B1").value = "someone else";
    expect(read(await workbookBytes(workbook)).codes).toEqual(["groups-ignored"]);
  });
});

test("CSV guards labels that a spreadsheet would run, but not numbers", () => {
  expect(writeGridCsv(GRID).body).toBe(
    `\uFEFF-3,"'=me()",Zoë,3,preferred_pole\r\n"'-ish",-3,0.5,"sure, keen",right\r\n"'@home",,3,,none\r\n`,
  );
});

test("text has OpenRepGrid's blocks", () => {
  expect(writeGridText(GRID).body.split("\n\n")).toEqual([
    "ELEMENTS\n=me()\nZoë\nEND ELEMENTS",
    "CONSTRUCTS\n-ish : sure, keen\n@home : \nEND CONSTRUCTS",
    "PREFERRED\nright\nnone\nEND PREFERRED",
    "RATINGS\n-3 0.5\nNA 3\nEND RATINGS",
    "RANGE\n-3 3\nEND RANGE\n",
  ]);
});

test("a workbook has a frozen header, and no label in it is a formula", async () => {
  const sheet = strFromU8(unzipSync((await writeGridXlsx(GRID)).body)["xl/worksheets/sheet1.xml"]);
  expect(sheet).toMatch(/<pane xSplit="1" ySplit="1"[^>]*state="frozen"/);
  expect(sheet).not.toContain("<f>");
});

test("a workbook has the same bytes whenever it is written", async () => {
  const writtenOn = (day) => {
    vi.setSystemTime(day);
    return writeGridXlsx(GRID).finally(() => vi.useRealTimers());
  };
  expect((await writtenOn("2030-05-06")).body).toEqual((await writtenOn("2041-11-12")).body);
});

test("the dialect ic writes 0 and 1, and says what does not fit", async () => {
  const { body, warnings } = await writeGridXlsx(GRID, { dialect: "ic" });
  expect(readTable(body).rows.map((cells) => cells.at(-1))).toEqual(["preferred", "1", ""]);
  expect(warnings.map(({ code }) => code)).toEqual(["not-kept", "not-binary"]);
  expect(() => writeGridCsv(GRID, { dialect: "ic", layout: "long" })).toThrow("wide layout only");
});

test("a warning names all that a format cannot hold", () => {
  const [{ message }] = writeGridCsv(
    { ...GRID, name: "Ann", scale: { min: -5, max: 5 } },
    { layout: "construct-columns" },
  ).warnings;
  expect(english(message)).toMatch(/name.*min=-5 and max=5.*preferred poles/);
});

test("a long table too large to hold in memory is refused", async () => {
  const elements = Array.from({ length: 200 }, (_, e) => String(e).padEnd(300, "e"));
  const constructs = Array.from({ length: 100 }, (_, c) => ({ left: `c${c}` }));
  const grid = { ...GRID, elements, constructs, ratings: constructs.map(() => elements.map(() => 1)) };
  expect(() => writeGridCsv(grid, { layout: "long" })).toThrow("4 MB");
  await expect(writeGridXlsx(grid, { layout: "long" })).rejects.toMatchObject({ status: 413 });
});

test("the template asks to be filled in, and reads as a grid once a part of it is", async () => {
  const template = await writeTemplate();
  expect(refusal(template)).toMatchObject({ code: "no-ratings", sheets: ["Grid", "Instructions"] });
  const workbook = await newWorkbook();
  await workbook.xlsx.load(template);
  const entries = { B1: "me", C1: "mum", A2: "warm", B2: 1, C2: 6, Q2: "cold", R2: "left" };
  for (const [cell, value] of Object.entries(entries)) workbook.getWorksheet("Grid").getCell(cell).value = value;
  expect(read(await workbookBytes(workbook))).toMatchObject({
    grid: {
      scale: { min: 1, max: 7 },
      elements: ["me", "mum"],
      constructs: [{ left: "warm", right: "cold", preferred: "left" }],
      ratings: [[1, 6]],
    },
    codes: [],
  });
});
