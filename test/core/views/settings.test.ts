// A grid's settings are its defaults wherever it is analysed.
import { inflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { compareGrids, computeSelf, computeStudy, findCliques } from "../../../core/index.js";
import { VIEWS } from "../../../core/views/index.js";
import { COMPLETE, COMPLETE_STUDY } from "../../support/complete.js";
import { ask, askJson } from "../../support/engine.js";

const { settings, ...BARE } = COMPLETE;
const text = async (...request) => String((await ask(...request)).body);
const withSettings = (own) => ({ ...BARE, settings: own });

const ofOneGrid = VIEWS.filter(({ name, tab, takes }) => tab && name !== "grid" && takes({}, "json") === "grid");

test.each(ofOneGrid)("$name answers as if they had been given as options", async ({ name, options, formats }) => {
  // As an option, the other relation's threshold would get a warning.
  const apart = name === "mds" ? ["dims", "highlight"] : ["minCorrelation"];
  const given = Object.fromEntries(
    Object.entries(settings).filter(([key]) => key in options.shape && !apart.includes(key)),
  );
  const route = `${name}.${formats.svg ? "svg" : "json"}`;
  const more = name === "stats" ? { measures: "components,dependency" } : {};
  const found = await text(route, COMPLETE, more);
  expect(found).toBe(await text(route, BARE, { ...given, ...more }));
  expect(found).not.toBe(await text(route, BARE, more));
});

test("an option overrides a setting, in the API and the library", async () => {
  expect((await askJson("cliques.json", COMPLETE, { minMatches: 5 })).minMatches).toBe(5);
  expect([findCliques(COMPLETE).minMatches, findCliques(COMPLETE, { minMatches: 5 }).minMatches]).toEqual([7, 5]);
});

test("groups of elements do not colour a scaling map of constructs", async () => {
  const along = { along: "constructs" };
  expect(await text("mds.svg", withSettings({ groups: "A:1,7" }), along)).toBe(await text("mds.svg", BARE, along));
});

test("a setting that does not fit is named as the grid's own", async () => {
  const refusal = await ask("cliques.json", withSettings({ minMatches: 9 })).catch((error) => error);
  expect([refusal.status, refusal.message]).toEqual([400, expect.stringContaining("settings.minMatches")]);
});

describe("of several grids", () => {
  test("each has its own threshold and its own clique names, unless an option gives one to all", async () => {
    const thresholds = ({ grids }) => grids.map(({ minMatches }) => minMatches);
    expect(thresholds(await askJson("study.json", COMPLETE_STUDY))).toEqual([7, 6]);
    expect(thresholds(computeStudy(COMPLETE_STUDY))).toEqual([7, 6]);
    expect(thresholds(await askJson("study.json", COMPLETE_STUDY, { minMatches: 5 }))).toEqual([5, 5]);
    const rows = (await text("study.csv", COMPLETE_STUDY, { table: "constructs" })).split("\r\n");
    const namesIn = (week) => [
      ...new Set(
        rows
          .filter((row) => row.includes(week))
          .join()
          .match(/Being Mum|At ease/g),
      ),
    ];
    expect([namesIn("week 3"), namesIn("week 9")]).toEqual([["Being Mum"], ["At ease"]]);
  });

  test("each is measured by its own dilemma rules and its own others", async () => {
    const grids = [{ discrepantFrom: 3, congruentWithin: 1, others: [3] }, { discrepantFrom: 4 }].map(withSettings);
    const alone = grids
      .map((grid) => computeSelf(grid))
      .map(({ distances, dilemmas }) => ({ ...distances, dilemmas: dilemmas.length }));
    expect(alone[0]).not.toEqual(alone[1]);
    expect(compareGrids(...grids).self).toMatchObject(alone);
    expect((await askJson("compare.json", { name: "", grids })).self).toMatchObject(alone);
    expect((await askJson("study.json", { name: "", grids })).grids.map(({ self }) => self)).toMatchObject(alone);
  });

  test("a report has the threshold of the grid that it shows, and no one grid's heading", async () => {
    const [first, second] = await Promise.all([1, 2].map((grid) => text("report.html", COMPLETE_STUDY, { grid })));
    expect([first, second].map((page) => /at least (\d) of/.exec(page)?.[1] ?? /all (\d)/.exec(page)[1])).toEqual([
      "7",
      "6",
    ]);
    expect(first).toContain("At ease (constructs 1, 2, 3 and 5), named at 6 of 7");
    expect(/<h1[^>]*>(.*?)</.exec(first)[1]).toMatch(/year/);
    expect(/<h1[^>]*>(.*?)</.exec(await text("report.html", COMPLETE))[1]).toMatch(/Ann.+s week/);
  });
});

describe("a link", () => {
  const three = { ...COMPLETE_STUDY, grids: [...COMPLETE_STUDY.grids, { ...BARE, name: "Ann, week 12" }] };
  const imageOf = async (options) => {
    const { image } = await askJson("link.json", three, options);
    const { pathname, searchParams } = new URL(image);
    const { data, ...query } = Object.fromEntries(searchParams);
    return text(pathname.slice(4), new Uint8Array(inflateRawSync(Buffer.from(data, "base64url"))), query);
  };

  test("pictures its pair, in that order", async () => {
    expect(await imageOf({ view: "compare", pair: "3,1" })).toMatch(/from Ann, week 12 to Ann, week 3/);
  });

  test("gives a view its own options, and no other view's", async () => {
    const viewOptions = '{"mds":{"along":"constructs"}}';
    expect(await imageOf({ view: "mds", grid: 3, viewOptions })).toBe(
      await imageOf({ view: "mds", grid: 3, along: "constructs" }),
    );
    expect(await imageOf({ view: "bertin", grid: 3, viewOptions })).toBe(await imageOf({ view: "bertin", grid: 3 }));
  });

  test.each([
    { pair: "1,4" },
    { pair: "2,2" },
    { viewOptions: '{"mds":{"colour":"red"}}' },
    { viewOptions: '{"mds":{"along":"up"}}' },
  ])("refuses %j", async (options) => {
    await expect(ask("link.json", three, options)).rejects.toMatchObject({ code: "bad-option" });
  });
});
