// @module-tag large
import { expect, test } from "vitest";
import { read, refusal, row, workbook, zip } from "../../support/tables.js";

const MB = 1024 * 1024;
const csv = (constructs, elements, pole = "warm") =>
  `1,${"e,".repeat(elements)}5\n${`${pole},${"2,".repeat(elements)}cold\n`.repeat(constructs)}`;
const GRID = row(1, "me", "mum", 5) + row("warm", 1, 2, "cold");
const padded = (megabytes) =>
  workbook({ a: GRID + `<x/>${" ".repeat(MB / 2 - 4)}`.repeat(2 * megabytes) }, { level: 1 });
const nested = (depth) =>
  `<grid><element id="1"/><construct id="1"/><rating ele_id="1" con_id="1">1</rating>${"<a>".repeat(depth - 1)}${"</a>".repeat(depth - 1)}</grid>`;

test.each([
  ["too-many-constructs", "500", () => csv(500, 2), () => csv(501, 2)],
  ["too-many-elements", "500", () => csv(2, 500), () => csv(2, 501)],
  ["too-many-ratings", "100,000", () => csv(500, 200), () => csv(500, 201)],
  ["label-too-long", "500", () => csv(1, 2, "😀".repeat(500)), () => csv(1, 2, "a".repeat(501))],
  ["file-too-large", "8 MB", () => csv(1, 2).padEnd(8 * MB), () => csv(1, 2).padEnd(8 * MB + 1)],
  ["unpacked-too-large", "32 MB", () => padded(31), () => padded(32)],
  ["xml-too-deep", "64", () => nested(64), () => nested(65)],
  ["xml-dtd", "DTD", () => nested(1), () => `<!DOCTYPE grid [<!ENTITY a "b">]>${nested(1)}`],
])("%s: a file at the limit is read, and one past it is told of “%s”", (code, limit, within, past) => {
  expect(read(within()).grid.ratings).not.toHaveLength(0);
  expect(refusal(past())).toMatchObject({ status: 413, code, message: expect.stringContaining(limit) });
});

test("an archive that understates its size is stopped while it is unpacked", () => {
  const bytes = padded(40);
  const entry = Buffer.from(bytes).lastIndexOf("PK\x01\x02");
  new DataView(bytes.buffer).setUint32(entry + 24, 1000, true);
  expect(refusal(bytes).code).toBe("unpacked-too-large");
});

test.each([
  ["commas", () => `a${",".repeat(8_000_000)}b`],
  ["line ends", () => `a${"\r".repeat(8_000_000)}b`],
  ["quotation marks", () => '"a" '.repeat(2_000_000)],
  ["JSON lists", () => `[${"[],".repeat(2_000_000)}[]]`],
  ["cells", () => workbook({ a: row(...Array(1000).fill(1)).repeat(400) }, { level: 1 })],
  [
    "repeated cells",
    () =>
      zip({
        "content.xml":
          '<table><table-row number-rows-repeated="999999"><table-cell number-columns-repeated="9999" value="1"/></table-row></table>',
      }),
  ],
])("a flood of %s is a 413", (_, file) => {
  expect(refusal(file())).toMatchObject({ status: 413, code: "table-too-large" });
});
