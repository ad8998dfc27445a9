import { expect, test } from "vitest";
import { people } from "../../core/examples/people.js";

const library = await import("../../core/index.js");

test("the exports are those that were promised", () => {
  expect(Object.keys(library).sort()).toEqual(
    `RepGridError checkGrid checkStudy clusterGrid compareGrids computeBiplot computeChance computeMds computeSelf computeStats
     computeStudy computeSummary computeSvd drawBertin drawBiplot drawCliques drawCluster drawComparison drawMds drawScree drawSelf drawStudy
     findCliques findThresholds likelyRoles planTriads readGrid readStudy studyTable writeGridCsv writeGridJson writeGridRdata
     writeGridRds writeGridText writeGridXlsx writeReportHtml writeReportXlsx`.split(/\s+/),
  );
});

test.each([
  ["findCliques", "drawCliques"],
  ["computeBiplot", "drawBiplot"],
  ["computeSvd", "drawScree"],
  ["computeMds", "drawMds"],
  ["clusterGrid", "drawCluster"],
  ["clusterGrid", "drawBertin"],
])("%s and %s share one options object, also through JSON, and refuse a faulty call", (analyse, draw) => {
  const options = { theme: "dark" };
  const result = library[analyse](people, options);
  const svg = library[draw](result, options);
  expect(svg).toContain('fill="#14181f"');
  expect(library[draw](JSON.parse(JSON.stringify(result)), options)).toBe(svg);
  expect(library[analyse](people, result.options)).toEqual(result);
  expect(() => library[analyse](people, { thme: "dark" })).toThrow(/nearest is theme/);
  expect(() => library[draw](result, { thme: "dark" })).toThrow(/nearest is theme/);
  expect(() => library[analyse]({ ...people, ratings: [[1]] })).toThrow(library.RepGridError);
});

test("a grid is read from text, bytes or a buffer", () => {
  const { body } = library.writeGridText(people);
  const bytes = new TextEncoder().encode(body);
  for (const file of [body, bytes, bytes.buffer]) expect(library.readGrid(file).grid).toEqual(people);
});

test("the reports name the grid, and the workbook asks for its pictures at the scale given", async () => {
  expect(library.writeReportHtml(people).body).toContain(people.name);
  const scales = [];
  const rasterize = async (_, scale) => {
    scales.push(scale);
    return { png: new Uint8Array(8), width: 10, height: 10, warnings: [] };
  };
  const { body } = await library.writeReportXlsx(people, rasterize, { scale: 3 });
  expect(library.readGrid(body).grid).toEqual(people);
  expect(Math.max(...scales)).toBeGreaterThan(2);
});
