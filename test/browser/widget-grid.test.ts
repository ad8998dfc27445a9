import { deflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { fixture } from "../support/fixtures.js";
import { read } from "../support/tables.js";
import {
  eventsOf,
  eventually,
  gridOf,
  inline,
  press,
  ROOMS,
  settled,
  showTab,
  upload,
  useWidget,
} from "../support/widget.js";

const stage = useWidget();

const ELEMENTS = ["me now", "ideal me", "Zoë", "the café owner", "R&D lead"];
const cell = (page, row, column) => page.locator(`[data-at="${row} ${column}"]`);
const focusedName = (page) =>
  page.locator("rep-grid").evaluate(({ shadowRoot }) => shadowRoot.activeElement?.ariaLabel);

async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

async function startEmpty(page) {
  await press(page, "Start an empty grid");
  await eventually(() => focusedName(page)).toBe("Name of element 1");
}

/** Drops a file with this text, and so many empty bytes after it. */
async function drop(page, name, text, padding = 0) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text, new Uint8Array(file.padding)], file.name));
      return transfer;
    },
    { name, text, padding },
  );
  await page.locator(".dropzone").dispatchEvent("drop", { dataTransfer });
}

describe("getting a grid in", () => {
  test("a workbook chosen on another origin shows its cliques", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    const workbook = await (await stage.worker.post("/v1/grid.xlsx", ROOMS)).arrayBuffer();
    const chooser = page.waitForEvent("filechooser");
    await press(page, "Choose a file");
    await (await chooser).setFiles({ name: "rooms.xlsx", mimeType: "application/zip", buffer: Buffer.from(workbook) });
    await settled(page);
    expect(await page.locator(".pole b").allTextContents()).toEqual(["quiet", "roomy", "lonely", "bright"]);
    expect(await page.locator(".port path[data-clique]").count()).toBe(1);
    expect(await eventsOf(page, "rep-grid-load")).toMatchObject([{ source: { format: "xlsx" } }]);
    expect(await page.locator("[role=tab]:focus").textContent()).toBe("Cliques");
    expect(await page.evaluate(() => window.breaches)).toEqual([]);
  });

  test("a dropped file, pasted cells and an example each open", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    await drop(page, "my rooms.csv", ROOMS);
    await eventually(() => page.locator(".name b").allTextContents()).toEqual(["my rooms"]);

    await press(page, "Open");
    await press(page, "Paste cells or links");
    await page.keyboard.insertText("1\tAnn\tBo\tCy\t5\nkind\t1\t4\t2\tharsh\nshy\t5\t3\t3\tbold\n");
    await press(page, "Open what I pasted");
    await eventually(() => gridOf(page)).toMatchObject({
      elements: ["Ann", "Bo", "Cy"],
      ratings: [
        [1, 4, 2],
        [5, 3, 3],
      ],
    });

    await press(page, "Open");
    await page.getByRole("button", { name: "People in my life" }).click();
    await eventually(() => page.locator(".name b").textContent()).toContain("People in my life");
  });

  test("the page can give a grid by src, data, example, a child script or the property", async () => {
    const { data } = await (await stage.worker.post("/v1/link.json", ROOMS)).json();
    const indented = `\n${ROOMS.replace(/^/gm, "\t\t")}\n\t`;
    const ways = ['src="/inputs/three-sheets.xlsx" sheet="After"', `data="${data}"`, 'example="places"', 'id="set"'];
    const elements = ways.map((way) => `<rep-grid loading="eager" view="grid" ${way}></rep-grid>`);
    const page = await stage.open(elements.join("") + inline(indented, 'loading="eager" view="grid"'));
    await page.locator("#set").evaluate((place) => {
      // Made in another document, it has its property before it becomes a rep-grid, as when the script comes late.
      const element = document.implementation.createHTMLDocument().createElement("rep-grid");
      element.setAttribute("loading", "eager");
      const constructs = [{ left: "a", right: "b", preferred: null }];
      element.grid = { name: "", scale: { min: 1, max: 3 }, elements: ["Set", "Two"], constructs, ratings: [[1, 3]] };
      place.replaceWith(element);
    });
    const grids = () => page.locator("rep-grid").evaluateAll((all) => all.map(({ grid }) => grid));
    await eventually(async () => (await grids()).map((grid) => grid?.elements[0])).toEqual([
      "me now",
      "Attic",
      "Allotment",
      "Set",
      "Attic",
    ]);
    expect((await grids())[0].ratings[1]).toEqual([5, 1, null, 4, 3]);
  });

  test("a grid in data is unpacked in the browser, and is in no address that is asked for", async () => {
    const data = deflateRawSync(ROOMS).toString("base64url");
    const asked = [];
    const prepare = (page) => page.on("request", (request) => asked.push(request.url()));
    const page = await stage.open(`<rep-grid data="${data}"></rep-grid>`, { prepare });
    await settled(page);
    expect((await gridOf(page)).ratings[4]).toEqual([1, 0, 0, 1, 0, 0]);
    expect(asked.filter((address) => address.includes(data.slice(0, 20)))).toEqual([]);
  });

  test.each([
    ["is cut", deflateRawSync(ROOMS).toString("base64url").slice(0, -8), "broken-link", "cut short"],
    ["is not base64", "<grid>", "broken-link", "cut short"],
    ["unpacks past the limit", deflateRawSync(Buffer.alloc(2 ** 24)).toString("base64url"), "file-too-large", "8 MB"],
  ])("data that %s is refused with the reason", async (_, data, code, reason) => {
    const page = await stage.open(`<rep-grid data="${data}"></rep-grid>`);
    expect(await page.getByRole("alert").textContent()).toContain(reason);
    expect(await eventsOf(page, "rep-grid-error")).toMatchObject([{ code }]);
  });

  test("reading options apply to the page's file and not to the analyses of its grid", async () => {
    const page = await stage.open('<rep-grid src="/inputs/three-sheets.xlsx" sheet="After" view="biplot"></rep-grid>');
    await settled(page);
    expect(await page.locator(".port > svg").count()).toBe(1);
    expect(await eventsOf(page, "rep-grid-error")).toEqual([]);
  });

  test("a file with several grids offers a choice among them, also when the first is faulty", async () => {
    const page = await stage.open('<rep-grid view="grid"></rep-grid>');
    await upload(page, "bad-first-sheet.xlsx");
    await page.getByRole("alert").getByLabel("Sheet").selectOption("After");
    await eventually(async () => (await gridOf(page))?.elements).toEqual(ELEMENTS);
    await press(page, "Open");
    await upload(page, "three-sheets.xlsx");
    await eventually(async () => (await eventsOf(page, "rep-grid-load")).length).toBe(2);
    expect((await gridOf(page)).ratings[1]).toEqual([5, 1, 2, 4, 3]);
    await page.getByLabel("Grid on show").selectOption("After");
    await eventually(async () => (await gridOf(page)).ratings[1]).toEqual([5, 1, null, 4, 3]);
  });

  test("the fault of a file that was dropped far down comes into view", async () => {
    const page = await stage.open('<rep-grid example="people"></rep-grid>', { width: 400 });
    await settled(page);
    await page
      .locator(".clique")
      .last()
      .evaluate((item) => {
        item.scrollIntoView();
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(["no grid"], "notes.txt"));
        item.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      });
    await eventually(async () => (await page.getByRole("alert").boundingBox()).y).toBeGreaterThan(-1);
  });

  test("every fault is listed with its cell, beside the expected layout", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    await upload(page, "faulty.csv", "1,Ann,Bo,Cy,5\nkind,1,9,2,harsh\ncalm,3,2,often,tense\nshy,1,2,3,bold\n");
    await page.getByRole("alert").waitFor();
    const faults = await page.locator(".problems li").allTextContents();
    expect(faults).toEqual([expect.stringMatching(/(C2|line 2).*9/), expect.stringMatching(/(D3|line 3).*often/)]);
    expect(
      await page
        .getByRole("alert")
        .getByRole("img", { name: /top row names the elements/ })
        .count(),
    ).toBe(1);
    expect(await eventsOf(page, "rep-grid-error")).toMatchObject([{ status: 422, problems: [{}, {}] }]);
  });

  test("a src that is not there and a file past the limit are named as such", async () => {
    const page = await stage.open('<rep-grid src="/missing.csv"></rep-grid>');
    expect(await page.getByRole("alert").textContent()).toContain("/missing.csv could not be fetched (status 404)");
    await drop(page, "vast.csv", ROOMS, 8 * 2 ** 20);
    await eventually(() => page.getByRole("alert").textContent()).toContain("limit of 8 MB");
  });

  test("an inferred scale is corrected on the spot, but not to one that leaves ratings out", async () => {
    const page = await stage.open('<rep-grid src="/inputs/blocks-no-range.txt"></rep-grid>');
    await page.getByLabel("Rating for the right pole").fill("5");
    expect(await page.locator(".notices").textContent()).toContain("If that is wrong, correct it here.");
    await press(page, "Use this scale");
    expect(await page.getByRole("alert").textContent()).toContain("rating of 6");
    await page.getByLabel("Rating for the right pole").fill("9");
    await press(page, "Use this scale");
    expect((await gridOf(page)).scale).toEqual({ min: 1, max: 9 });
    expect(await page.getByText("does not give the rating scale").count()).toBe(0);
  });

  test("a guessed encoding is corrected from its warning", async () => {
    const page = await stage.open('<rep-grid view="grid"></rep-grid>');
    await upload(page, "greek.csv", Buffer.from(ROOMS.replace("Attic", "\xe1\xe2"), "latin1"));
    await page.getByLabel("Encoding").selectOption("windows-1253");
    await eventually(async () => (await gridOf(page)).elements[0]).toBe("αβ");
  });
});

describe("the editor", () => {
  test.each(["Enter", "Tab"])("%s leads through an empty grid's elements to its first pole", async (key) => {
    const page = await stage.open("<rep-grid></rep-grid>", { width: 900 });
    await startEmpty(page);
    expect(await page.locator(".scroller").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    for (const name of "ABCDEF") await keys(page, name, key);
    expect(await focusedName(page)).toBe("Left pole of construct 1");
    expect((await gridOf(page)).elements).toEqual([..."ABCDEF"]);
  });

  test("the field of an element's name keeps to its column until the name needs more room", async () => {
    const page = await stage.open(inline(ROOMS, 'view="grid"'));
    const field = page.getByLabel("Name of element 2");
    const column = await field.boundingBox();
    await field.focus();
    expect((await field.boundingBox()).width).toBeCloseTo(column.width, 0);
    await field.fill("The bathroom at my parents");
    expect((await field.boundingBox()).width).toBeGreaterThan(1.5 * column.width);
  });

  test("the header names the file of a grid that has another name", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    await upload(page, "saved.json", JSON.stringify({ ...read(ROOMS).grid, name: "My rooms" }));
    expect(await page.locator(".name small").textContent()).toMatch(/^saved\.json · 5 constructs/);
    await press(page, "Open");
    await upload(page, "rooms.csv", ROOMS);
    await eventually(() => page.locator(".name small").textContent()).toMatch(/^5 constructs/);
  });

  test("an empty grid is filled in by keyboard alone", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    await startEmpty(page);
    await page.keyboard.type("Ann\nBo");
    await keys(page, "ArrowDown", "ArrowLeft", "ArrowLeft");
    expect(await focusedName(page)).toBe("Left pole of construct 1");
    await keys(
      page,
      ..."kind",
      "Tab",
      "1",
      "Tab",
      ..."4,5",
      ...Array(5).fill("Tab"),
      ..."harsh",
      "Tab",
      "l",
      "ArrowDown",
    );
    expect(await focusedName(page)).toBe("Preferred pole of construct 2");
    const { elements, constructs, ratings } = await gridOf(page);
    expect(elements.slice(0, 3)).toEqual(["Ann", "Bo", "Element 3"]);
    expect(constructs[0]).toEqual({ left: "kind", right: "harsh", preferred: "left" });
    expect(ratings[0]).toEqual([1, 4.5, null, null, null, null]);
    expect(await cell(page, 0, 1).inputValue()).toBe("4.5");
    expect((await eventsOf(page, "rep-grid-change")).at(-1)).toMatchObject({ changed: "grid", grid: { constructs } });
  });

  test("a value off the scale is refused in its cell and never enters the grid", async () => {
    const page = await stage.open(inline(ROOMS, 'view="grid"'));
    await cell(page, 0, 0).click();
    await page.keyboard.type("7\n");
    expect(await page.getByRole("alert").textContent()).toContain("“7” was not entered. Give a number from 0 to 1");
    expect(await page.locator("input[aria-invalid]:focus").inputValue()).toBe("7");
    await keys(page, "Escape");
    expect(await cell(page, 0, 0).inputValue()).toBe("1");
    await page.keyboard.type("yes");
    await cell(page, 2, 2).click();
    expect(await page.getByRole("alert").textContent()).toContain("“yes” was not entered");
    expect(await cell(page, 0, 0).inputValue()).toBe("1");
    expect(await eventsOf(page, "rep-grid-change")).toEqual([]);
  });

  test("reversing, adding and removing can each be undone and redone", async () => {
    const page = await stage.open(inline(ROOMS, 'view="grid" project="5"'));
    await settled(page);
    const original = await gridOf(page);
    await press(page, "Reverse construct 1");
    await press(page, "Remove construct 2");
    await press(page, "Remove element 6, Flat");
    await press(page, "Add element");
    await page.keyboard.type("Garage");
    await press(page, "Add construct");
    expect(await focusedName(page)).toBe("Left pole of construct 5");
    const edited = await gridOf(page);
    expect(edited.elements).toEqual(["Attic", "Bath", "Cellar", "Den", "Entry", "Garage"]);
    expect(edited.constructs.map(({ left }) => left)).toEqual(["quiet", "lonely", "dark", "old", ""]);
    expect(edited.constructs[0]).toEqual({ left: "quiet", right: "noisy", preferred: "left" });
    expect(edited.ratings[0]).toEqual([0, 0, 0, 1, 1, null]);
    // It is still the same construct.
    expect(await page.locator("rep-grid").getAttribute("project")).toBe("4");
    await keys(page, ...Array(6).fill("ControlOrMeta+z"));
    expect(await gridOf(page)).toEqual(original);
    expect(await page.locator("rep-grid").getAttribute("project")).toBe("5");
    for (let step = 0; step < 6; step++) await press(page, "Redo");
    expect(await gridOf(page)).toEqual(edited);
  });

  test("a construct reversed on a decimal scale keeps short ratings that the API accepts", async () => {
    const page = await stage.open(inline("0.1,A,B,C,0.7\nup,0.1,0.3,0.7,down\nin,0.7,0.2,0.1,out", 'view="grid"'));
    await press(page, "Reverse construct 1");
    expect((await gridOf(page)).ratings[0]).toEqual([0.7, 0.5, 0.1]);
  });

  test("a pasted block fills the ratings", async () => {
    const page = await stage.open(inline(ROOMS, 'view="grid"'));
    await cell(page, 3, 4).click();
    await page.evaluate(() => navigator.clipboard.writeText("1\t\r\n1\t1\r\n"));
    await keys(page, "ControlOrMeta+v");
    const filled = [
      [1, 1, 1, 0, 1, null],
      [1, 0, 0, 1, 1, 1],
    ];
    await eventually(async () => (await gridOf(page)).ratings.slice(3)).toEqual(filled);
  });

  test("a click on a placeholder selects it", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    await startEmpty(page);
    await page.getByLabel("Name of element 2").click();
    await page.keyboard.type("Me\n");
    expect((await gridOf(page)).elements.slice(1, 3)).toEqual(["Me", "Element 3"]);
  });

  test("a grid takes its file's name, which can be cleared before sharing, and not the last one's heading", async () => {
    const page = await stage.open(inline(ROOMS, 'view="grid" title="About Ann"'));
    await press(page, "Open");
    await upload(page, "Client 7.csv", ROOMS);
    await eventually(async () => (await gridOf(page)).name).toBe("Client 7");
    expect(await page.locator("rep-grid").getAttribute("title")).toBeNull();
    await page.getByRole("textbox", { name: "Name", exact: true }).fill("");
    await press(page, "Share");
    expect(await page.locator("#share-iframe").inputValue()).toContain('title="Untitled grid"');
  });

  test("removing an element drops a threshold that counted it, and Ctrl+Z brings both back on any tab", async () => {
    const page = await stage.open(inline(ROOMS, 'view="grid" min-matches="6"'));
    await press(page, "Remove element 6, Flat");
    await showTab(page, "Cliques");
    expect(await page.getByRole("alert").count()).toBe(0);
    expect(await page.locator("rep-grid").getAttribute("min-matches")).toBeNull();
    await keys(page, "ControlOrMeta+z");
    expect((await gridOf(page)).elements).toHaveLength(6);
    expect(await page.locator("rep-grid").getAttribute("min-matches")).toBe("6");
  });

  test("groups typed into the grid reach the biplot", async () => {
    const page = await stage.open(inline(ROOMS, 'view="grid"'));
    await page.getByLabel("Group the elements").check();
    await page.getByLabel("Group of element 1").fill("Upstairs");
    await showTab(page, "Biplot");
    expect(await page.locator(".port > svg").textContent()).toContain("Upstairs");
  });

  test("edits outlive a failed request and a faulty file, and a new file leaves a way back", async () => {
    const page = await stage.open(inline(ROOMS, 'view="grid" min-matches="6"'));
    await cell(page, 4, 1).fill("1");
    await page.route("**/v1/cliques.*", (route) => route.abort());
    await showTab(page, "Cliques");
    await page.unrouteAll();
    await press(page, "Open");
    await upload(page, "bad-out-of-scale.xlsx");
    await page.getByText("could not be opened").waitFor();
    const edited = await gridOf(page);
    expect(edited.ratings[4]).toEqual([1, 1, 0, 1, 0, 0]);

    await upload(page, "wide.csv");
    await eventually(async () => (await gridOf(page)).elements).toEqual(ELEMENTS);
    await settled(page);
    // Six matches would be an error for five elements.
    expect(await page.getByRole("alert").count()).toBe(0);
    await press(page, "Go back to it");
    expect(await gridOf(page)).toEqual(edited);
    expect(await page.locator("rep-grid").getAttribute("min-matches")).toBe("6");
  });

  test("the way back to an edited grid outlasts two changes of sheet", async () => {
    const page = await stage.open('<rep-grid view="grid" src="/inputs/three-sheets.xlsx" sheet="Before"></rep-grid>');
    await cell(page, 0, 0).fill("4");
    await keys(page, "Enter");
    for (const sheet of ["After", "Before"]) {
      const loads = (await eventsOf(page, "rep-grid-load")).length;
      await page.getByLabel("Sheet").selectOption(sheet);
      await eventually(async () => (await eventsOf(page, "rep-grid-load")).length).toBe(loads + 1);
    }
    expect((await gridOf(page)).ratings[0][0]).not.toBe(4);
    await press(page, "Go back to it");
    expect((await gridOf(page)).ratings[0][0]).toBe(4);
  });

  test("a guess is put in one sentence and corrected by a click, and a clean file has no such step", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    await upload(page, "shops.csv", fixture("field/summary-column.csv"));
    await settled(page);
    expect(await page.getByText("We read").textContent()).toMatch(
      /^We read 5 elements and 4 constructs; 1 means \w+ and 5 means \w+; the column Median was left out\.$/,
    );
    await page.getByRole("button", { name: /^Keep/ }).click();
    await eventually(async () => (await gridOf(page)).elements.at(-1)).toBe("Median");
    await press(page, "Open");
    await upload(page, "rooms.csv", ROOMS);
    await eventually(async () => (await gridOf(page)).elements[0]).toBe("Attic");
    expect(await page.getByText("We read").count()).toBe(0);
  });

  test("a large grid comes in pages, which the arrow keys turn", async () => {
    const rows = Array.from({ length: 60 }, (_, i) => `left ${i + 1},1,2,3,right ${i + 1}`);
    const page = await stage.open(inline(["1,A,B,C,3", ...rows].join("\n"), 'view="grid"'));
    await cell(page, 49, 0).click();
    expect(await page.locator("tbody tr").count()).toBe(50);
    await keys(page, "ArrowDown");
    expect(await focusedName(page)).toBe("A on construct 51, left 51 – right 51");
    expect(await page.locator("tbody tr").count()).toBe(10);
  });

  test("a wide grid is edited in shorter pages, and typing runs on from one to the next", async () => {
    const names = Array.from({ length: 50 }, (_, j) => `e${j}`);
    const rows = names.map((name) => `${name},${names.map(() => 1)},not ${name}`);
    const page = await stage.open(inline([`1,${names},5`, ...rows].join("\n"), 'view="grid"'));
    await cell(page, 13, 3).click();
    await page.keyboard.type("2\n3\n4\n5\n");
    expect((await gridOf(page)).ratings.slice(12, 18).map((row) => row[3])).toEqual([1, 2, 3, 4, 5, 1]);
    expect(await page.locator("[aria-live=polite]").textContent()).toBe("16–30 of 50 rows");
  });

  test.each([
    [6, 1100, "none"],
    [6, 360, "block"],
    [30, 1100, "block"],
  ])(
    "a right pole is repeated on the left only if it is out of sight: %i elements at %i px",
    async (count, width, display) => {
      const ones = Array(count).fill(1);
      const csv = `1,${ones.map((_, j) => `e${j}`)},5\nwarm,${ones},cold`;
      const page = await stage.open(inline(csv, 'view="grid"'), { width });
      expect(await page.locator("tbody th").evaluate((pole) => getComputedStyle(pole, "::after").display)).toBe(
        display,
      );
    },
  );

  test("readonly offers nothing that changes the grid, and views limits the tabs", async () => {
    const page = await stage.open(inline(ROOMS, 'readonly views="grid stats bertin"'));
    await settled(page);
    expect(await page.getByRole("tab").allTextContents()).toEqual(["Grid", "Tables", "Clusters"]);
    expect(await page.locator("tbody tr:first-child .rating").allTextContents()).toEqual([..."111000"]);
    expect(await page.locator("input, select").count()).toBe(0);
    expect(await page.getByRole("button").allTextContents()).toEqual([
      "Download",
      "Share",
      "How to read this",
      "Print a blank sheet",
    ]);
  });
});
