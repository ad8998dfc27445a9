// The end of an interview on a phone, and the moves that a thumb or the browser makes. The answers are invented.
import { inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { fixture } from "../support/fixtures.js";
import {
  clipboard,
  download,
  eventually,
  press,
  requestsOf,
  settled,
  showTab,
  useWidget,
  violations,
  write,
} from "../support/widget.js";

const stage = useWidget({ hasTouch: true });

const RATED = 'topic="tea" constructs="mild:strong;sweet:bitter;light:dark"';
const QUESTIONS = `${RATED} elements="a;b;c;d"`;
const tagOf = (attributes, children = "") => `<rep-grid-interview ${attributes}>${children}</rep-grid-interview>`;
const open = (markup, options) => stage.open(markup, { width: 360, ...options });
const question = (page) => page.locator("rep-grid-interview h2").first().textContent();
const gridOf = (page) => page.locator("rep-grid-interview").evaluate((element) => element.grid);
const gridIn = (link) => JSON.parse(inflateRawSync(Buffer.from(link.split("data=")[1], "base64url")));
const key = (page, name) => page.getByRole("button", { name, exact: true }).press("Enter");

async function rate(page) {
  await page.locator(".rating").first().waitFor();
  for (const [e, row] of (await page.locator(".rating").all()).entries())
    await row.getByRole("radio").nth([0, 1, 3, 4][e]).check();
}

async function finish(page, names = []) {
  await key(page, "Start");
  for (const [i, name] of names.entries()) await page.locator(".line input").nth(i).fill(name);
  if (names.length > 0) await key(page, "Next");
  for (let construct = 0; construct < 3; construct++) {
    await rate(page);
    await key(page, "Next");
  }
  await key(page, "Finish");
}

async function correct(page, label, text) {
  await page.getByLabel(label).fill(text);
  await page.keyboard.press("Enter");
}

test("a rating and a pole corrected in the results are in the file, the review and after a reload", async () => {
  const page = await open(tagOf(QUESTIONS));
  await finish(page);
  await settled(page);
  await press(page, "Explore");
  await write(page, "Name of clique 1", "Strength");
  await showTab(page, "Grid");
  await correct(page, "a on construct 1", "2");
  await correct(page, "Left pole of construct 2", "honeyed");
  expect(await page.getByRole("button", { name: "Open", exact: true }).count()).toBe(0);
  await page.reload();
  const corrected = { constructs: [{}, { left: "honeyed" }, {}], cliqueNotes: [{ name: "Strength" }] };
  const saved = JSON.parse((await download(page, undefined, "Download my grid")).bytes);
  expect([saved.ratings[0], saved]).toMatchObject([[2, 2, 4, 5], corrected]);

  await press(page, "Change my answers");
  await press(page, "Change honeyed – bitter");
  await page.locator(".rating").last().getByRole("radio").nth(3).check();
  const grid = await gridOf(page);
  expect([grid.ratings.join(" "), grid]).toMatchObject(["2,2,4,5 1,2,4,4 1,2,4,5", corrected]);
});

test("an interview that the last release kept in the tab goes on, with what was done in its results", async () => {
  const page = await open(tagOf('id="old" topic="tea" element-prompts="w;x;y;z" constructs="p:q;r:s;t:u"'));
  const kept = JSON.parse(Buffer.from(fixture("frozen/interview-in-tab.json")));
  // The person had also corrected a pole and a name there.
  const results = Object.keys(kept).find((name) => name.endsWith("results"));
  kept[results] = kept[results].replace('"left":"p"', '"left":"pale"').replace('["Ann"', '["Anna"');
  await page.evaluate((entries) => {
    for (const [name, text] of Object.entries(entries))
      sessionStorage.setItem(name.replace("/PATH", location.pathname), text);
  }, kept);
  await page.reload();
  await page.getByRole("button", { name: "Download my grid" }).waitFor();
  expect(await gridOf(page)).toMatchObject({
    name: "P7",
    note: "tea",
    elements: ["Anna", "Bo", "Cy", "Di"],
    constructs: [{ left: "pale", supplied: true }, {}, {}],
    roleTitles: [..."wxyz"],
    cliqueNotes: [{ constructs: [1, 2, 3], name: "Order" }],
  });
});

test("what is said of the link holds for that link alone, and the next person inherits nothing", async () => {
  const page = await open(tagOf(`${QUESTIONS} show-results="false"`));
  await finish(page);
  await page.getByLabel("Your name or code").fill("K7");
  await press(page, "Copy link");
  await page.getByText("The link is copied.").waitFor();
  expect(gridIn(await clipboard(page))).toMatchObject({ name: "K7", note: "tea" });
  await page.getByLabel("Your name or code").fill("K8");
  expect(await page.getByText("The link is copied.").count()).toBe(0);

  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("Forbidden"));
    document.execCommand = () => false;
  });
  await press(page, "Copy link");
  expect(gridIn(await page.getByLabel("Copy this link").inputValue()).name).toBe("K8");
  await press(page, "Start again");
  await press(page, "Delete my answers");
  expect(
    await page.evaluate(() => Object.keys(sessionStorage).filter((name) => name.includes(`${location.pathname}"`))),
  ).toEqual([]);
  await finish(page);
  expect([await page.getByLabel("Your name or code").inputValue(), await page.locator("#link").count()]).toEqual([
    "",
    0,
  ]);
});

test("the share sheet gets the link, and an e-mail shows its recipient first", async () => {
  const page = await open(tagOf(`${QUESTIONS} show-results="false"`));
  await page.evaluate(() => {
    navigator.share = async ({ url }) => Object.assign(window, { shared: url });
  });
  await finish(page);
  await press(page, "Send the link");
  expect(gridIn(await page.evaluate(() => window.shared))).toEqual(await gridOf(page));

  await page
    .locator("rep-grid-interview")
    .evaluate((element) => element.setAttribute("return-to", "mailto:tutor@school.example"));
  expect(await page.locator("#destination").innerText()).toContain("e-mail to tutor@school.example");
  const address = new URL(await page.getByRole("link", { name: "Hand in my grid" }).getAttribute("href"));
  expect(gridIn(address.searchParams.get("body"))).toEqual(await gridOf(page));
});

test("with hidden names none is in the form, an event or a request, and what the page gave stays", async () => {
  const attributes = `${RATED} element-prompts="a mild friend;a rival;a rival;my mum" hide-names engine="edge" name="grid"`;
  const page = await open(`<form>${tagOf(attributes)}</form>`);
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["load", "change", "complete"])
      document.addEventListener(`rep-grid-${type}`, ({ detail }) => window.heard.push(detail), true);
  });
  const asked = requestsOf(page);
  await finish(page, ["Zofia", "Brandt", "Dark", "Mum"]);
  await eventually(() => page.locator("[part=panel]").innerText()).toContain("Zofia");
  await press(page, "Explore");
  expect(await page.getByRole("button", { name: /^(Download|Share)$/ }).count()).toBe(0);
  await write(page, "Name of clique 1", "Like Zofia and Priya");
  await press(page, "Hide “Priya”");
  const heard = await page.evaluate(() => window.heard);
  expect([heard.length > 12, JSON.stringify(heard)]).toEqual([true, expect.not.stringMatching(/Zofia|Brandt/)]);
  await page.reload();
  await page.locator(".preview").waitFor();
  const value = JSON.parse(await page.locator("form").evaluate((form) => new FormData(form).get("grid")));
  expect(value).toMatchObject({
    elements: ["a mild friend", "a rival", "a rival (2)", "my mum"],
    constructs: [{}, {}, { right: "dark" }],
    cliqueNotes: [{ name: "Like a mild friend and [hidden 1]" }],
  });
  expect(asked.filter((address) => address.includes("/v1/"))).toEqual([]);
});

test("with hidden names and no prompts, two people's elements are not taken for the same", async () => {
  const names = [];
  for (const last of [3, 4]) {
    const page = await open(tagOf(`${RATED} hide-names show-results="false"`));
    await key(page, "Start");
    for (const [i, name] of ["Zofia", "Brandt", "Okafor"].entries())
      await page.locator(".line input").nth(i).fill(name);
    await key(page, "Next");
    await page.locator(".rating").first().getByRole("radio").nth(last).check();
    names.push(...(await gridOf(page)).elements);
  }
  expect([new Set(names).size, names[0]]).toEqual([6, expect.stringMatching(/^Element 1 \(\w+\)$/)]);
});

test("in a form that cannot submit it, the interview hands in by itself", async () => {
  const page = await open(`<form>${tagOf(`${QUESTIONS} show-results="false"`)}</form>`);
  await finish(page);
  expect(JSON.parse((await download(page, undefined, "Download my grid")).bytes).name).toBe("tea");
});

test("a double tap or click on Next answers nothing on the following screen", async () => {
  const page = await open(tagOf(QUESTIONS));
  await key(page, "Start");
  for (let construct = 0; construct < 2; construct++) {
    await rate(page);
    await key(page, "Next");
  }
  await key(page, "Back");
  await key(page, "Back");
  const next = page.getByRole("button", { name: "Next" });
  await next.dblclick();
  expect(await question(page)).toBe("“sweet” or “bitter”?");
  // Each tap counts as a first click, and the second lands on a rating that has moved under the finger.
  await page.locator("rep-grid-interview").evaluate(async (element) => {
    const tap = (selector) =>
      element.shadowRoot
        .querySelector(selector)
        .dispatchEvent(new MouseEvent("click", { detail: 1, bubbles: true, cancelable: true }));
    tap(".moves .primary");
    await element.updateComplete;
    tap(".rating input");
  });
  expect([await question(page), await page.locator(":checked").count()]).toEqual(["“light” or “dark”?", 0]);
});

test("the browser's Back and Forward move between steps, keep the page's own state, and leave from the first", async () => {
  const page = await open(tagOf(QUESTIONS));
  await page.evaluate(() => history.replaceState({ route: 7 }, ""));
  await key(page, "Start");
  await rate(page);
  await key(page, "Next");
  await page.reload();
  await eventually(() => question(page)).toBe("“sweet” or “bitter”?");
  await page.goBack();
  await eventually(() => question(page)).toBe("“mild” or “strong”?");
  expect([await page.locator(":checked").count(), await page.evaluate(() => history.state.route)]).toEqual([4, 7]);
  await page.goForward();
  await eventually(() => question(page)).toBe("“sweet” or “bitter”?");
  for (let i = 0; i < 2; i++) await page.goBack();
  await eventually(() => question(page)).toBe("Tea");
  const here = page.url();
  await page.goBack();
  expect(page.url()).not.toBe(here);
});

test("the Enter that confirms a word in Safari stays on the step", async () => {
  const page = await open(tagOf('elements="a;b;c"'));
  const topic = page.getByLabel("Your topic");
  await topic.fill("お茶");
  await topic.dispatchEvent("keydown", { key: "Enter", keyCode: 229 });
  expect(await question(page)).toBe("What is the interview about?");
  await topic.dispatchEvent("keydown", { key: "Enter", keyCode: 13 });
  expect(await question(page)).toBe("Which two are alike, and how?");
});

test("pictures are the elements, and one without a name is told to the author", async () => {
  const source = (color) =>
    `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 3'><path d='M0 0h4v3H0z' fill='${color}'/></svg>`;
  const pictures = ["red", "green", "blue"].map((color) => `<img alt="A ${color} field" src="${source(color)}">`);
  const page = await open(tagOf('topic="fields"', pictures.join("")), { csp: false });
  await key(page, "Start");
  const cards = await page
    .locator(".triad label")
    .evaluateAll((labels) =>
      labels.map((label) => [label.textContent, /fill='(\w+)/.exec(label.querySelector("img").src)[1]]),
    );
  expect(cards).toEqual(["red", "green", "blue"].map((color) => [`A ${color} field`, color]));
  expect(await violations(page, "rep-grid-interview")).toEqual([]);
  await page.evaluate(() => document.querySelector("img").removeAttribute("alt"));
  await page.getByText("Picture 1 has no alt text").waitFor();
});

test("a picture that only stands in until the script has loaded is no element", async () => {
  const page = await open(
    tagOf(QUESTIONS, '<img alt="Loading"><p><img></p>') + tagOf("", '<img alt=""><img alt="Loading">'),
  );
  await eventually(() => page.getByRole("button", { name: "Start", exact: true }).count()).toBe(2);
});

test("a name stays hidden after its element was renamed", async () => {
  const page = await open(tagOf(`${RATED} element-prompts="friend;rival;boss;mum" hide-names`));
  await finish(page, ["Zofia", "Brandt", "Okafor", "Mum"]);
  await press(page, "Explore");
  await showTab(page, "Grid");
  await correct(page, "Left pole of construct 1", "like Zofia or Brandt");
  await correct(page, "Name of element 2", "B.");
  expect(await page.getByLabel(/^(Role title|Remove element)/).count()).toBe(0);
  await press(page, "Change my answers");
  await press(page, "Change the names");
  await page.getByLabel("friend", { exact: true }).fill("Z.");
  await page.reload();
  await eventually(async () => (await gridOf(page))?.constructs[0].left).toMatch(/^like \[name \d\] or \[name \d\]$/);
});
