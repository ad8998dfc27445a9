import { expect, test } from "vitest";
import { ask as askEngine } from "../../support/engine.js";
import { fixture } from "../../support/fixtures.js";
import { read, readGrids, utf8 } from "../../support/tables.js";

const ask = async (format, bytes, options = {}) => askEngine(`grid.${format}`, bytes, options);

test("on csv, `layout` is the one written, and the input's is recognised", async () => {
  const { body } = await ask("csv", fixture("inputs/wide.xlsx"), { layout: "long" });
  expect(body.split("\r\n").slice(0, 2)).toEqual([
    "\uFEFFelement,left_pole,right_pole,rating,preferred_pole,rmin,rmax",
    "me now,warm,distant,2,left,1,7",
  ]);
});

test("`input-layout` overrides reading, as `layout` does on json", async () => {
  const table = utf8("name,height,age\noak,30,80\nrose,1,4");
  expect((await ask("csv", table, { inputLayout: "construct-columns" })).body).toContain("1,oak,rose,80");
  const answer = JSON.parse((await ask("json", table, { layout: "construct-columns" })).body);
  expect(answer).toMatchObject({ grid: { elements: ["oak", "rose"] }, options: { layout: "construct-columns" } });
});

test.each([
  ["three-sheets.xlsx", ["Before", "After"]],
  ["gridstat-two-grids.dat", ["First", "Second"]],
])("`sheet=all` gives a sheet for each grid of %s", async (file, names) => {
  const bytes = fixture(`inputs/${file}`);
  const written = readGrids((await ask("xlsx", bytes, { sheet: "all" })).body);
  expect(written[0].source.sheets).toEqual(names);
  expect(written.map(({ grid }) => grid)).toEqual(names.map((sheet) => read(bytes, { sheet }).grid));
  await expect(ask("csv", bytes, { sheet: "all" })).rejects.toMatchObject({ status: 400 });
});

test("a download is named after its grid, and carries the warnings of reading and writing", async () => {
  const { name, warnings } = await ask("csv", fixture("inputs/gridstat-two-grids.dat"), { sheet: "2" });
  expect(name).toBe("Second");
  expect(warnings.map(({ code }) => code)).toEqual(["scale-inferred", "not-kept"]);
});
