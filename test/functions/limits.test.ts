// @module-tag large
import { deflateRawSync } from "node:zlib";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { places } from "../../core/examples/places.js";
import { fixture } from "../support/fixtures.js";
import { inventGrid } from "../support/grids.js";
import { pngSize } from "../support/png.js";
import { useWorker } from "../support/use-worker.js";

const worker = useWorker();
const MB = 2 ** 20;

const padded = (size) => Buffer.from(JSON.stringify(places)).toString("latin1").padEnd(size, " ");
const file = (size) => Buffer.from(padded(size), "latin1");
const post = (body, route = "grid.json", init = {}) => worker.post(`/v1/${route}`, body, init);
const sized = (constructs, elements) => JSON.stringify(inventGrid({ constructs, elements }));
const labelled = (length) => JSON.stringify({ ...places, elements: places.elements.with(0, "x".repeat(length)) });
const streamed = (size) => post(new Blob([file(size)]).stream(), "grid.json", { duplex: "half" });
const linked = (size) => worker.get(`/v1/grid.json?data=${deflateRawSync(file(size)).toString("base64url")}`);

function swollenWorkbook(bytes) {
  const parts = unzipSync(fixture("inputs/wide.xlsx"));
  const sheet = Buffer.from(parts["xl/worksheets/sheet1.xml"]).toString();
  return zipSync({
    ...parts,
    "xl/worksheets/sheet1.xml": strToU8(
      sheet.replace("<sheetData>", `<sheetData>${"<x/>".padEnd(1024).repeat(bytes / 1024)}`),
    ),
  });
}

const gridSuite = Buffer.from(fixture("inputs/gridsuite.xml")).toString();
const nested = (depth) => gridSuite.replace("</grid>", `${"<a>".repeat(depth - 1)}${"</a>".repeat(depth - 1)}</grid>`);

describe.each([
  ["a body", /8 MB/, () => post(file(8 * MB)), () => post(file(8 * MB + 1))],
  ["a body with no Content-Length", /8 MB/, () => streamed(8 * MB), () => streamed(8 * MB + 1)],
  ["a link that inflates", /8 MB/, () => linked(8 * MB), () => linked(8 * MB + 1)],
  ["an archive that inflates", /32 MB/, () => post(swollenWorkbook(31.9 * MB)), () => post(swollenWorkbook(32 * MB))],
  ["constructs", /500/, () => post(sized(500, 3)), () => post(sized(501, 3))],
  ["elements", /500/, () => post(sized(3, 500)), () => post(sized(3, 501))],
  ["ratings", /100,000/, () => post(sized(400, 250)), () => post(sized(400, 251))],
  ["a label", /500/, () => post(labelled(500)), () => post(labelled(501))],
  ["XML's depth", /64/, () => post(nested(64)), () => post(nested(65))],
])("the limit on %s", (_, name, within, past) => {
  test("lets the largest through", async () => {
    expect(await (await within()).json()).toHaveProperty("grid");
  });

  test("refuses one more, by name", async () => {
    expect(await (await past()).json()).toMatchObject({ status: 413, detail: expect.stringMatching(name) });
  });
});

test("an upload that passes the limit and then stalls is refused without waiting for its end", async () => {
  const stalled = new ReadableStream({ start: (controller) => controller.enqueue(file(9 * MB)) });
  const aborter = new AbortController();
  expect((await post(stalled, "grid.json", { duplex: "half", signal: aborter.signal })).status).toBe(413);
  aborter.abort();
});

test("XML with a DTD is refused", async () => {
  const response = await post(gridSuite.replace(/<grid\b/, '<!DOCTYPE grid [<!ENTITY a "b">]><grid'));
  expect(await response.json()).toMatchObject({ status: 413, detail: expect.stringContaining("DTD") });
});

test.each(["cliques.json", "cliques.svg"])(
  "%s refuses coin tosses at a low threshold, and answers at a high one",
  async (route) => {
    const tosses = JSON.stringify(inventGrid({ constructs: 500, elements: 20, min: 0, max: 1, noise: 1 }));
    expect(await (await post(tosses, `${route}?min-matches=11`)).json()).toMatchObject({
      status: 413,
      detail: expect.stringContaining("min-matches"),
    });
    expect((await post(tosses, `${route}?min-matches=18`)).status).toBe(200);
  },
);

describe("the limit on a PNG's pixels", () => {
  const picture = (query) => worker.get(`/v1/bertin.png?example=places&${query}`);

  test("lets one of almost 8 million through and refuses a larger one", async () => {
    const natural = pngSize(await (await picture("scale=1")).arrayBuffer());
    const widest = Math.floor(Math.sqrt((8e6 * natural.width) / natural.height));
    const { width, height } = pngSize(await (await picture(`scale=1&width=${widest - 1}`)).arrayBuffer());
    expect(width * height).toBeGreaterThan(7.98e6);
    for (const query of [`scale=1&width=${widest + 2}`, "width=100000&scale=100"]) {
      expect(await (await picture(query)).json()).toMatchObject({
        status: 413,
        detail: expect.stringContaining("8,000,000 pixels"),
      });
    }
  });

  test("goes with a limit on its shapes and letters, past which the SVG is offered", async () => {
    expect((await post(sized(100, 80), "bertin.png?width=500")).status).toBe(200);
    expect(await (await post(sized(300, 200), "bertin.png?width=500")).json()).toMatchObject({
      status: 413,
      detail: expect.stringMatching(/40,000.*SVG/),
    });
  });

  test("lowers a scale that nobody asked for, and says so", async () => {
    const response = await post(sized(70, 45), "bertin.png");
    const { width, height } = pngSize(await response.arrayBuffer());
    expect(width * height).toBeLessThanOrEqual(8e6);
    expect(response.headers.get("x-repgrid-warnings")).toContain("scale-lowered");
  });
});
