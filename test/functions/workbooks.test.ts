import { expect, test } from "vitest";
import { fixture } from "../support/fixtures.js";
import { useWorker } from "../support/use-worker.js";

let logged = "";
const worker = useWorker({
  handleRuntimeStdio(...streams) {
    for (const stream of streams) stream.on("data", (chunk) => (logged += chunk));
  },
});

test("the Worker writes one workbook after another, each reads back, and nothing is logged", async () => {
  const file = fixture("frozen/grid.json");
  for (const layout of ["wide", "long", "wide"]) {
    const written = await (await worker.post(`/v1/grid.xlsx?layout=${layout}`, file)).arrayBuffer();
    const { grid, source } = await (await worker.post("/v1/grid.json", written)).json();
    expect(grid).toEqual(JSON.parse(new TextDecoder().decode(file)));
    expect(source.layout).toBe(layout);
  }
  expect(logged).toBe("");
});

test("the Worker reads text in the encodings that it offers", async () => {
  const elementOf = async (query, name) => {
    const file = Buffer.concat([Buffer.from("1,"), Buffer.from(name), Buffer.from(",mum,5\nwarm,1,2,cold")]);
    return (await (await worker.post(`/v1/grid.json?${query}`, file)).json()).grid.elements[0];
  };
  expect(await elementOf("", [0x80, 0xe9])).toBe("€é");
  expect(await elementOf("encoding=macintosh", [0x8e])).toBe("é");
  expect(await elementOf("encoding=windows-1251", [0xff])).toBe("я");
  expect(await elementOf("encoding=shift_jis", [0x95, 0xea])).toBe("母");
});
