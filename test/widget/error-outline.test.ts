import { expect, test } from "vitest";
import { answer } from "../../core/engine/engine.js";
import { readQuery } from "../../core/engine/query.js";
import { routeNamed } from "../../core/engine/routes.js";
import { errorFromJson, errorJson, RepGridError } from "../../core/grid/errors.js";
import { ENGLISH } from "../../core/text/language.js";
import { outlineOf } from "../../widget/parts/error-outline.js";

/** The error for some files, as the element gets it. */
async function errorFor(texts, name = "grid.json", query = {}) {
  const route = routeNamed(name);
  const files = texts.map((text, i) => ({ bytes: new TextEncoder().encode(text), name: "AB"[i] }));
  const { options } = readQuery(Object.entries(query), route.optionKeys);
  const error = await answer(route, files, options, { language: ENGLISH }).catch((thrown) => thrown);
  return errorFromJson(errorJson(error, ENGLISH));
}

/** The notice's paragraph, and the places in its list. */
function shown(error) {
  const { summary, faults } = outlineOf(error);
  return [summary && ENGLISH.format(summary), faults.map(({ where }) => where)];
}

const csv = (...ratings) =>
  ["1,Ann,Bo,Cy,5", ...ratings.map((rating, i) => `kind ${i},1,${rating},2,harsh ${i}`), "shy,1,2,3,bold"].join("\n");

test("one fault is listed with its place, and several are counted first", async () => {
  expect(shown(await errorFor([csv(9, 2)]))).toEqual([undefined, [expect.stringMatching(/C2|line 2/)]]);
  expect(shown(await errorFor([csv(9, 9)]))).toEqual([
    "The grid has 2 faults.",
    [expect.any(String), expect.any(String)],
  ]);
});

test("the count includes the faults that are not listed", async () => {
  const [summary, places] = shown(await errorFor([csv(...Array(60).fill(9))]));
  expect(summary).toBe("The grid has 60 faults, of which the first 50 are listed.");
  expect(places).toHaveLength(50);
});

test("an error that is its own only problem is said once", async () => {
  const error = await errorFor([" "]);
  expect(error.problems).toHaveLength(1);
  expect(shown(error)).toEqual([error.message, []]);
});

test("a study's summary names no option, and the faults of its grids follow", async () => {
  expect(shown(await errorFor([csv(9, 9), csv(2, 3)], "grid.json", { sheet: "all" }))).toEqual([
    expect.stringMatching(/^1 of the 2 grids cannot be read: “A”\. Grid “A”, .*The rating 9/),
    [expect.stringContaining("“A”")],
  ]);
});

test("gaps that are refused keep their sentence", async () => {
  const error = await errorFor([csv("", 2)], "biplot.json", { missing: "refuse" });
  expect(shown(error)).toEqual([expect.stringContaining("1 missing rating"), ["construct 1, element 2"]]);
});

test("a remote file that the Worker could not read keeps its sentence", () => {
  const problems = ["cell C2", "cell C3"].map((where) => ({ where, message: "Post the file." }));
  const error = new RepGridError(422, "bad-grid", "It could not be read. Post the file.", problems);
  expect(shown(Object.assign(error, { cause: new Response() }))).toEqual([error.message, []]);
});
