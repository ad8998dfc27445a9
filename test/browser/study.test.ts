import { describe, expect, test } from "vitest";
import { readStudy } from "../../core/index.js";
import { fixture } from "../support/fixtures.js";
import { inventGrid } from "../support/grids.js";
import {
  choose,
  download,
  eventually,
  figureText,
  inline,
  namesOf,
  press,
  ROOMS,
  settled,
  showTab,
  studyOf,
  useWidget,
  violations,
} from "../support/widget.js";

const stage = useWidget();

const give = (page, ...names) =>
  page
    .locator("input[type=file]")
    .setInputFiles(
      names.map((name) => ({ name, mimeType: "text/csv", buffer: Buffer.from(fixture(`several/${name}`)) })),
    );

test("one grid has no tab or list for several", async () => {
  const page = await stage.open(inline(ROOMS));
  await settled(page);
  expect((await page.getByRole("tab").allTextContents()).join()).toBe("Grid,Cliques,Biplot,Clusters,Self,Tables");
  expect(await page.getByLabel("Grid on show").count()).toBe(0);
});

describe.each(["edge", "browser"])("with the engine %s", (engine) => {
  test("two files are compared, in a figure, in words and in the report", async () => {
    const page = await stage.open(`<rep-grid engine="${engine}"></rep-grid>`);
    await give(page, "before.csv", "after.csv");
    await showTab(page, "Compare");
    expect(await figureText(page)).toMatch(/before.*after/s);
    expect(await page.getByRole("tabpanel").textContent()).toMatch(/fit of the two grids is 0\.\d\d.*Shuffling/s);
    await choose(page, "Display", "changes");
    expect(await figureText(page)).toContain("How the ratings changed");
    expect(await violations(page, "rep-grid")).toEqual([]);
    await press(page, "Download");
    expect(String((await download(page, "Full report", "Printable")).bytes)).toContain("The two grids compared");
  });

  test("grids are named for their files, where a number after a full stop is no extension", async () => {
    const page = await stage.open(`<rep-grid engine="${engine}"></rep-grid>`);
    const files = ["visit 1.2", "Zoe\u0308.csv"].map((name) => ({
      name,
      mimeType: "text/csv",
      buffer: Buffer.from(ROOMS),
    }));
    await page.locator("input[type=file]").setInputFiles(files);
    await eventually(() => namesOf(page)).toEqual(["visit 1.2", "Zo\u00eb"]);
  });

  test("grids are added, renamed, edited and removed, and the study opens again whole from its files", async () => {
    const page = await stage.open(`<rep-grid engine="${engine}" view="grid"></rep-grid>`);
    await give(page, "P1.csv", "P2.csv");
    await press(page, "Grids");
    await give(page, "P3.csv", "P1.csv");
    await eventually(() => namesOf(page)).toEqual(["P1", "P2", "P3", "P1 (2)"]);
    await page.getByLabel("Name of grid 2").fill("Bo’s");
    await press(page, "Remove P3");
    expect(await namesOf(page)).toEqual(["P1", "Bo’s", "P1 (2)"]);
    await press(page, "Undo");
    await choose(page, "Grid on show", "Bo’s");
    await page.getByLabel("Left pole of construct 1", { exact: true }).fill("edited");
    await showTab(page, "Study");
    const study = await studyOf(page);
    expect(study.grids.map(({ constructs }) => constructs[0].left === "edited")).toEqual([false, true, false, false]);
    expect(await page.locator("[role=tabpanel] tbody tr").count()).toBe(4);
    expect(await violations(page, "rep-grid")).toEqual([]);
    await press(page, "Download");
    for (const format of ["Excel", "JSON"])
      expect(readStudy((await download(page, "All grids", format)).bytes).study).toEqual(study);
  });
});

test("any two grids of a study can be compared", async () => {
  const page = await stage.open('<rep-grid view="compare"></rep-grid>');
  await give(page, "P1.csv", "P2.csv", "P3.csv");
  await showTab(page, "Compare");
  await choose(page, "Second grid", { label: "P3" });
  expect(await figureText(page)).toContain("from P1 to P3");
  await choose(page, "First grid", { label: "P3" });
  expect(await figureText(page)).toContain("from P3 to P1");
});

test("a faulty file is named, and the others open on request", async () => {
  const page = await stage.open("<rep-grid></rep-grid>");
  const texts = { "Ann.csv": ROOMS, "Bo.csv": ROOMS.replace("noisy,1", "noisy,x?"), "Cy.csv": ROOMS };
  const files = Object.entries(texts).map(([name, text]) => ({
    name,
    mimeType: "text/csv",
    buffer: Buffer.from(text),
  }));
  await page.locator("input[type=file]").setInputFiles(files);
  expect(await page.getByRole("alert").textContent()).toMatch(/“Bo”.*x\?/s);
  await press(page, "Go on with the other 2 grids");
  await eventually(() => namesOf(page)).toEqual(["Ann", "Cy"]);
});

test("a study that is too long for a link says so, and offers the file", async () => {
  const grids = Array.from({ length: 60 }, (_, i) => ({
    ...inventGrid({ constructs: 20, elements: 15, seed: i }),
    name: `P${i}`,
  }));
  const page = await stage.open(
    `<rep-grid><script type="application/json">${JSON.stringify({ name: "", grids })}</script></rep-grid>`,
  );
  await press(page, "Share");
  expect(await page.getByRole("alert").textContent()).toContain("Send it as a file");
  expect(JSON.parse((await download(page, undefined, "Download as a file")).bytes).grids).toEqual(grids);
});
