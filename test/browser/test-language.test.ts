// Goes through both elements in the test language, and looks for English that is left. The API's answers come from the
// engine in that language too.
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { CONTENT_TYPES } from "../../core/engine/content-types.js";
import { readQuery } from "../../core/engine/query.js";
import { routeNamed } from "../../core/engine/routes.js";
import { errorJson } from "../../core/grid/errors.js";
import { ask } from "../support/engine.js";
import { NOTED_STUDY } from "../support/noted.js";
import {
  greek,
  inGreek,
  latinWords,
  TEST_LANGUAGE,
  TEST_TRANSLATIONS,
  withoutCitations,
} from "../support/test-language.js";
import { ROOMS, settled, upload, useWidget } from "../support/widget.js";

const stage = useWidget();

beforeAll(async () => {
  const contents = `import { translatedLanguage } from "./core/text/translation.ts";
    window.testLanguage = translatedLanguage("ru", ${JSON.stringify(TEST_TRANSLATIONS)});`;
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, write: false });
  await stage.context.addInitScript(outputFiles[0].text);
});

async function answer(route) {
  const { pathname, searchParams } = new URL(route.request().url());
  const { name, format, optionKeys } = routeNamed(pathname.split("/").at(-1));
  const file = new Uint8Array(route.request().postDataBuffer());
  const headers = { "access-control-allow-origin": "*" };
  await ask(name, file, readQuery(searchParams, optionKeys).options, { language: TEST_LANGUAGE }).then(
    ({ body }) => route.fulfill({ headers, body, contentType: CONTENT_TYPES[format] }),
    (error) => route.fulfill({ headers, status: error.status, json: errorJson(error, TEST_LANGUAGE) }),
  );
}

async function open(markup) {
  const page = await stage.open("", { prepare: (fresh) => fresh.route("**/v1/**", answer), csp: false });
  await page.evaluate(async (html) => {
    await customElements.whenDefined("rep-grid");
    const main = document.querySelector("main");
    main.innerHTML = html;
    main.firstElementChild.language = window.testLanguage;
  }, markup);
  const left = new Set();
  /** Notes the English in the text and the labels on show. What is in a field is the user's, or code to copy. */
  const look = async () => {
    const texts = await page.evaluate(() => {
      const textsIn = (node) => {
        if (node.nodeType === Node.TEXT_NODE) return node.data;
        if (["style", "script"].includes(node.localName)) return [];
        const labels = ["aria-label", "title", "placeholder", "alt", "label"].map(
          (name) => node.getAttribute?.(name) ?? "",
        );
        return [...labels, ...[...(node.shadowRoot ?? node).childNodes].flatMap(textsIn)];
      };
      return textsIn(document.querySelector("main"));
    });
    expect(texts.join(" ")).toMatch(/[а-я]/);
    for (const word of latinWords(withoutCitations(texts.join(" ")))) left.add(word);
  };
  return { page, look, left };
}

const buttonFor = (page, english) => page.getByRole("button", { name: TEST_TRANSLATIONS[english], exact: true });

test("every tab, table and drawer of a study", async () => {
  const study = JSON.stringify(inGreek(NOTED_STUDY));
  const { page, look, left } = await open(
    `<rep-grid engine="edge"><script type="application/json">${study}</script></rep-grid>`,
  );
  await settled(page);
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await settled(page);
    for (const more of await buttonFor(page, "More settings").all()) await more.click();
    await look();
    const list = page.locator("select#table, select#figure, select#view").first();
    for (let index = await list.locator("option").count(); index-- > 0; ) {
      await list.selectOption({ index });
      await settled(page);
      await look();
    }
  }
  for (const drawer of ["Grids", "Open", "Download", "Share"]) {
    await buttonFor(page, drawer).click();
    await page.locator(".drawer").waitFor();
    await settled(page);
    await look();
  }
  await page.getByRole("tab").first().click();
  for (const name of ["Interview face to face", "Grids", "Add variable", "Paste variables", "Add these variables"])
    await buttonFor(page, name).click();
  await page.locator("tbody .tool button").first().click();
  await look();
  await buttonFor(page, "Share").click();
  await page.getByLabel(TEST_TRANSLATIONS["Without names"]).check();
  await page.locator(".preview").waitFor();
  await look();
  expect([...left]).toEqual([]);
});

test("the opener, a faulty file and a guess", async () => {
  const { page, look, left } = await open('<rep-grid engine="edge"></rep-grid>');
  await page.locator(".opener").waitFor();
  await look();
  const rooms = greek(ROOMS.replace(/,(preferred|right)$/gm, ""));
  await upload(page, "α", rooms.replaceAll(",1,1,1,", ",1,ξ,1,"));
  await page.locator(".error details").waitFor();
  await look();
  await upload(page, "β", rooms.replace(/^0(.*),1$/m, "$1,"));
  await settled(page);
  await page.locator(".notices .notice").first().waitFor();
  await look();
  expect([...left]).toEqual([]);
});

test("every step of an interview", async () => {
  const { page, look, left } = await open(
    '<rep-grid-interview engine="edge" construct-count="2"></rep-grid-interview>',
  );
  const questions = new Set();
  await page.locator("h2").waitFor();
  for (let step = 0; step < 30 && (await page.locator("rep-grid").count()) === 0; step++) {
    questions.add(await page.locator("h2").first().textContent());
    await look();
    for (const [i, field] of (await page.getByRole("textbox").all()).entries())
      await field.fill(`${"αβγδεζηθικλμ"[i % 12]}${step}`);
    for (const box of (await page.locator(".triad input").all()).slice(0, 2)) await box.check();
    for (const [i, group] of (await page.locator("fieldset:has([type=radio])").all()).entries()) {
      await group
        .getByRole("radio")
        .nth(i % 2)
        .check();
    }
    await page.locator("button.primary").last().click();
  }
  await settled(page);
  await look();
  expect(questions.size).toBeGreaterThan(5);
  expect([...left]).toEqual([]);
});
