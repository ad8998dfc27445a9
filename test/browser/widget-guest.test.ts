import { readFileSync } from "node:fs";

import { describe, expect, test } from "vitest";
import { scriptSizes } from "../support/script-sizes.js";
import {
  eventsOf,
  eventually,
  inline,
  press,
  ROOMS,
  settled,
  showTab,
  upload,
  useWidget,
  violations,
} from "../support/widget.js";

const stage = useWidget();

const TABS = ["Grid", "Cliques", "Biplot", "Clusters", "Self", "Tables"];
const poles = (scope) => scope.locator(".pole b").allTextContents();

/** Holds back the requests whose body matches until the function that it gives is called. */
async function holdBack(page, pattern) {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/v1/**", async (route) => {
    if (pattern.test(route.request().postData())) await released;
    await route.continue();
  });
  return release;
}

test("the scripts keep to their budgets, in bytes of gzip", () => {
  const { element, firstFigure, engine } = scriptSizes();
  expect(element).toBeLessThanOrEqual(40_000);
  expect(firstFigure).toBeLessThanOrEqual(60_000);
  expect(engine).toBeLessThanOrEqual(250_000);
});

test("the manifest lists exactly the attributes that the element observes", async () => {
  const [{ attributes }] = JSON.parse(readFileSync("dist/custom-elements.json", "utf8")).modules[0].declarations;
  const page = await stage.open("");
  const observed = await page.evaluate(() => customElements.get("rep-grid").observedAttributes);
  expect(attributes.map(({ name }) => name).sort()).toEqual(observed.sort());
});

test("loaded twice and several to a page, each element keeps its own grid and settings", async () => {
  const again = `<script type="module" src="${stage.worker.origin}/widget.js?again"></script>`;
  const page = await stage.open(again + inline(ROOMS, 'loading="eager"').repeat(2));
  const [first, second] = [page.locator("rep-grid").first(), page.locator("rep-grid").last()];
  await settled(second);
  await first.getByRole("radio", { name: "6 of 6" }).check();
  await settled(first);
  expect([(await poles(first)).length, (await poles(second)).length]).toEqual([3, 4]);
  expect(await second.getByRole("radio", { name: "5 of 6" }).isChecked()).toBe(true);
});

test("an element asks for nothing until it is scrolled into view", async () => {
  const asked = [];
  const prepare = (page) => page.on("request", (request) => asked.push(request.url()));
  const page = await stage.open(`${inline(ROOMS)}${"<p>Text</p>".repeat(100)}<rep-grid example="people"></rep-grid>`, {
    prepare,
  });
  await settled(page);
  expect(asked.filter((address) => address.includes("people"))).toEqual([]);
  // Its page has named a grid, so it does not ask the reader for one meanwhile.
  expect(await page.locator(".opener").count()).toBe(0);
  await page.locator("rep-grid").last().scrollIntoViewIfNeeded();
  await settled(page.locator("rep-grid").last());
  expect(asked.filter((address) => address.includes("people")).length).toBe(1);
});

test("an element follows its page's attributes, survives being moved, and is not reloaded by its own grid", async () => {
  const page = await stage.open('<rep-grid example="places"></rep-grid>');
  await settled(page);
  await page.locator("rep-grid").evaluate(async (element) => {
    element.setAttribute("example", "people");
    element.setAttribute("view", "biplot");
    await element.updateComplete;
    document.body.append(element);
    element.addEventListener("rep-grid-load", ({ detail }) => Object.assign(element, { grid: detail.grid }));
  });
  await eventually(() => page.locator(".name b").textContent()).toContain("People");
  await settled(page);
  expect(await page.locator(".port > svg").textContent()).toContain("Dimension 1");
  expect(await page.getByRole("button", { name: "Undo" }).count()).toBe(0);
  const seen = await page.evaluate(() => window.seen.map(({ type, composed }) => [type, composed]));
  expect(seen).toEqual([
    ["rep-grid-load", true],
    ["rep-grid-load", true],
  ]);
});

test("while it is busy nothing moves, and a late reply to an earlier question is dropped", async () => {
  const page = await stage.open(inline(ROOMS, 'min-matches="4"'));
  await settled(page);
  const box = await page.locator("rep-grid").boundingBox();
  // Cancelling is turned off, so that the late reply really arrives.
  await page.evaluate(() => {
    const send = fetch;
    window.fetch = (address, init) => send(address, { ...init, signal: undefined });
  });
  const release = await holdBack(page, /"minMatches":5/);
  await page.getByRole("radio", { name: "5 of 6" }).check();
  expect(await page.locator(".root[data-busy] .port[aria-busy=true] > svg").count()).toBe(1);
  expect(await page.locator("rep-grid").boundingBox()).toEqual(box);
  await page.getByRole("radio", { name: "6 of 6" }).check();
  await settled(page);
  const late = page.waitForEvent("requestfinished", (request) =>
    /cliques\.json.*"minMatches":5/.test(request.url() + request.postData()),
  );
  release();
  await late;
  await press(page, "Share");
  await page.getByLabel("Link", { exact: true }).waitFor();
  expect(await poles(page)).toEqual(["quiet", "roomy", "lonely"]);
});

test("with engine=edge, an API that is out of reach, overloaded or impersonated is reported, and can be tried again", async () => {
  const headers = {
    "access-control-allow-origin": "*",
    "access-control-expose-headers": "retry-after",
    "retry-after": "30",
  };
  const page = await stage.open(inline(ROOMS, 'engine="edge"'), {
    prepare: (fresh) => fresh.route("**/v1/**", (route) => route.abort()),
  });
  const alert = () => page.getByRole("alert").allTextContents();
  await eventually(alert).toEqual([expect.stringContaining("could not be reached")]);
  await page.route("**/v1/**", (route) => route.fulfill({ status: 429, headers }));
  await press(page, "Try again");
  await eventually(alert).toEqual([expect.stringContaining("Try again in 30 seconds")]);
  await page.unrouteAll();
  await page.route("**/v1/cliques.*", (route) => route.fulfill({ headers, body: "<h1>Log in to our Wi-Fi</h1>" }));
  await press(page, "Try again");
  await settled(page);
  expect(await alert()).toEqual([expect.stringContaining("could not be used")]);
  await page.unrouteAll();
  await press(page, "Try again");
  await settled(page);
  expect((await poles(page)).length).toBe(4);
  expect((await eventsOf(page, "rep-grid-error")).map(({ code }) => code)).toEqual([
    "unreachable",
    "rate-limited",
    "unexpected-answer",
  ]);
});

test("markup in a label stays text on every tab, and a strict CSP is never breached", async () => {
  const label = "<img src=x> & <i>";
  const page = await stage.open(inline(ROOMS.replace("quiet", label).replace("Attic", label)));
  for (const tab of TABS) {
    await showTab(page, tab);
    expect(await page.getByRole("tabpanel").textContent()).toContain("<img");
    expect(await page.locator("img").count()).toBe(0);
  }
  expect(await page.evaluate(() => window.breaches)).toEqual([]);
});

test("it follows the reader's colours unless the page sets a theme, and takes the page's font and properties", async () => {
  const page = await stage.open(inline(ROOMS), { colorScheme: "dark" });
  const style = (name) => page.locator(".root").evaluate((root, key) => getComputedStyle(root)[key], name);
  const colours = async () => [
    await style("backgroundColor"),
    await page.locator(".port > svg > rect").first().getAttribute("fill"),
  ];
  await eventually(colours).toEqual(["rgb(20, 24, 31)", "#14181f"]);
  await page.emulateMedia({ colorScheme: "light" });
  await eventually(colours).toEqual(["rgb(255, 255, 255)", "#ffffff"]);
  await page.locator("rep-grid").evaluate((element) => {
    element.setAttribute("theme", "dark");
    element.style.setProperty("--rep-grid-radius", "3px");
    document.body.style.fontFamily = "cursive";
  });
  await eventually(colours).toEqual(["rgb(20, 24, 31)", "#14181f"]);
  expect([await style("borderRadius"), await style("fontFamily")]).toEqual(["3px", "cursive"]);
});

test("at 360 px no tab or drawer is wider than the element, and the arrow keys move between tabs", async () => {
  const page = await stage.open('<rep-grid example="people" view="grid"></rep-grid>', { width: 360 });
  const spill = () =>
    page.locator(".root, .tabs, html").evaluateAll((all) => all.map((box) => box.scrollWidth - box.clientWidth));
  for (const drawer of ["Open", "Download", "Share"]) {
    await press(page, drawer);
    await settled(page);
    expect(await spill()).toEqual([0, 0, 0]);
  }
  await page.keyboard.press("Escape");
  expect(await page.locator(".drawer").count()).toBe(0);
  await page.keyboard.press("Tab");
  for (const tab of TABS) {
    await settled(page);
    expect(await page.locator("[aria-selected=true]:focus").textContent()).toBe(tab);
    expect(await spill()).toEqual([0, 0, 0]);
    // A frame that can scroll, even by a pixel, takes the wheel from the page.
    expect(await page.locator(".root").evaluate((root) => root.scrollHeight - root.clientHeight)).toBe(0);
    await page.keyboard.press("ArrowRight");
  }
});

test("in a sandbox of fixed height, full screen, copying and downloading have their fallbacks", async () => {
  const address = `${stage.worker.origin}/embed?example=places`;
  const page = await stage.open(
    `<iframe title="Grid" sandbox="allow-scripts" width="900" height="500" src="${address}"></iframe>`,
  );
  const frame = page.frameLocator("iframe");
  await settled(frame);
  await press(frame, "Full screen");
  await frame.locator(".figure:popover-open").waitFor();
  expect((await frame.locator(".figure").boundingBox()).height).toBe(500);
  await page.keyboard.press("Escape");
  await press(frame, "Download");
  await press(frame, "SVG");
  expect(await frame.getByLabel("Link", { exact: true }).inputValue()).toContain(`${stage.worker.origin}/#`);

  await press(frame, "Copy link");
  await frame.getByText("Copied.").waitFor();
  await frame.locator("html").evaluate(() => Object.assign(document, { execCommand: () => false }));
  await press(frame, "Copy link");
  const selected = await frame
    .locator("textarea:focus")
    .evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));
  expect(selected).toContain("data=");
});

describe.each(["light", "dark"])("axe-core finds no violation in the %s theme", (colorScheme) => {
  test("at the start, with an error or a warning, on any tab and in any drawer", async () => {
    const page = await stage.open("<rep-grid></rep-grid>", { colorScheme, csp: false });

    await upload(page, "faulty.csv", ROOMS.replace("noisy,1,1", "noisy,8,9"));
    await page.getByText("Read the file another way").click();
    await press(page, "Paste cells or links");
    expect(await violations(page)).toEqual([]);
    await upload(
      page,
      "rooms.csv",
      ROOMS.replace("0,Attic", "left,Attic").replace("Flat,1", "Flat,right").replace("old,1", "old,"),
    );
    await page.getByRole("button", { name: "Use this scale" }).waitFor();
    const drawers = { Cliques: "Download", Biplot: "Share", Clusters: "Open" };
    for (const tab of TABS) {
      await showTab(page, tab);
      if (tab === "Self")
        for (const [role, name] of [
          ["Self", "Attic"],
          ["Ideal", "Den"],
        ])
          await page.getByRole("combobox", { name: role }).selectOption(name);
      await press(page, drawers[tab] ? "More settings" : "How to read this");
      if (drawers[tab]) await press(page, drawers[tab]);
      await settled(page);
      expect(await violations(page), tab).toEqual([]);
    }
    await press(page, "Open");
    await page.getByLabel("Table", { exact: true }).selectOption("construct-correlations");
    await settled(page);
    expect(await violations(page)).toEqual([]);
  });
});
