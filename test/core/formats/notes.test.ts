// Notes, roles and clique names in files, and exports that must read back whatever their labels are.
import { inflateRawSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readGrid, readStudy } from "../../../core/index.js";
import { ask, askJson } from "../../support/engine.js";
import { english } from "../../support/english.js";
import { NOTED, NOTED_STUDY } from "../../support/noted.js";
import { gridOf } from "../../support/small-grids.js";
import { read, refusal } from "../../support/tables.js";

const rasterize = async () => ({ png: new Uint8Array(8), width: 9, height: 9, warnings: [] });

describe("notes", () => {
  test.each(["grid.json", "grid.xlsx", "report.xlsx"])(
    "come back from %s, for a grid and for a study",
    async (route) => {
      expect(readGrid((await ask(route, NOTED, {}, { rasterize })).body)).toMatchObject({ grid: NOTED, warnings: [] });
      const { body } = await ask(route, NOTED_STUDY, { sheet: "all" }, { rasterize });
      expect(readStudy(body).study).toEqual(NOTED_STUDY);
    },
  );

  test("come back from a link", async () => {
    const { data } = await askJson("link.json", NOTED);
    expect(readGrid(inflateRawSync(Buffer.from(data, "base64url"))).grid).toEqual(NOTED);
  });

  test.each(["csv", "txt", "rds", "rdata"])("are named as lost in %s", async (format) => {
    const { warnings } = await ask(`grid.${format}`, NOTED);
    expect(warnings[0]).toMatchObject({
      code: "not-kept",
      message: expect.stringMatching(/the self and the ideal.*the interview.*of cliques.*on constructs/),
    });
  });

  test.each([
    [{ roles: { self: 7 } }, "roles"],
    [{ roles: { self: 2, ideal: 2 } }, "roles"],
    [{ cliqueNotes: [{ constructs: [1, 5], name: "x" }] }, "clique note 1"],
    [{ note: 3 }, "note"],
  ])("%j is refused with its place", (change, place) => {
    expect(refusal(JSON.stringify({ ...NOTED, ...change })).problems[0].where).toContain(place);
  });

  test("an unknown key is named", () => {
    const constructs = NOTED.constructs.map((construct) => ({ ...construct, weight: 1 }));
    const { warnings } = read(JSON.stringify({ ...NOTED, notes: "x", constructs }));
    expect(warnings.map(({ code }) => code)).toEqual(["unknown-key"]);
    expect(english(warnings[0].message)).toMatch(/notes.*weight|weight.*notes/);
  });
});

describe("an export with misleading labels", () => {
  const grid = {
    ...gridOf([
      [1, 2, 3, 2],
      [3, 4, 5, 4],
      [2, 2, 2, 2],
      [2, 2, 3, 2],
    ]),
    elements: ["Participant", "Weight", "me", "Median"],
    constructs: ["well-off - poor", "a / b", "Mean", "Range"].map((left, c) => ({
      left,
      right: c < 2 ? `x - ${c}` : "",
      preferred: null,
    })),
  };
  const layouts = ["wide", "long", "construct-columns"].flatMap((layout) => [
    ["csv", { layout }],
    ["xlsx", { layout }],
  ]);

  test.each([["txt", {}], ["rds", {}], ["xlsx", { dialect: "ic" }], ...layouts])(
    "reads back whole from %s %j",
    async (format, options) => {
      const { elements, constructs, ratings } = readGrid((await ask(`grid.${format}`, grid, options)).body).grid;
      expect({ ...grid, elements, constructs, ratings }).toEqual(grid);
    },
  );
});

test("a colon in a pole is a warning for R's reader of text", async () => {
  const grid = { ...gridOf([[1, 2]]), constructs: [{ left: "up at 6:30", right: "late", preferred: null }] };
  expect((await ask("grid.txt", grid)).warnings).toMatchObject([{ code: "colon-in-pole" }]);
});

test("a workbook doubles an apostrophe in its defined names, and has no editAs on a one-cell anchor", async () => {
  const parts = unzipSync((await ask("report.xlsx", NOTED_STUDY, {}, { rasterize })).body);
  const xml = Object.entries(parts)
    .flatMap(([name, part]) => (name.endsWith(".xml") ? [strFromU8(part)] : []))
    .join("");
  expect(xml.replaceAll("&apos;", "'")).toMatch(/<definedName [^>]*>'Owner''s view'!/);
  expect(xml).toContain("<xdr:oneCellAnchor");
  expect(xml).not.toMatch(/<xdr:oneCellAnchor[^>]*editAs/);
});
