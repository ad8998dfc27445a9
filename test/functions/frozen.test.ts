// What users have kept from a release: links in print, pages that point at the examples, and filed reports.
import { describe, expect, test } from "vitest";
import { fixture } from "../support/fixtures.js";
import { NOTED_STUDY } from "../support/noted.js";
import { useWorker } from "../support/use-worker.js";

const worker = useWorker();
const frozen = (name) => JSON.parse(Buffer.from(fixture(`frozen/${name}`)));
const examples = frozen("examples.json");

describe.each(frozen("links.json"))("the link to $example with $query", ({ example, page, embed, image, png }) => {
  test("holds its whole grid", async () => {
    for (const address of [page, embed, image, png]) {
      const [, data] = /[#?&]data=([\w-]+)$/.exec(address);
      expect((await (await worker.get(`/v1/grid.json?data=${data}`)).json()).grid).toEqual(examples[example]);
    }
  });

  test("opens, and all its options are still known", async () => {
    for (const address of [embed, image, png, embed.replace("/embed", "/v1/link.json")]) {
      expect((await worker.get(address)).status, address.slice(0, 60)).toBe(200);
    }
  });
});

test.each(Object.keys(examples))("the example %s is as it was", async (name) => {
  expect((await (await worker.get(`/v1/grid.json?example=${name}`)).json()).grid).toEqual(examples[name]);
});

test("a link to a study keeps its grids, notes and pins", async () => {
  const { page, embed, image } = frozen("study-link.json");
  const { name, grids } = await (await worker.get(`/v1/grid.json?sheet=all&data=${page.split("data=")[1]}`)).json();
  expect({ name, grids }).toEqual(NOTED_STUDY);
  expect((await worker.get(embed)).status).toBe(200);
  const pinned = await worker.post(
    "/v1/cliques.svg?pins=1:0,0;2:300,0;3:100,200",
    JSON.stringify(NOTED_STUDY.grids[1]),
  );
  expect(await (await worker.get(image)).text()).toBe(await pinned.text());
});

test.each(Object.entries(frozen("example-studies.json")))("the example %s is as it was", async (example, study) => {
  expect(await (await worker.get(`/v1/grid.json?sheet=all&example=${example}`)).json()).toMatchObject(study);
});

test("a report workbook opens as its grid", async () => {
  expect((await (await worker.post("/v1/grid.json", fixture("frozen/report.xlsx"))).json()).grid).toEqual(
    examples.people,
  );
});

test("a link by correlation keeps its threshold and the name of its clique", async () => {
  const [, data] = frozen("correlation-link.json").page.split("data=");
  expect(await (await worker.get(`/v1/cliques.json?data=${data}`)).json()).toMatchObject({
    minCorrelation: 0.8,
    cliques: expect.arrayContaining([expect.objectContaining({ name: "At ease" })]),
  });
});
