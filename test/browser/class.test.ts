// A class from the set-up page to the shared map, and the set-up page by itself. The students are invented.
import jsQR from "jsqr";
import { afterEach, expect, test } from "vitest";
import { csvOf, linkTo, studentGrid } from "../support/handed-in.js";
import {
  choose,
  download,
  eventsOf,
  eventually,
  figureText,
  gridOf,
  namesOf,
  PATIENCE,
  press,
  requestsOf,
  settled,
  showTab,
  studyOf,
  upload,
  uploadAll,
  useWidget,
  violations,
  write,
} from "../support/widget.js";

const stage = useWidget();
const contexts = [];
afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));

async function device(address, options) {
  const context = await stage.browser.newContext({ serviceWorkers: "block", ...options });
  contexts.push(context);
  context.setDefaultTimeout(PATIENCE);
  const page = await context.newPage();
  await page.goto(new URL(address, stage.worker.origin).href);
  return page;
}

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };
const PROMPTS = ["me", "a teacher you liked", "a teacher you disliked", "a strict teacher", "a funny teacher"];
const FORM = "https://forms.example/week3";

/** Their names coincide, in other roles. Each has a construct of warmth, and then one of order. */
const STUDENTS = [
  ["K7", ["Okafor", "Brandt", "Lindqvist", "Moreau"], ["warm", "cold"], ["organised", "chaotic"]],
  ["M2", ["Brandt", "Okafor", "Moreau", "Lindqvist"], ["kind like Brandt", "harsh"], ["prepared", "winging it"]],
  ["R9", ["Lindqvist", "Moreau", "Okafor", "Brandt"], ["warm", "distant"], ["clear", "vague"]],
];
const [WARMTH, ORDER] = [
  [3, 1, 5, 4, 2],
  [3, 3, 4, 1, 5],
];

/** What a camera reads from a picture of an element. */
async function scan(locator) {
  const picture = (await locator.screenshot()).toString("base64");
  const { pixels, width, height } = await locator.evaluate(async (_, png) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (sign) => sign.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const { data } = canvas.getImageData(0, 0, image.width, image.height);
    const pixels = Array.from({ length: data.length / 4 }, (_, i) => (data[4 * i] < 128 ? 0 : 1)).join("");
    return { pixels, width: image.width, height: image.height };
  }, picture);
  const data = Uint8ClampedArray.from({ length: 4 * pixels.length }, (_, i) => 255 * pixels[i >> 2]);
  return jsQR(data, width, height)?.data;
}

/** One student's interview, as far as the button that hands in. */
async function answer(phone, [code, names, ...constructs]) {
  const tap = (name) => phone.getByRole("button", { name, exact: true }).tap();
  const rate = async (ratings) => {
    for (const [e, rating] of ratings.entries())
      await phone
        .locator(".rating")
        .nth(e)
        .getByRole("radio")
        .nth(rating - 1)
        .check();
    await tap("Next");
  };
  await phone.getByRole("checkbox", { name: "I agree" }).check();
  await tap("Start");
  for (const [i, name] of names.entries()) await phone.getByLabel(PROMPTS[i + 1], { exact: true }).fill(name);
  await tap("Next");
  for (const [c, [left, right]] of constructs.entries()) {
    await phone.getByRole("heading", { name: "Which two are alike, in terms of how they teach?" }).waitFor();
    for (const i of [0, 1]) await phone.getByRole("checkbox").nth(i).check();
    await phone.getByLabel("How are they alike?").fill(left);
    await tap("Next");
    await phone.getByRole("textbox", { name: "The opposite" }).fill(right);
    await tap("Next");
    await rate([WARMTH, ORDER][c]);
  }
  await rate([3, 1, 5, 3, 3]);
  const decline = phone.getByRole("button", { name: "No, go on" });
  if (await decline.count()) await decline.press("Enter");
  await phone.getByRole("button", { name: "Finish" }).press("Enter");
  await phone.getByLabel("Your name or code").fill(code);
}

test("a class with role prompts goes from set-up, through three phones and a form, to a labelled map", async () => {
  const lecturer = await device("/interview/setup/");
  await lecturer.getByLabel("Topic").fill("my teachers");
  await lecturer.getByLabel("Or prompts for elements").fill(PROMPTS.join("\n"));
  await lecturer.getByLabel("The self").selectOption("me");
  await lecturer.getByLabel("Constructs in all").fill("3");
  await lecturer.getByLabel("Where to hand in").fill(`${FORM}?code={code}&grid={link}`);
  await lecturer.getByLabel("Hide the names").check();
  await lecturer.getByText("More settings").click();
  await lecturer.getByLabel("Consent").fill("I agree; my grid may be shown.");
  await lecturer.getByLabel("Qualifier").fill("in terms of how they teach");
  await lecturer.getByLabel("Overall construct").fill("good:poor");
  expect(await violations(lecturer)).toEqual([]);
  await press(lecturer, "Show it large");
  const link = await scan(lecturer.locator("#large-code"));
  expect((await lecturer.locator("#large-code").boundingBox()).height).toBe(lecturer.viewportSize().height);
  expect(link).toBe(await lecturer.locator("#link").inputValue());

  const responses = [["Timestamp", "Your code", "Your grid"]];
  for (const student of STUDENTS) {
    const phone = await device(link, PHONE);
    const asked = [];
    phone.context().on("request", (request) => asked.push(request.url()));
    await phone.context().route(`${FORM}?*`, (route) => {
      const { searchParams } = new URL(route.request().url());
      responses.push(["2026/03/02 10:15:00", searchParams.get("code"), searchParams.get("grid")]);
      return route.fulfill({ contentType: "text/html", body: "<h1>Thanks</h1>" });
    });
    await answer(phone, student);
    expect(await phone.locator("#destination").innerText()).toContain("forms.example");
    expect(await phone.locator(".preview").innerText()).toContain("a strict teacher");
    await settled(phone);
    if (student === STUDENTS[0]) expect(await violations(phone)).toEqual([]);
    const form = phone.context().waitForEvent("page");
    await phone.getByRole("link", { name: "Hand in my grid" }).tap();
    await (await form).getByText("Thanks").waitFor();
    expect(asked.filter((address) => address.includes("/v1/"))).toEqual([]);
  }

  await lecturer.goto(stage.worker.origin);
  await settled(lecturer);
  await press(lecturer, "Open");
  await upload(lecturer, "responses.csv", csvOf(responses));
  await eventually(() => namesOf(lecturer)).toEqual(["K7", "M2", "R9"]);
  expect(JSON.stringify(await lecturer.locator("rep-grid").evaluate(({ study }) => study))).not.toMatch(
    /Okafor|Brandt/,
  );
  await eventually(() => lecturer.locator("[data-end]").count()).toBe(4);
  const ends = (await lecturer.locator("[data-end]").allTextContents()).map((text) => text.replace(/\s/g, ""));
  expect(ends).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/(?=.*warm)(?=.*kindlikeateacheryouliked)/),
      expect.stringMatching(/(?=.*cold)(?=.*harsh)(?=.*distant)/),
      expect.stringMatching(/(?=.*organised)(?=.*prepared)(?=.*clear)/),
    ]),
  );
  await lecturer.locator('[data-part=point][data-element="2"]').click();
  await lecturer.reload();
  const said = await lecturer.locator("[data-part=said]").textContent();
  expect(said.replace(/\s/g, "")).toContain("saidof“ateacheryouliked”2of3warm");
  expect(await lecturer.locator("rep-grid .root").innerText()).not.toMatch(/K7|M2|R9/);
  expect(await violations(lecturer)).toEqual([]);

  await choose(lecturer, "Display", "means");
  await press(lecturer, "Open the mean grid");
  expect(await gridOf(lecturer)).toMatchObject({
    elements: PROMPTS,
    ratings: [[3, 1, 5, 3, 3]],
    roles: { self: 1 },
    constructs: [{ preferred: "left", overall: true }],
  });
  await showTab(lecturer, "Tables");
  await press(lecturer, "Go back to it");
  await eventually(() => figureText(lecturer)).toContain("The mean ratings of 3 grids");
  expect(await namesOf(lecturer)).toEqual(["K7", "M2", "R9"]);
});

test("set-up says what it will do, and comes back by Back, by a reload and from the interview's link", async () => {
  const page = await device("/interview/setup/");
  const [prompts, link] = [page.getByLabel("Or prompts for elements"), page.locator("#link")];
  await prompts.fill("me\nmum; dad\na friend");
  expect([await page.locator("#element-prompts-problem").innerText(), await link.inputValue()]).toEqual([
    expect.stringContaining("semicolon in “mum; dad”"),
    "",
  ]);
  await prompts.fill("me\nmum\na friend");
  await page.getByLabel("The self").selectOption("me");
  await prompts.fill("a rival\nme\nmum\na friend");
  await page.getByLabel("Constructs that everyone rates").fill("calm:hectic\nnear:far");
  expect(await page.getByLabel("Constructs in all").getAttribute("placeholder")).toBe("2");
  expect(await page.locator("#outline").innerText()).toContain("no construct of their own, and rates 2 of yours");
  await page.getByText("More settings").click();
  await page.getByLabel("Introduction").fill("One; two.\n\nThree.");
  const address = await link.inputValue();
  expect(address).toContain("self=2");

  await page.getByRole("link", { name: "Privacy" }).click();
  await page.waitForURL(/privacy/);
  await page.goBack();
  await eventually(() => link.inputValue()).toBe(address);
  await page.reload();
  await eventually(() => link.inputValue()).toBe(address);

  const next = await device("/interview/setup/");
  await next.getByText("Change an earlier set-up").click();
  await next.getByLabel("Paste the address").fill("https://example.org/");
  expect(await next.locator("#earlier-problem").innerText()).toContain("not an interview’s link");
  await next.getByLabel("Paste the address").fill(address);
  await eventually(() => next.locator("#link").inputValue()).toBe(address);
  expect(await next.getByLabel("Introduction").isVisible()).toBe(true);
  await next.goto(address);
  await eventually(() => next.locator(".authored").allTextContents()).toEqual(["One; two.", "Three."]);
});

test.each(["edge", "browser"])(
  "a study with no shared element leads with its people, with the engine %s",
  async (engine) => {
    const own = (name, seed) => ({ ...studentGrid(name, seed), elements: [..."abcd"].map((letter) => name + letter) });
    const named = {
      ...own("S1", 1),
      ratings: Array(3).fill([1, 1, 5, 5]),
      cliqueNotes: [{ constructs: [1, 2, 3], name: "Outdoors" }],
    };
    const page = await stage.open(`<rep-grid engine="${engine}" view="study"></rep-grid>`);
    await upload(page, "links.txt", [named, own("S2", 2)].map((grid) => linkTo(grid)).join("\n"));
    await page.getByRole("list", { name: "People" }).getByText("Outdoors").waitFor();
    expect(await page.locator(".notice.error, table:visible").count()).toBe(0);
    expect([await eventsOf(page, "rep-grid-error"), await violations(page, "rep-grid")]).toEqual([[], []]);

    await press(page, "Match the elements by position");
    await eventually(() => figureText(page)).toContain("matched by their position");
    await showTab(page, "Compare");
    await eventually(() => figureText(page)).toContain("matched by their position");
    await press(page, "Download");
    expect(String((await download(page, undefined, "CSV of elements")).bytes)).toContain("S1a");

    // The export has grown by one, and what was done to the others stays.
    await press(page, "Grids");
    await upload(page, "links.txt", [named, own("S2", 2), own("S3", 3)].map((grid) => linkTo(grid)).join("\n"));
    await eventually(() => namesOf(page)).toEqual(["S1", "S2", "S3"]);

    // Position was right for these grids, and may not be for the next.
    await press(page, "Open");
    await upload(page, "others.txt", [own("T1", 1), own("T2", 2)].map((grid) => linkTo(grid)).join("\n"));
    await eventually(() => namesOf(page)).toEqual(["T1", "T2"]);
    await showTab(page, "Study");
    await page.getByRole("button", { name: "Match the elements by position" }).waitFor();
  },
);

test("late work joins once, and nothing that names someone stays on the Study tab", async () => {
  const grids = [1, 2, 3, 4].map((seed) => studentGrid(`S${seed}`, seed));
  grids[1] = {
    ...grids[1],
    elements: [...grids[1].elements, "Kacper"],
    ratings: grids[1].ratings.map((row) => [...row, 1]),
  };
  const links = grids.map((grid) => linkTo(grid));
  const page = await stage.open("<rep-grid></rep-grid>");
  await upload(page, "first.txt", [links[0], links[1], links[1]].join("\n"));
  await page.getByText(/line 3 \(“S2”\) repeats/).waitFor();
  await showTab(page, "Study");
  await page.locator("[data-end]").first().waitFor();
  expect(await page.locator("rep-grid .root").innerText()).not.toMatch(/S\d|Kacper/);

  await press(page, "Grids");
  await write(page, "Name of grid 1", "First");
  await uploadAll(page, {
    "second.txt": links.slice(0, 3).join("\n"),
    "late.json": JSON.stringify(studentGrid("S9", 9)),
  });
  await eventually(() => namesOf(page)).toEqual(["First", "S2", "S3", "late"]);
  await press(page, "Add variable");
  await page.keyboard.press("Enter");
  await page.getByLabel("Variable 1 of S2").evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "law\r\nart\r\n");
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await press(page, "Open");
  await press(page, "Paste cells or links");
  await page.locator("#cells").fill(links[3]);
  await press(page, "Add it to what is open");
  await eventually(() => namesOf(page)).toEqual(["First", "S2", "S3", "late", "S4"]);
  expect((await studyOf(page)).grids.map(({ variables }) => variables?.["Variable 1"] ?? "").join()).toBe(",law,art,,");
});

test("once there is work to lose, the shared map needs no connection", async () => {
  const page = await stage.open('<rep-grid example="class" view="grid"></rep-grid>');
  await settled(page);
  const last = page.waitForResponse(/pieces\/draw-/);
  await write(page, "Note on the interview", "Mine");
  await (await last).finished();
  await page.waitForLoadState("networkidle");
  await page.route("**/v1/**", (route) => route.abort());
  const asked = requestsOf(page);
  await page.getByRole("tab", { name: "Study" }).click();
  await page.locator("[data-end]").first().waitFor();
  expect(asked.filter((address) => /pieces\/draw-/.test(address))).toEqual([]);
});

test("set-up keeps what was typed before its script arrived", async () => {
  const page = await device("/icon.svg");
  const script = new Promise((resolve) => page.route("**/setup.js", resolve));
  await page.goto(`${stage.worker.origin}/interview/setup/`, { waitUntil: "commit" });
  await page.getByLabel("Topic").fill("tea");
  await (await script).continue();
  await eventually(() => page.locator("#link").inputValue()).toMatch(/#topic=tea$/);
});
