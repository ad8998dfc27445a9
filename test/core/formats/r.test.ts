import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readGrid, readStudy, writeGridRdata, writeGridRds } from "../../../core/index.js";
import { ask } from "../../support/engine.js";
import { fixture } from "../../support/fixtures.js";
import { anyGrid, gridOf } from "../../support/small-grids.js";
import { refusal } from "../../support/tables.js";

const words = (...values) => Buffer.from(new Int32Array(values).buffer).swap32();
const rds = (...parts) => Buffer.concat([Buffer.from("X\n"), words(2, 0x040000, 0x020300), ...parts]);
const [LIST, INTEGERS] = [19, 13];

test("a grid comes back from both of R's files, with every kind of preferred pole", () => {
  const preferring = (grid) => ({
    ...grid,
    elements: grid.elements.map((name) => `${name} Zoë 母`),
    constructs: grid.constructs.map((each, c) => ({
      ...each,
      preferred: ["left", "right", "none", "both", null][c % 5],
    })),
  });
  const rated = anyGrid.filter(({ ratings }) => ratings.flat().some((rating) => rating !== null)).map(preferring);
  fc.assert(
    fc.property(rated, fc.constantFrom(writeGridRdata, writeGridRds), (grid, write) => {
      expect({ ...readGrid(write(grid).body).grid, name: "" }).toEqual(grid);
    }),
  );
});

test.each(["rds", "rdata"])("several grids go into %s as a named list", async (format) => {
  const grids = ["Ann", "Bo"].map((name, i) => ({ ...gridOf([[1, 2 + i]]), name }));
  expect(readStudy((await ask(`grid.${format}`, { name: "", grids }, { sheet: "all" })).body).study.grids).toEqual(
    grids,
  );
});

test.each([
  ["workspace.RData", gunzipSync],
  ["long-data-frame.rds", gunzipSync],
  ["gridlist.rds", gunzipSync],
  ["single.rds", Buffer.from],
  ["bzip2.rda", Buffer.from],
])("%s, damaged at random, is read or refused, and never breaks the reader", (name, unpack) => {
  const whole = unpack(fixture(`r-files/${name}`));
  const place = fc.noBias(fc.nat(whole.length - 1));
  const harm = fc.array(fc.tuple(place, fc.constantFrom(0, 1, 2, 19, 127, 238, 254, 255)), {
    minLength: 1,
    maxLength: 4,
  });
  let refused = 0;
  const property = fc.property(harm, fc.option(place, { freq: 2, nil: undefined }), (changes, end) => {
    const bytes = new Uint8Array(whole);
    for (const [at, byte] of changes) bytes[at] = byte;
    try {
      readStudy(bytes.subarray(0, end));
    } catch (error) {
      expect(error.name, error.stack).toBe("RepGridError");
      refused++;
    }
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 400) });
  expect(refused).toBeGreaterThan(50);
});

test.each([
  ["is nested very deeply", () => rds(...Array(20_000).fill(words(LIST, 1))), 413],
  ["declares a huge vector", () => rds(words(INTEGERS, 2 ** 31 - 1)), 422],
  ["declares a huge list", () => rds(words(LIST, 2 ** 31 - 1)), 422],
  ["has a million values", () => gzipSync(rds(words(LIST, 1e6), Buffer.alloc(4e6).fill(words(254)))), 413],
  ["inflates hugely", () => gzipSync(rds(words(INTEGERS, 2 ** 24), Buffer.alloc(2 ** 26))), 413],
])("a file that %s is refused", (_, make, status) => {
  expect(refusal(make()).status).toBe(status);
});

test("the limit on what is unpacked is named", () => {
  expect(refusal(gzipSync(rds(Buffer.alloc(2 ** 26)))).message).toContain("limit of 32 MB");
});

test("a wrong checksum is noticed", () => {
  const bytes = fixture("r-files/single.rds");
  bytes[bytes.length - 6] ^= 1;
  expect(refusal(bytes).message).toContain("checksum");
});
