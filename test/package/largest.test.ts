// workerd sets no memory limit on a local machine, so the built views run here in Node with a capped heap.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { VIEWS } from "../../core/views/index.js";
import { inventGrid } from "../support/grids.js";

/** Of a Worker's 128 MB; the rest is for buffers and the renderer. */
const HEAP_MB = 96;

const SCRIPT = `
  import { readFileSync } from "node:fs";
  import { VIEWS } from "./dist/lib/core/views/index.js";
  import { answer } from "./dist/lib/core/engine/engine.js";
  import { routeNamed } from "./dist/lib/core/engine/routes.js";
  import { ENGLISH } from "./dist/lib/core/text/language.js";
  const bytes = readFileSync(0);
  const rasterize = async () => ({ png: new Uint8Array(8), width: 8, height: 8, warnings: [] });
  for (const { name, formats } of VIEWS) {
    for (const format of Object.keys(formats)) {
      const outcome = await answer(routeNamed(name + "." + format), [{ bytes }], {}, { rasterize, language: ENGLISH }).then(({ body }) => body.length > 0, ({ status }) => status);
      console.log(name + "." + format, outcome === true ? "answered" : "refused with " + outcome);
    }
  }`;

const longest = (label) => `${label} é温 `.repeat(100).slice(0, 500).trim();

test.each([
  [500, 200],
  [200, 500],
])(
  "every view of %i × %i with the longest labels fits in memory, and only the workbook report is too large",
  { tags: "large", timeout: 600_000 },
  (constructs, elements) => {
    const grid = inventGrid({ constructs, elements, themes: 50 });
    const input = JSON.stringify({
      ...grid,
      roles: { self: 1, ideal: 2 },
      elements: grid.elements.map(longest),
      constructs: grid.constructs.map(({ left, right }) => ({
        left: longest(left),
        right: longest(right),
        preferred: "left",
      })),
    });
    const flags = [`--max-old-space-size=${HEAP_MB}`, "--max-semi-space-size=2", "--input-type=module"];
    const { stdout } = spawnSync(process.execPath, [...flags, "--eval", SCRIPT], { input, encoding: "utf8" });
    const routes = VIEWS.flatMap(({ name, formats }) => Object.keys(formats).map((format) => `${name}.${format}`));
    const outcome = (route) =>
      route === "report.xlsx" ? "refused with 413" : /^(compare|study)/.test(route) ? "refused with 422" : "answered";
    expect(stdout.trim().split("\n")).toEqual(routes.map((route) => `${route} ${outcome(route)}`));
  },
);
