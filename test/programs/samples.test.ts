// Runs the code samples of the manual. Those of the text formats, the library and deploying have tests of their own.

import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { people } from "../../core/examples/people.js";
import { writeGridCsv, writeGridXlsx } from "../../core/index.js";
import { fixture } from "../support/fixtures.js";
import { csvOf, formRows, linkTo, studentGrid } from "../support/handed-in.js";
import { useWidget } from "../support/widget.js";

const stage = useWidget();
const folder = mkdtempSync(join(tmpdir(), "repgrid-edge-"));

beforeAll(async () => {
  const files = {
    "grid.xlsx": (await writeGridXlsx(people)).body,
    "grid.csv": writeGridCsv(people).body,
    "before.csv": fixture("several/before.csv"),
    "after.csv": fixture("several/after.csv"),
    "class.zip": fixture("several/study.zip"),
    "responses.csv": csvOf(formRows([1, 2].map((seed) => linkTo(studentGrid(`S${seed}`, seed))))),
    ".curlrc": "fail\nsilent\nshow-error\n",
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
});
afterAll(() => rmSync(folder, { recursive: true }));

const local = (code) => code.replace(/http:\/\/127\.0\.0\.1:8787|https:\/\/your-worker\.example/g, stage.worker.origin);

/** Fails if the program does. */
const runWith =
  (program, ...flags) =>
  async (code) => {
    const env = { ...process.env, CURL_HOME: folder, no_proxy: "127.0.0.1" };
    await promisify(execFile)(program, [...flags, local(code)], { cwd: folder, env });
  };

async function show(markup) {
  const body = readFileSync(join(folder, "grid.xlsx"));
  const prepare = async (page) => {
    await page.route("**/week-3.xlsx", (route) => route.fulfill({ body }));
    await page.route("**/{moor,beach,street}.jpg", (route) => route.fulfill({ path: "docs/figures/widget.png" }));
  };
  const page = await stage.open(local(markup), { csp: false, prepare });
  for (const part of await page.locator("rep-grid, rep-grid-interview, iframe").all()) {
    await part.scrollIntoViewIfNeeded();
    const scope = (await part.evaluate(({ tagName }) => tagName)) === "IFRAME" ? part.contentFrame() : part;
    await scope.locator(".root:not([data-busy]) :is([part=panel], .opener, h2)").first().waitFor();
    expect(await scope.getByRole("alert").allTextContents()).toEqual([]);
  }
  expect(await page.locator("img").evaluateAll((all) => all.filter(({ naturalWidth }) => !naturalWidth).length)).toBe(
    0,
  );
  return page;
}

const EXAMPLE = '<rep-grid example="places" view="grid"></rep-grid>';

const RUN = {
  sh: runWith("bash", "-ec"),
  r: runWith("Rscript", "-e"),
  python: runWith("python3", "-c"),
  html: show,
  async css(code) {
    const page = await show(`<style>${code}</style>${EXAMPLE}`);
    expect(await page.locator(".root").evaluate((root) => getComputedStyle(root).borderWidth)).toBe("0px");
  },
  async js(code) {
    const page = await show(`${EXAMPLE}<script>${code}</script>`);
    await page.getByRole("button", { name: "Reverse construct 1", exact: true }).click();
    expect(await page.evaluate(() => JSON.parse(localStorage.draft).name)).toContain("Places");
  },
  csv: async (code) => expect((await stage.worker.post("/v1/mds.json?input=distances", code)).status).toBe(200),
  json: JSON.parse,
  jsonc: (code) => JSON.parse(code.replace(/\/\/.*/g, "")),
};

/** Samples that install or import the package, or configure it, which test/package covers; and sample grids. */
const isTestedElsewhere = (page, language, code) =>
  /^npm |"repgrid-edge/m.test(code) ||
  language === "toml" ||
  (page === "docs/formats.md" && !["sh", "r"].includes(language));

const samples = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
  .flatMap((page) =>
    Array.from(readFileSync(page, "utf8").matchAll(/^```(\w+)[^\n]*\n(.*?)^```/gms), ([, language, code]) => [
      page,
      language,
      code,
    ]),
  )
  .filter((sample) => !isTestedElsewhere(...sample));

test.each(samples)("%s: its %s sample runs (%#)", async (_, language, code) => {
  await expect((async () => void (await RUN[language](code)))()).resolves.toBeUndefined();
});
