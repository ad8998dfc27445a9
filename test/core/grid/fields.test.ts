// Every field of a grid and a study, through all that can happen to one.

import { inflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { anonymize } from "../../../core/anonymize/study.js";
import * as edits from "../../../core/grid/edits.js";
import {
  CATEGORY_FIELDS,
  CLIQUE_NOTE_FIELDS,
  CONSTRUCT_FIELDS,
  GRID_FIELDS,
  STUDY_FIELDS,
} from "../../../core/grid/fields/fields.js";
import { bareGrid } from "../../../core/grid/grid.js";
import { addElement, carryOver, removeConstruct, removeElement, withElement } from "../../../core/grid/renumber.js";
import { reverseConstructs } from "../../../core/grid/reverse.js";
import { SETTING_NAMES } from "../../../core/grid/settings.js";
import { checkGrid, checkStudy, readGrid, readStudy } from "../../../core/index.js";
import { ENGLISH } from "../../../core/text/language.js";
import { COMPLETE, COMPLETE_STUDY } from "../../support/complete.js";
import { ask, askJson } from "../../support/engine.js";
import { fixture } from "../../support/fixtures.js";

const raster = { png: new Uint8Array(8), width: 10, height: 10, warnings: [] };
const host = { rasterize: async () => raster };

test.each([
  ["GRID_FIELDS", GRID_FIELDS, COMPLETE],
  ["CONSTRUCT_FIELDS", CONSTRUCT_FIELDS, COMPLETE.constructs[0]],
  ["CLIQUE_NOTE_FIELDS", CLIQUE_NOTE_FIELDS, COMPLETE.cliqueNotes[0]],
  ["STUDY_FIELDS", STUDY_FIELDS, COMPLETE_STUDY],
  ["CATEGORY_FIELDS", CATEGORY_FIELDS, COMPLETE_STUDY.categories[0]],
])("the sample sets all of %s", (_, fields, sample) => {
  expect(Object.keys(sample)).toEqual(expect.arrayContaining(Object.keys(fields)));
});

test("the sample has every setting, and passes the checks unchanged", () => {
  expect(Object.keys(COMPLETE.settings)).toEqual(SETTING_NAMES);
  expect(checkStudy(COMPLETE_STUDY)).toEqual(COMPLETE_STUDY);
});

describe("they come back", () => {
  test.each([
    ["grid.json", {}],
    ["grid.xlsx", { layout: "wide" }],
    ["grid.xlsx", { layout: "long" }],
    ["report.xlsx", {}],
  ])("from %s with %j", async (route, options) => {
    const one = await ask(route, COMPLETE, options, host);
    expect(readGrid(one.body).grid).toEqual(COMPLETE);
    expect(one.warnings.map(({ code }) => code)).not.toContain("not-kept");
    const all = await ask(route, COMPLETE_STUDY, { ...options, sheet: "all" }, host);
    expect(readStudy(all.body).study).toEqual(COMPLETE_STUDY);
  });

  test("from a workbook with a row for each element, which cannot hold preferred poles", async () => {
    const { body } = await ask("grid.xlsx", COMPLETE, { layout: "construct-columns" });
    const constructs = COMPLETE.constructs.map((construct) => ({ ...construct, preferred: null }));
    expect(readGrid(body).grid).toEqual({ ...COMPLETE, constructs });
  });

  test.each([COMPLETE_STUDY, { ...COMPLETE_STUDY, grids: [COMPLETE] }])("from a link to a study", async (study) => {
    const { data } = await askJson("link.json", study);
    expect(readStudy(inflateRawSync(Buffer.from(data, "base64url"))).study).toEqual(study);
  });

  test.each(["complete.json", "complete.xlsx", "complete-report.xlsx"])("from the frozen %s", (name) => {
    const { sources, warnings, options, ...study } = JSON.parse(Buffer.from(fixture("frozen/complete.json")));
    expect(readStudy(fixture(`frozen/${name}`)).study).toEqual(study);
  });
});

test.each(["csv", "txt", "rds", "rdata"])("%s says that it cannot hold them", async (format) => {
  const { warnings } = await ask(`grid.${format}`, COMPLETE);
  const { message } = warnings.find(({ code }) => code === "not-kept");
  for (const { title } of [GRID_FIELDS.settings, GRID_FIELDS.variables, CONSTRUCT_FIELDS.codings]) {
    expect(message).toContain(ENGLISH.format(title));
  }
});

describe("edits", () => {
  const fieldsOf = ({ name, scale, elements, ratings, constructs, ...fields }) => ({
    ...fields,
    constructs: constructs.slice(0, 5).map(({ left, right, preferred, ...own }) => own),
  });

  test.each([
    ["a rating", (grid) => edits.withRatings(grid, 0, 0, [[2]])],
    ["a pole", (grid) => edits.withConstruct(grid, 0, { left: "kind" })],
    ["the preferred poles", (grid) => edits.withPreferredFrom(grid, 1)],
    ["an element's name", (grid) => withElement(grid, 2, "Mother")],
    ["reversing", (grid) => reverseConstructs(grid, [1, 3])],
    ["a new construct", (grid) => edits.addConstruct(grid)],
    ["a new element that is removed again", (grid) => removeElement(addElement(grid, "Ned"), 7)],
    [
      "the same notes and roles",
      (grid) => edits.withRoles(edits.withCliqueNotes(edits.withNote(grid, grid.note), grid.cliqueNotes), grid.roles),
    ],
    ["a group", (grid) => edits.withLabels(grid, "groups", 0, ["selves"])],
  ])("%s leaves every field as it was", (_, edit) => {
    expect(fieldsOf(checkGrid(edit(COMPLETE)))).toEqual(fieldsOf(COMPLETE));
  });

  test("without a construct, every field points at what it did", () => {
    const { constructs, cliqueNotes, settings } = checkGrid(removeConstruct(COMPLETE, 1));
    expect(constructs).toEqual(COMPLETE.constructs.toSpliced(1, 1));
    expect(cliqueNotes).toEqual([
      { ...COMPLETE.cliqueNotes[0], constructs: [1, 2] },
      { ...COMPLETE.cliqueNotes[1], constructs: [1, 2, 4] },
    ]);
    const moved = { pins: "1:0,0;2:300,40", constructGroups: "Heart:1;Head:3,4", project: 2, highlight: "e4,c2" };
    expect(settings).toEqual({ ...COMPLETE.settings, ...moved });
  });

  test("without an element, too, and a threshold that counted it goes", () => {
    const grid = checkGrid(removeElement(COMPLETE, 0));
    expect(grid).toMatchObject({
      roleTitles: COMPLETE.roleTitles.slice(1),
      groups: COMPLETE.groups.slice(1),
      constructs: [{ triad: [3, 5] }, { triad: [1, 2, 6] }, {}, {}, {}],
      cliqueNotes: COMPLETE.cliqueNotes,
    });
    expect(grid.roles).toEqual({ ideal: 1 });
    expect(grid.settings).toEqual({
      ...COMPLETE.settings,
      minMatches: undefined,
      others: [2, 4, 5],
      groups: "Selves:1;Mum and co:2,3",
      active: [1, 2, 3, 4, 5],
      passive: [6],
      highlight: "e3,c3",
    });
  });

  test("a setting that names an element follows it to its new name", () => {
    const grid = { ...COMPLETE, settings: { others: "Mum, Kit" } };
    expect(withElement(grid, 2, "Mother").settings).toEqual({ others: "3,5" });
  });

  test("they are carried over to the same grid in another order, and what is gone is named", () => {
    const bare = bareGrid(COMPLETE);
    const turned = { ...bare, constructs: bare.constructs.toReversed(), ratings: bare.ratings.toReversed() };
    const there = carryOver(turned, COMPLETE);
    expect([there.grid.cliqueNotes[0].constructs, there.missing]).toEqual([[3, 4, 5], []]);
    expect(carryOver(bare, there.grid).grid).toEqual(COMPLETE);
    expect(carryOver(removeConstruct(bare, 2), COMPLETE).missing).toEqual(["funny – grave"]);
  });
});

test("without names, no field holds one, and the analysis is the same", () => {
  const { study } = anonymize(COMPLETE_STUDY, ENGLISH);
  expect(JSON.stringify(checkStudy(study))).not.toMatch(/Ann|Mum|Jo\b|nursing|March|Sundays/);
  expect(study.grids[0].settings).toEqual({
    ...COMPLETE.settings,
    title: undefined,
    groups: "Selves:1,2;A parent and co:3,4",
  });
  expect(study.categories.map(({ name }) => name)).toEqual(["Warmth", study.grids[0].constructs[2].category]);
});

test("hiding names leaves the words of settings, even where an element is called by one", () => {
  const settings = { highlight: "e1,c2", groups: "clusters:2", constructGroups: "cliques", others: "E1, cliques" };
  const grid = { ...bareGrid(COMPLETE), elements: ["E1", "clusters", "cliques", "d", "f", "g", "h"], settings };
  expect(anonymize({ name: "", grids: [grid] }, ENGLISH).study.grids[0].settings).toEqual({
    ...settings,
    others: "Element 1,Element 3",
  });
});

test.each([
  [{ settings: { minMatches: "many" } }, "settings, minMatches"],
  [{ settings: [5] }, "settings"],
  [{ roleTitles: ["Me"] }, "roleTitles"],
  [{ variables: { age: [7] } }, "variables"],
  [{ constructs: COMPLETE.constructs.with(1, { left: "a", right: "b", triad: [1, 9] }) }, "construct 2, triad"],
  [{ constructs: COMPLETE.constructs.with(1, { left: "a", right: "b", overall: true }) }, "constructs 1 and 2"],
])("%j is refused with its place", async (change, place) => {
  const refusal = await ask("grid.json", { ...COMPLETE, ...change }).catch((error) => error);
  expect([refusal.status, refusal.problems[0].where]).toEqual([422, expect.stringContaining(place)]);
});
