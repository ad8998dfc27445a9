// Rating grids in the element: the relation that they start on, and the summary.
import ExcelJS from "exceljs";
import { expect, test } from "vitest";
import { writeTemplate } from "../../core/formats/writers/template.js";
import { writeGridXlsx } from "../../core/index.js";
import { gridOf as smallGrid } from "../support/small-grids.js";
import {
  clipboard,
  eventually,
  figureText,
  gridOf,
  inline,
  press,
  settled,
  showTab,
  studyOf,
  threshold,
  upload,
  uploadAll,
  useWidget,
  violations,
  write,
} from "../support/widget.js";

const stage = useWidget();

/** The first three constructs rise together, but two of them never leave one half of the scale. */
const ROWS = [
  [3, 3, 4, 4, 5, 5],
  [3, 3, 2, 2, 1, 1],
  [1, 2, 3, 4, 5, 5],
  [1, 5, 5, 1, 3, 3],
];
const CSV = ["1,Ann,Bo,Cy,Di,Ed,Flo,5", ...ROWS.map((row, i) => `left ${i + 1},${row},right ${i + 1}`)].join("\n");
const GRID = smallGrid(ROWS);

const panelText = (page) => page.locator("[part=panel]").innerText();
const relations = async (page) => (await studyOf(page)).grids.map(({ settings }) => settings?.relation);

async function withFile(attributes = "") {
  const page = await stage.open(`<rep-grid ${attributes}></rep-grid>`);
  await upload(page, "week.csv", CSV);
  await settled(page);
  return page;
}

test.each(["edge", "browser"])(
  "a reader's rating grid starts on correlation, and names survive the authors' method (%s)",
  async (engine) => {
    const page = await withFile(`engine="${engine}"`);
    expect(await panelText(page)).toMatch(
      /0 is not at all, 1 is perfectly.*related by correlation, our variant.*1 clique/s,
    );
    expect(await violations(page, "rep-grid")).toEqual([]);
    await threshold(page, /^0\.90/);
    await write(page, "Name of clique 1", "Growth");
    expect(await gridOf(page)).toMatchObject({
      settings: { relation: "correlation", minCorrelation: 0.9 },
      cliqueNotes: [{ constructs: [1, 2, 3], settings: { relation: "correlation", minCorrelation: 0.9 } }],
    });
    await press(page, "Copy as text");
    await eventually(() => clipboard(page)).toMatch(
      /^Relations between constructs were examined by a variant.*correlated at 0\.90/,
    );

    await press(page, "Use the authors’ method (matches)");
    await settled(page);
    expect(await panelText(page)).toMatch(
      /5 of 6.*No cliques.*Try correlation, which uses the whole scale.*Named at a correlation of 0\.90/s,
    );
    await press(page, "Go to a correlation of 0.90");
    await settled(page);
    expect(await figureText(page)).toContain("Growth");
    await showTab(page, "Tables");
    expect(await panelText(page)).toContain("−1.00");
  },
);

test("the page's own grid keeps matches, and so does a file under the page's min-matches", async () => {
  const own = await stage.open(inline(CSV));
  await settled(own);
  const brought = await withFile('min-matches="5"');
  expect([await relations(own), await relations(brought)]).toEqual([[undefined], [undefined]]);
  expect(await panelText(brought)).toContain("related by matches");
});

test("the page's own grid keeps matches when the reader corrects its reading", async () => {
  const means = ["Average", ...ROWS.map((row) => (row.reduce((a, b) => a + b) / 6).toFixed(2))];
  const lines = CSV.split("\n").map((line, r) => line.replace(/,[^,]*$/, `,${means[r]}$&`));
  const page = await stage.open(inline(lines.join("\n")));
  await page.getByRole("button", { name: /^Keep column/ }).click();
  await eventually(async () => (await gridOf(page)).elements.length).toBe(7);
  expect(await relations(page)).toEqual([undefined]);
});

test("of several files, those that we saved keep matches, and a filled template is the reader's own", async () => {
  const template = await new ExcelJS.Workbook().xlsx.load(await writeTemplate());
  for (const [r, line] of CSV.split("\n").entries()) {
    const cells = line.split(",").map((text) => Number(text) || text);
    for (const [c, value] of cells.entries()) template.worksheets[0].getCell(r + 1, c < 7 ? c + 1 : 17).value = value;
  }
  const filled = await template.xlsx.writeBuffer();
  template.creator = "repgrid-edge";
  const page = await stage.open('<rep-grid view="study"></rep-grid>');
  await uploadAll(page, {
    "a after.csv": CSV,
    "a before.json": JSON.stringify(GRID),
    "b.xlsx": (await writeGridXlsx(GRID)).body,
    "c.xlsx": filled,
    "d from an older template.xlsx": await template.xlsx.writeBuffer(),
  });
  await settled(page);
  expect(await relations(page)).toEqual([undefined, "correlation", undefined, "correlation", "correlation"]);
  expect(await panelText(page)).toContain("In 3 of the 5 grids");
  await press(page, "Use correlation in all rating grids");
  expect(new Set(await relations(page))).toEqual(new Set(["correlation"]));
});

test("the Biplot and Clusters tabs have their sentences, which follow an edit", async () => {
  const page = await withFile();
  await showTab(page, "Biplot");
  expect(await panelText(page)).toMatch(/divide/);
  await showTab(page, "Clusters");
  expect(await panelText(page)).toContain("rates “Ed” and “Flo” exactly alike");
  await page.locator("rep-grid").evaluate((element) => {
    element.grid = { ...element.grid, elements: element.grid.elements.with(4, "Edna") };
  });
  await page.getByText("rates “Edna” and “Flo” exactly alike").waitFor();
  await press(page, "Whole summary");
  await page.getByRole("button", { name: "Explore" }).waitFor();
});

test("with no clique the summary still shows a figure and no notice, and Explore opens on that figure", async () => {
  const page = await stage.open(inline(CSV, 'view="summary" voice="you"'), { width: 360 });
  await settled(page);
  expect(await panelText(page)).toMatch(/^What your ratings show\s+You rate “Ed” and “Flo”/);
  expect(await figureText(page)).toMatch(/left 1.*right 1.*Euclidean/);
  expect([await page.locator(".notice").count(), await page.getByRole("tab").count()]).toEqual([0, 0]);
  expect(await violations(page, "rep-grid")).toEqual([]);
  await press(page, "Explore");
  await settled(page);
  expect(await page.getByRole("tab", { selected: true }).textContent()).toBe("Clusters");
  await showTab(page, "Cliques");
  expect(await panelText(page)).toContain("No cliques");
});

test("after an edit, the whole summary opens though the connection is lost", async () => {
  const page = await stage.open(inline(CSV, 'view="grid" engine="browser"'));
  await settled(page);
  await page.locator('[data-at="0 0"]').fill("2");
  await showTab(page, "Biplot");
  await page.getByRole("button", { name: "Whole summary" }).waitFor();
  await page.route("**/*", (route) => route.abort());
  await press(page, "Whole summary");
  await eventually(() => page.locator(".sentences li").count()).toBeGreaterThan(1);
  expect(await page.getByRole("button", { name: "Explore" }).count()).toBe(1);
});

test("with names hidden, the summary's reminder leads to the words to check", async () => {
  const page = await stage.open(inline(CSV, 'view="biplot"'));
  await press(page, "Share");
  await page.getByLabel("Without names").check();
  await press(page, "Share");
  await press(page, "Whole summary");
  await page.locator(".sentences").waitFor();
  await press(page, "Check the words");
  await eventually(() => page.getByLabel("Also hide these words").count()).toBe(1);
});
