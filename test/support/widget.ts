import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "./chromium.js";
import { fixture } from "./fixtures.js";
import { sharedWorker } from "./use-worker.js";

/** How long a test waits for the page, in milliseconds. A lower one shows a failure sooner. */
export const PATIENCE = Number(process.env.PATIENCE ?? 60_000);

/** Runs before the page's own scripts, and keeps the element's events and any breach of the CSP. */
function record() {
  window.seen = [];
  window.breaches = [];
  for (const type of ["rep-grid-load", "rep-grid-change", "rep-grid-error"]) {
    document.addEventListener(type, ({ detail, composed }) => window.seen.push({ type, detail, composed }));
  }
  document.addEventListener("securitypolicyviolation", (event) => window.breaches.push(event.effectiveDirective));
}

/**
 * Sets a test file up with the built Worker, a browser, and a host site on another origin. The host's pages allow
 * scripts and requests to the Worker and nothing else: no inline style, no image, no unchecked HTML.
 */
export function useWidget(contextOptions) {
  const pages = [];
  const errors = [];
  const stage = { open };
  // Tabs are used again by the next test, since starting one costs more than most tests.
  let used = 0;
  const server = createServer(({ url }, response) => {
    const page = pages[/^\/page\/(\d+)/.exec(url)?.[1]];
    if (page) return response.writeHead(200, page.headers).end(page.html);
    if (url.startsWith("/inputs/")) return response.end(fixture(url.slice(1)));
    return response.writeHead(404).end();
  });

  beforeAll(async () => {
    [stage.worker, stage.browser] = await Promise.all([sharedWorker(), launchChromium()]);
    stage.context = await stage.browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      ...contextOptions,
    });
    stage.context.setDefaultTimeout(PATIENCE);
    await stage.context.addInitScript(record);
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    stage.host = `http://127.0.0.1:${server.address().port}`;
  });

  afterEach(async () => {
    used = 0;
    for (const page of stage.context.pages()) {
      page.removeAllListeners("request").removeAllListeners("pageerror");
      await Promise.all([page.unrouteAll({ behavior: "ignoreErrors" }), page.mouse.move(0, 0)]);
    }
    expect(errors.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await stage.browser?.close();
    server.close();
  });

  /** Opens a host page with this markup. `prepare` gets the page before it loads; `csp: false` drops the policy. */
  async function open(markup, { width = 1100, csp = true, colorScheme = "light", prepare } = {}) {
    const { origin } = stage.worker;
    const policy = `default-src 'none'; script-src ${origin}; connect-src 'self' ${origin}; frame-src ${origin}; require-trusted-types-for 'script'`;
    pages.push({
      headers: { "content-type": "text/html; charset=utf-8", ...(csp && { "content-security-policy": policy }) },
      html: `<!doctype html><html lang="en"><title>Host</title><script type="module" src="${origin}/widget.js"></script><main><h1>Host</h1>${markup}</main></html>`,
    });
    const address = `${stage.host}/page/${pages.length - 1}`;
    const page = stage.context.pages()[used++] ?? (await stage.context.newPage());
    page.on("pageerror", (error) => errors.push(error.message));
    await Promise.all([
      page.setViewportSize({ width, height: 1000 }),
      page.emulateMedia({ colorScheme }),
      page.bringToFront(),
    ]);
    await prepare?.(page);
    await page.goto(address);
    return page;
  }

  return stage;
}

/** Waits until the element shows a grid and has the answers to all its requests. */
export const settled = (page) => page.locator(".root:not([data-busy]) [part=panel]").first().waitFor();

/** Repeats a look at the page until the expectation holds. */
export const eventually = (look) => expect.poll(look, { timeout: PATIENCE, interval: 25 });

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

export async function showTab(page, name) {
  await page.getByRole("tab", { name }).click();
  await settled(page);
}

/** Chooses a file from test/fixtures/inputs, or one with the given text. */
export function upload(page, name, text) {
  const buffer = Buffer.from(text ?? fixture(`inputs/${name}`));
  return page.locator("input[type=file]").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
}

/** Chooses several files, given their contents by their names. */
export function uploadAll(page, files) {
  const each = ([name, content]) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  return page.locator("input[type=file]").setInputFiles(Object.entries(files).map(each));
}

/** Drops files on a part of the page, given their texts by their names. */
export function dropOn(target, files) {
  return target.evaluate((element, entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true, composed: true }));
  }, Object.entries(files));
}

/** Makes the API slow, and has it answer out of order: each request waits less than the one before it, by turns. */
export async function slowDown(page) {
  let count = 0;
  // Cancelling is turned off, so that every late answer really arrives.
  await page.evaluate(() => {
    const send = fetch;
    window.fetch = (address, init) => send(address, { ...init, signal: undefined });
  });
  await page.route("**/v1/**", async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 750 - 150 * (count++ % 4)));
    await route.continue().catch(() => {});
  });
}

/** Types into a field and leaves it. */
export async function write(page, label, text) {
  const field = page.getByRole("textbox", { name: label });
  await field.fill(text);
  await field.blur();
  await settled(page);
}

/** Presses a button of the Download drawer, and gives the file. */
export async function download(page, group, name) {
  const arriving = page.waitForEvent("download");
  await (group ? page.getByRole("group", { name: group }) : page).getByRole("button", { name }).click();
  const file = await arriving;
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function choose(page, label, option) {
  await page.getByLabel(label, { exact: true }).selectOption(option);
  await settled(page);
}

export async function threshold(page, name) {
  await page.getByRole("radio", { name }).check();
  await settled(page);
}

export const figureText = (page) => page.locator(".port > svg").textContent();

export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** The addresses that a page asks for from now on. */
export function requestsOf(page) {
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  return asked;
}

/** What axe-core finds wrong inside a selector. */
export async function violations(page, within = "html") {
  await page.mouse.move(0, 0);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const found = await page.evaluate((part) => window.axe.run(part, { resultTypes: ["violations"] }), within);
  return found.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

export const gridOf = (page) => page.locator("rep-grid").evaluate((element) => element.grid);

export const studyOf = (page) => page.locator("rep-grid").evaluate((element) => element.study);

export const namesOf = async (page) => (await studyOf(page))?.grids.map(({ name }) => name);

export const eventsOf = (page, type) =>
  page.evaluate((wanted) => window.seen.filter(({ type }) => type === wanted).map(({ detail }) => detail), type);

/** An element with a grid written into it. */
export const inline = (csv, attributes = "") =>
  `<rep-grid ${attributes}><script type="text/csv">${csv}</script></rep-grid>`;

/**
 * Invented, and small enough to work by hand. Constructs 1, 2 and 3 sort the six elements alike, but the preferred
 * pole of 3 lies opposite theirs. Construct 4 matches each of them on five elements, and construct 5 on three.
 */
export const ROOMS = `0,Attic,Bath,Cellar,Den,Entry,Flat,1,preferred
noisy,1,1,1,0,0,0,quiet,right
crowded,1,1,1,0,0,0,roomy,right
lonely,0,0,0,1,1,1,friendly,right
dark,1,1,1,0,0,1,bright,right
old,1,0,0,1,0,0,new,right`;
