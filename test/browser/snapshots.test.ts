// What each tab and drawer offers and says, on record in test/snapshots, as in test/core/snapshots.test.ts.
import { expect, test } from "vitest";
import { NOTED_STUDY } from "../support/noted.js";
import { choose, press, settled, showTab, useWidget } from "../support/widget.js";

const stage = useWidget();

/** As a screen reader has it, without the figure, the choices that are not made and the cells of tables. */
async function reading(page, part) {
  await settled(page);
  const tree = await page.locator(part).ariaSnapshot();
  const kept = tree.split("\n").filter((line) => !/^\s*- '?(cell|rowheader|img|option(?!.*selected))\b/.test(line));
  return kept
    .join("\n")
    .replaceAll(stage.worker.origin, "")
    .replace(/data=[\w-]+/g, "data=…")
    .replace(/[\d,]+ characters/g, "… characters");
}

test("the tabs, tables and drawers of a study", async () => {
  const page = await stage.open(
    `<rep-grid><script type="application/json">${JSON.stringify(NOTED_STUDY)}</script></rep-grid>`,
  );
  const parts = [await reading(page, ".header")];
  for (const tab of await page.getByRole("tab").allTextContents()) {
    await showTab(page, tab);
    for (const more of await page.getByRole("button", { name: "More settings" }).all()) await more.click();
    parts.push(await reading(page, "[role=tabpanel]"));
  }
  await showTab(page, "Tables");
  for (const table of await page.locator("#table option").allTextContents()) {
    await choose(page, "Table", { label: table });
    parts.push(await reading(page, "[role=tabpanel]"));
  }
  for (const drawer of ["Grids", "Open", "Download", "Share"]) {
    await press(page, drawer);
    parts.push(await reading(page, ".drawer"));
  }
  await expect(`${parts.join("\n\n")}\n`).toMatchFileSnapshot("../snapshots/element.txt");
});
