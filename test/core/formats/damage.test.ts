import { readdirSync } from "node:fs";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readGrid } from "../../../core/formats/read/read.js";
import { checkGrid } from "../../../core/grid/check.js";
import { RepGridError } from "../../../core/grid/errors.js";
import { fixture } from "../../support/fixtures.js";
import { utf8 } from "../../support/tables.js";

const RUNS = Number(process.env.RUNS ?? 60);
const IDIOGRID = utf8("Ann\n0 1 5 /* scale */\n2 2 2 /* counts */\nwarm\ncalm\ncold\ntense\n1 2\n3 4\nme\nmum\n");
const FILES = readdirSync("test/fixtures/inputs")
  .filter((name) => !/cases|empty|truncated/.test(name))
  .map((name) => [name, fixture(`inputs/${name}`)])
  .concat([["idiogrid.grd", IDIOGRID]]);

const CHUNKS = [
  ...'\n\t,;:"<>&-09 x\0',
  "1e999",
  "-1",
  "99999999999",
  "\n\n",
  "END RATINGS\n",
  "preferred",
  "element",
  "✓",
  "null",
  "{}",
];
const edit = fc.record({
  at: fc.nat(9999),
  remove: fc.oneof(fc.nat(3), fc.nat(60), fc.constant(Infinity)),
  insert: fc.oneof(fc.constant([]), fc.constantFrom(...CHUNKS.map(utf8)), fc.uint8Array({ maxLength: 4 })),
});
const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
const options = fc.constantFrom(
  {},
  {},
  {},
  { layout: "wide" },
  { layout: "long" },
  { layout: "construct-columns" },
  { sheet: 2 },
  { min: 0 },
);

const mutate = (bytes, changes) =>
  changes.reduce((result, { at, remove, insert }) => {
    const start = Math.floor((at / 10_000) * result.length);
    return Buffer.concat([result.subarray(0, start), Uint8Array.from(insert), result.subarray(start + remove)]);
  }, bytes);

function expectGridOrRefusal(bytes, settings) {
  try {
    const { grid } = readGrid(bytes, settings);
    expect(() => checkGrid(grid)).not.toThrow();
  } catch (error) {
    if (!(error instanceof RepGridError)) throw error;
    expect(error.message).not.toMatch(/undefined(?! entity)|\[object/);
  }
}

test.each(FILES)("%s, changed or cut short, gives a sound grid or a typed error", (_, bytes) => {
  const property = fc.property(edits, options, (changes, settings) =>
    expectGridOrRefusal(mutate(bytes, changes), settings),
  );
  fc.assert(property, { numRuns: RUNS });
});

test.each(FILES.filter(([name]) => /^(libreoffice|formula|three|rich)/.test(name)))(
  "so does %s with a part changed inside it",
  (_, bytes) => {
    const parts = unzipSync(bytes);
    const names = fc.constantFrom(
      ...Object.keys(parts).filter((name) => /sheet|strings|workbook|content\.xml/i.test(name)),
    );
    const property = fc.property(names, edits, (name, changes) =>
      expectGridOrRefusal(zipSync({ ...parts, [name]: mutate(parts[name], changes) }, { level: 0 }), {}),
    );
    fc.assert(property, { numRuns: RUNS });
  },
);

test("so does any jumble of cells, in any format", () => {
  const cell = fc.constantFrom(
    "",
    "",
    "1",
    "2",
    "7",
    "NA",
    "me",
    "a:b",
    "x",
    "✓",
    "left",
    "Total",
    "preferred",
    "elements",
    "group",
    "rating",
    "left_pole",
  );
  const table = fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 6 });
  const format = fc.constantFrom(
    ...Array(8),
    "txt",
    "json",
    "gridstat",
    "gridcor",
    "idiogrid",
    "rgrid",
    "gridsuite",
    "scivesco",
  );
  const property = fc.property(table, options, format, (rows, settings, chosen) =>
    expectGridOrRefusal(utf8(rows.join("\n")), { ...settings, format: chosen }),
  );
  fc.assert(property, { numRuns: 50 * RUNS });
});
