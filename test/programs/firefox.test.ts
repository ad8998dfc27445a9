// The main journey in the machine's own Firefox, driven through WebDriver BiDi.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { firefox } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { mainJourney } from "../support/journey.js";
import { useWorker } from "../support/use-worker.js";
import { eventually, PATIENCE, press } from "../support/widget.js";

const worker = useWorker();
const downloadsPath = mkdtempSync(join(tmpdir(), "repgrid-edge-"));
let browser = {};
beforeAll(async () => {
  browser = await firefox.launch({ channel: "moz-firefox", executablePath: "/usr/bin/firefox-esr", downloadsPath });
});
afterAll(async () => {
  await browser.close();
  rmSync(downloadsPath, { recursive: true });
});

/** Playwright hears of no download from Firefox, so this waits for the finished file in the folder. */
async function save(page, _group, name) {
  await press(page, name);
  const files = () => readdirSync(downloadsPath).map((file) => join(downloadsPath, file));
  const isWhole = (path) => !path.endsWith(".part") && statSync(path, { throwIfNoEntry: false })?.size > 0;
  await eventually(() => files().map(isWhole)).toEqual([true]);
  const [path] = files();
  const bytes = readFileSync(path);
  rmSync(path);
  return { bytes };
}

test.each([
  ["edge", "on the server"],
  ["browser", "on this device"],
])("from a workbook to a named clique in both reports, with the engine %s", async (engine, place) => {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  await page.goto(`${worker.origin}/?engine=${engine}`);
  await page.getByRole("button", { name: "Open a file" }).click();
  await mainJourney(page, save);
  expect(await page.locator(".name small").textContent()).toContain(place);
});
