import { describe, expect, test } from "vitest";
import { fixture } from "../../support/fixtures.js";
import { read, refusal, row, utf8, workbook, zip } from "../../support/tables.js";

const GRID = row(1, "me", "mum", 5) + row("warm", 1, 2, "cold");
const csvWith = (name) => new Uint8Array([...utf8("1,"), ...name, ...utf8(",mum,5\nwarm,1,2,cold")]);

describe("text", () => {
  const text = "1\tZoë\t李\t5\r\nwarm\t1\t2\tcold\r\n";
  test.each([
    ["UTF-16, big end first", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
    ["UTF-8 with two marks and Ctrl-Z", utf8(`\uFEFF\uFEFF${text}\u001A\u001A`)],
  ])("is read as %s", (_, bytes) => {
    expect(read(bytes)).toMatchObject({
      grid: { elements: ["Zoë", "李"], ratings: [[1, 2]] },
      source: { format: "tsv" },
      codes: [],
    });
  });

  test("that is not Unicode is guessed with a warning, and `encoding` overrides the guess", () => {
    expect(read(csvWith([0x80, 0x92, 0xe9]))).toMatchObject({
      grid: { elements: ["€’é", "mum"] },
      codes: ["encoding-guessed"],
    });
    expect(read(csvWith([0xec, 0xe0, 0xec, 0xe0]), { encoding: "windows-1251" })).toMatchObject({
      grid: { elements: ["мама", "mum"] },
      codes: [],
    });
    expect(refusal(csvWith([0xe9]), { encoding: "utf-8" }).status).toBe(400);
  });

  test("keeps its other letters when one byte is stray", () => {
    expect(read(csvWith([...utf8("мама"), 0xff]))).toMatchObject({
      grid: { elements: ["мама\uFFFD", "mum"] },
      codes: ["encoding-guessed"],
    });
  });
});

describe("a workbook", () => {
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]mmm\\ yy"/><numFmt numFmtId="165" formatCode="0.0&quot; days&quot;"/></numFmts>
    <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="20"/></cellXfs></styleSheet>`;
  const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;

  test("shows dates in labels as dates, and numbers as numbers", () => {
    const sheet =
      row(1, styled(1, 45352), styled(2, 45352.5), styled(3, 45352), styled(4, 0.375), 5) +
      row("warm", 1, 2, styled(3, 2.5), 4, "cold");
    const { grid } = read(workbook({ Ann: sheet }, { styles }));
    expect(grid).toMatchObject({
      name: "Ann",
      elements: ["2024-03-01", "2024-03-01 12:00", "45352", "09:00"],
      ratings: [[1, 2, 2.5, 4]],
    });
    expect(read(workbook({ Ann: sheet }, { styles, properties: 'date1904="1"' })).grid.elements[0]).toBe("2028-03-02");
  });

  test("leaves out phonetic guides and undoes escapes", () => {
    const strings = "<sst><si><t>母</t><rPh><t>ハハ</t></rPh></si><si><t>a_x000D_\nb_x005F_x0041_</t></si></sst>";
    const sheet = row(1, '<c t="s"><v>0</v></c>', '<c t="s"><v>1</v></c>', 5) + row("warm", 1, 2, "cold");
    expect(read(workbook({ a: sheet }, { strings })).grid.elements).toEqual(["母", "a\nb_x0041_"]);
  });

  test.each([
    ["<c><f>B9+1</f></c>", /“=B9\+1” has no stored result/],
    ['<c t="e"><v>#DIV/0!</v></c>', /“#DIV\/0!” is not a rating/],
    ['<c t="b"><v>1</v></c>', /“TRUE” is not a rating/],
    [styled(1, 45413), /“2024-05-01” is a date/],
  ])("does not take %s for a rating or a gap", (cell, message) => {
    expect(refusal(workbook({ a: GRID + row("calm", cell, 2, "tense") }, { styles })).text).toMatch(message);
  });

  test("takes a formula that gave nothing for a gap", () => {
    expect(
      read(workbook({ a: GRID + row("calm", '<c t="str"><f>""</f><v></v></c>', 2, "tense") })).grid.ratings[1],
    ).toEqual([null, 2]);
  });

  test("is read from its first visible sheet with a grid's shape", () => {
    const facts = row("Name", "Ann", "") + row("Age", 34, "years") + row("Session", 2, "of three");
    const bytes = workbook({ facts, "hidden draft": GRID, Sheet1: GRID });
    expect(read(bytes)).toMatchObject({
      grid: { name: "" },
      source: { sheet: 3, sheets: ["facts", "hidden draft", "Sheet1"] },
    });
    expect([2, "2", "HIDDEN DRAFT"].map((sheet) => read(bytes, { sheet }).source.sheet)).toEqual([2, 2, 2]);
  });

  test("names its other sheets when one is faulty", () => {
    expect(refusal(fixture("inputs/bad-first-sheet.xlsx")).sheets).toEqual(["Before", "After"]);
  });

  test("with one changed digit is damaged, not misread", () => {
    const bytes = workbook({ a: GRID }, { level: 0 });
    expect(read(bytes).grid.ratings).toEqual([[1, 2]]);
    bytes[Buffer.from(bytes).indexOf("<v>2") + 3] = 0x33;
    expect(refusal(bytes).code).toBe("damaged-file");
  });

  test("with a far-away cell is read at once", () => {
    const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
    expect(read(workbook({ a: GRID + far }))).toMatchObject({ grid: { ratings: [[1, 2]] }, codes: ["rows-ignored"] });
  });
});

test("an OpenDocument sheet has its repeats, spaces and dates, but not its comments", () => {
  const text = (inner, more = "") => `<t:table-cell>${more}<x:p>${inner}</x:p></t:table-cell>`;
  const number = (value, repeats = 1) =>
    `<t:table-cell t:number-columns-repeated="${repeats}" o:value="${value}"><x:p>?</x:p></t:table-cell>`;
  const content = `<o:document><o:spreadsheet><t:table t:name="Ann">
    <t:table-row>${number(1)}${text('a<x:s x:c="2"/><x:span>b</x:span>', "<o:annotation><x:p>note</x:p></o:annotation>")}<t:table-cell o:date-value="2024-03-01"/>${number(5)}</t:table-row>
    <t:table-row t:number-rows-repeated="2">${text("warm")}${number(2.5, 2)}${text("cold")}</t:table-row>
    <t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
    </t:table></o:spreadsheet></o:document>`;
  const grid = {
    name: "Ann",
    elements: ["a  b", "2024-03-01"],
    ratings: [
      [2.5, 2.5],
      [2.5, 2.5],
    ],
  };
  expect(
    read(zip({ mimetype: "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content })).grid,
  ).toMatchObject(grid);
  expect(read(content.replaceAll("o:", "office:")).grid).toMatchObject(grid);
});

test.each([
  ["a PDF", utf8("%PDF-1.7\n1 0 obj")],
  ["a picture", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10)],
  ["a picture", Uint8Array.of(0xff, 0xd8, 0xff, 0xe0)],
  ["a picture", '<svg xmlns="http://www.w3.org/2000/svg"/>'],
  ["word processor", zip({ "word/document.xml": "<a/>" })],
  ["word processor", zip({ mimetype: "application/vnd.oasis.opendocument.text", "content.xml": "<a/>" })],
  ["Numbers", zip({ "Index/Document.iwa": "x" })],
  ["encrypted", zip({ "content.xml": "x", "META-INF/manifest.xml": "<encryption-data/>" })],
  ["SPSS", "$FL2@(#) IBM SPSS"],
  ["web page", "<!DOCTYPE html><title>Sign in</title>"],
  ["XML", '<?xml version="1.0"?><Workbook/>'],
  ["binary", Uint8Array.from({ length: 500 }, (_, i) => (i * 37 + 5) % 256)],
])("a file that is no grid format gets a 415 that says “%s”", (kind, file) => {
  expect(refusal(file)).toMatchObject({ status: 415, message: expect.stringContaining(kind) });
});

test("`format` overrides what is recognised, and says so when it cannot be right", () => {
  expect(read("{}\t\n1\tme\t5\nwarm\t1\tcold", { format: "tsv" }).grid.elements).toEqual(["me"]);
  expect(refusal(workbook({ a: GRID }), { format: "csv" }).text).toContain("the file is xlsx");
  expect(refusal("1,me,5\nwarm,1,cold", { format: "gridcor" }).text).toContain("Gridcor starts with");
});
