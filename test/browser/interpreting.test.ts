// Naming, noting and arranging cliques; the self; and sharing without names.
import { describe, expect, test } from "vitest";
import { readGrid } from "../../core/index.js";
import { fixture } from "../support/fixtures.js";
import {
  choose,
  clipboard,
  download,
  eventually,
  figureText,
  gridOf,
  inline,
  press,
  ROOMS,
  settled,
  showTab,
  threshold,
  useWidget,
  violations,
  write,
} from "../support/widget.js";

const stage = useWidget();

async function sharedLink(page) {
  await settled(page);
  return page.getByLabel("Link", { exact: true }).inputValue();
}

describe("names and notes", () => {
  test("a name follows its clique to a lower threshold, is kept where it has none, and can be undone", async () => {
    const page = await stage.open(inline(ROOMS, 'min-matches="6"'));
    await write(page, "Name of clique 1", "Retreat");
    await page.getByRole("radio", { name: "5 of 6" }).check();
    await eventually(() => page.locator(".pole").count()).toBe(4);
    expect(await page.getByLabel("Name of clique 1").inputValue()).toBe("Retreat");
    await page.locator("rep-grid").evaluate((element) => element.setAttribute("min-clique-size", "5"));
    await eventually(() => page.locator(".findings").textContent()).toMatch(/no clique at this threshold.*Retreat/s);
    await press(page, "Undo");
    expect((await gridOf(page)).settings).toEqual({ minMatches: 6, minCliqueSize: 5 });
    await press(page, "Undo");
    expect((await gridOf(page)).cliqueNotes).toBeUndefined();
  });

  test("a clique is shown alone with its notes, which a link carries to a readonly element", async () => {
    const page = await stage.open(inline(ROOMS));
    await page.getByRole("button", { name: "Clique 1" }).click();
    await write(page, "Your note on this clique", "Away from the others");
    await write(page, "own words on construct 2", "I can spread out");
    expect(await page.locator(".port [data-element]").count()).toBeGreaterThan(5);
    expect(await violations(page, "rep-grid")).toEqual([]);
    await press(page, "All cliques");
    await eventually(() => page.locator(".port [data-part=network]").count()).toBe(1);
    await press(page, "Share");
    const [, data] = (await sharedLink(page)).split("data=");
    const journal = await stage.open(`<rep-grid readonly data="${data}"></rep-grid>`);
    expect(await journal.locator(".clique").textContent()).toMatch(/Away from the others.*I can spread out/s);
    expect(await journal.locator(".findings :is(input, textarea)").count()).toBe(0);
  });

  test("the evidence is said in words, and is copied as a paragraph and a table", async () => {
    const page = await stage.open(inline(ROOMS, 'min-matches="6"'));
    await write(page, "Name of clique 1", "Retreat");
    const evidence = await page.locator(".evidence").textContent();
    expect(evidence).toMatch(/At these poles: Attic, Bath and Cellar\.\s*At the opposite poles: Den, Entry and Flat/);
    expect(evidence).toContain("Construct 4 nearly belongs");
    await press(page, "Copy as text");
    await eventually(() => clipboard(page)).toMatch(/interpretive clustering.*Retreat\t1\tquiet\tnoisy/s);
    const html = await page.evaluate(async () =>
      (await (await navigator.clipboard.read())[0].getType("text/html")).text(),
    );
    expect(html).toMatch(/<table.*roomy<\/td>/s);
  });

  test("a grid without preferred poles has no tension, and can take them from an element", async () => {
    const page = await stage.open(inline(ROOMS.replace(/,(right|preferred)$/gm, "").replace("Attic", "ideal self")));
    await settled(page);
    expect(await page.locator(".findings").textContent()).not.toMatch(/tension/i);
    await press(page, "Take them from: ideal self");
    expect((await gridOf(page)).constructs.map(({ preferred }) => preferred).join()).toBe(
      "right,right,left,right,right",
    );
  });
});

test("with no likely ideal, preferred poles can be taken from any element", async () => {
  const page = await stage.open(inline(ROOMS.replace(/,(right|preferred)$/gm, "")));
  await page.getByLabel("Take them from").selectOption({ label: "Flat" });
  expect((await gridOf(page)).constructs.map(({ preferred }) => preferred).join()).toBe("left,left,right,right,left");
});

describe("moving the cards", () => {
  const card = (page, number) => page.locator(`.port g[data-construct="${number}"]`);
  const pins = (page) => page.locator("rep-grid").getAttribute("pins");

  test("a dragged card stays where it was put, also in the download, until the cards are put back", async () => {
    const page = await stage.open(inline(ROOMS));
    await settled(page);
    const svg = () => page.locator(".port > svg").evaluate(({ outerHTML }) => outerHTML.match(/<rect[^>]*>/g).join());
    const [first, box] = [await svg(), await card(page, 1).boundingBox()];
    await page.mouse.move(box.x + 20, box.y + 20);
    await page.mouse.down();
    await page.mouse.move(box.x + 60, box.y + 40, { steps: 4 });
    await eventually(async () => {
      await page.mouse.move(box.x + 150, box.y + 90, { steps: 4 });
      return (await card(page, 1).boundingBox()).x;
    }).toBeGreaterThan(box.x + 60);
    await page.mouse.up();
    await eventually(() => pins(page)).toMatch(/^1:-?\d+,-?\d+;2:/);
    await settled(page);
    await press(page, "Download");
    const query = new URLSearchParams({ pins: await pins(page) });
    const pinned = await (await stage.worker.post(`/v1/cliques.svg?${query}`, ROOMS)).text();
    expect(String((await download(page, "From the Cliques tab", "SVG")).bytes)).toBe(pinned);
    await press(page, "Put the cards back");
    await eventually(svg).toBe(first);
  });

  test("the arrow keys move a card", async () => {
    const page = await stage.open(inline(ROOMS));
    await press(page, "Move the cards");
    await page.getByRole("button", { name: "Move construct 2" }).focus();
    const across = async () => Number(/2:(-?\d+)/.exec(await pins(page))?.[1]);
    await page.keyboard.press("ArrowRight");
    await eventually(across).not.toBeNaN();
    await settled(page);
    const before = await across();
    await page.keyboard.press("ArrowRight");
    await eventually(across).toBeGreaterThan(before);
  });
});

describe("the self", () => {
  test("the roles are asked for, never picked in silence, and follow their elements", async () => {
    const page = await stage.open('<rep-grid src="/inputs/wide.csv" view="self"></rep-grid>');
    await settled(page);
    expect(await page.locator(".port").count()).toBe(0);
    await press(page, "Use “me now” and “ideal me”");
    await page.locator(".answers").waitFor();
    expect((await gridOf(page)).roles).toEqual({ self: 1, ideal: 2 });
    await page.getByRole("combobox", { name: "Ideal" }).selectOption("Zoë");
    await choose(page, "Display", "profile");
    await showTab(page, "Grid");
    await press(page, "Remove element 2, ideal me");
    expect((await gridOf(page)).roles).toEqual({ self: 1, ideal: 2 });
    await showTab(page, "Cliques");
    expect(await page.getByLabel("Display").inputValue()).toBe("network");
    await showTab(page, "Self");
    expect(await page.getByLabel("Display").inputValue()).toBe("profile");
    expect(await figureText(page)).toContain("Zoë");
  });
});

test("the Biplot tab also shows the scree plot and the scaling map", async () => {
  const page = await stage.open('<rep-grid example="people" view="biplot"></rep-grid>');
  await choose(page, "Display", "svd");
  expect(await figureText(page)).toContain("Running total");
  await choose(page, "Display", "mds");
  expect(await page.locator(".port title").first().textContent()).toMatch(/scaling/i);
});

test("without names, the preview, the link and the files hold none, and the grid keeps them", async () => {
  const csv = String(Buffer.from(fixture("inputs/wide.csv"))).replace("warm", "like Zoë");
  const page = await stage.open(inline(csv, 'view="biplot" title="About Zoë"'));
  await press(page, "Share");
  await page.getByLabel("Without names").check();
  expect(await page.locator(".preview").textContent()).toContain("like Element 3");
  await eventually(() => figureText(page)).not.toContain("Zoë");
  const link = await sharedLink(page);
  const linked = await (await stage.worker.get(`/v1/grid.json?data=${link.split("data=")[1]}`)).text();
  await press(page, "Download");
  const [json, report] = [await download(page, "The grid", "JSON"), await download(page, "Full report", "Printable")];
  expect([decodeURI(link), linked, json.bytes, report.bytes].join()).not.toMatch(/Zoë|café owner/);
  expect(readGrid(json.bytes).grid.elements[2]).toBe("Element 3");
  await page.getByRole("checkbox", { name: "Without names" }).uncheck();
  expect((await gridOf(page)).elements[2]).toBe("Zoë");
});

test("the preview marks what was replaced and what may be a name, and further words stay hidden", async () => {
  const csv = ROOMS.replace("Attic", "Sarah (sister)")
    .replace("quiet", "like Sarah or Bernard")
    .replace("roomy", "runs the bakery");
  const page = await stage.open(inline(csv));
  await threshold(page, "6 of 6");
  await press(page, "Share");
  await page.getByLabel("Without names").check();
  const marked = (tag) => page.locator(`.preview li ${tag}`).allTextContents();
  await eventually(() => marked("u")).toEqual(["Bernard"]);
  expect((await marked("mark")).slice(0, -6)).toEqual(["Element 1"]);
  expect(await violations(page, "rep-grid")).toEqual([]);
  await press(page, "Share");
  expect(await page.locator(".notices").textContent()).toContain("One word that looks like a name is not hidden.");
  await press(page, "Check the words");
  await press(page, "Hide “Bernard”");
  await write(page, "Also hide these words", "Bernard, bakery");
  expect([await marked("u"), (await marked("mark")).slice(0, -6)]).toEqual([
    [],
    ["Element 1", "[hidden 1]", "[hidden 2]"],
  ]);
  await page.getByLabel("Without names").uncheck();
  await press(page, "Undo");
  await page.getByLabel("Without names").check();
  const linked = await (
    await stage.worker.get(`/v1/grid.json?data=${(await sharedLink(page)).split("data=")[1]}`)
  ).text();
  expect([
    linked.includes("runs the [hidden 2]"),
    /Sarah|Bernard|bakery/.test(linked + (await figureText(page))),
  ]).toEqual([true, false]);
  expect((await gridOf(page)).constructs[1].right).toBe("runs the bakery");
});

test("printing gives the whole figure and its text, and no control", async () => {
  const page = await stage.open('<rep-grid example="places"></rep-grid>', { width: 800 });
  await page.locator(".pole").first().click();
  await page.emulateMedia({ media: "print" });
  const shown = (selector) => page.locator(`${selector} >> visible=true`).count();
  const [controls, cliques] = [await shown("[part=button], select, input, [role=tab]"), await shown(".clique")];
  const faintest = await page
    .locator(".port svg *")
    .evaluateAll((all) => Math.min(...all.map((mark) => getComputedStyle(mark).opacity)));
  const cut = await page
    .locator(".port, .findings")
    .evaluateAll((all) => all.map((box) => box.scrollHeight - box.clientHeight));
  await page.emulateMedia({ media: null });
  expect({ controls, cliques, faintest, cut }).toEqual({ controls: 0, cliques: 4, faintest: 1, cut: [0, 0] });
});

test.each(["cliques", "biplot", "svd", "mds", "bertin", "cluster", "self", "compare", "study"])(
  "at 360 px no text of the %s figure is under 11 px",
  async (view) => {
    const page = await stage.open(`<rep-grid example="before-after" view="${view}"></rep-grid>`, { width: 360 });
    await settled(page);
    const smallest = () =>
      page
        .locator(".port text")
        .evaluateAll((all) =>
          Math.min(
            ...all.map(
              (text) =>
                Number.parseFloat(getComputedStyle(text).fontSize) *
                Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b),
            ),
          ),
        );
    await page.locator(".port text").first().waitFor();
    await eventually(smallest).toBeGreaterThan(10.99);
  },
);
