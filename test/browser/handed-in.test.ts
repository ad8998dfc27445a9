import { expect, test } from "vitest";
import { csvOf, formRows, linkTo, studentGrid } from "../support/handed-in.js";
import { eventually, namesOf, press, studyOf, upload, useWidget } from "../support/widget.js";

const stage = useWidget();

test.each(["edge", "browser"])(
  "pasted links open as a study with the engine %s, and a late one joins",
  async (engine) => {
    const grids = [
      { ...studentGrid("S1", 1), settings: { minMatches: 3 } },
      studentGrid("S2", 2),
      studentGrid("S4", 4),
    ];
    const [first, second, late] = grids.map((grid) => linkTo(grid));
    const page = await stage.open(`<rep-grid engine="${engine}"></rep-grid>`);
    await press(page, "Paste cells or links");
    await page.locator("#cells").fill(csvOf(formRows([first, second, linkTo(studentGrid("S3")).slice(0, -20)]), "\t"));
    await press(page, "Open what I pasted");
    await page.getByText(/cut short or damaged.*cell F4 \(“S3”\)/).waitFor();

    await press(page, "Open");
    const chooser = page.waitForEvent("filechooser");
    await press(page, "Add files to compare");
    await (await chooser).setFiles({ name: "late.txt", mimeType: "text/plain", buffer: Buffer.from(`Sorry! ${late}`) });
    await eventually(() => namesOf(page)).toEqual(["S1", "S2", "S4"]);
    expect((await studyOf(page)).grids).toEqual(grids);
  },
);

test("the one link in a file keeps its own name", async () => {
  const page = await stage.open("<rep-grid></rep-grid>");
  await upload(page, "mail.txt", linkTo(studentGrid("S1")));
  await eventually(() => namesOf(page)).toEqual(["S1"]);
});
