import { readdirSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readStudy } from "../../../core/index.js";
import { VIEWS } from "../../../core/views/index.js";
import { ask, askJson } from "../../support/engine.js";
import { fixture } from "../../support/fixtures.js";
import { NOTED, NOTED_STUDY } from "../../support/noted.js";

const NAMES = /\b(Ann|Mum|Jo|smith|March|Owner|Later|listens|secret)\b|母/i;
const rasterize = async (svg) => ({ png: new TextEncoder().encode(svg), width: 9, height: 9, warnings: [] });

test("names are replaced, the longest first, and notes are dropped", async () => {
  const { grid, warnings } = await askJson("grid.json", NOTED, { anonymize: true });
  expect(grid).toEqual({
    name: "",
    scale: NOTED.scale,
    elements: ["Self", "Ideal", "Element 3", "Element 4", "Element 5", "Element 6"],
    groups: ["Self", "", "Element 3's side", "work", "work", ""],
    constructs: [
      { left: "like Element 3", right: "mumbles", preferred: "left" },
      { left: "warm", right: "as Element 4 is", preferred: "left" },
      { left: "open", right: "closed", preferred: "right" },
      { left: "early", right: "late", preferred: null },
    ],
    ratings: NOTED.ratings,
    roles: NOTED.roles,
    cliqueNotes: [{ constructs: [1, 2, 3], name: "Being Element 3" }],
  });
  expect(warnings).toMatchObject([{ code: "anonymized", message: expect.stringContaining("may still identify") }]);
});

function textOf(format, body) {
  if (format === "xlsx") return Object.values(unzipSync(body)).map((part) => strFromU8(part));
  return typeof body === "string" ? body : readStudy(body);
}

test.each(VIEWS.flatMap(({ name, formats }) => Object.keys(formats).map((format) => [name, format])))(
  "no name is left anywhere in the answer of %s.%s",
  async (view, format) => {
    const { body } = await ask("grid.xlsx", NOTED_STUDY, { sheet: "all" });
    const said = async (anonymize) => {
      const answer = await ask(`${view}.${format}`, new Map([["secret", body]]), { anonymize }, { rasterize });
      return JSON.stringify({ ...answer, body: textOf(format, answer.body) });
    };
    expect(await said(true)).not.toMatch(NAMES);
  },
);

test("nor in a link's data, an option that names an element, or an error", async () => {
  const link = await askJson("link.json", NOTED, { anonymize: true, view: "self", self: "Mum", ideal: "Jo" });
  expect(decodeURIComponent(link.page.replace(link.data, ""))).not.toMatch(NAMES);
  const { inflateRawSync } = await import("node:zlib");
  expect(String(inflateRawSync(Buffer.from(link.data, "base64url")))).not.toMatch(NAMES);
  const failed = await ask("self.json", { ...NOTED, roles: undefined }, { anonymize: true }).catch((error) => error);
  expect([failed.status, NAMES.test(failed.message + JSON.stringify(failed.problems))]).toEqual([400, false]);
});

test("one element has one name throughout a study, so no number of a comparison changes", async () => {
  const reversed = (list) => [...list].reverse();
  const { elements, ratings, groups, ...later } = NOTED_STUDY.grids[1];
  const second = {
    ...later,
    elements: reversed(elements).map((name) => name.toUpperCase()),
    ratings: ratings.map(reversed),
    roles: { self: 6, ideal: 5 },
  };
  const numbers = async (anonymize) => {
    const { fit, changes, consistency, elements, constructs, self } = await askJson(
      "compare.json",
      { name: "", grids: [NOTED, second] },
      { anonymize },
    );
    return { fit, changes, consistency, elements, constructs, self };
  };
  expect(await numbers(true)).toEqual(await numbers(false));
});

test("a title, a file's name and the other participants of a file are covered", async () => {
  const rows = ["Annika", "Benedikt"].flatMap((name) =>
    ["home", "work", "club"].map((place, i) => `${name},${place},like Annika or Benedikt,from Szeged,${i + 1}`),
  );
  const file = new Map([["Szeged", ["participant,element,left_pole,right_pole,rating", ...rows].join("\n")]]);
  const { body } = await ask("bertin.svg", file, { anonymize: true, title: "ANNIKA’s week" });
  expect(body).not.toMatch(/Annika|Benedikt|Szeged/i);
  expect(body).toMatch(/\[name \d\]’s week/);
});

test("so are the labels and the title of a table of distances", async () => {
  const { body } = await ask("mds.svg", ",Ann,Bo,Cy\nAnn,0\nBo,3,0\nCy,4,5,0", {
    input: "distances",
    anonymize: true,
    title: "Near Ann",
  });
  expect([/Ann|Bo\b|Cy/.test(body), body.includes("Near Element 1")]).toEqual([false, true]);
});

test("an option still picks its grid and its elements", async () => {
  const study = {
    name: "",
    grids: [NOTED, { ...NOTED, name: "Before", roleTitles: ["Me now", "", "A parent", "", "", ""] }],
  };
  const link = await askJson("link.json", study, {
    anonymize: true,
    grid: "Before",
    view: "self",
    others: "mum;Jo Smith",
  });
  expect(Object.fromEntries(new URLSearchParams(link.page.split("#")[1]))).toMatchObject({
    grid: "2",
    others: "A parent,Element 4",
  });
  expect(link.warnings.map(({ code }) => code)).toEqual(["anonymized"]);
});

const saidAbout = (file, options) =>
  askJson("grid.json", file, { anonymize: true, ...options }).then(
    ({ warnings, source, sources }) => JSON.stringify([warnings, source, sources]),
    (error) => JSON.stringify([error.message, error.problems, error.sheets, error.stack, error.text]),
  );

test.each([
  ["broken JSON", '{"name":"x","elements":[Tancred,"other"]}', "JSON"],
  ["a stray closing quote", "1,a,b,c,5\nwarm,1,5” Tancred,3,cold\ncalm,2,1,5,tense", "C2"],
  ["a stray opening quote", "1,a,b,c,5\nwarm,1,Tancred “5,3,cold\ncalm,2,1,5,tense", "C2"],
  ["broken XML", "<?xml version='1.0'?><grid><Tancred></grid>", "damaged"],
  ["a variable's name", { ...NOTED, variables: { Tancred: [1] } }, "variables"],
  ["a faulty grid of a study", { name: "", grids: [NOTED, { ...NOTED, name: "Tancred", ratings: [] }] }, "ratings"],
])("the error for %s says where, and not what stands there", async (_, file, place) => {
  const error = await ask("grid.json", file, { sheet: "all" }).catch((thrown) => thrown);
  expect(error.name).toBe("RepGridError");
  const said = await saidAbout(file, { sheet: "all" });
  expect([said.includes("Tancred"), said.includes(place)]).toEqual([false, true]);
});

test("a name in any cell of any sample table stays out of the warnings and errors", async () => {
  let quoted = 0;
  for (const folder of ["inputs", "field", "several"]) {
    for (const name of readdirSync(`test/fixtures/${folder}`).filter((each) => /\.(csv|txt|dat|rgrid)$/.test(each))) {
      const cells = strFromU8(fixture(`${folder}/${name}`))
        .slice(0, 1500)
        .split(/([,;\t\n])/);
      for (const index of [0, 2, 4, 6, 10, 14, 18, 22, 26, 40].filter((each) => each < cells.length)) {
        const file = cells.with(index, "Tancred” x").join("");
        expect(await saidAbout(file), `${name}, cell ${index / 2}`).not.toMatch(/Tancred/i);
        quoted += Number((await saidAbout(file, { anonymize: false })).includes("Tancred"));
      }
    }
  }
  expect(quoted).toBeGreaterThan(100);
});
