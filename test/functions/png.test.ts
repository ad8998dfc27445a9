import { crc32 } from "node:zlib";
import { describe, expect, test } from "vitest";
import { places } from "../../core/examples/places.js";
import { pngPixels, pngSize } from "../support/png.js";
import { useWorker } from "../support/use-worker.js";

const worker = useWorker();
const picture = async (query) => (await worker.get(`/v1/cliques.png?example=places&${query}`)).arrayBuffer();

async function withLabel(left) {
  const constructs = places.constructs.with(0, { ...places.constructs[0], left });
  const response = await worker.post("/v1/cliques.png?scale=1", JSON.stringify({ ...places, constructs }));
  return {
    png: Buffer.from(await response.arrayBuffer()),
    warnings: JSON.parse(response.headers.get("x-repgrid-warnings") ?? "[]"),
  };
}

test("a PNG is width × scale pixels wide, with a scale of 2 unless told", async () => {
  expect(pngSize(await picture("width=400")).width).toBe(800);
  expect(pngSize(await picture("width=400&scale=1.5")).width).toBe(600);
});

test.each([
  ["theme=dark", [0x14, 0x18, 0x1f, 255]],
  ["background=ffeecc", [255, 0xee, 0xcc, 255]],
  ["background=none", [0, 0, 0, 0]],
])("%s sets the background", async (query, corner) => {
  expect([...pngPixels(await picture(`width=200&${query}`)).subarray(0, 4)]).toEqual(corner);
});

test("a PNG states a resolution of 96 dots to the inch for each step of its scale", async () => {
  const png = Buffer.from(await (await worker.get("/v1/cliques.png?example=places&width=200&scale=3")).arrayBuffer());
  const at = png.indexOf("pHYs");
  expect([png.readUInt32BE(at + 4), png.readUInt32BE(at + 8), png[at + 12]]).toEqual([11339, 11339, 1]);
  expect(png.readUInt32BE(at + 13)).toBe(crc32(png.subarray(at, at + 13)));
});

describe("text in a PNG", () => {
  // Two labels of the same letters take the same room, so their pictures differ only if the letters themselves are drawn.
  test.each([
    ["Latin", "no", "on"],
    ["Greek", "αβ", "βα"],
    ["Cyrillic", "да", "ад"],
    ["Hebrew", "חם", "םח"],
    ["Arabic", "دار", "راد"],
    ["Chinese", "温暖", "暖温"],
    ["mixed scripts", "fine لا 温暖", "fine لا 暖温"],
  ])("shows %s", async (_, one, other) => {
    const [first, second] = [await withLabel(one), await withLabel(other)];
    expect(first.png.equals(second.png)).toBe(false);
    expect(first.warnings).toEqual([]);
  });

  test("shows Chinese and Arabic after an emoji that no font has", async () => {
    for (const [one, other] of [
      ["温暖", "暖温"],
      ["لا دار", "لا راد"],
    ]) {
      expect((await withLabel(`🥳 ${one}`)).png.equals((await withLabel(`🥳 ${other}`)).png)).toBe(false);
    }
  });

  test("warns of a glyph that no font has", async () => {
    const [first, second] = [await withLabel("กข"), await withLabel("ขก")];
    expect(first.png.equals(second.png)).toBe(true);
    expect(first.warnings).toEqual([{ code: "missing-glyphs", message: expect.stringContaining("U+0E01 and U+0E02") }]);
  });
});
