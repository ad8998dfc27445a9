import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

/** The folders of core that each may import, beside `bytes`, `text`, `grid` and `options`. */
const MAY_IMPORT = {
  options: "",
  examples: "",
  links: "",
  interview: "",
  anonymize: "formats views",
  formats: "links",
  analysis: "",
  tables: "analysis",
  figures: "analysis",
  report: "analysis figures formats tables",
  views: "analysis figures formats links report tables",
  engine: "anonymize examples figures formats views",
  library: "analysis anonymize engine figures formats interview report tables views",
};

const files = ["core", "functions", "widget"].flatMap((top) =>
  readdirSync(top, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => join(top, path)),
);

/** What each file imports. An import of types alone, or one that loads later, cannot make a cycle when the code runs. */
const imports = files.flatMap((from) =>
  [
    ...readFileSync(from, "utf8").matchAll(/(?:^(?:import|export) (type )?[^;]*?from |(import\())"(\.[^"]+)\.js"/gm),
  ].map(([, type, later, path]) => ({ from, to: `${join(dirname(from), path)}.ts`, atOnce: !type && !later })),
);

function isAllowed({ from, to }) {
  const [[top, folder], [otherTop, other]] = [from.split("/"), to.split("/")];
  if (top !== "core") return otherTop === "core" || otherTop === top;
  if (otherTop !== "core") return false;
  if (folder === other || folder === "index.ts") return true;
  if (["bytes", "text", "grid"].includes(folder)) return other === "text";
  return ["bytes", "text", "grid", "options", ...MAY_IMPORT[folder].split(" ")].includes(other);
}

test("imports run one way between the folders", () => {
  expect(imports.length).toBeGreaterThan(1000);
  expect(imports.filter((each) => !isAllowed(each))).toEqual([]);
});

test("no files import each other in a cycle", () => {
  // What imports nothing, or is imported by nothing, is in no cycle. Taking those away again and again leaves the cycles.
  let left = imports.filter(({ atOnce }) => atOnce);
  for (let before = 0; before !== left.length; ) {
    before = left.length;
    const [importers, imported] = [new Set(left.map(({ from }) => from)), new Set(left.map(({ to }) => to))];
    left = left.filter(({ from, to }) => importers.has(to) && imported.has(from));
  }
  expect(left).toEqual([]);
});
