import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { distinctNames, fileStem } from "../../../core/formats/study/grid-names.js";
import { readStudy } from "../../../core/index.js";
import { askJson } from "../../support/engine.js";
import { warningsOf } from "../../support/english.js";
import { fixture } from "../../support/fixtures.js";
import { read, refusal, row, utf8, workbook, zip } from "../../support/tables.js";

/** A small grid that is known by its first rating. */
const csv = (mark) => `1,me,you,900\nwarm,${mark},2,cold\ncalm,3,4,tense\n`;
const sheet = (mark) => row(1, "me", "you", 900) + row("warm", mark, 2, "cold") + row("calm", 3, 4, "tense");
const json = (mark, name) => ({ ...read(csv(mark)).grid, name });
const files = (contents) => Object.entries(contents).map(([name, content]) => ({ name, content }));
const marks = ({ study }) => study.grids.map(({ name, ratings }) => `${name}=${ratings[0][0]}`);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const numbered = (count, content) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`P${i + 1}.csv`, content(i + 1)]));

function refused(...request) {
  try {
    readStudy(...request);
  } catch (error) {
    if (error.name === "RepGridError") return error;
    throw error;
  }
  throw new Error("The study was read.");
}

describe("names", () => {
  test("files keep their order and give their names, and sheets give theirs", () => {
    const given = files({
      "data/Zoe.v2.csv": csv(5),
      "both.xlsx": workbook({ Before: sheet(6), After: sheet(7) }),
      "Ann.xlsx": workbook({ Ratings: sheet(8) }),
    });
    expect(marks(readStudy(given))).toEqual(["Zoe.v2=5", "Before=6", "After=7", "Ann=8"]);
  });

  test("a name that repeats gains its file, its folder or a number", () => {
    const pair = (mark) => workbook({ Before: sheet(mark), After: sheet(mark + 1) });
    expect(marks(readStudy(files({ "Ann.xlsx": pair(1), "Bo.xlsx": pair(3) })))).toEqual([
      "Before (Ann)=1",
      "After (Ann)=2",
      "Before (Bo)=3",
      "After (Bo)=4",
    ]);
    const folders = zip({ "all/t1/Ann.csv": csv(1), "all/t2/Ann.csv": csv(2), "all/t2/Bo.csv": csv(3) });
    expect(marks(readStudy(folders))).toEqual(["Ann (t1)=1", "Ann (t2)=2", "Bo=3"]);
    const wishes = ["a", "A", "a (2)", "", "a"].map((name) => ({ name }));
    expect(distinctNames(wishes)).toEqual(["a", "A (3)", "a (2)", "Grid 4", "a (4)"]);
  });

  test("a name stays within the length of a label", () => {
    const name = "😀".repeat(500);
    expect(distinctNames([{ name }, { name }])).toEqual([name, `${"😀".repeat(496)} (2)`]);
  });

  test.each([
    ["C:\\grids\\Ann.RData", "Ann"],
    ["2024.03", "2024.03"],
    [".DS_Store", ".DS_Store"],
  ])("the file %s gives %s", (path, stem) => expect(fileStem(path)).toBe(stem));

  test("unnamed sheets are told apart, and a lone grid is just as it is when read alone", () => {
    expect(marks(readStudy(workbook({ Sheet1: sheet(1), Sheet2: sheet(2) })))).toEqual(["Sheet1=1", "Sheet2=2"]);
    const text = fixture("inputs/blocks-no-range.txt");
    const { grid, source, warnings } = read(text);
    expect(readStudy(text)).toEqual({
      study: { name: "", grids: [grid] },
      sources: [source],
      warnings: warningsOf({ warnings }),
    });
  });
});

describe("a zip archive", () => {
  test("is read in natural order, without what macOS and Windows put in it", () => {
    const archive = zip({
      "class/": "",
      "class/P10.csv": csv(10),
      "class\\p9.csv": csv(9),
      "class/P1 b.csv": csv(2),
      "class/P1.csv": csv(1),
      "__MACOSX/class/._P1.csv": "\0\u0005",
      "class/.DS_Store": "\0",
      "class/Thumbs.db": "\0",
      "class/desktop.ini": "[.ShellClassInfo]",
      "class/~$P1.xlsx": "\0",
      "class/.~lock.P1.csv#": "x",
    });
    const reading = readStudy(archive);
    expect(marks(reading)).toEqual(["P1=1", "P1 b=2", "p9=9", "P10=10"]);
    expect(reading.warnings).toEqual([]);
    expect(read(archive, { sheet: "p10" })).toMatchObject({ source: { format: "csv", sheet: 4 }, codes: [] });
    expect(read(archive, { format: "zip" })).toMatchObject({ grid: { name: "P1" }, codes: ["first-grid-used"] });
  });

  test("has names as macOS and Windows write them", () => {
    expect(marks(readStudy(zip({ "Zoe\u0308.csv": csv(1) })))).toEqual(["Zo\u00eb=1"]);
    const dos = Buffer.from(zip({ "J#rgen.csv": csv(1) }, { level: 0 }))
      .toString("latin1")
      .replaceAll("J#r", "J\x81r");
    expect(marks(readStudy(Buffer.from(dos, "latin1")))).toEqual(["Jürgen=1"]);
    const extra = { 28789: Uint8Array.of(1, 0, 0, 0, 0, ...utf8("母.csv")) };
    expect(marks(readStudy(zipSync({ "_.csv": [strToU8(csv(1)), { extra }] })))).toEqual(["母=1"]);
  });

  test("may hold documents, but a spreadsheet or an archive that cannot be read is a fault", () => {
    const grids = { "a.csv": utf8(csv(1)), "b.csv": utf8(csv(2)) };
    const reading = readStudy(zipSync({ ...grids, "consent.pdf": utf8("%PDF-1.7"), "README.txt": utf8("Two grids.") }));
    expect(reading.warnings).toEqual([
      { code: "files-ignored", message: expect.stringContaining("“consent” and “README”") },
    ]);
    const error = refused(zipSync({ ...grids, "old.xls": fixture("inputs/excel-97.xls"), "more.zip": zipSync(grids) }));
    expect(error.problems.slice(1)).toMatchObject([
      { where: "Grid “more”", message: expect.stringContaining("inside another") },
      { where: "Grid “old”", message: expect.stringContaining("old Office file") },
    ]);
    expect(refusal(zip({ "notes.txt": "none", ".DS_Store": "" }))).toMatchObject({ status: 422, code: "no-grid" });
  });

  test("shares its 32 MB with the workbooks in it, and no grid can be skipped to make room", { tags: "large" }, () => {
    const padded = workbook({ Grid: sheet(1) + `<x a="${" ".repeat(900_000)}"/>`.repeat(13) }, { level: 1 });
    expect(marks(readStudy(zipSync({ "a.xlsx": padded, "b.xlsx": padded })))).toHaveLength(2);
    const three = zipSync({ "a.xlsx": padded, "b.xlsx": padded, "c.xlsx": padded });
    expect(refused(three, { skipFaulty: true })).toMatchObject({ status: 413, code: "unpacked-too-large" });
  });
});

describe("`sheet`", () => {
  const book = workbook({ Notes: row("About"), Lee: sheet(1), "Lee, Ann": sheet(2), Ann: sheet(3), 2024: sheet(4) });
  test.each([
    ["all", ["2024=4", "Lee=1", "Lee, Ann=2", "Ann=3"]],
    ["5, 3", ["Ann=3", "Lee=1"]],
    ["Lee, Ann", ["Lee, Ann=2"]],
    ["ann,Lee, Ann,2024", ["Ann=3", "Lee, Ann=2", "2024=4"]],
    ["Lee,Lee", ["Lee=1", "Lee (2)=1"]],
  ])("%s picks the grids in its own order", (list, expected) => {
    expect(marks(readStudy(book, { sheet: list }))).toEqual(expected);
  });

  test("refuses a name that the file lacks, and a sheet without a grid", () => {
    expect(refused(book, { sheet: "Lee,Bo", skipFaulty: true })).toMatchObject({ status: 400, code: "bad-option" });
    expect(refused(book, { sheet: "Lee,Notes" }).problems[1].where).toBe("Grid “Notes”");
    expect(refused(book, { sheet: "," }).status).toBe(400);
  });
});

describe("faulty grids", () => {
  const flood = `1,me,you,7\n${Array.from({ length: 80 }, (_, c) => `a${c},9,1,b${c}`).join("\n")}`;
  const given = files({ "A.csv": csv(1), "B.csv": flood, "C.csv": csv(2), "D.csv": "", "E.csv": csv(901) });

  test("are all named with their faults, however many one of them has", () => {
    const { status, problems, message } = refused(given);
    expect(status).toBe(422);
    expect(message).toContain("3 of the 5 grids cannot be read: “B”, “D” and “E”");
    expect(problems[0].advice).toEqual([{ label: "Go on with the other 2 grids", options: { skipFaulty: true } }]);
    expect(problems[0].plain).not.toContain("skip-faulty");
    expect(problems.map(({ where }) => where)).toEqual(
      expect.arrayContaining(["Grid “B”, line 2, cell B2", "Grid “D”", "Grid “E”, line 2, cell B2"]),
    );
  });

  test("are left out on request, unless nothing would be left", () => {
    const reading = readStudy(given, { skipFaulty: true });
    expect(marks(reading)).toEqual(["A=1", "C=2"]);
    expect(reading.warnings).toMatchObject([
      { code: "grids-skipped", message: expect.stringContaining("“B”, “D” and “E”") },
    ]);
    expect(refused([csv(901), csv(902)], { skipFaulty: true }).problems[0].advice).toBeUndefined();
  });

  test("do not matter where they are not picked", () => {
    expect(marks(readStudy(given, { sheet: "C,A" }))).toEqual(["C=2", "A=1"]);
  });

  test("are refused as ever where there is only one", () => {
    const book = workbook({ Notes: row("About"), Ann: sheet(901) });
    const { code, message, sheets } = refusal(book);
    expect(refused(book)).toMatchObject({ code, message, sheets });
  });
});

describe("limits", () => {
  test("a study has 200 grids, and one grid is picked from 500", { tags: "large" }, () => {
    expect(readStudy(zip(numbered(200, csv))).study.grids).toHaveLength(200);
    expect(refused(zip(numbered(201, csv)))).toMatchObject({ status: 413, code: "too-many-grids" });
    expect(marks(readStudy(zip(numbered(500, csv)), { sheet: "P500,2" }))).toEqual(["P500=500", "P2=2"]);
    expect(refusal(zip(numbered(501, csv)))).toMatchObject({ status: 413, code: "too-many-sheets" });
  });

  test("a study has 500,000 ratings, and a grid beyond them can still be picked", { tags: "large" }, () => {
    const line = (start, cell, end) => `${start},${Array.from({ length: 200 }, (_, e) => cell(e)).join(",")},${end}\n`;
    const large = line(1, (e) => `e${e}`, 9) + line("a", (e) => 1 + (e % 7), "b").repeat(500);
    const archive = zip(
      numbered(7, (i) => (i < 6 ? large : csv(i))),
      { level: 1 },
    );
    expect(refused(archive)).toMatchObject({ status: 413, code: "too-many-ratings" });
    expect(marks(readStudy(archive, { sheet: "P7,P6" }))).toEqual(["P7=7", "P6=6"]);
  });

  test("the files share 8 MB", () => {
    const half = new Uint8Array(4 * 2 ** 20);
    expect(refused([half, half, "x"])).toMatchObject({ status: 413, code: "file-too-large" });
  });
});

describe("warnings", () => {
  const unscaled = (top) => `,me,you,\nwarm,1,${top},cold\ncalm,${top - 1},${top - 1},tense\n`;

  test("one that grids share is said once with their names, and keeps its remedy", () => {
    const { warnings } = readStudy(files({ a: unscaled(5), b: csv(1), c: unscaled(5), d: unscaled(4) }));
    const [alone] = warningsOf(read(unscaled(5)));
    expect(warnings).toHaveLength(2);
    expect(warnings[0]).toEqual({
      ...alone,
      message: `Grids “a” and “c”: ${alone.message}`,
      ...(alone.plain && { plain: `Grids “a” and “c”: ${alone.plain}` }),
    });
    expect(warnings[1].message).toMatch(/^Grid “d”: /);
  });

  test("many of one kind are summed up", () => {
    const { warnings } = readStudy(files(numbered(11, (i) => unscaled(i + 2))));
    expect(warnings).toHaveLength(9);
    expect(warnings[8].message).toMatch(/^Grids “P9”, “P10” and “P11”: /);
  });
});

describe("JSON", () => {
  const study = { name: "Class of 9", grids: [json(1, "Ann"), json(2, "Bo")] };

  test("a study opens again from its answer, and a list of grids is one too", async () => {
    const answer = await askJson("grid.json", study, { sheet: "all" });
    expect(readStudy(JSON.stringify(answer))).toMatchObject({ study, warnings: [] });
    expect(readStudy(JSON.stringify(study.grids)).study).toEqual({ ...study, name: "" });
  });

  test("a study among other files keeps the names of its grids", () => {
    const one = JSON.stringify({ grids: [json(1, "Ann")] });
    expect(marks(readStudy(files({ "study.json": one, "Cy.csv": csv(3) })))).toEqual(["Ann=1", "Cy=3"]);
  });

  test.each([
    [{ ...json(1, ""), notes: "x" }, "“notes”"],
    [{ ...json(1, ""), roles: { myself: 1 } }, "“roles.myself”"],
    [{ ...json(1, ""), constructs: [{ left: "a", why: 1 }, { left: "b" }] }, "“constructs.why”"],
    [{ grid: json(1, ""), title: "x" }, "“title”"],
    [{ ...study, title: "x" }, "“title”"],
    [{ grids: [json(1, "Ann"), { ...json(2, "Bo"), age: 9 }] }, "Grid “Bo”: The key “age”"],
  ])("an unknown key is named (%#)", (value, named) => {
    const reading = readStudy(JSON.stringify(value));
    expect(codes(reading)).toEqual(["unknown-key"]);
    expect(reading.warnings[0].message).toContain(named);
  });
});

test("a report of the first release is one grid", () => {
  expect(readStudy(fixture("frozen/report.xlsx")).study.grids).toHaveLength(1);
});
