// The tables of test/fixtures/field, saved in other ways, and the advice that undoes each guess.
import { readdirSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { english } from "../../support/english.js";
import { fixture } from "../../support/fixtures.js";
import { read, refusal, row, workbook } from "../../support/tables.js";

const TABLES = readdirSync("test/fixtures/field").filter((name) => name.endsWith(".csv"));
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

test.each(TABLES)("%s reads alike with other separators, in UTF-16 and as a workbook", (name) => {
  const bytes = fixture(`field/${name}`);
  const rows = Papa.parse(new TextDecoder().decode(bytes).trim()).data;
  const saved = [
    Papa.unparse(rows, { delimiter: ";", quotes: true }),
    new Uint8Array(Buffer.from(`\uFEFF${Papa.unparse(rows, { delimiter: "\t" })}`, "utf16le")),
    workbook({
      Sheet1: rows
        .map((cells) => row(...cells.map((cell) => (/^-?\d+$/.test(cell) ? Number(cell) : escaped(cell)))))
        .join(""),
    }),
  ];
  for (const file of saved) expect(read(file).grid).toEqual(read(bytes).grid);
});

test.each(TABLES)("following any advice on %s changes the reading, or settles its warning", (name) => {
  const bytes = fixture(`field/${name}`);
  const { grid, warnings } = read(bytes);
  const idle = warnings.flatMap(({ code, advice = [] }) =>
    advice.filter(({ options }) => {
      try {
        const again = read(bytes, Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null)));
        return again.codes.includes(code) && JSON.stringify(again.grid) === JSON.stringify(grid);
      } catch (error) {
        return error.status !== 422;
      }
    }),
  );
  expect(idle).toEqual([]);
});

test("numbers alone are refused, unless both their edges count up like labels", () => {
  const table = (first) => `1,1,2,3,5\n${first},4,2,5,1\n2,1,3,3,2\n3,5,5,1,3\n`;
  expect(read(table(1)).grid.elements).toEqual(["1", "2", "3"]);
  expect(refusal(table(4)).text).toContain("holds only numbers");
});

test("an element with an everyday name of a statistic stays, if one chance agreement is all the evidence", () => {
  expect(read("1,Ann,Bo,Max,5\nwarm,1,4,4,cold\ncalm,3,2,,tense\n").grid.elements).toEqual(["Ann", "Bo", "Max"]);
});

test("a clean table gives no warning", () => {
  expect(read("1,me,you,5\nwarm,1,2,cold\ncalm,3,4,tense").warnings).toEqual([]);
});

test("poles in one cell are split, and a row that has no dash is named", () => {
  const { grid, warnings } = read(
    ",me,you,Bo\nwarm - distant,1,2,5\nwell-off - poor,3,4,1\nfunny,2,2,3\ncalm - tense,5,1,1",
    { min: 1, max: 5 },
  );
  expect(grid.constructs.map(({ left, right }) => `${left}|${right}`)).toEqual([
    "warm|distant",
    "well-off|poor",
    "funny|",
    "calm|tense",
  ]);
  expect(warnings.map(({ message }) => english(message)).join()).toContain("funny");
});

test("an .rgrid whose counts do not fit may be cut short, or of another version", () => {
  const lines = String(Buffer.from(fixture("inputs/rep-plus.rgrid"))).split("\r");
  expect(refusal(lines.filter((line) => !line.startsWith("E1")).join("\n")).text).toMatch(/cut short.*version/s);
});
