import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readStudy } from "../../../core/index.js";
import { VIEWS } from "../../../core/views/index.js";
import { ask, askJson } from "../../support/engine.js";
import { NOTED, NOTED_STUDY } from "../../support/noted.js";

const NAMES = /\b(Ann|Mum|Jo|smith|March|Owner|Later|listens|secret)\b|母/i;
const rasterize = async (svg) => ({ png: new TextEncoder().encode(svg), width: 9, height: 9, warnings: [] });

test("names are replaced as whole words, the longest first, and notes are dropped", async () => {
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

test("nor in a link's data, an option that names an element, or a refusal", async () => {
  const link = await askJson("link.json", NOTED, { anonymize: true, view: "self", self: "Mum", ideal: "Jo" });
  expect(decodeURIComponent(link.page.replace(link.data, ""))).not.toMatch(NAMES);
  const { inflateRawSync } = await import("node:zlib");
  expect(String(inflateRawSync(Buffer.from(link.data, "base64url")))).not.toMatch(NAMES);
  const refusal = await ask("self.json", { ...NOTED, roles: undefined }, { anonymize: true }).catch((error) => error);
  expect([refusal.status, NAMES.test(refusal.message + JSON.stringify(refusal.problems))]).toEqual([400, false]);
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
