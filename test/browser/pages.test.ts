// The home page and the embed, the latter framed by a page of another origin.
import { once } from "node:events";
import { createServer } from "node:http";

import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { people } from "../../core/examples/people.js";
import { places } from "../../core/examples/places.js";
import { launchChromium } from "../support/chromium.js";
import { mainJourney } from "../support/journey.js";
import { useWorker } from "../support/use-worker.js";
import { eventually, gridOf, PATIENCE, press, settled, showTab, violations } from "../support/widget.js";

const worker = useWorker({
  bindings: { SOURCE_HOSTS: "files.example" },
  outboundService: () => new Response(JSON.stringify(people)),
});
const host = createServer((request, response) => {
  response.setHeader("content-type", "text/html; charset=utf-8");
  response.end(new URL(request.url, "http://host").searchParams.get("html"));
});
let browser = {};

beforeAll(async () => {
  await once(host.listen(0, "127.0.0.1"), "listening");
  browser = await launchChromium();
});
afterAll(async () => {
  await browser.close();
  host.close();
});

async function open(address, options) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(PATIENCE);
  await page.goto(address);
  return page;
}

const hosted = (html) => open(`http://127.0.0.1:${host.address().port}/?${new URLSearchParams({ html })}`);
const link = async (query) => (await worker.post(`/v1/link.json?${query}`, JSON.stringify(places))).json();
const outlines = async (scope) => {
  await scope.locator("path[data-clique]").first().waitFor();
  return new Set(
    await scope.locator("path[data-clique]").evaluateAll((paths) => paths.map(({ dataset }) => dataset.clique)),
  ).size;
};
const cliquesAt = async (threshold) =>
  (await (await worker.get(`/v1/cliques.json?example=places&min-matches=${threshold}`)).json()).cliques.length;

describe("the home page", () => {
  const name = (page) => page.getByRole("textbox", { name: "Name", exact: true });

  test("opens a link on its result, and drops the link's address when another grid is opened", async () => {
    const { page: address } = await link("min-matches=6");
    const page = await open(address, { viewport: { width: 1366, height: 768 } });
    await outlines(page);
    expect((await page.locator(".figure").boundingBox()).y).toBeLessThan(320);
    await page.getByRole("button", { name: "Open", exact: true }).click();
    await page.getByRole("button", { name: "Start an empty grid" }).click();
    await page.waitForURL(`${worker.origin}/?view=grid`);
    await page.close();
  });

  test("has its address follow the tab and the settings, and Back returns to the tab before with its settings", async () => {
    const page = await open(worker.origin);
    await page.getByRole("radio", { name: "6 of 8" }).check();
    await showTab(page, "Biplot");
    expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({ view: "biplot", "min-matches": "6" });
    await page.goBack();
    await eventually(() => outlines(page)).toBe(await cliquesAt(6));
    expect(page.url()).toBe(`${worker.origin}/?min-matches=6`);
    await page.close();
  });

  test("keeps an uploaded grid through a reload, in this tab only and out of the address, until it is cleared", async () => {
    const page = await open(worker.origin);
    await page.getByRole("button", { name: "Open a file" }).click();
    await mainJourney(page);
    await page.reload();
    await settled(page);
    expect((await gridOf(page)).cliqueNotes[0].name).toBe("Retreat");
    expect([page.url(), await page.evaluate(() => localStorage.length)]).toEqual([`${worker.origin}/?view=biplot`, 0]);
    await press(page, "Clear my grid");
    await page.getByText(places.name).first().waitFor();
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
    await page.close();
  });

  test("sets up an interview, whose link asks those questions", async () => {
    const page = await open(worker.origin);
    await page.getByRole("link", { name: "Set up an interview" }).click();
    await page.getByLabel("Topic").fill("tea & <cake>");
    await page.getByLabel("Elements", { exact: true }).fill("green\nblack");
    expect(await page.locator("#elements-problem").textContent()).toBe("At least 3 are needed, but there are 2.");
    await page.getByLabel("Elements", { exact: true }).fill("green\nblack\nmint");
    expect(await page.getByLabel("Snippet").inputValue()).toContain('elements="green;black;mint"');
    expect(await violations(page)).toEqual([]);
    await page.goto(await page.getByLabel("Link").inputValue());
    expect(await page.locator("rep-grid-interview h2").textContent()).toBe("Tea & <cake>");
    await press(page, "Start");
    expect(await page.locator(".triad bdi").allTextContents()).toEqual(["green", "black", "mint"]);
    await page.close();
  });

  test("has the browser ask before an edited grid is left", async () => {
    const page = await open(`${worker.origin}/?view=grid`);
    const objects = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
    await name(page).fill("Mine");
    expect(await objects()).toBe(false);
    await name(page).press("Enter");
    expect(await objects()).toBe(true);
    await page.close();
  });
});

describe("on another site", () => {
  test("the embed works in a sandbox with an opaque origin, and reports its height to Canvas and WordPress", async () => {
    const { embed } = await link("min-matches=6");
    const page = await hosted(`<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>
      <iframe sandbox="allow-scripts" width="900" height="400" src="${embed}#?secret=s3cret"></iframe>`);
    const frame = page.frameLocator("iframe");
    expect(await outlines(frame)).toBe(await cliquesAt(6));
    const lastReports = async () => {
      const height = await frame.locator("body").evaluate((body) => Math.ceil(body.getBoundingClientRect().height));
      const [canvas, wordPress] = await page.evaluate(() => heard.slice(-2));
      return [
        height > 400,
        { ...canvas, height: canvas.height === height },
        { ...wordPress, value: wordPress.value === height },
      ];
    };
    await expect
      .poll(lastReports, { timeout: 60_000 })
      .toEqual([
        true,
        { subject: "lti.frameResize", height: true },
        { message: "height", value: true, secret: "s3cret" },
      ]);
    await frame.getByRole("tab", { name: "Biplot" }).click();
    await frame.locator("svg [data-element]").first().waitFor({ state: "attached" });
  });

  test("an image shows by link, and a link that was cut shows its message as a picture", async () => {
    const { image, png } = await link("width=333&scale=1");
    const page = await hosted(
      [image, png, image.slice(0, -40), png.slice(0, -40)].map((src) => `<img src="${src}">`).join(""),
    );
    expect(await page.locator("img").evaluateAll((images) => images.map(({ naturalWidth }) => naturalWidth))).toEqual([
      333, 333, 600, 600,
    ]);
  });
});

describe("the embed", () => {
  test("takes src through the server's list of hosts", async () => {
    const page = await open(`${worker.origin}/embed?src=https://files.example/grid.json`);
    await expect(page.getByText(people.name).first().waitFor()).resolves.toBeUndefined();
  });

  test("passes only known names on to the element", async () => {
    const page = await open(
      `${worker.origin}/embed?example=places&api=/elsewhere&onclick=x&style=y&readonly=false&theme=dark`,
    );
    expect(await page.locator("rep-grid").evaluate((element) => element.getAttributeNames().sort())).toEqual([
      "example",
      "theme",
    ]);
  });
});

describe("the home page", () => {
  test.each(["light", "dark"])(
    "opens an example, asks no other host, fits a phone and passes axe in %s",
    async (colorScheme) => {
      const page = await open(worker.origin, { colorScheme, viewport: { width: 360, height: 800 } });
      expect(await outlines(page)).toBe(await cliquesAt(7));
      const loaded = await page.evaluate(() =>
        performance.getEntriesByType("resource").map(({ name }) => new URL(name).origin),
      );
      expect(new Set(loaded)).toEqual(new Set([worker.origin]));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      expect(await violations(page)).toEqual([]);
    },
  );

  test("opens the grid and settings of a link, which stay out of the address that the server sees", async () => {
    const { page: address, data } = await link("min-matches=6");
    const page = await open(address);
    expect(await outlines(page)).toBe(await cliquesAt(6));
    const asked = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    expect(asked.filter((name) => name.includes(data.slice(0, 40)))).toEqual([]);
  });

  test.each([-60, -2000])("says that a link was cut short (%i characters)", async (cut) => {
    const { page: address } = await link("min-matches=6");
    const page = await open(address.slice(0, Math.max(address.length + cut, address.indexOf("&data"))));
    expect(await page.getByText("cut short").first().textContent()).toContain("Copy the whole address");
  });
});
