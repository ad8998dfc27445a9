import { launchChromium } from "../support/chromium.js";
import { startWorker } from "../support/worker.js";
import { header, median, row, USUAL } from "./measure.js";

/** In the page: clicks a control, and gives the time until another figure has been laid out. */
async function clickToFigure(element, selector) {
  const root = element.shadowRoot;
  const figure = ".port[aria-busy=false] > svg";
  const before = root.querySelector(figure)?.outerHTML;
  const start = performance.now();
  root.querySelector(selector).click();
  await new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      if ((root.querySelector(figure)?.outerHTML ?? before) === before) return;
      watcher.disconnect();
      resolve();
    });
    watcher.observe(root, { subtree: true, childList: true, attributes: true });
  });
  root.querySelector(figure).getBoundingClientRect();
  return performance.now() - start;
}

/** From a click to the new figure, with the browser's engine and a grid of the usual size. */
export async function click() {
  const [worker, browser] = await Promise.all([startWorker(), launchChromium()]);
  const page = await browser.newPage();
  await page.goto(`${worker.origin}/embed?engine=browser`);
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(USUAL) });
  await page.locator(".port > svg").waitFor();
  const moves = {
    "Another threshold": [".step:nth-last-child(4) input", ".step:nth-last-child(5) input"],
    "Another tab": ["#tab-biplot", "#tab-clusters", "#tab-cliques"],
  };
  header("Click", "To the new figure, ms");
  for (const [name, selectors] of Object.entries(moves)) {
    const times = [];
    while (times.length < 30) {
      await page.locator(".root:not([data-busy])").waitFor();
      times.push(await page.locator("rep-grid").evaluate(clickToFigure, selectors[times.length % selectors.length]));
    }
    row(name, median(times));
  }
  await Promise.all([browser.close(), worker.stop()]);
}
