// The same work through the edge, in the browser, and when either lets the reader down.
import { describe, expect, test } from "vitest";
import { VIEWS } from "../../core/views/index.js";
import { fixture } from "../support/fixtures.js";
import { inventGrid } from "../support/grids.js";
import { mainJourney } from "../support/journey.js";
import {
  download,
  eventually,
  gridOf,
  inline,
  PATIENCE,
  press,
  ROOMS,
  requestsOf,
  settled,
  showTab,
  slowDown,
  upload,
  useWidget,
} from "../support/widget.js";

const stage = useWidget();

const headers = { "access-control-allow-origin": "*" };
const toApi = (asked) => asked.filter((address) => address.includes("/v1/"));
const place = (page) => page.locator(".name small").textContent();

describe("from a workbook to a named clique in both reports", () => {
  test("through the edge, without loading the browser's engine until the first edit", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    // The element gives up on the edge after some seconds, and on a busy machine a report can take that long.
    await page.evaluate((patience) => {
      const wait = setTimeout;
      window.setTimeout = (action, delay, ...rest) => wait(action, delay > 5000 ? patience : delay, ...rest);
    }, PATIENCE);
    const asked = requestsOf(page);
    await upload(page, "binary.xlsx");
    await settled(page);
    expect(asked.filter((address) => /pieces\/engine/.test(address))).toEqual([]);
    await press(page, "Open");
    await mainJourney(page);
    expect(await place(page)).toContain("analysed on the server");
    expect(toApi(asked).join()).toContain("report.xlsx");
  });

  test("through an edge that answers slowly and out of order", async () => {
    const page = await stage.open('<rep-grid engine="edge"></rep-grid>');
    await slowDown(page);
    await mainJourney(page);
  });

  test.each([true, false])("in the browser, with no request to the API (strict CSP: %s)", async (csp) => {
    const page = await stage.open('<rep-grid engine="browser"></rep-grid>', { csp });
    const asked = requestsOf(page);
    await mainJourney(page);
    await press(page, "Share");
    expect(await page.getByLabel("Link", { exact: true }).inputValue()).toContain("engine=browser");
    expect(await page.locator("#share-image-help").textContent()).toContain("sends the grid to the server");
    expect(await place(page)).toContain("analysed on this device");
    expect(toApi(asked)).toEqual([]);
    expect(page.workers()).toHaveLength(csp ? 0 : 1);
  });

  test.each([
    ["is out of reach", (route) => route.abort()],
    ["limits the rate", (route) => route.fulfill({ status: 429, headers })],
    ["gives Cloudflare's error page", (route) => route.fulfill({ status: 503, headers, body: "<h1>Error 1102</h1>" })],
    ["is behind a login page", (route) => route.fulfill({ headers, body: "<h1>Log in</h1>" })],
  ])("when the API %s, which is asked only once", async (_, fail) => {
    const page = await stage.open("<rep-grid></rep-grid>", { prepare: (fresh) => fresh.route("**/v1/**", fail) });
    const asked = requestsOf(page);
    await mainJourney(page);
    expect(toApi(asked)).toHaveLength(1);
    expect(await place(page)).toContain("analysed on this device");
  });
});

test("an answer about the grid is no failure of the edge", async () => {
  const page = await stage.open(inline(ROOMS, 'min-matches="9"'));
  await page.getByRole("alert").waitFor();
  expect(await place(page)).toContain("analysed on the server");
});

test("a mistyped engine keeps the grid on the device", async () => {
  const page = await stage.open(inline(ROOMS, 'engine="brwser"'));
  await settled(page);
  expect(await place(page)).toContain("analysed on this device");
});

test("a reader who keeps the grid on the device sends nothing, even if the engine cannot be loaded", async () => {
  const page = await stage.open("<rep-grid></rep-grid>", {
    prepare: (fresh) => fresh.route("**/pieces/engine*", (route) => route.abort()),
  });
  const asked = requestsOf(page);
  await page.getByLabel("Keep my grid on this device").check();
  await upload(page, "rooms.csv", ROOMS);
  expect(await page.getByRole("alert").textContent()).toContain("could not be loaded");
  await page.unrouteAll();
  await press(page, "Try again");
  await settled(page);
  expect(await page.locator(".pole").count()).toBe(4);
  expect(toApi(asked)).toEqual([]);
});

test("with no connection at all, edits are kept and can be saved, and a retry goes on", async () => {
  const page = await stage.open(inline(ROOMS, 'view="grid"'));
  await settled(page);
  await page.route("**/*", (route) => route.abort());
  await page.locator('[data-at="4 1"]').fill("1");
  await page.getByRole("tab", { name: "Biplot" }).click();
  const { bytes } = await download(page, undefined, "Save my work");
  expect(JSON.parse(bytes).grid.ratings[4]).toEqual([1, 1, 0, 1, 0, 0]);
  await page.unrouteAll();
  await press(page, "Try again");
  await eventually(() => page.locator(".port [data-element]").count()).toBeGreaterThan(5);
  expect((await gridOf(page)).ratings[4]).toEqual([1, 1, 0, 1, 0, 0]);
});

test("long work runs off the main thread, and is dropped when it is cancelled", async () => {
  const grid = JSON.stringify(inventGrid({ constructs: 150, elements: 100 }));
  const markup = `<rep-grid engine="browser" view="grid"><script type="application/json">${grid}</script></rep-grid>`;
  const page = await stage.open(markup, { csp: false });
  await press(page, "Download");
  await settled(page);
  const [worker] = page.workers();
  const closed = worker.waitForEvent("close");
  await press(page, "Excel workbook");
  await page.getByRole("progressbar").waitFor();
  await press(page, "Cancel");
  await closed;
  await showTab(page, "Biplot");
  expect(await page.locator(".port > svg").count()).toBe(1);
});

/** The answer of the browser's engine, asked as the element asks it. */
function inBrowser(page, route, query, bytes) {
  // As text, because the test runner would rewrite the `import()` of a function.
  return page.evaluate(`(async ({ bytes, ...job }) => {
    const script = performance.getEntriesByType("resource").find(({ name }) => name.includes("pieces/engine"));
    const { run } = await import(script.name);
    const outcome = await run({ ...job, files: [{ bytes: new Uint8Array(bytes) }], origin: new URL(script.name).origin });
    return outcome.body ?? outcome.error.detail;
  })(${JSON.stringify({ route, query: Object.entries(query), bytes: [...bytes] })})`);
}

/** Numbers may differ in their last digits, since each JavaScript engine has its own powers and logarithms. */
const rounded = (json) =>
  JSON.parse(json, (_, value) => (typeof value === "number" ? Number(value.toFixed(9)) + 0 : value));

test("both engines give the same JSON and the same SVG for every view and figure", async () => {
  const page = await stage.open(inline(ROOMS, 'engine="browser"'));
  await settled(page);
  const figures = { cliques: "matrix clique", self: "profile dilemmas", compare: "changes", study: "similarity" };
  const needs = { self: { self: "1", ideal: "2" }, compare: { sheet: "1,2" } };
  for (const { name, formats } of VIEWS) {
    const bytes = fixture(/compare|study/.test(name) ? "several/study.zip" : "reference/rating-gaps-14x12.csv");
    const drawn = formats.svg ? [undefined, ...(figures[name]?.split(" ") ?? [])] : [];
    for (const [format, figure] of [...(formats.json ? [["json"]] : []), ...drawn.map((each) => ["svg", each])]) {
      const query = { ...needs[name], ...(figure && { figure }) };
      const response = await stage.worker.post(`/v1/${name}.${format}?${new URLSearchParams(query)}`, bytes);
      const [edge, browser] = [await response.text(), await inBrowser(page, `${name}.${format}`, query, bytes)];
      expect(response.status, edge).toBe(200);
      if (format === "json") expect(rounded(browser), name).toEqual(rounded(edge));
      else expect(browser, `${name} ${figure}`).toBe(edge);
    }
  }
});
