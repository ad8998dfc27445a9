import { deflateRawSync, inflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { places } from "../../core/examples/places.js";
import { packGrid, unpackData } from "../../core/links/data.js";
import { fixture } from "../support/fixtures.js";
import { inventGrid } from "../support/grids.js";
import { csvOf, formRows, linkTo, studentGrid } from "../support/handed-in.js";
import { useWorker } from "../support/use-worker.js";

const worker = useWorker();
const link = async (query, body) => (await worker.post(`/v1/link.json${query}`, body)).json();

test("a form's export of links is a study, though one of them is cut short", async () => {
  const grids = [studentGrid("S1", 1), studentGrid("S2", 2)];
  const form = csvOf(formRows([...grids.map((grid) => linkTo(grid)), linkTo(studentGrid("S3")).slice(0, -20)]));
  const text = await (await worker.post("/v1/grid.json?sheet=all", form)).text();
  expect(JSON.parse(text)).toMatchObject({ grids, warnings: [{ code: "broken-link" }] });
  expect(text).not.toContain("pupil");
});

describe("link.json", () => {
  test("gives addresses that show what a POST shows", async () => {
    const file = fixture("reference/binary-16x7.csv");
    const { data, page, embed, image, png } = await link("?min-matches=5&center=4&readonly", file);
    expect(page).toBe(`${worker.origin}/#min-matches=5&center=4&readonly=&data=${data}`);
    expect(embed).toBe(page.replace("/#", "/embed?"));
    expect(await (await fetch(image)).text()).toBe(
      await (await worker.post("/v1/cliques.svg?min-matches=5", file)).text(),
    );
    expect((await fetch(png)).headers.get("content-type")).toBe("image/png");
  });

  test.each([
    ["biplot", "biplot", "biplot.svg?"],
    ["clusters", "clusters", "bertin.svg?"],
    ["cluster", "cluster", "cluster.svg?"],
    ["grid", "grid", "bertin.svg?order=file"],
  ])("view=%s opens the %s tab and pictures %s", async (view, tab, route) => {
    const { page, image } = await link(`?view=${view}&min-matches=6`, JSON.stringify(places));
    expect(page).toContain(`#view=${tab}&`);
    expect(image).toContain(route);
    expect((await fetch(image)).status).toBe(200);
  });

  test.each(["min-matches=12", "view=biplot&project=99", "view=mds&input=distances"])(
    "refuses %s, with which the image would fail",
    async (query) => {
      expect(await link(`?${query}`, JSON.stringify(places))).toMatchObject({ status: 400, code: "bad-option" });
    },
  );

  test("carries any table for the page, whichever figure the image shows", async () => {
    const { page, image } = await link("?view=cliques&table=element-loadings", JSON.stringify(places));
    expect(page).toContain("table=element-loadings");
    expect((await fetch(image)).status).toBe(200);
  });

  test("warns if the grid can have its page but not its image", async () => {
    const { warnings } = await link("?view=biplot", "1,a,b,c,5\nwarm,2,2,2,cold\ncalm,3,3,3,tense");
    expect(warnings.map(({ code }) => code)).toEqual(["no-image"]);
  });

  test("packs the grid as it was read, and no other sheet of the workbook", async () => {
    const file = fixture("inputs/three-sheets.xlsx");
    const { data, page } = await link("?sheet=After", file);
    const { grid } = await (await worker.post("/v1/grid.json?sheet=After", file)).json();
    expect(JSON.parse(inflateRawSync(Buffer.from(data, "base64url")))).toEqual(grid);
    expect(page).not.toContain("sheet=");
  });

  test("keeps a 20 × 15 grid under 2,000 characters", async () => {
    const { embed, image, warnings } = await link("", fixture("reference/rating-20x15.csv"));
    expect(Math.max(embed.length, image.length)).toBeLessThan(2000);
    expect(warnings).toEqual([]);
  });

  test("warns of a long link, which still works, and refuses one too long for an address", async () => {
    const long = await link("", JSON.stringify(inventGrid({ constructs: 130, elements: 120, noise: 1 })));
    expect(long.warnings.map(({ code }) => code)).toEqual(["long-link"]);
    expect((await worker.get(`/v1/grid.json?data=${long.data}`)).status).toBe(200);
    const refused = await link("", fixture("reference/large-200x150.csv"));
    expect(refused).toMatchObject({ status: 413, detail: expect.stringMatching(/Host the file.*src=/) });
  });

  test("refuses an option that the link could not honour", async () => {
    expect(await link("?linkage=nonsense", JSON.stringify(places))).toMatchObject({
      status: 400,
      problems: [{ where: "linkage" }],
    });
  });
});

describe("data", () => {
  test("takes any readable file, deflated by any program", async () => {
    const file = fixture("inputs/wide.xlsx");
    const { grid } = await (
      await worker.get(`/v1/grid.json?data=${deflateRawSync(file).toString("base64url")}`)
    ).json();
    expect(grid).toEqual((await (await worker.post("/v1/grid.json", file)).json()).grid);
  });

  test("cut at any character, is told to be cut short", async () => {
    const big = inventGrid({ constructs: 60, elements: 50 });
    const stored = deflateRawSync(JSON.stringify(places), { level: 0 }).toString("base64url");
    const tiny = deflateRawSync("1,a,b,2\nx,1,2,y\n").toString("base64url");
    for (const data of [packGrid(places), packGrid(big), stored, tiny]) {
      for (let end = 0; end < data.length; end++)
        expect(() => unpackData(data.slice(0, end)), `at ${end}`).toThrow(/cut short/);
    }
    expect(await (await worker.get(`/v1/grid.json?data=${stored.slice(0, 99)}`)).json()).toMatchObject({
      status: 400,
      code: "broken-link",
    });
  });
});

describe("oEmbed", () => {
  const ask = (url, more = "") => worker.get(`/oembed?url=${encodeURIComponent(url)}${more}`);

  test("turns a page or embed address into the same iframe, within the size asked for", async () => {
    const { page, embed } = await link("?view=biplot", JSON.stringify(places));
    for (const address of [page, embed]) {
      const answer = await (await ask(address, "&maxwidth=500")).json();
      expect(answer).toMatchObject({ version: "1.0", type: "rich", width: 500, height: 800 });
      expect(answer.html).toContain(`<iframe src="${embed.replaceAll("&", "&amp;")}"`);
    }
  });

  test.each(["/", "/embed?example=people&view=biplot"])("is advertised by %s", async (path) => {
    const [, href] = /type="application\/json\+oembed" href="([^"]+)"/.exec(await (await worker.get(path)).text());
    expect(new URL(href).searchParams.get("url")).toBe(worker.origin + path);
    expect((await fetch(href)).status).toBe(200);
  });

  test("gives WordPress the blockquote without which it does not listen for heights", async () => {
    const init = { headers: { "user-agent": "WordPress/6.1; https://blog.example" } };
    const { html } = await (await worker.get(`/oembed?url=${worker.origin}/embed`, init)).json();
    expect(html).toMatch(/^<blockquote><a href="[^"]+\/embed">.*<\/blockquote><iframe /);
  });

  test("lets no markup of an address through", async () => {
    const { html } = await (await ask(`${worker.origin}/#title="><script>`)).json();
    expect(html.match(/</g)).toHaveLength(2);
  });

  test("answers for no other site, page or format", async () => {
    const answers = [
      ask("https://other.example/embed"),
      ask(`${worker.origin}/v1/health`),
      ask(worker.origin, "&format=xml"),
      worker.get("/oembed"),
    ];
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([404, 404, 501, 400]);
  });
});
