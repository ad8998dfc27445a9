import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { places } from "../../core/examples/places.js";
import { launchChromium } from "../support/chromium.js";
import { inventGrid } from "../support/grids.js";
import { pngPixels } from "../support/png.js";
import { useWorker } from "../support/use-worker.js";

let log = "";
const worker = useWorker({
  handleRuntimeStdio(...streams) {
    for (const stream of streams)
      stream.on("data", (chunk) => {
        log += chunk;
      });
  },
});

const bytesOf = async (response) => new Uint8Array(await response.arrayBuffer());

test("30 workbooks in a row each read back as their own grid, and nothing of them is logged", {
  tags: "large",
}, async () => {
  const small = inventGrid({ constructs: 4, elements: 5 });
  for (let round = 0; round < 30; round++) {
    const grid = { ...small, elements: small.elements.with(0, `Confidential ${round}`) };
    const response = await worker.post("/v1/report.xlsx", JSON.stringify(grid));
    expect(response.status).toBe(200);
    const readBack = await worker.post("/v1/grid.json", await bytesOf(response));
    expect((await readBack.json()).grid).toEqual(grid);
  }
  expect(log).toBe("");
});

test("the workbook holds eight drawn pictures, and scale makes them sharper", async () => {
  const pictures = async (query) => {
    const files = unzipSync(await bytesOf(await worker.get(`/v1/report.xlsx?example=places${query}`)));
    return Object.entries(files).flatMap(([name, bytes]) => (name.endsWith(".png") ? [pngPixels(bytes)] : []));
  };
  const [usual, sharper] = [await pictures(""), await pictures("&scale=1.5")];
  expect(usual.map((pixels) => pixels.some((channel) => channel < 100))).toEqual(Array(8).fill(true));
  expect(sharper[0].length / usual[0].length).toBeCloseTo(2.25, 1);
});

test("the workbook takes 30,000 ratings and refuses more, which the page still takes", { tags: "large" }, async () => {
  const post = (route, constructs) =>
    worker.post(`/v1/${route}`, JSON.stringify(inventGrid({ constructs, elements: 150, noise: 1 })));
  expect((await post("report.xlsx", 200)).status).toBe(200);
  const refused = await post("report.xlsx", 201);
  expect([refused.status, (await refused.json()).detail]).toEqual([413, expect.stringContaining("30,000")]);
  expect((await post("report.html", 201)).status).toBe(200);
});

test("printed on A4 nothing passes the margin, and the page loads nothing else", async () => {
  const wide = inventGrid({ constructs: 27, elements: 31 });
  const wordy = { ...places, elements: places.elements.map((name) => `${name} `.repeat(9).trim()) };
  const browser = await launchChromium();
  try {
    // 180 mm, the width between the margins.
    const page = await browser.newPage({ viewport: { width: 680, height: 990 } });
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.emulateMedia({ media: "print" });
    for (const grid of [wide, wordy]) {
      await page.setContent(await (await worker.post("/v1/report.html", JSON.stringify(grid))).text());
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(680);
    }
    expect(requests).toEqual([]);
  } finally {
    await browser.close();
  }
});
