import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { elementManifest } from "../../scripts/element-manifest.js";

const [element] = (await elementManifest()).modules[0].declarations;
const names = (entries) => entries.map(({ name }) => name).sort();
const source = readdirSync("widget", { recursive: true })
  .filter((path) => path.endsWith(".ts") && !path.startsWith("site"))
  .map((path) => readFileSync(`widget/${path}`, "utf8"))
  .join("");
const found = (pattern) => [...new Set(Array.from(source.matchAll(pattern), ([, name]) => name))].sort();

test("the manifest describes the tag, with the API's own words for its options", () => {
  expect(element).toMatchObject({ tagName: "rep-grid", description: expect.stringContaining("repertory grid") });
  expect(names(element.attributes)).toEqual(expect.arrayContaining(["src", "views", "sheet", "linkage", "project"]));
  expect(element.attributes.find(({ name }) => name === "min-clique-size").description).toContain("a whole number");
});

test("the manifest lists exactly the parts and events that the source has", () => {
  expect(names(element.cssParts)).toEqual(found(/ part="([\w-]+)"/g));
  expect(names(element.events)).toEqual(found(/emit\([\w.#]+, "([\w-]+)"/g));
});

test("the manifest lists exactly the custom properties that the built styles read", () => {
  const built = readdirSync("dist/site/pieces")
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(`dist/site/pieces/${name}`, "utf8"))
    .join("");
  const colours = ["accent", "background", "surface", "ink", "muted", "rule"].map((name) => `--rep-grid-${name}`);
  expect(names(element.cssProperties)).toEqual(
    [...new Set([...colours, ...built.match(/--rep-grid-[a-z-]+/g)])].sort(),
  );
});

test("the reference page names every event, part and custom property", () => {
  const page = readFileSync("docs/element.md", "utf8");
  const all = names([...element.events, ...element.cssParts, ...element.cssProperties, ...element.members]);
  expect(all.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
