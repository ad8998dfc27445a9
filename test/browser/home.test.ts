// On the home page the reader's work outlasts a reload, Back and a visit to the guide, until it is cleared.
import Papa from "papaparse";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { people } from "../../core/examples/people.js";
import { places } from "../../core/examples/places.js";
import { findCliques, writeGridXlsx } from "../../core/index.js";
import { launchChromium } from "../support/chromium.js";
import { fixture } from "../support/fixtures.js";
import { inventGrid } from "../support/grids.js";
import { NOTED_STUDY } from "../support/noted.js";
import { useWorker } from "../support/use-worker.js";
import {
  choose,
  download,
  dropOn,
  eventually,
  figureText,
  gridOf,
  namesOf,
  PATIENCE,
  press,
  ROOMS,
  requestsOf,
  settled,
  showTab,
  studyOf,
  threshold,
  upload,
  uploadAll,
  write,
} from "../support/widget.js";

const worker = useWorker();
const errors = [];
let [browser, context] = [{}, {}];

beforeAll(async () => {
  browser = await launchChromium();
  // The page keeps its work in the tab, so a new tab starts afresh.
  context = await browser.newContext({ serviceWorkers: "block" });
});
afterEach(async () => {
  await Promise.all(context.pages().map((page) => page.close()));
  expect(errors.splice(0)).toEqual([]);
});
afterAll(() => browser.close());

async function home(address = "/") {
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE);
  page.on("pageerror", ({ message }) => errors.push(message));
  await page.goto(worker.origin + address);
  await settled(page);
  return page;
}

async function openFiles(page, files) {
  const before = String(await namesOf(page));
  await press(page, "Open");
  await uploadAll(page, files);
  await eventually(async () => String(await namesOf(page))).not.toBe(before);
  await settled(page);
}

async function reload(page) {
  await page.reload();
  await settled(page);
}

const tab = (page) => page.getByRole("tab", { selected: true }).textContent();
const stored = (page) => page.evaluate(() => JSON.stringify(sessionStorage));

describe.each(["edge", "browser"])("with the engine %s", (engine) => {
  const grids = Array.from({ length: 12 }, (_, i) => ({
    ...inventGrid({ constructs: 9, elements: 8, themes: 2, noise: 0.04, seed: i + 1 }),
    name: `P${i + 1}`,
  }));
  const thresholdOf = (i) => 6 + (i % 3);
  const expected = grids.map((grid, i) => ({
    threshold: `${thresholdOf(i)} of 8`,
    cliques: findCliques(grid, { minMatches: thresholdOf(i) }).cliques.map(({ constructs }, k) => [
      k ? "" : `Theme ${i + 1}`,
      constructs,
    ]),
  }));

  async function expectOnTabs(page) {
    await showTab(page, "Cliques");
    for (const [i, { name }] of grids.entries()) {
      await choose(page, "Grid on show", { label: name });
      const cliques = await page
        .locator(".clique")
        .evaluateAll((items) =>
          items.map((item) => [
            item.querySelector("input").value,
            [...item.querySelectorAll(".pole")].map(({ dataset }) => Number(dataset.construct)).sort(),
          ]),
        );
      expect({ threshold: await page.locator(".step:has(:checked) b").textContent(), cliques }).toEqual(expected[i]);
    }
  }

  async function expectInTables(page) {
    await showTab(page, "Study");
    const cells = await page
      .locator("rep-grid tbody tr")
      .evaluateAll((rows) => rows.map(({ cells }) => [3, 4].map((j) => Number(cells[j].textContent))));
    expect(cells).toEqual(expected.map(({ cliques }, i) => [thresholdOf(i), cliques.length]));
    await press(page, "Download");
    const { bytes } = await download(page, "From the Study tab", "CSV of all constructs");
    await press(page, "Download");
    const rows = Papa.parse(String(bytes).trim()).data;
    const named = (i) =>
      rows
        .filter((row) => row.includes(`P${i + 1}`))
        .flatMap((row, c) => (row.join().includes(`Theme ${i + 1}`) ? [c + 1] : []));
    expect(grids.map((_, i) => named(i))).toEqual(expected.map(({ cliques }) => cliques[0][1]));
  }

  test(
    "twelve grids keep their own thresholds and names on their tabs, in the tables, after a reload and in their files",
    { tags: "large" },
    async () => {
      const page = await home(`/?engine=${engine}`);
      const asked = requestsOf(page);
      const files = await Promise.all(
        grids.map(async (grid) => [`${grid.name}.xlsx`, (await writeGridXlsx(grid)).body]),
      );
      await openFiles(page, Object.fromEntries(files));
      for (const [i, { name }] of grids.entries()) {
        await choose(page, "Grid on show", { label: name });
        await threshold(page, expected[i].threshold);
        await write(page, "Name of clique 1", `Theme ${i + 1}`);
      }
      await expectOnTabs(page);
      await expectInTables(page);
      await reload(page);
      await expectInTables(page);
      await expectOnTabs(page);
      const study = await studyOf(page);
      await press(page, "Download");
      for (const format of ["Excel", "JSON"]) {
        await page.bringToFront();
        const { name, bytes } = await download(page, "All grids", format);
        const next = await home(`/?engine=${engine}`);
        await openFiles(next, { [name]: bytes });
        expect((await studyOf(next)).grids).toEqual(study.grids);
        await expectInTables(next);
        if (format === "Excel") await expectOnTabs(next);
      }
      expect(asked.some((address) => address.includes("/v1/"))).toBe(engine === "edge");
    },
    400_000,
  );
});

describe("Back", () => {
  test("returns to the grid and tab before, and puts nothing of one grid on another", async () => {
    const page = await home();
    const where = async () => {
      await settled(page);
      const { name, settings } = await gridOf(page);
      return [name, await tab(page), settings];
    };
    await threshold(page, "6 of 8");
    await press(page, "More settings");
    await write(page, "Heading", "Of the example");
    await openFiles(page, { "A.csv": ROOMS, "B.csv": ROOMS });
    await threshold(page, "4 of 6");
    await choose(page, "Grid on show", "B");
    await showTab(page, "Biplot");
    const route = [
      [places.name, "Cliques", { minMatches: 6, title: "Of the example" }],
      ["A", "Cliques", { minMatches: 4 }],
      ["B", "Cliques", undefined],
      ["B", "Biplot", undefined],
    ];
    await reload(page);
    for (const place of route.toReversed().slice(1)) {
      await page.goBack();
      await eventually(where).toEqual(place);
    }
    for (const place of route.slice(1)) {
      await page.goForward();
      await eventually(where).toEqual(place);
    }
  });

  test.each(["Name of clique 1", "own words on construct 2"])(
    "leaves what is being typed as %s with its own grid",
    async (label) => {
      const page = await home();
      await openFiles(page, { "A.csv": ROOMS, "B.csv": ROOMS });
      await choose(page, "Grid on show", "B");
      const isAlone = label.includes("words");
      if (isAlone) await page.getByRole("button", { name: "Clique 1" }).click();
      await page.getByLabel(label).pressSequentially("B alone");
      await page.evaluate((steps) => history.go(steps), isAlone ? -2 : -1);
      await eventually(async () => (await gridOf(page)).name).toBe("A");
      await settled(page);
      expect((await studyOf(page)).grids.map((grid) => JSON.stringify(grid).includes("B alone"))).toEqual([
        false,
        true,
      ]);
    },
  );

  test("returns from a link to the reader's own grid, and from one clique to all", async () => {
    const { page: link } = await (
      await worker.post("/v1/link.json?min-matches=7&title=Theirs", JSON.stringify(people))
    ).json();
    const page = await home();
    await openFiles(page, { "Mine.csv": ROOMS });
    await page.getByRole("button", { name: "Clique 1" }).click();
    await page.goto(link);
    await eventually(() => gridOf(page)).toMatchObject({
      name: people.name,
      settings: { minMatches: 7, title: "Theirs" },
    });
    await page.goBack();
    await page.getByRole("button", { name: "All cliques" }).waitFor();
    await page.goBack();
    await page.locator(".port [data-part=network]").waitFor();
    const { name, settings } = await gridOf(page);
    expect([name, settings, page.url()]).toEqual(["Mine", undefined, `${worker.origin}/`]);
  });
});

test.each([
  ["is cut short", "/#view=biplot&min-matches=3&data=AAAA", (page) => page.getByText("cut short").waitFor()],
  [
    "names the example that they were added to",
    "/?example=places&min-matches=6&title=Guide",
    (page) => page.getByText("took the place").waitFor(),
  ],
])("a link that %s leaves the reader's grids and settings alone", async (_, link, arrival) => {
  const page = await home("/?example=places");
  await press(page, "Open");
  await press(page, "Add files to compare");
  await upload(page, "Mine.csv", ROOMS);
  await choose(page, "Grid on show", "Mine");
  await threshold(page, "4 of 6");
  const before = await studyOf(page);
  await page.goto(worker.origin + link);
  await arrival(page);
  await page.goBack();
  await reload(page);
  expect(await studyOf(page)).toEqual(before);
});

describe("a reload", () => {
  test.each([
    ["Cliques", "Name of clique 1", "Retre", (grid) => grid.cliqueNotes[0].name],
    ["Grid", "Note on the interview", "Seen on Mon", (grid) => grid.note],
    ["Grid", "Name of element 2", "Bathro", (grid) => grid.elements[1]],
    ["Grid", "Rating for the right pole", "3", (grid) => `${grid.scale.max}`],
  ])("keeps what is being typed on the %s tab as %s", async (name, label, text, look) => {
    const page = await home();
    await openFiles(page, { "A.csv": ROOMS });
    await showTab(page, name);
    await page.getByLabel(label).fill(text);
    await reload(page);
    expect(look(await gridOf(page))).toBe(text);
  });

  test("keeps pasted cells that were not opened yet", async () => {
    const page = await home();
    const box = async () => {
      await press(page, "Open");
      await press(page, "Paste cells or links");
      return page.locator("#cells");
    };
    await (await box()).fill(ROOMS);
    await reload(page);
    expect(await (await box()).inputValue()).toBe(ROOMS);
  });

  test("keeps “edited”, the way back to replaced work, and a guess that can still be corrected", async () => {
    const page = await home();
    await write(page, "Name of clique 1", "Mine");
    await reload(page);
    expect(await page.locator(".name small").textContent()).toContain("edited");
    await openFiles(page, { "shops.csv": fixture("field/summary-column.csv") });
    await reload(page);
    await page.getByRole("button", { name: /^Keep/ }).click();
    await eventually(async () => (await gridOf(page)).elements.at(-1)).toBe("Median");
    await press(page, "Go back to it");
    expect((await gridOf(page)).cliqueNotes[0].name).toBe("Mine");
  });

  test("keeps names hidden, from its first request on", async () => {
    const page = await home();
    await openFiles(page, { "A.csv": ROOMS });
    await press(page, "Share");
    await page.getByLabel("Without names").check();
    await page.locator(".preview").waitFor();
    const bodies = [];
    page.on("request", (request) => bodies.push(request.postData()));
    await reload(page);
    expect([bodies.join().includes("Element 1"), bodies.join().includes("Attic")]).toEqual([true, false]);
    await press(page, "Show names again");
    await eventually(() => page.locator(".evidence").textContent()).toContain("Attic");
  });

  test("keeps the grid of a link, which is out of the address while its names are hidden", async () => {
    const page = await home(JSON.parse(Buffer.from(fixture("frozen/study-link.json"))).page);
    const study = await studyOf(page);
    await press(page, "Share");
    await page.getByLabel("Without names").check();
    await page.locator(".preview").waitFor();
    expect(page.url()).not.toContain("data=");
    await reload(page);
    expect([await studyOf(page), page.url().includes("data=")]).toEqual([study, false]);
    await press(page, "Show names again");
    await eventually(() => page.url()).toContain("data=");
  });

  test("opens what the release before kept in the tab, and its links", async () => {
    const page = await home();
    await page.evaluate(
      (kept) => sessionStorage.setItem("repgrid-edge /", kept),
      String(Buffer.from(fixture("frozen/tab-storage-2.json"))),
    );
    await page.goto(`${worker.origin}/?view=grid`);
    await settled(page);
    expect([await studyOf(page), await tab(page)]).toEqual([NOTED_STUDY, "Grid"]);
    expect(await page.locator(".name small").textContent()).toContain("on this device");
    await page.goto(worker.origin + JSON.parse(Buffer.from(fixture("frozen/study-link.json"))).page);
    await eventually(async () => (await studyOf(page)).grids.map(({ settings }) => settings)).toEqual([
      undefined,
      { pins: "1:0,0;2:300,0;3:100,200" },
    ]);
  });
});

test.each([
  ["link", (page) => page.goto(worker.origin + JSON.parse(Buffer.from(fixture("frozen/pair-link.json"))).page)],
  [
    "tab",
    async (page) => {
      await page.evaluate(
        (kept) => sessionStorage.setItem("repgrid-edge /", kept),
        String(Buffer.from(fixture("frozen/tab-storage-3.json"))),
      );
      await page.goto(`${worker.origin}/?view=compare`);
    },
  ],
])("a frozen %s opens with its fields, its pair and the choices of its views", async (_, open) => {
  const page = await home();
  await open(page);
  await eventually(() => figureText(page)).toContain("from Ann, week 12 to Ann, week 9");
  const { grids, note, categories } = JSON.parse(Buffer.from(fixture("frozen/complete.json")));
  expect(await studyOf(page)).toMatchObject({ note, categories, grids: [...grids, {}] });
  await showTab(page, "Biplot");
  await choose(page, "Display", "mds");
  expect([(await gridOf(page)).name, await page.getByLabel("Map of").inputValue()]).toEqual([
    "Ann, week 9",
    "constructs",
  ]);
});

test("a threshold and moved cards are there after the guide, by Back or by the site's name", async () => {
  const page = await home();
  await threshold(page, "6 of 8");
  await press(page, "Move the cards");
  await page
    .getByRole("button", { name: /^Move construct/ })
    .first()
    .press("ArrowDown");
  await eventually(async () => (await gridOf(page)).settings.pins).toContain(":");
  await settled(page);
  const before = [await gridOf(page), await figureText(page)];
  for (const comeBack of [
    () => page.goBack(),
    () => page.getByRole("link", { name: "repgrid-edge" }).first().click(),
  ]) {
    await page.getByRole("link", { name: "Guide", exact: true }).click();
    await page.waitForURL(/guide/);
    await comeBack();
    await settled(page);
    expect([await gridOf(page), await figureText(page)]).toEqual(before);
  }
});

test("the example offers the way back to the reader's work, and the site's name leads there", async () => {
  const page = await home();
  await openFiles(page, { "A.csv": ROOMS });
  await write(page, "Name of clique 1", "Mine");
  const dialogs = [];
  page.on("dialog", (dialog) => dialogs.push(dialog.accept()));
  await page.getByRole("link", { name: "See an example" }).click();
  await page.getByRole("button", { name: "Go back to it" }).waitFor();
  await page.getByRole("link", { name: "repgrid-edge" }).first().click();
  await eventually(() => namesOf(page).catch(String)).toEqual(["A"]);
  expect(dialogs).toEqual([]);
});

test("after a link that only downloads a file, the browser still asks before edited work is left", async () => {
  const page = await home();
  await write(page, "Name of clique 1", "Mine");
  await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Download the template" }).click()]);
  await eventually(() => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(
    true,
  );
});

test("when the tab's storage is full it says so at once and offers a file, until there is room again", async () => {
  const page = await home();
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size > 8; ) {
      try {
        sessionStorage.setItem(`other ${key++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await openFiles(page, { "A.csv": ROOMS });
  expect(await page.getByRole("alert").textContent()).toContain("no room to keep your work");
  expect(JSON.parse((await download(page, undefined, "Save my work")).bytes).grid.name).toBe("A");
  await page.evaluate(() => sessionStorage.clear());
  await threshold(page, "6 of 6");
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("clearing leaves no grid and no interview, and the next file still stays on the device", async () => {
  const page = await home();
  await page.goto(`${worker.origin}/interview/`);
  await page.getByRole("textbox").first().fill("Secret topic");
  expect(await stored(page)).toContain("Secret topic");
  await page.goto(worker.origin);
  await press(page, "Open");
  const tick = page.getByLabel("Keep my grid on this device");
  await tick.check();
  await upload(page, "A.csv", ROOMS);
  await write(page, "Name of clique 1", "Secret name");
  await reload(page);
  await press(page, "Open");
  expect(await tick.isChecked()).toBe(true);
  const asked = requestsOf(page);
  await Promise.all([page.waitForEvent("load"), press(page, "Clear my grid")]);
  await settled(page);
  expect(await stored(page)).not.toMatch(/Secret|Attic/);
  await page.goBack();
  await settled(page);
  expect(await namesOf(page)).toEqual([places.name]);
  await openFiles(page, { "B.csv": ROOMS });
  await press(page, "Open");
  expect([await tick.isChecked(), asked.filter((address) => address.includes("/v1/"))]).toEqual([true, []]);
});

test("a file is opened wherever on the page it is dropped", async () => {
  const page = await home();
  await dropOn(page.getByRole("button", { name: "Open a file" }), { "A.csv": ROOMS });
  await eventually(() => namesOf(page)).toEqual(["A"]);
  await dropOn(page.locator("footer"), { "B.csv": ROOMS });
  await press(page, "Add");
  await eventually(() => namesOf(page)).toEqual(["A", "B"]);
});
