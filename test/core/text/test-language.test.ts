// Asks for every answer in the test language, and looks for English that is left.

import { readdirSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { beforeAfter } from "../../../core/examples/before-after.js";
import { classStudy } from "../../../core/examples/class.js";
import { people } from "../../../core/examples/people.js";
import { places } from "../../../core/examples/places.js";
import { drawError } from "../../../core/figures/shared/error-figure.js";
import { writeTemplate } from "../../../core/formats/writers/template.js";
import { errorJson } from "../../../core/grid/errors.js";
import { factsOf } from "../../../core/options/kinds.js";
import { reportOptions } from "../../../core/report/options.js";
import { VIEWS } from "../../../core/views/index.js";
import { embedPage } from "../../../functions/pages/embed.js";
import { homePage } from "../../../functions/pages/home.js";
import { interviewPage } from "../../../functions/pages/interview.js";
import { pageHtml } from "../../../functions/pages/page.js";
import { setupPage } from "../../../functions/pages/setup.js";
import { ask } from "../../support/engine.js";
import { fixture } from "../../support/fixtures.js";
import { inventGrid } from "../../support/grids.js";
import { LATER, NOTED, NOTED_STUDY } from "../../support/noted.js";
import { gridOf } from "../../support/small-grids.js";
import { inGreek, latinWords, readable, TEST_LANGUAGE, withoutCitations } from "../../support/test-language.js";

const rasterize = async () => ({ png: new Uint8Array(8), width: 9, height: 9, warnings: [] });
const host = { language: TEST_LANGUAGE, rasterize };
const MEASURES = "slater,similarity,rms,somers,triads,conflict,components,dependency";

const cast = (grid) => ({ ...grid, roles: { self: 1, ideal: 2 } });
const FLAT = cast({ ...NOTED, ratings: NOTED.ratings.map((row) => row.map(() => 3)) });
const GAPS = cast({
  ...people,
  ratings: people.ratings.map((row, c) => row.map((rating, e) => ((c + 2 * e) % 5 ? rating : null))),
});
const GRIDS = [
  places,
  cast(people),
  NOTED,
  FLAT,
  GAPS,
  cast(inventGrid({ constructs: 30, elements: 9, noise: 0.7 })),
  cast(gridOf([[1, 5]])),
].map(inGreek);
const CORRELATING = GRIDS.map((grid) => ({ ...grid, settings: { relation: "correlation" } }));
const STUDIES = [
  beforeAfter,
  classStudy,
  NOTED_STUDY,
  { name: "", grids: [NOTED, FLAT, LATER] },
  { name: "", grids: [NOTED, places] },
].map(inGreek);

/** The names and cells of a workbook's sheets, without the grid's own and the hidden one, which are a file format. */
function textOfWorkbook(body) {
  const parts = unzipSync(body);
  const xml = (name) => strFromU8(parts[`xl/${name}.xml`]);
  const strings = xml("sharedStrings").split("<si>").slice(1).map(readable);
  const sheets = xml("workbook")
    .match(/<sheet [^>]*>/g)
    .flatMap((tag) => {
      const name = /name="([^"]*)"/.exec(tag)[1];
      const cells = [...xml(`worksheets/sheet${/sheetId="(\d+)"/.exec(tag)[1]}`).matchAll(/t="s"><v>(\d+)/g)].map(
        ([, index]) => strings[index],
      );
      return /state="\w*hidden"/i.test(tag) || /^Grid( \d+)?$/.test(name) ? [] : [name, ...cells];
    });
  return sheets.join(" ");
}

const wordsOfFindings = (findings) =>
  findings
    .flatMap(({ where, message, plain, advice = [] }) => [where, message, plain, ...advice.map(({ label }) => label)])
    .join(" ");

/** What a person reads in an answer, and what is said about it. */
async function answerTo(route, file, options) {
  try {
    const { body, warnings } = await ask(route, file, options, host);
    const format = route.split(".")[1];
    const { sentences = [], warnings: inJson = [] } = format === "json" ? JSON.parse(body) : {};
    const shown =
      { svg: readable, html: readable, xlsx: textOfWorkbook }[format]?.(body) ??
      sentences.flatMap((each) => (typeof each === "string" ? each : Object.values(each))).join(" ");
    return { shown, said: wordsOfFindings([...warnings, ...inJson]) };
  } catch (error) {
    if (error.name !== "RepGridError") throw error;
    const { detail, problems } = errorJson(error, TEST_LANGUAGE);
    return { shown: "", said: `${detail} ${wordsOfFindings(problems)}` };
  }
}

/** Each figure at full width and on a phone, and each choice of each option. */
function variantsOf({ name, options: { shape } }, format, isFirst) {
  const wordsOf = (key) => factsOf(shape[key]).words ?? (factsOf(shape[key]).type === "boolean" ? [true, false] : []);
  const each = (key) => wordsOf(key).map((word) => ({ [key]: word }));
  if (format !== "svg") return [["stats", "report"].includes(name) ? { measures: MEASURES } : {}];
  const figures = (shape.figure ? each("figure") : [{}]).flatMap((figure) => [figure, { ...figure, maxWidth: 332 }]);
  const own = isFirst ? Object.keys(shape).filter((key) => !(key in VIEWS[0].options.shape)) : [];
  const grouped = shape.groups
    ? [{ groups: "clusters:2", ...(shape.constructGroups && { constructGroups: "cliques", project: 1 }) }]
    : [];
  return [...figures, ...own.flatMap(each), ...grouped];
}

test.each(VIEWS.filter(({ name }) => name !== "grid").map((view) => [view.name, view]))(
  "%s has no English left",
  async (name, view) => {
    const subjects =
      { compare: STUDIES, study: STUDIES, report: [...GRIDS.slice(1, 5), CORRELATING[4], ...STUDIES.slice(0, 2)] }[
        name
      ] ?? (view.tab === "cliques" ? [...GRIDS, ...CORRELATING] : GRIDS);
    const [left, points] = [new Set(), new Set()];
    let marked = 0;
    for (const [i, subject] of subjects.entries()) {
      for (const format of Object.keys(view.formats).filter((each) => each !== "csv")) {
        for (const options of variantsOf(view, format, i === 1)) {
          const { shown, said } = await answerTo(`${name}.${format}`, subject, options);
          const text = withoutCitations(shown);
          for (const word of [
            ...latinWords(text, { isCode: name === "report" }),
            ...latinWords(said, { isCode: true }),
          ])
            left.add(word);
          if (format === "svg") for (const number of text.match(/\d*\.\d+/g) ?? []) points.add(number);
          marked += Number(/[а-я]/.test(shown + said));
        }
      }
    }
    expect({ left: [...left], points: [...points].slice(0, 5) }).toEqual({ left: [], points: [] });
    expect(marked).toBeGreaterThan(0);
  },
);

test("nor has what is said about any sample file, beside the file's own words", async () => {
  const left = new Set();
  for (const folder of ["inputs", "field", "several"]) {
    for (const name of readdirSync(`test/fixtures/${folder}`).filter((each) => !each.endsWith(".cases.json"))) {
      const file = fixture(`${folder}/${name}`);
      const parts = /\.(xlsx|ods|zip)$/.test(name) && !/damaged|truncated/.test(name) ? unpacked(file) : [file];
      const own = parts.map((part) => strFromU8(part, true).replaceAll("\0", "")).join(" ");
      const { said } = await answerTo("grid.json", file, {});
      for (const word of latinWords(said, { isCode: true })) if (!own.includes(word)) left.add(`${word} (${name})`);
    }
  }
  expect([...left]).toEqual([]);
});

function unpacked(file) {
  try {
    return Object.entries(unzipSync(file)).flatMap(([path, part]) => [new TextEncoder().encode(path), part]);
  } catch {
    return [file];
  }
}

test("nor has the error for a wrong value of any option", async () => {
  const left = new Set();
  for (const { name, formats, options } of VIEWS.filter((view) => view.name !== "report")) {
    const subject = ["compare", "study"].includes(name) ? STUDIES[0] : GRIDS[1];
    for (const key of Object.keys(options.shape).filter(
      (each) => name === "grid" || !(each in VIEWS[0].options.shape),
    )) {
      const { said } = await answerTo(`${name}.${Object.keys(formats)[0]}`, subject, { [key]: "ξξ" });
      for (const word of latinWords(said, { isCode: true })) left.add(word);
    }
  }
  expect([...left]).toEqual([]);
});

test("nor has a grid without names, the template, or the picture of an error", async () => {
  const { body } = await ask("grid.json", STUDIES[2], { sheet: "all", anonymize: true }, host);
  const labels = JSON.parse(body).grids.flatMap(({ name, elements, constructs }) => [
    name,
    ...elements,
    constructs[0].left,
  ]);
  expect(latinWords(labels.join(" "))).toEqual([]);
  expect(latinWords(textOfWorkbook(await writeTemplate(TEST_LANGUAGE)))).toEqual(["Grid"]);
  const error = await ask("grid.json", { ...GRIDS[0], ratings: GRIDS[0].ratings.map((row) => row.map(() => 9)) }).catch(
    (thrown) => thrown,
  );
  expect(latinWords(readable(drawError(error, TEST_LANGUAGE)))).toEqual([]);
});

test("nor has a page of the site", async () => {
  const pages = [
    homePage(TEST_LANGUAGE, "1", "https://a.example"),
    embedPage(TEST_LANGUAGE),
    interviewPage(TEST_LANGUAGE),
    setupPage(TEST_LANGUAGE),
  ];
  const texts = await Promise.all(pages.map((page) => pageHtml(page, "", TEST_LANGUAGE)));
  expect(latinWords(withoutCitations(readable(texts.join(" "))))).toEqual([]);
});

test("each option that a report can list has its meaning as a message", () => {
  const plain = Object.entries(reportOptions.shape).filter(
    ([, option]) => typeof factsOf(option).description === "string",
  );
  expect(plain.map(([key]) => key)).toEqual([]);
});
