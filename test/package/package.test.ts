// The packed package, unpacked outside the checkout with only its declared dependencies in reach.
// @module-tag large
import { execFileSync, execSync } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { publint } from "publint";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../../package.json";
import { launchChromium } from "../support/chromium.js";
import { pngSize } from "../support/png.js";
import { startWorker } from "../support/worker.js";

const project = mkdtempSync(join(tmpdir(), "repgrid-edge-"));
const installed = join(project, "node_modules/repgrid-edge");
const write = (name, text) => writeFileSync(join(project, name), text);
const node = (...args) => execFileSync(process.execPath, args, { cwd: project, encoding: "utf8" });
const tool = (name) => resolve("node_modules/.bin", name);

/** The code block of a page of the manual that holds a text. */
function fromDocs(page, holding) {
  return readFileSync(`docs/${page}`, "utf8")
    .split(/^```.*\n/m)
    .find((block, i) => i % 2 === 1 && block.includes(holding));
}

beforeAll(() => {
  // npm runs `prepare` even when told to ignore scripts, and that would rebuild dist under the other tests.
  const staged = join(project, "staged");
  mkdirSync(staged);
  writeFileSync(join(staged, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  for (const name of ["dist", "docs", "LICENSE"]) cpSync(name, join(staged, name), { recursive: true });
  const [{ filename }] = JSON.parse(execSync("npm pack --json --offline", { cwd: staged }));
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", join(staged, filename), "-C", installed, "--strip-components=1"]);
  rmSync(staged, { recursive: true });
  for (const name of Object.keys(manifest.dependencies))
    symlinkSync(resolve("node_modules", name), join(project, "node_modules", name));
  write("package.json", '{ "type": "module" }');
  copyFileSync("test/fixtures/reference/binary-16x7.csv", join(project, "grid.csv"));
});
afterAll(() => rmSync(project, { recursive: true }));

test("publint has nothing to say", async () => {
  expect((await publint({ pkgDir: installed, pack: false })).messages).toEqual([]);
});

test("the manual's example finds and draws R's cliques in plain Node", () => {
  write("example.js", fromDocs("library.md", "drawCliques("));
  const [{ expect: recorded }] = JSON.parse(readFileSync("test/fixtures/reference/cliques.cases.json"));
  expect(node("example.js").trim().split("\n")).toEqual(
    recorded.cliques.map(({ constructs }) => constructs.join(", ")),
  );
  expect(readFileSync(join(project, "cliques.svg"), "utf8")).toMatch(/^<svg.*data-clique="3"/s);
});

test("the types of all three entries check, and catch a wrong option", () => {
  write(
    "typed.ts",
    `import { findCliques, readGrid, type Grid, type RepGridError } from "repgrid-edge";
     import worker from "repgrid-edge/worker";
     import "repgrid-edge/widget";
     const grid: Grid = readGrid("").grid;
     export const first: readonly number[] | undefined = findCliques(grid, { minMatches: 6 }).cliques[0]?.constructs;
     export const counts: [number, number | null | undefined] = [findCliques(grid).minMatches, findCliques(grid).matches[0]?.[1]];
     export const r: number | undefined = findCliques(grid, { relation: "correlation" }).cliques[0]?.weakestCorrelation;
     export const said: string | undefined = findCliques(grid).warnings[0]?.message;
     export const fault = (error: RepGridError): [400 | 413 | 415 | 422, string?] => [error.status, error.problems[0]?.where];
     // @ts-expect-error
     findCliques(grid, { minMatchs: 6 });
     document.createElement("rep-grid").grid = grid;
     export default worker;`,
  );
  expect(node(tool("tsc"), "--noEmit", "--strict", "--module", "nodenext", "typed.ts")).toBe("");
});

test("the library bundles for a browser, and writes a workbook there", async () => {
  const { outputFiles } = await build({
    stdin: { contents: 'export * from "repgrid-edge"', resolveDir: project },
    bundle: true,
    write: false,
    globalName: "library",
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    const cliques = await page.evaluate(
      async (text) => {
        const { body } = await library.writeGridXlsx(library.readGrid(text).grid);
        return library.findCliques(library.readGrid(body).grid).cliques.length;
      },
      readFileSync(join(project, "grid.csv"), "utf8"),
    );
    expect(cliques).toBe(3);
  } finally {
    await browser.close();
  }
});

test("a new wrangler project, set up as the manual says, serves the site, both elements and the API", async () => {
  write("wrangler.toml", fromDocs("deploying.md", "node_modules/repgrid-edge"));
  write("index.js", fromDocs("deploying.md", "repgrid-edge/worker"));
  node(tool("tsx"), resolve("scripts/wrangler.ts"), "deploy", "--dry-run", "--outdir", "dist/worker");
  const [worker, browser] = await Promise.all([startWorker({ project }), launchChromium()]);
  try {
    const home = await worker.get("/");
    expect(home.headers.get("content-security-policy")).toContain("script-src");
    expect(await home.text()).toContain("application/json+oembed");
    expect((await worker.get("/guide/cliques/")).status).toBe(200);
    const page = await browser.newPage();
    await page.goto(worker.origin);
    await page.locator("path[data-clique]").first().waitFor();
    await page.getByRole("link", { name: "Start an interview" }).click();
    await page.getByLabel("Your topic").waitFor();
    expect(pngSize(await (await worker.get("/v1/cliques.png?example=places&width=300")).arrayBuffer()).width).toBe(600);
    expect((await worker.get("/v1/report.xlsx?example=places")).status).toBe(200);
  } finally {
    await Promise.all([worker.stop(), browser.close()]);
  }
});
