// What users have kept from a release: links in print, pages that point at the examples, and filed reports.
import { describe, expect, test } from "vitest";
import { fixture } from "../support/fixtures.js";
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

test("a report workbook opens as its grid", async () => {
  expect((await (await worker.post("/v1/grid.json", fixture("frozen/report.xlsx"))).json()).grid).toEqual(
    examples.people,
  );
});
