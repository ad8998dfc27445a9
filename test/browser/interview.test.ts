// Whole interviews on a phone's screen, on another origin and under a strict CSP.
import { expect, test } from "vitest";
import { readStudy } from "../../core/index.js";
import { download, eventually, press, settled, threshold, useWidget, violations, write } from "../support/widget.js";

const stage = useWidget({ hasTouch: true });

/** What the invented person means: each construct's poles, and the places at the first of them. */
const PLACES = ["home", "work", "park", "bus", "gym"];
const MEANT = [
  ["calm", "hectic", ["home", "park"]],
  ["chosen", "forced", ["home", "park", "gym"]],
  ["moving", "still", ["bus", "gym"]],
];
const ATTRIBUTES = `topic="my week" elements="${PLACES.join(";")}" construct-count="3"`;

const tagOf = (attributes) => `<rep-grid-interview ${attributes}></rep-grid-interview>`;
const question = (page) => page.locator("rep-grid-interview h2").first().textContent();
const gridOf = (page) =>
  page
    .locator("rep-grid-interview")
    .first()
    .evaluate((element) => element.grid);
const rating = (page, place, name) =>
  page.getByRole("group", { name: place, exact: true }).getByRole("radio", { name });

/** Two ways to use a control. The keyboard reaches it by Tab, and a radio button by the arrow keys. */
const HANDS = {
  touch: (control) => control.tap(),
  async keyboard(control) {
    const { keyboard } = control.page();
    const holds = (test) => control.evaluate(test);
    const isNear = (node) =>
      node.matches(":focus") || (node.type === "radio" && node.closest("fieldset").matches(":focus-within"));
    for (let step = 0; step < 40 && !(await holds(isNear)); step++) await keyboard.press("Tab");
    for (let step = 0; step < 8 && !(await holds((node) => node.matches(":focus"))); step++)
      await keyboard.press("ArrowRight");
    if (await holds((node) => node.type !== "text")) await keyboard.press("Space");
  },
};

async function interview(page, use, atEachStep = () => {}) {
  const onward = async (name = "Next") => {
    await atEachStep();
    await use(page.getByRole("button", { name, exact: true }));
  };
  const type = async (label, text) => {
    await use(page.getByRole("textbox", { name: label }));
    await page.keyboard.type(text);
  };
  await page.getByRole("button", { name: "Start", exact: true }).waitFor();
  await onward("Start");
  for (const [pole, opposite, there] of MEANT) {
    let alike = [];
    for (;;) {
      alike = (await page.locator(".triad bdi").allTextContents()).filter((place) => there.includes(place));
      if (alike.length === 2) break;
      await use(page.getByRole("button", { name: "Show me others", exact: true }));
    }
    for (const place of alike) await use(page.getByRole("checkbox", { name: place }));
    await type("How are they alike?", pole);
    await onward();
    await type("The opposite", opposite);
    await use(page.getByRole("radio", { name: pole }));
    await onward();
    for (const place of PLACES) await use(rating(page, place, there.includes(place) ? pole : opposite));
    await onward();
  }
  while (!(await question(page)).startsWith("Here is your grid")) await onward("No, go on");
  await onward("Finish");
}

function expectMeant({ name, scale, elements, constructs, ratings }) {
  expect([name, elements]).toEqual(["my week", PLACES]);
  const read = constructs.map(({ left, right, preferred }, c) => [
    left,
    right,
    PLACES.filter((_, e) => ratings[c][e] === scale.min),
    preferred,
  ]);
  expect(read).toEqual(MEANT.map((meant) => [...meant, "left"]));
}

async function fresh(markup) {
  const page = await stage.open(markup, { width: 360 });
  await page.locator("rep-grid-interview :is(h2, .notice)").first().waitFor();
  return page;
}

test("by touch, with a reload at every step, to the grid that was meant and its results", async () => {
  const page = await fresh(tagOf(ATTRIBUTES));
  await interview(page, HANDS.touch, async () => {
    const before = await question(page);
    await page.reload();
    expect(await question(page)).toBe(before);
  });
  expectMeant(await gridOf(page));
  await settled(page.locator("rep-grid"));
  expect(await page.locator("rep-grid [part=panel]").innerText()).toMatch(/^What your ratings show\s+You /);
  expect(await page.getByRole("tab").count()).toBe(0);
  await press(page, "Keep it or hand it in");
  expect(await page.locator(".hand-in:focus").count()).toBe(1);
  await press(page, "Explore");
  await page.getByRole("tab", { name: "Grid" }).click();
  await page.getByLabel("Name", { exact: true }).fill("my week again");
  await page.keyboard.press("Enter");
  await page.reload();
  await eventually(async () => (await gridOf(page))?.name).toBe("my week again");
  await page.getByLabel("Your name or code").fill("P7");
  const { name, bytes } = await download(page, undefined, "Download my grid");
  const { study } = readStudy([
    { name, content: bytes },
    { name: "P8.json", content: bytes },
  ]);
  expect(study.grids.map(({ name }) => name)).toEqual(["P7", "P8"]);
  expect(study.grids[0].note).toBe("my week again");
  expect(await page.evaluate(() => [window.breaches, localStorage.length])).toEqual([[], 0]);
});

test("by keyboard alone on a scale of 0 to 1, with nothing for axe to find and nothing too wide", async () => {
  const page = await fresh(tagOf(`${ATTRIBUTES} min="0" max="1" show-results="false"`));
  const check = async () => {
    expect(await violations(page, "rep-grid-interview"), await question(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  };
  const screens = [];
  const record = async () => {
    await check();
    screens.push(await page.locator("rep-grid-interview").ariaSnapshot());
  };
  await interview(page, HANDS.keyboard, record);
  await record();
  await expect(`${screens.join("\n\n")}\n`).toMatchFileSnapshot("../snapshots/interview.txt");
  expectMeant(await gridOf(page));
  expect(await page.locator("rep-grid").count()).toBe(0);
});

test("in a form it is invalid until complete, gives the grid, and resets, also where storage is forbidden", async () => {
  const page = await fresh(`<form>${tagOf(`${ATTRIBUTES} name="grid" show-results="false"`)}</form>`);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Forbidden", "SecurityError");
    };
    document.addEventListener("rep-grid-complete", ({ detail }) => Object.assign(window, { completed: detail.grid }));
  });
  const isValid = () => page.locator("form").evaluate((form) => form.checkValidity());
  await interview(page, HANDS.touch, async () => expect(await isValid()).toBe(false));
  await eventually(isValid).toBe(true);
  expectMeant(JSON.parse(await page.locator("form").evaluate((form) => new FormData(form).get("grid"))));
  expectMeant(await page.evaluate(() => window.completed));
  expect(await page.getByText("cannot keep your answers").count()).toBe(1);
  await page.locator("form").evaluate((form) => form.reset());
  await eventually(isValid).toBe(false);
  expect([await gridOf(page), await question(page)]).toEqual([undefined, "My week"]);
});

test("mistakes are met in place, two interviews do not mix, and a saved one goes on from its file", async () => {
  const page = await fresh(tagOf('topic="friends"').repeat(2));
  const [first, second] = await page.locator("rep-grid-interview").all();
  await press(first, "Start");
  for (const [i, name] of ["Ann", "Bo", "ann"].entries()) await first.getByLabel(`Name ${i + 1}`).fill(name);
  await press(first, "Next");
  expect(await first.getByRole("alert").textContent()).toContain("You have this name already");
  expect(await violations(page, "rep-grid-interview")).toEqual([]);
  const { bytes } = await download(page, undefined, "Save and continue later");
  await page.reload();
  expect(await first.getByLabel("Name 2").inputValue()).toBe("Bo");
  expect(await second.locator("h2").textContent()).toBe("Friends");
  await second
    .locator("[type=file]")
    .setInputFiles({ name: "later.json", mimeType: "application/json", buffer: bytes });
  expect(await second.getByLabel("Name 3").inputValue()).toBe("ann");
  await press(first, "Start again");
  await press(first, "Delete my answers");
  expect(await first.locator("h2").textContent()).toBe("Friends");
});

test("a page that supplies every construct promises ratings alone, and asks for nothing else", async () => {
  const page = await fresh(tagOf('topic="tea" elements="a;b;c" constructs="mild:strong"'));
  expect(await page.locator(".questions").textContent()).toContain("You will rate a few things");
  await press(page, "Start");
  expect(await question(page)).toBe("“mild” or “strong”?");
});

test("wrong attributes are told to the page's author", async () => {
  const page = await fresh(tagOf('elements="a,b,c" min="5" max="1"'));
  expect(await page.locator(".notice p").allTextContents()).toEqual([
    expect.stringMatching(/^elements: .*semicolons/),
    expect.stringMatching(/^max: .*must be the lower/),
  ]);
});

test("names and settings behind Explore show at once, add up, and outlast a change of answers", async () => {
  const page = await fresh(tagOf('topic="t" elements="a;b;c;d;e" constructs="p:q;r:s;t:u"'));
  const rate = (place, number) =>
    page.getByRole("group", { name: place, exact: true }).getByRole("radio").nth(number).check();
  await press(page, "Start");
  for (let construct = 0; construct < 3; construct++) {
    for (const [number, place] of [..."abcde"].entries()) await rate(place, number);
    await press(page, "Next");
  }
  await press(page, "Finish");
  await settled(page);
  await press(page, "Explore");
  await write(page, "Name of clique 1", "Order");
  await threshold(page, /^0\.80/);
  expect(await page.getByRole("textbox", { name: "Name of clique 1" }).inputValue()).toBe("Order");
  const work = {
    settings: { relation: "correlation", minCorrelation: 0.8 },
    cliqueNotes: [{ constructs: [1, 2, 3], name: "Order" }],
  };
  expect(await gridOf(page)).toMatchObject(work);

  await press(page, "Change my answers");
  await page
    .getByRole("button", { name: /^Change t/ })
    .first()
    .click();
  await rate("a", 1);
  const grid = await gridOf(page);
  expect([grid.ratings[2][0], grid]).toMatchObject([2, work]);
});

test("an interview that is started under Open ends in the element", async () => {
  const page = await stage.open("<rep-grid></rep-grid>");
  await press(page, "Start an interview");
  await page.getByLabel("Your topic").fill("pets");
  await press(page, "Start");
  for (const [i, name] of ["cat", "dog", "eel"].entries()) await page.getByLabel(`Name ${i + 1}`).fill(name);
  await press(page, "Next");
  for (const [pole, opposite] of [
    ["furry", "smooth"],
    ["loud", "silent"],
  ]) {
    for (const name of ["cat", "dog"]) await page.getByRole("checkbox", { name }).check();
    await page.getByLabel("How are they alike?").fill(pole);
    await press(page, "Next");
    await page.getByRole("textbox", { name: "The opposite" }).fill(opposite);
    await press(page, "Next");
    for (const name of ["cat", "dog", "eel"]) await rating(page, name, name === "eel" ? opposite : pole).check();
    await press(page, "Next");
  }
  await press(page, "I have no more");
  await press(page, "Finish");
  await settled(page);
  expect(await page.locator("rep-grid").evaluate(({ grid }) => [grid.name, grid.ratings.join(" ")])).toEqual([
    "pets",
    "1,1,5 1,1,5",
  ]);
  expect(await page.locator("[part=panel]").innerText()).toContain("You rate “cat” and “dog” exactly alike");
});
