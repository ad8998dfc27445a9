import { build } from "esbuild";
import ExcelJS from "exceljs";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { computeBiplot } from "../../../core/analysis/biplot/biplot.js";
import { computeSvd } from "../../../core/analysis/biplot/svd.js";
import { findCliques } from "../../../core/analysis/cliques/find-cliques.js";
import { findThresholds } from "../../../core/analysis/cliques/find-thresholds.js";
import { computeMds } from "../../../core/analysis/mds/mds.js";
import { computeSelf } from "../../../core/analysis/self/compute-self.js";
import { computeStats } from "../../../core/analysis/stats/compute-stats.js";
import { INDEX_NAMES } from "../../../core/analysis/stats/indices.js";
import { MEASURE_NAMES, MEASURE_TABLES } from "../../../core/analysis/stats/measures/meanings.js";
import { compareGrids } from "../../../core/analysis/study/compare.js";
import { people } from "../../../core/examples/people.js";
import { places } from "../../../core/examples/places.js";
import { factsOf } from "../../../core/options/kinds.js";
import { biplotTable, mdsTable, svdTable } from "../../../core/tables/biplot.js";
import { cliquesTable, membersTable, thresholdsTable } from "../../../core/tables/cliques.js";
import { comparisonTable } from "../../../core/tables/compare.js";
import { csvRows } from "../../../core/tables/csv-rows.js";
import { formatCell, formatTable } from "../../../core/tables/format.js";
import { ratingsTable } from "../../../core/tables/grid.js";
import { INDICES } from "../../../core/tables/indices.js";
import { measureTable } from "../../../core/tables/measures.js";
import { PAIR_TABLES, PAIR_TITLES, pairTable } from "../../../core/tables/pairs.js";
import { selfTable } from "../../../core/tables/self.js";
import { STATS_TITLES, statsTable } from "../../../core/tables/stats.js";
import { studyTable } from "../../../core/tables/study.js";
import { selfComparisonTable } from "../../../core/tables/study-statistics.js";
import { numberColumn } from "../../../core/tables/table.js";
import { ENGLISH, languageWith } from "../../../core/text/language.js";
import { VIEWS } from "../../../core/views/index.js";
import { SheetTable } from "../../../widget/parts/sheet-table.js";
import { ask, askJson } from "../../support/engine.js";
import { english } from "../../support/english.js";
import { gridOf } from "../../support/small-grids.js";
import { rowsOf } from "../../support/table-rows.js";

const CAST = { ...people, name: "Ann", roles: { self: 1, ideal: 2 } };
const GAPS = { ...CAST, ratings: CAST.ratings.map((row, c) => row.map((x, e) => ((c + 2 * e) % 7 ? x : null))) };

/** A language in which every message can be told from English. */
const MARKED = languageWith("xx", {
  translate: (pattern) => `«${pattern}»`,
  plural: () => "other",
  list: (items) => items.join(" & "),
  grouped: String,
  decimalSign: ",",
});

const choicesOf = (view) => factsOf(VIEWS.find(({ name }) => name === view).options.shape.table).words;

/** Every table that the builders can make of a grid, and of it beside a copy. */
function tablesOf(grid) {
  const cliques = findCliques(grid);
  const stats = computeStats(grid, { measures: MEASURE_NAMES });
  const copy = { ...grid, name: "Bo" };
  const comparison = compareGrids(grid, copy);
  return [
    ratingsTable(grid),
    cliquesTable(cliques.cliques),
    membersTable(cliques.grid, cliques.cliques),
    thresholdsTable(findThresholds(grid)),
    ...Object.keys(PAIR_TITLES).map((name) => pairTable(cliques, name)),
    ...Object.keys(STATS_TITLES).map((name) => statsTable(stats, name)),
    ...MEASURE_TABLES.map((name) => measureTable(stats, name)),
    ...choicesOf("biplot").map((name) => biplotTable(computeBiplot(grid, { project: 1 }), name)),
    ...choicesOf("svd").map((name) => svdTable(computeSvd(grid), name)),
    mdsTable(computeMds(grid)),
    ...choicesOf("self").map((name) => selfTable(computeSelf(grid, { self: 1, ideal: 2 }), name)),
    ...choicesOf("compare").map((name) => comparisonTable(comparison, name)),
    selfComparisonTable(comparison),
    ...choicesOf("study").map((table) => studyTable({ name: "", grids: [grid, copy] }, { table }).table),
  ].filter(Boolean);
}

describe.each([
  ["ratings", CAST],
  ["ratings with gaps", GAPS],
  ["zeros and ones", { ...places, name: "Ann" }],
])("every table of %s", (_, grid) => {
  const tables = tablesOf(grid);

  test("has rows that fit its columns", () => {
    for (const { title, columns, rows, square } of tables) {
      for (const row of rows) {
        expect(row, english(title)).toHaveLength(columns.length);
        const misfits = row.filter((cell, c) =>
          columns[c].role === "text" ? typeof cell === "number" : cell !== null && typeof cell !== "number",
        );
        expect(misfits, english(title)).toEqual([]);
      }
      if (square) {
        const cells = columns.slice(1, rows.length + 1);
        expect(cells.map(({ role, label }) => [role, label])).toEqual(rows.map(([name]) => ["cell", name]));
      }
    }
  });

  test("is shaded from −1 to 1", () => {
    const strengths = tables.flatMap(({ columns, rows }) =>
      rows.flatMap((row, r) => row.map((cell, c) => (cell === null ? 0 : (columns[c].shade?.(cell, r) ?? 0)))),
    );
    expect(strengths.filter((strength) => !(Math.abs(strength) <= 1 + 1e-12))).toEqual([]);
    expect(strengths.some(Boolean)).toBe(true);
  });

  test("has the same CSV header in every language, and translated headings", () => {
    for (const table of tables) {
      expect(csvRows(table, MARKED)[0]).toEqual(rowsOf(table)[0]);
      expect(formatTable(table, MARKED).title).toMatch(/^«/);
    }
  });
});

test("CSV keeps a code where a reader sees its translation", () => {
  const table = selfTable(computeSelf(CAST), "constructs");
  expect(new Set(csvRows(table, MARKED).map((row) => row.at(-1)))).toContain("no");
  expect(new Set(formatTable(table, MARKED).rows.map((row) => row.at(-1)))).toContain("«no»");
});

test("every index is explained", () => {
  expect(INDICES.map(({ name }) => name)).toEqual(INDEX_NAMES);
});

test("related pairs are shaded, and only tensions negatively", () => {
  // Rows 1 and 2 agree, and rows 3 and 4 oppose them. Row 4 has no preferred pole, and row 5 is unrelated.
  const grid = gridOf([
    [1, 1, 1, 5, 5, 5],
    [1, 1, 1, 5, 5, 5],
    [5, 5, 5, 1, 1, 1],
    [5, 5, 5, 1, 1, 1],
    [1, 5, 1, 5, 1, 5],
  ]);
  const constructs = grid.constructs.map((each, i) => ({ ...each, preferred: i === 3 ? null : "right" }));
  const { columns } = pairTable(findCliques({ ...grid, constructs }, { minMatches: 6 }), "matches");
  expect(columns.slice(1).map(({ shade }) => Math.sign(shade(0, 0)))).toEqual([0, 1, -1, 1, 0]);
});

describe("numbers", () => {
  test.each([
    [0.1 + 0.2, "plain", "0.3", "0,3"],
    [-1.25, "hundredths", "−1.25", "−1,25"],
    [-0.004, "hundredths", "0.00", "0,00"],
    [-0.5, "correlation", "−.50", "−,50"],
    [1, "correlation", "1.00", "1,00"],
    [0.125, "percent", "12.5%", "«12,5%»"],
    [0.0004, "percent", "< 0.1%", "«< 0.1%»"],
    [null, "tenths", "", ""],
  ])("%s as %s is %j", (value, format, inEnglish, inOther) => {
    expect([ENGLISH, MARKED].map((language) => formatCell(value, format, language))).toEqual([inEnglish, inOther]);
  });

  test("a fitted column has decimals only if it holds a fraction", () => {
    const columns = ["a", "b"].map((key) => numberColumn(key, key, "fitted"));
    const rows = [
      [1, 2],
      [null, 0.5],
    ];
    const formatted = formatTable({ title: "", columns, rows }, ENGLISH);
    expect(formatted.columns.map(({ format }) => format)).toEqual(["plain", "hundredths"]);
  });
});

test.each(["matches", "correlation"])(
  "by %s, CSV, the workbook and the element hold the same numbers",
  async (relation) => {
    const options = { measures: "slater,somers", relation };
    const rasterize = async () => ({ png: new Uint8Array(8), width: 1, height: 1, warnings: [] });
    const book = await new ExcelJS.Workbook().xlsx.load((await ask("report.xlsx", GAPS, options, { rasterize })).body);
    // The element builds its tables from the JSON answers.
    const [stats, cliques] = [
      await askJson("stats.json", GAPS, options),
      await askJson("cliques.json", GAPS, { relation }),
    ];
    const element = new SheetTable({ language: ENGLISH, refresh() {} });
    const tables = [
      ...PAIR_TABLES[relation].map((name) => ["cliques.csv", name, pairTable(cliques, name)]),
      ...Object.keys(STATS_TITLES).map((name) => ["stats.csv", name, statsTable(stats, name)]),
      ...["slater", "somers"].map((name) => ["stats.csv", name, measureTable(stats, name)]),
    ];
    for (const [route, name, table] of tables) {
      // The columns are counted from the right, since the rows' numbers are not in all three.
      const numbers = (rows) =>
        rows.map((row) =>
          row
            .slice(-table.columns.length)
            .filter((_, c) => table.columns[c].role !== "text")
            .map((value) => (value === null ? null : value + 0)),
        );
      const { body } = await ask(route, GAPS, { table: name, relation });
      const csv = Papa.parse(body, { dynamicTyping: true, skipEmptyLines: true }).data.slice(1);
      const title = english(table.title);
      const sheet = book.worksheets.findLast((each) => each.getColumn(1).values.includes(title));
      const printed = sheet
        .getRows(sheet.getColumn(1).values.lastIndexOf(title) + 3, csv.length)
        .map((row) =>
          Array.from({ length: table.columns.length + (table.numbered ? 1 : 0) }, (_, c) => row.getCell(c + 1).value),
        );
      expect(numbers(element.cells(table).slice(1)), name).toEqual(numbers(csv));
      expect(numbers(printed), name).toEqual(numbers(csv));
    }
  },
);

test("the element's tables bring neither zod nor an analysis with them", async () => {
  const { metafile } = await build({
    entryPoints: ["pairs", "stats", "measures", "loadings", "self-summary", "study-statistics", "format"].map(
      (name) => `core/tables/${name}.ts`,
    ),
    bundle: true,
    metafile: true,
    write: false,
    outdir: "unused",
  });
  const heavy = Object.keys(metafile.inputs).filter(
    (path) =>
      /node_modules\/(?!d3-array|internmap)/.test(path) ||
      (path.startsWith("core/analysis/") &&
        !/\/(sentences|element-labels|meanings|result|wishes|orientation|bits|clique-words)\.ts$/.test(path)),
  );
  expect(heavy).toEqual([]);
});
