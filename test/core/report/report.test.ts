import ExcelJS from "exceljs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findCliques } from "../../../core/analysis/cliques/find-cliques.js";
import { computeStats } from "../../../core/analysis/stats/compute-stats.js";
import { people } from "../../../core/examples/people.js";
import { places } from "../../../core/examples/places.js";
import { readGrid } from "../../../core/formats/read/read.js";
import { pastLimit } from "../../../core/grid/limits.js";
import { assembleReport } from "../../../core/report/assemble.js";
import { writeReportHtml } from "../../../core/report/html/write-html.js";
import { writeReportXlsx } from "../../../core/report/xlsx/write-xlsx.js";
import { VIEWS } from "../../../core/views/index.js";
import { reportView } from "../../../core/views/report.js";
import { english, warningsOf } from "../../support/english.js";
import { inventGrid } from "../../support/grids.js";
import { anyGrid, gridOf } from "../../support/small-grids.js";
import { parseSvg } from "../../support/svg-tree.js";
import { rowsOf } from "../../support/table-rows.js";

const rasterize = async () => ({ png: new Uint8Array(8), width: 1, height: 1, warnings: [] });
const blocksOf = (report, name) => report.sections.find((section) => section.id === name.toLowerCase()).blocks;
const ofKind = (report, wanted) =>
  report.sections.flatMap(({ blocks }) => blocks).filter(({ kind }) => kind === wanted);
const methodsOf = (grid, options) =>
  english(ofKind(assembleReport(grid, options, { version: "1.2.3" }), "quotation")[0].text);
const pageOf = (report) => parseSvg(writeReportHtml(report).replace("<!doctype html>\n", ""));

async function workbookOf(grid, options, render = rasterize) {
  const { body, warnings } = await writeReportXlsx(assembleReport(grid, options), render);
  return { body, warnings, book: await new ExcelJS.Workbook().xlsx.load(body) };
}

/** The rows of the table under a title, without its note and header. */
function rowsUnder(sheet, title, count) {
  const start = sheet.getColumn(1).values.indexOf(title) + 3;
  return sheet.getRows(start, count);
}

describe("the content", () => {
  test("has six different networks, the matrix, a figure for each clique, the biplot and the Bertin display", () => {
    const report = assembleReport(places);
    const { cliques } = findCliques(places);
    expect(new Set(ofKind(report, "figure").map(({ svg }) => svg)).size).toBe(6 + 1 + cliques.length + 2);
    expect(ofKind(report, "notice")).toEqual([]);
  });

  test("the methods paragraph gives the settings and figures of this grid", () => {
    // Rows 1 and 2 agree, row 3 opposes them, and row 4 has a gap and a rating on the midpoint.
    const grid = gridOf([
      [1, 1, 5, 5, 1],
      [2, 1, 4, 5, 2],
      [5, 4, 1, 2, 5],
      [1, 5, 3, null, 4],
    ]);
    const text = methodsOf(grid, {
      minMatches: 5,
      center: "midpoint",
      linkage: "complete",
      elementDistance: "manhattan",
      correlation: "kendall",
    });
    for (const phrase of [
      "5 elements rated on 4 constructs, on a scale from 1 (left pole) to 5 (right pole); 1 of the 20 ratings was missing",
      "repgrid-edge 1.2.3",
      "midpoint of 3, and 1 rating on it was treated as missing",
      // Each of the three full rows splits the elements two to three, and such rows agree or oppose 1 time in 10.
      "at least 5 of the 5 elements. The grid had 3 related pairs; about 0.3 would be expected by chance",
      "1 maximal clique of 3 or more constructs, holding 3 of the 4 constructs. In 2 related pairs there was a tension",
      "centred on the scale's midpoint, with missing ratings replaced by their construct's mean",
      "of the sum of squares",
      "Euclidean distance and complete linkage, and the elements with Manhattan distance and complete linkage",
      "Kendall's tau-b",
    ]) {
      expect(text).toContain(phrase);
    }
  });

  test("the methods paragraph does not claim steps that were not taken", () => {
    expect(
      methodsOf(
        gridOf(
          [
            [0, 1, 1],
            [1, 0, 1],
          ],
          { min: 0, max: 1 },
        ),
        { order: "file" },
      ),
    ).not.toMatch(/split|reversed|replaced|hierarchically/);
  });

  test("the listed settings give the same report again", () => {
    const options = {
      minMatches: "9",
      preset: "slater",
      cut: "3",
      highlight: "c2,e1-2",
      groups: "A:1,2;B:3-5",
      elementLayers: "hull,star",
      seed: "4",
      colors: "white,red",
    };
    const report = assembleReport(people, options);
    const [, ...rows] = rowsOf(blocksOf(report, "Method").find(({ kind }) => kind === "table"));
    const listed = rows.map(([name, value]) => [
      name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
      String(value),
    ]);
    expect(writeReportHtml(assembleReport(people, Object.fromEntries(listed)))).toBe(writeReportHtml(report));
  });

  test("takes every option of its views but those that it sets itself", () => {
    const held = VIEWS.filter(({ name }) => ["cliques", "biplot", "bertin", "stats"].includes(name));
    const names = new Set(held.flatMap(({ options }) => Object.keys(options.shape)));
    expect([...names].filter((name) => !(name in reportView.options.shape)).sort()).toEqual([
      "background",
      "borderColor",
      "clique",
      "figure",
      "labels",
      "maxWidth",
      "show",
      "table",
      "width",
    ]);
  });

  test("a faulty option is refused, not turned into a note", () => {
    expect(() => assembleReport(places, { minMatches: 400 })).toThrow("min-matches is 400");
    expect(() => assembleReport(places, { highlight: "c400" })).toThrow("construct 400");
  });

  test.each([
    [
      "too many cliques",
      inventGrid({ constructs: 150, elements: 12, min: 0, max: 1, noise: 1 }),
      { minMatches: 7 },
      "Cliques",
      "higher min-matches",
    ],
    [
      "gaps that may not be filled",
      gridOf([
        [1, null, 3],
        [2, 5, 4],
      ]),
      { missing: "refuse" },
      "Biplot",
      "Left out",
    ],
    [
      "a vast matrix",
      inventGrid({ constructs: 61, elements: 4 }),
      { minCliqueSize: 61 },
      "Correlations",
      "stats.csv?table=construct-correlations",
    ],
    ["a vast display", inventGrid({ constructs: 4, elements: 200 }), {}, "Bertin", "bertin.svg"],
  ])("with %s the section says so and the rest is there", (_, grid, options, name, words) => {
    const report = assembleReport(grid, options);
    expect(english(blocksOf(report, name).find(({ kind }) => kind === "notice").text)).toContain(words);
    expect(warningsOf(report).find(({ code }) => code === "left-out").message).toContain(name);
    expect(blocksOf(report, "Statistics")[0].rows).toHaveLength(grid.constructs.length);
  });
});

describe("the page", () => {
  test("is self-contained, keeps labels as text and ends with the methods paragraph", () => {
    const label = `</td><script>alert("x")</script><img src=x>&amp;`;
    const grid = {
      ...places,
      name: label,
      elements: places.elements.with(0, label),
      constructs: places.constructs.with(0, { left: label, right: label, preferred: null }),
    };
    const page = pageOf(assembleReport(grid));
    expect(
      page.within.filter(
        (node) => ["script", "img", "link"].includes(node.name) || node.src || /^[^#]/.test(node.href ?? ""),
      ),
    ).toEqual([]);
    expect(page.all({ name: "h1" })[0].text).toContain(label);
    expect(page.all({ name: "td" }).map(({ text }) => text)).toContain(label);
    expect(page.within.at(-1)).toMatchObject({
      class: "quotation",
      text: expect.stringContaining("Burr, King, & Heckmann, 2020"),
    });
  });

  test("a table too wide for the paper is split without losing a rating", () => {
    const grid = inventGrid({ constructs: 3, elements: 45 });
    const tables = pageOf(assembleReport(grid)).all({ id: "grid" })[0].all({ name: "tbody" });
    const ratings = (i) =>
      tables.flatMap((table) =>
        table
          .all({ name: "tr" })
          [i].all({ class: "cell" })
          .map(({ text }) => Number(text)),
      );
    expect(tables.length).toBeGreaterThan(1);
    expect([0, 1, 2].map(ratings)).toEqual(grid.ratings);
  });

  test("any grid gives a well-formed page in which every figure is a number", () => {
    fc.assert(
      fc.property(anyGrid, (grid) => {
        expect(pageOf(assembleReport(grid)).all({ name: "main" })[0].text).not.toMatch(/NaN|Infinity|undefined|null/);
      }),
      { numRuns: 40 },
    );
  });
});

describe("the workbook", () => {
  test("reads back as the grid that was given, not the aligned one", async () => {
    const grid = {
      ...gridOf([
        [1, 2.5, null],
        [5, 4, 1],
        [1, 1, 4],
      ]),
      name: "Week 3: a/b",
      elements: ["=1+1", "12", "😀 שלום"],
      groups: ["A", "B", "A"],
      constructs: [
        { left: "-ish", right: "", preferred: "left" },
        { left: "@a", right: "_x0041_", preferred: "left" },
        { left: "c", right: "d", preferred: null },
      ],
    };
    expect(readGrid((await workbookOf(grid)).body).grid).toEqual(grid);
  });

  test("holds the results as numbers with all their digits, and related pairs are coloured", async () => {
    const { book } = await workbookOf(people);
    const count = people.constructs.length;
    const cells = (sheet, title) =>
      rowsUnder(book.getWorksheet(sheet), title, count).map((row) =>
        people.constructs.map((_, j) => row.getCell(j + 3)),
      );
    const each = (rows, read) => rows.map((row) => row.map(read));
    const { matches, relations } = findCliques(people);
    expect(each(cells("Matrices", "Matches"), ({ value }) => value)).toEqual(matches);
    expect(each(cells("Matrices", "Relations"), ({ fill }) => fill?.pattern === "solid")).toEqual(
      each(relations, Boolean),
    );
    expect(each(cells("Correlations", "Construct correlations"), ({ value }) => value + 0)).toEqual(
      each(computeStats(people).constructCorrelations, (r) => r + 0),
    );
  });

  test("a label that looks like a formula or a number stays text", async () => {
    const { book } = await workbookOf({ ...people, elements: people.elements.with(0, "=1+1").with(1, "007") });
    const labels = rowsUnder(book.getWorksheet("Statistics"), "Elements", 2).map((row) => row.getCell(2));
    expect(labels.map(({ value, type }) => [value, type])).toEqual([
      ["=1+1", ExcelJS.ValueType.String],
      ["007", ExcelJS.ValueType.String],
    ]);
  });

  test("a picture that the renderer refuses becomes a note", async () => {
    const { book, warnings } = await workbookOf(places, {}, async (svg) => {
      if (svg.includes("Bertin display")) throw pastLimit("png-too-large", "scale", "Too many pixels.");
      return rasterize();
    });
    expect(["Diagrams", "Biplot", "Bertin"].map((name) => book.getWorksheet(name).getImages().length)).toEqual([
      6, 1, 0,
    ]);
    expect(book.getWorksheet("Bertin").getColumn(1).values.at(-1)).toContain("Too many pixels.");
    expect(warnings.map(({ code }) => code)).toEqual(["left-out"]);
  });
});
