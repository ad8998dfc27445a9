// Writes docs/figures/widget.png: the element with an invented example. Run `npm run build` first.
import { mkdir } from "node:fs/promises";
import { launchChromium } from "../test/support/chromium.js";
import { startWorker } from "../test/support/worker.js";

const [worker, browser] = await Promise.all([startWorker(), launchChromium()]);
try {
  const page = await browser.newPage({ viewport: { width: 1000, height: 1200 }, colorScheme: "light" });
  await page.goto(`${worker.origin}/embed?example=places`);
  await page.locator("body").evaluate(({ style }) => {
    style.fontFamily = "Arial, sans-serif";
  });
  await page.locator(".root:not([data-busy]) .clique").first().waitFor();
  await mkdir("docs/figures", { recursive: true });
  await page.locator("rep-grid").screenshot({ path: "docs/figures/widget.png" });
} finally {
  await Promise.all([browser.close(), worker.stop()]);
}
