import { unzipSync } from "fflate";
import { expect } from "vitest";
import { readGrid, writeGridXlsx } from "../../core/index.js";
import { download, eventually, figureText, press, ROOMS, settled, showTab, upload } from "./widget.js";

/** From the element's opener: a workbook, its cliques, a name for one, the biplot, and both reports. */
export async function mainJourney(page, save = download) {
  await upload(page, "rooms.xlsx", (await writeGridXlsx(readGrid(ROOMS).grid)).body);
  await eventually(() => page.locator(".pole b").allTextContents()).toEqual(["quiet", "roomy", "lonely", "bright"]);
  await page.getByLabel("Name of clique 1").pressSequentially("Retreat");
  await page.keyboard.press("Enter");
  await eventually(() => figureText(page)).toContain("Retreat");
  await showTab(page, "Biplot");
  await eventually(() => figureText(page)).toContain("Dimension 1");
  await press(page, "Download");
  await settled(page);
  expect(String((await save(page, "Full report", "Printable page")).bytes)).toContain("Retreat");
  const { bytes } = await save(page, "Full report", "Excel workbook");
  expect(readGrid(bytes).grid.cliqueNotes).toEqual([
    { constructs: [1, 2, 3, 4], name: "Retreat", settings: { minMatches: 5 } },
  ]);
  expect(Object.keys(unzipSync(bytes)).filter((name) => name.endsWith(".png")).length).toBeGreaterThan(5);
  expect(await page.getByRole("alert").allTextContents()).toEqual([]);
}
