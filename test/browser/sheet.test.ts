// The Grid tab as the interviewer's sheet, and the variables in the list of grids. All names are invented.
import { describe, expect, test } from "vitest";
import { readStudy } from "../../core/index.js";
import {
  choose,
  download,
  eventually,
  gridOf,
  inline,
  press,
  ROOMS,
  settled,
  showTab,
  studyOf,
  uploadAll,
  useWidget,
  violations,
} from "../support/widget.js";

const stage = useWidget();

const TEACHERS = {
  name: "Wanda's teachers",
  scale: { min: 1, max: 7 },
  elements: ["Okonkwo", "Lindqvist", "Baptiste", "Yamada"],
  roleTitles: ["A good teacher", "A poor teacher", "", ""],
  constructs: [
    { left: "patient", right: "hasty", preferred: "left", triad: [1, 2, 4], note: "Stays after the bell" },
    { left: "better than Lindqvist", right: "worse", preferred: "left", supplied: true, overall: true },
  ],
  ratings: [
    [1, 7, 3, 2],
    [1, 6, 4, 2],
  ],
};

const withJson = (content, attributes = "") =>
  `<rep-grid view="grid" ${attributes}><script type="application/json">${JSON.stringify(content)}</script></rep-grid>`;
const cell = (page, row, column) => page.locator(`[data-at="${row} ${column}"]`);
const labelled = (page, name) => page.getByLabel(name, { exact: true });
const focusedName = (page) => page.locator("rep-grid :focus").getAttribute("aria-label");
const triadsOf = async (page) => (await gridOf(page)).constructs.map(({ triad }) => triad);
const suggested = (page) =>
  page
    .getByRole("group", { name: "Next triad" })
    .getByRole("combobox")
    .evaluateAll((lists) => lists.map(({ value }) => Number(value)));

async function pasteInto(field, text) {
  await field.click();
  await field.page().evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await field.press("ControlOrMeta+v");
}

/** The site's home page, which keeps the work through a reload, with its opener on show. */
async function openHome() {
  const page = await stage.context.newPage();
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto(stage.worker.origin);
  await settled(page);
  await press(page, "Open");
  return page;
}

describe("triads and details", () => {
  test("an interview fills the empty grid's rows and then adds more, and goes on after a reload", async () => {
    const page = await openHome();
    await press(page, "Start an empty grid");
    await press(page, "Interview face to face");
    const asked = [];
    for (const number of [1, 2, 3, 4, 5]) {
      asked.push(await suggested(page));
      await press(page, `Use for construct ${number}`);
      await eventually(() => focusedName(page)).toBe(`Left pole of construct ${number}`);
      await page.keyboard.type(`pole ${number}`);
    }
    expect(await triadsOf(page)).toEqual(asked);
    asked.push(await suggested(page));
    await press(page, "Another triad");
    asked.push(await suggested(page));
    expect(new Set(asked.map(String)).size).toBe(7);
    await press(page, "Note and details of construct 5");
    await labelled(page, "Note").pressSequentially("half a thou");
    await page.reload();
    await eventually(() => suggested(page)).toEqual(asked[6]);
    expect((await gridOf(page)).constructs[4]).toMatchObject({ left: "pole 5", note: "half a thou" });
    await page.close();
  });

  test("the interviewer's own triad is recorded, shown, changed, renumbered and cleared", async () => {
    const page = await stage.open(withJson(TEACHERS));
    await press(page, "Interview face to face");
    for (const [list, number] of [
      ["Third", "4"],
      ["Second", "3"],
      ["First", "1"],
    ])
      await choose(page, `${list} element`, number);
    await press(page, "Use for construct 3");
    expect(await page.locator(".marks").allTextContents()).toEqual([
      "Triad 1, 2, 4",
      "Supplied · Overall",
      "Triad 1, 3, 4",
    ]);
    expect(await page.getByLabel(/construct 3.*in its triad/).count()).toBe(3);
    await press(page, "Note and details of construct 3");
    const details = page.getByRole("group", { name: "Details of construct 3" });
    await details.getByLabel("First element").selectOption("2");
    expect(await violations(page, "rep-grid")).toEqual([]);
    await press(page, "Remove element 2, Lindqvist");
    expect(await triadsOf(page)).toEqual([[1, 3], undefined, [2, 3]]);
    await press(page, "Clear the triad");
    expect((await gridOf(page)).constructs[2]).toStrictEqual({ left: "", right: "", preferred: null });
  });

  test("a note, the marks and role titles are set by keyboard, and only one construct is the overall one", async () => {
    const page = await stage.open(withJson(TEACHERS), { width: 360, colorScheme: "dark" });
    await labelled(page, "Preferred pole of construct 1").press("ArrowRight");
    await page.locator("[aria-label='Note and details of construct 1']:focus").press("Enter");
    await page.locator("#construct-note:focus").fill("Waits");
    for (const key of ["Tab", "Tab", "Tab", "Tab", "Space", "Tab", "Space", "Escape"]) await page.keyboard.press(key);
    await eventually(() => focusedName(page)).toBe("Note and details of construct 1");
    const marks = async () =>
      (await gridOf(page)).constructs.map(({ note, supplied, overall }) => [note, supplied, overall]);
    expect(await marks()).toEqual([
      ["Waits", true, true],
      [undefined, true, undefined],
    ]);
    await press(page, "Undo");
    expect(await marks()).toEqual([
      ["Waits", true, undefined],
      [undefined, true, true],
    ]);
    await labelled(page, "Name of element 3").press("ArrowUp");
    await page.keyboard.type("A coach\nA tutor\n");
    expect((await gridOf(page)).roleTitles.slice(2)).toEqual(["A coach", "A tutor"]);
    expect(await focusedName(page)).toBe("Name of element 1");
    expect(await violations(page, "rep-grid")).toEqual([]);
  });

  test("a read-only grid has them as text", async () => {
    const page = await stage.open(withJson(TEACHERS, "readonly"));
    const text = await page.getByRole("table").textContent();
    for (const part of ["A poor teacher", "Triad 1, 2, 4", "Stays after the bell", "Supplied · Overall"])
      expect(text).toContain(part);
    expect(await page.locator("input, select, textarea").count()).toBe(0);
  });

  test("the Enter that confirms a word in Safari stays in its cell", async () => {
    const page = await stage.open(withJson(TEACHERS));
    await cell(page, 0, -1).fill("やさしい");
    await cell(page, 0, -1).dispatchEvent("keydown", { key: "Enter", keyCode: 229 });
    expect([await focusedName(page), (await gridOf(page)).constructs[0].left]).toEqual([
      "Left pole of construct 1",
      "patient",
    ]);
  });
});

describe("pasting and refusals", () => {
  test("names, poles and ratings grow the grid, each in one step", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    await press(page, "Start an empty grid");
    await pasteInto(cell(page, -1, 0), "A\r\nB\r\nC\r\nD\r\nE\r\nF\r\nG\r\n");
    await page
      .locator(".report", { hasText: "Pasted 7 names. The grid now has 4 constructs and 7 elements." })
      .waitFor();
    const named = await gridOf(page);
    await pasteInto(cell(page, 3, -1), '"very\nwarm"\t1\t2\t3\t4\t5\t1\t2\tcold\r\nshy\t5\t\t\t\t\t\t\tbold\r\n');
    await eventually(() => cell(page, 3, -1).inputValue()).toBe("very warm");
    expect((await gridOf(page)).ratings.slice(3)).toEqual([
      [1, 2, 3, 4, 5, 1, 2],
      [5, ...Array(6).fill(null)],
    ]);
    await page.keyboard.press("ControlOrMeta+z");
    expect(await gridOf(page)).toEqual(named);
    expect(named.elements).toEqual([..."ABCDEFG"]);
  });

  test("the reason stands under its cell, and stays while other cells are filled in", async () => {
    const rows = Array.from({ length: 40 }, (_, i) => `left ${i},1,2,3,right ${i}`);
    const page = await stage.open(inline(["1,A,B,C,5", ...rows].join("\n"), 'view="grid"'), { width: 360 });
    const gapUnder = async (row, column) => {
      const [box, reason] = [await cell(page, row, column).boundingBox(), await page.getByRole("alert").boundingBox()];
      return Math.abs(reason.y - box.y - box.height);
    };
    await cell(page, 2, 2).fill("9");
    await cell(page, 1, 0).fill("4");
    await page.keyboard.press("Enter");
    expect(await gapUnder(2, 2)).toBeLessThan(15);
    expect(await violations(page, "rep-grid")).toEqual([]);
    await cell(page, 2, 2).fill("5");
    await page.keyboard.press("Enter");
    expect(await page.getByRole("alert").count()).toBe(0);
    const before = await gridOf(page);
    await pasteInto(cell(page, 0, 0), `${"1\t1\n".repeat(35)}1\t8\n`);
    await eventually(() => focusedName(page)).toContain("B on construct 36");
    expect(await page.getByRole("alert").textContent()).toContain("Nothing was pasted. “8”");
    expect(await gapUnder(35, 1)).toBeLessThan(15);
    expect(await gridOf(page)).toEqual(before);
  });
});

describe("the blank sheet", () => {
  /** Presses the button with a print dialog that stays open, and gives the sheet. */
  async function startPrinting(page) {
    await page.evaluate(() => {
      window.print = () => dispatchEvent(new Event("beforeprint"));
    });
    await press(page, "Print a blank sheet");
    return page.locator("rep-grid-printout section");
  }

  test("is printed alone on a strict page, which prints as before afterwards", async () => {
    const page = await stage.open(withJson(TEACHERS));
    await press(page, "Interview face to face");
    await page.getByLabel("Triads on the sheet").selectOption("4");
    for (const _ of ["once", "again"]) {
      const sheet = await startPrinting(page);
      expect(await sheet.isVisible()).toBe(false);
      await page.emulateMedia({ media: "print" });
      expect([await sheet.isVisible(), await page.locator("main").isVisible()]).toEqual([true, false]);
      const origins = await sheet.locator("td.origin").allTextContents();
      expect([origins[0], origins.toSorted()]).toEqual([
        "1, 2, 4",
        ["1, 2, 3", "1, 2, 4", "1, 3, 4", "2, 3, 4", "Overall"],
      ]);
      expect(await sheet.locator(".circle").count()).toBe(12);
      expect(await sheet.textContent()).toMatch(/Left pole = 1.*Okonkwo A good teacher.*Right pole = 7.*worse/s);
      expect(await sheet.textContent()).not.toMatch(/patient|bell/);
      // Letter, sideways, in points.
      expect((await page.pdf({ preferCSSPageSize: true })).toString("latin1")).toContain("/MediaBox [0 0 792 612]");
      expect([await sheet.count(), await page.locator("main").isVisible()]).toEqual([0, true]);
      expect((await page.pdf({ preferCSSPageSize: true })).toString("latin1")).toContain("/MediaBox [0 0 612 792]");
      await page.emulateMedia({ media: null });
    }
    expect(await page.evaluate(() => window.breaches)).toEqual([]);
  });

  test("has no names when they are hidden", async () => {
    const page = await stage.open(withJson(TEACHERS));
    await press(page, "Share");
    await page.getByLabel("Without names").check();
    await page.locator(".preview").waitFor();
    const text = await (await startPrinting(page)).textContent();
    expect(text).toContain("better than A poor teacher");
    expect(text).not.toMatch(/Wanda|Okonkwo|Lindqvist|Baptiste|Yamada/);
  });

  test("a frame that may not print says so", async () => {
    const embed = `${stage.worker.origin}/embed?example=people&view=grid&readonly`;
    const page = await stage.open(
      `<iframe title="Grid" sandbox="allow-scripts" width="900" height="900" src="${embed}"></iframe>`,
    );
    const frame = page.frameLocator("iframe");
    await press(frame, "Print a blank sheet");
    expect(await frame.getByRole("alert").textContent()).toContain("does not allow");
  });
});

describe("variables", () => {
  const variablesOf = (page) =>
    page.locator("rep-grid").evaluate(({ study }) => study.grids.map(({ variables }) => JSON.stringify(variables)));

  test("are added, typed, renamed and removed, and outlast a reload and a workbook", async () => {
    const page = await openHome();
    await uploadAll(page, { "P1.csv": ROOMS, "P2.csv": ROOMS });
    await press(page, "Grids");
    await press(page, "Add variable");
    await eventually(() => focusedName(page)).toBe("Name of variable 1");
    await page.keyboard.type("__proto__\nlaw\nart");
    await press(page, "Add variable");
    await labelled(page, "Name of variable 2").fill("__PROTO__");
    await page.keyboard.press("Enter");
    expect(await page.getByRole("alert").textContent()).toContain("already a variable");
    await labelled(page, "Name of variable 2").fill("at");
    await page.keyboard.type("\n\n1");
    await page.reload();
    await press(page, "Grids");
    const typed = ['{"__proto__":"law"}', '{"__proto__":"art","at":"1"}'];
    expect(await variablesOf(page)).toEqual(typed);
    await labelled(page, "Name of variable 1").fill("course");
    await press(page, "Remove the variable at");
    expect(await variablesOf(page)).toEqual(['{"course":"law"}', '{"course":"art"}']);
    for (const _ of ["removing", "renaming"]) await press(page, "Undo");
    expect(await page.locator(".variable input").evaluateAll((all) => all.map(({ value }) => value))).toEqual([
      "__proto__",
      "at",
    ]);
    await showTab(page, "Study");
    await press(page, "Download");
    const { grids } = readStudy((await download(page, "All grids", "Excel")).bytes).study;
    expect(grids.map(({ variables }) => JSON.stringify(variables))).toEqual(typed);
    await page.close();
  });

  test("a table for sixty grids goes in as one step, and what is left over is named", async () => {
    const grids = Array.from({ length: 60 }, (_, g) => ({ ...TEACHERS, name: `Person ${g + 1}` }));
    const page = await stage.open(withJson({ name: "", grids }), { width: 360 });
    await settled(page);
    const before = await studyOf(page);
    await press(page, "Grids");
    const rows = grids.map((_, g) => `${g % 3}\tperson${61 - g}\r\n`);
    await pasteInto(labelled(page, "Name of grid 1"), `year\twho\r\n${rows.join("")}`);
    await press(page, "Add these variables");
    expect(await page.locator(".drawer .notice p").allTextContents()).toEqual([
      "Added “year” to 59 grids. The grids were found by their names in column 2.",
      "No grid matches row 2 (“person61”).",
      "Nothing was added to “Person 1”.",
    ]);
    expect(await labelled(page, "year of Person 60").inputValue()).toBe("1");
    expect(await page.locator(".root").evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
    expect(await violations(page, "rep-grid")).toEqual([]);
    await press(page, "Undo");
    expect(await studyOf(page)).toEqual(before);
    expect(await page.locator(".drawer .notice").count()).toBe(0);
  });
});

test("after a triad, Enter leads from pole to pole and along the ratings, and overwrites nothing", async () => {
  const page = await stage.open("<rep-grid></rep-grid>");
  await press(page, "Start an empty grid");
  await press(page, "Interview face to face");
  await press(page, "Use for construct 1");
  for (const [i, text] of ["calm", "panics", ..."123451"].entries()) {
    await page.locator(`[data-at="0 ${[-1, 6][i] ?? i - 2}"]:focus`).waitFor();
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  }
  const { constructs, ratings } = await gridOf(page);
  expect([constructs[0].right, constructs[1].left, ratings[0].join("")]).toEqual(["panics", "", "123451"]);
});
