import { describe, expect, test } from "vitest";
import { fixture } from "../support/fixtures.js";
import { pngSize } from "../support/png.js";
import { useWorker } from "../support/use-worker.js";

const worker = useWorker();
const workbook = fixture("inputs/wide.xlsx");
const IMG_ACCEPT = "image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8";

function form(fields) {
  const data = new FormData();
  for (const field of fields) data.append(...field);
  return data;
}

test("an empty file among others is named as a fault, but a file field with nothing chosen is passed over", async () => {
  const answer = (name) => {
    const form = new FormData();
    for (const each of ["a.csv", "b.csv"]) form.append("file", new Blob(["1,x,y,5\nwarm,1,2,cold"]), each);
    form.append("file", new Blob([]), name);
    return worker.post("/v1/grid.json?sheet=all", form);
  };
  expect((await answer("")).status).toBe(200);
  expect((await (await answer("c.csv")).json()).detail).toMatch(/“c”.*empty/);
});

test("search engines are asked to leave out the embed, whose address may hold a grid, and no other page", async () => {
  const isHidden = async (path) => (await (await worker.get(path)).text()).includes('content="noindex"');
  expect([await isHidden("/embed"), await isHidden("/")]).toEqual([true, false]);
});

test("repeated file fields are a study, named for the files", async () => {
  const sent = ["Ann.xlsx", ".DS_Store", "Zoë.xlsx"].map((name) => ["file", new Blob([workbook]), name]);
  const { grids } = await (await worker.post("/v1/grid.json?sheet=all", form(sent))).json();
  expect(grids.map(({ name }) => name)).toEqual(["Ann", "Zoë"]);
});

describe("a grid comes in", () => {
  test("as a form's file, just as it does as the body", async () => {
    const raw = await (await worker.post("/v1/grid.json", workbook)).json();
    const sent = await (await worker.post("/v1/grid.json", form([["file", new Blob([workbook]), "a.xlsx"]]))).json();
    expect(sent.grid).toEqual(raw.grid);
    expect(sent.grid.elements.length).toBeGreaterThan(2);
  });

  test.each(["application/x-www-form-urlencoded", "application/json", "image/png"])(
    "whatever its content type: %s",
    async (type) => {
      expect((await worker.post("/v1/grid.json", workbook, { headers: { "content-type": type } })).status).toBe(200);
    },
  );

  test.each(["places", "people", "products"])(
    "as the example %s, which says that it is invented and has a tension",
    async (name) => {
      const { grid, cliques } = await (await worker.get(`/v1/cliques.json?example=${name}`)).json();
      expect(grid.name).toContain("invented");
      expect(cliques.some(({ tensions }) => tensions.length > 0)).toBe(true);
    },
  );
});

describe("a faulty request is told what to do", () => {
  test.each([
    ["/v1/cliques.json", 400, /No grid was given/],
    ["/v1/cliques.json?example=plces", 400, /places, people, products/],
    ["/v1/cliques.json?example=constructor", 400, /no example/],
    ["/v1/cliques.json?example=places&min-macthes=5", 400, /min-macthes.*nearest is min-matches/],
    ["/v1/cliques.json?example=places&minMatches=5", 400, /nearest is min-matches/],
    ["/v1/cliques.json?example=places&__proto__=5", 400, /no option/],
    ["/v1/cliques.json?example=places&min-matches=many", 400, /min-matches must be a whole number/],
    ["/v1/cliques.json?example=places&min-matches=5&min-matches=6", 400, /given twice/],
    ["/v1/cliques.json?example=places&data=AAAA", 400, /more than once/],
    ["/v1/clique.json?example=places", 404, /nearest address is \/v1\/cliques\.json/],
    ["/v1/%E0%A4%A", 404, /There is nothing at/],
  ])("%s", async (path, status, message) => {
    const response = await worker.get(path);
    expect(response.headers.get("content-type")).toBe("application/problem+json");
    expect(await response.json()).toMatchObject({
      status,
      detail: expect.stringMatching(message),
      problems: expect.any(Array),
    });
    expect(response.status).toBe(status);
  });

  test.each([
    [[["upload", new Blob([workbook])]], /no field named “file”/],
    [
      [
        ["file", new Blob([workbook])],
        ["min-matches", "4"],
      ],
      /Options go in the address/,
    ],
  ])("a wrong form (%#)", async (fields, message) => {
    expect((await (await worker.post("/v1/cliques.json", form(fields))).json()).detail).toMatch(message);
  });

  test("a body that claims to be a form and is not", async () => {
    const response = await worker.post("/v1/grid.json", "x", { headers: { "content-type": "multipart/form-data" } });
    expect(await response.json()).toMatchObject({ status: 400, code: "bad-upload" });
  });

  test("a wrong method", async () => {
    const response = await worker.get("/v1/cliques.json", { method: "PUT" });
    expect([response.status, response.headers.get("allow")]).toEqual([405, "GET, POST"]);
  });

  test("a faulty sheet comes with the names of the others", async () => {
    const { status, sheets } = await (
      await worker.post("/v1/grid.json", fixture("inputs/bad-first-sheet.xlsx"))
    ).json();
    expect(status).toBe(422);
    expect(sheets.length).toBeGreaterThan(1);
  });
});

test("tracking parameters and a copied &amp; do no harm", async () => {
  const answer = await (
    await worker.get("/v1/cliques.json?example=places&utm_source=x&fbclid=y&amp;min-matches=6")
  ).json();
  expect(answer.options.minMatches).toBe(6);
});

describe("a failing image", () => {
  test("shows its message as a picture, with the same status", async () => {
    const response = await worker.get("/v1/cliques.svg?example=<b>", { headers: { accept: IMG_ACCEPT } });
    expect([response.status, response.headers.get("content-type")]).toEqual([400, "image/svg+xml; charset=utf-8"]);
    expect(await response.text()).toContain("There is no example “&lt;b&gt;”");
  });

  test("is a PNG where a PNG was asked for", async () => {
    const response = await worker.get("/v1/cliques.png", { headers: { accept: IMG_ACCEPT } });
    expect(response.status).toBe(400);
    expect(pngSize(await response.arrayBuffer()).width).toBe(600);
  });

  test.each(["text/html,image/webp,*/*;q=0.8", "image/png;q=0.5,application/json", "*/*"])(
    "is JSON for Accept: %s",
    async (accept) => {
      const response = await worker.get("/v1/cliques.svg", { headers: { accept } });
      expect(response.headers.get("content-type")).toBe("application/problem+json");
    },
  );
});
