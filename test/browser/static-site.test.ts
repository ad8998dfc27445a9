// dist/site with no Worker, in a folder of a plain file server, and the guide in it.
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { mainJourney } from "../support/journey.js";
import { eventually, PATIENCE, press, requestsOf, settled, violations } from "../support/widget.js";

const FOLDER = "/course/grids/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** How the host behaves: it can be down, or serve a later release. */
const host = { down: false, rewrite: undefined };
const server = createServer(({ url, socket }, response) => {
  if (host.down) return socket.destroy();
  const path = new URL(url, "http://host").pathname.replace(FOLDER, "dist/site/").replace(/\/$/, "/index.html");
  if (!url.startsWith(FOLDER) || !existsSync(path)) return response.writeHead(404).end();
  response.setHeader("content-type", TYPES[extname(path)] ?? "application/octet-stream");
  return response.end(
    host.rewrite && /\.html$|offline\.js$/.test(path) ? host.rewrite(readFileSync(path, "utf8")) : readFileSync(path),
  );
});
let [browser, phone, site] = [{}, {}, ""];

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  site = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  browser = await launchChromium();
  phone = await browser.newPage({ viewport: { width: 360, height: 800 }, serviceWorkers: "block" });
});
afterAll(async () => {
  await browser.close();
  server.close();
});

async function open(path, tab) {
  Object.assign(host, { down: false, rewrite: undefined });
  const page = tab ?? (await browser.newPage());
  page.setDefaultTimeout(PATIENCE);
  await page.goto(site + path);
  return page;
}

test("the whole journey works, and only what needs no Worker is offered to share", async () => {
  const page = await open("");
  const asked = requestsOf(page);
  await page.getByRole("button", { name: "Open a file" }).click();
  await mainJourney(page);
  await press(page, "Share");
  await settled(page);
  expect(await page.locator(".snippets label").allTextContents()).toEqual(["Link", "Element"]);
  expect(
    asked.filter((address) => address.startsWith("http") && (!address.startsWith(site) || address.includes("/v1/"))),
  ).toEqual([]);
  const reader = await open((await page.getByLabel("Link", { exact: true }).inputValue()).slice(site.length));
  expect(await reader.locator(".port > svg").textContent()).toContain("Attic");
});

test("after one visit it works offline, keeps no grid in its cache, and takes up a new release", async () => {
  const page = await open("");
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  await eventually(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller))).toBe(true);
  host.down = true;
  await page.goto(`${site}guide/glossary/`);
  expect(await page.locator("h1").textContent()).toBe("Glossary");
  await page.goto(`${site}?min-matches=5`);
  await page.getByRole("button", { name: "Open a file" }).click();
  await mainJourney(page);
  const cached = await page.evaluate(async () => {
    const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    return (await Promise.all(stores.map((store) => store.keys()))).flat().map(({ url }) => url);
  });
  expect(cached.filter((address) => !existsSync(address.replace(site, "dist/site/")))).toEqual([]);
  Object.assign(host, { down: false, rewrite: (html) => html.replace("<h1", '<h1 data-release="next"') });
  await page.goto(`${site}guide/`);
  expect(await page.locator("h1").getAttribute("data-release")).toBe("next");
});

test("a new release keeps the files of the one before, for pages that are still open, and drops older ones", async () => {
  const page = await open("");
  const editions = () => page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  const [first] = await editions();
  for (const edition of ["second", "third"]) {
    host.rewrite = (text) => text.replaceAll(first, edition);
    await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (installing && installing.state !== "activated") await new Promise((resolve) => setTimeout(resolve, 50));
    });
  }
  await eventually(editions).toEqual(["second", "third"]);
});

const pages = readdirSync("dist/site", { recursive: true })
  .filter((path) => path.endsWith("index.html"))
  .map((path) => path.replace("index.html", ""));

test.each(pages)(
  "on the page /%s every link leads somewhere, every example runs, and it fits a phone",
  async (path) => {
    const page = await open(path, phone);
    for (const element of await page.locator("rep-grid, rep-grid-interview").all()) {
      await element.scrollIntoViewIfNeeded();
      await element.locator(".root:not([data-busy]) :is([part=panel], .opener, h2)").first().waitFor();
    }
    expect(await page.getByRole("alert").allTextContents()).toEqual([]);
    const links = await page.locator("a[href], img").evaluateAll((all) => all.map((node) => node.href ?? node.src));
    for (const link of new Set(links.filter((address) => !address.startsWith("https:")))) {
      const response = await fetch(link);
      const [, anchor] = /#([\w-]+)$/.exec(link) ?? [];
      expect([link, response.status, !anchor || (await response.text()).includes(`id="${anchor}"`)]).toEqual([
        link,
        200,
        true,
      ]);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await violations(page)).toEqual([]);
    await page.evaluate(() => sessionStorage.clear());
  },
);

test("“How to read this” leads to a page of the guide from every tab", async () => {
  const page = await open("?example=before-after");
  await settled(page);
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await settled(page);
    await press(page, "How to read this");
    const link = await page.getByRole("link", { name: "More in the guide" }).evaluate(({ href }) => href);
    expect([link.startsWith(`${site}guide/`), (await fetch(link)).status]).toEqual([true, 200]);
  }
});
