// The main journey in the machine's own Firefox, driven through WebDriver BiDi.
import { firefox } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { mainJourney } from "../support/journey.js";
import { useWorker } from "../support/use-worker.js";
import { PATIENCE } from "../support/widget.js";

const worker = useWorker();
let browser = {};
beforeAll(async () => {
  browser = await firefox.launch({ channel: "moz-firefox", executablePath: "/usr/bin/firefox-esr" });
});
afterAll(() => browser.close());

test.each([
  ["edge", "on the server"],
  ["browser", "on this device"],
])("from a workbook to a named clique in both reports, with the engine %s", async (engine, place) => {
  // Debian's Firefox cannot yet be told which colour scheme to pretend.
  const page = await browser.newPage({ colorScheme: null });
  page.setDefaultTimeout(PATIENCE);
  await page.goto(`${worker.origin}/?engine=${engine}`);
  await page.getByRole("button", { name: "Open a file" }).click();
  await mainJourney(page);
  expect(await page.locator(".name small").textContent()).toContain(place);
});
