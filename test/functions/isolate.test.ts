import { expect, test } from "vitest";
import { crowd } from "../support/crowd.js";
import { inventGrid } from "../support/grids.js";
import { inspect } from "../support/inspector.js";
import { useWorker } from "../support/use-worker.js";

const worker = useWorker({ inspectorPort: 0 });

test("the renderer is not loaded until a PNG is asked for", async () => {
  const inspector = await inspect(worker);
  await (await worker.get("/v1/cliques.svg?example=places")).text();
  expect((await inspector.memory()).webAssembly).toBe(0);
  await (await worker.get("/v1/cliques.png?example=places")).arrayBuffer();
  expect((await inspector.memory()).webAssembly).toBeGreaterThan(1);
  inspector.close();
});

test("twenty clients at once get their own answers and no failure", { tags: "large" }, async () => {
  expect(await crowd(worker, (round) => round < 5)).toEqual({ answers: 100, faults: [] });
});

test("memory stays flat from one batch of pictures and workbooks to the next", { tags: "large" }, async () => {
  const inspector = await inspect(worker);
  const batch = async () => {
    for (let seed = 1; seed <= 12; seed++) {
      const file = JSON.stringify(inventGrid({ constructs: 12, elements: 9, seed }));
      for (const route of ["cliques.png?scale=1", "biplot.svg", "grid.xlsx"])
        await (await worker.post(`/v1/${route}`, file)).arrayBuffer();
    }
    return (await inspector.memory()).total;
  };
  const before = await batch();
  await batch();
  // One picture that is not freed takes about 2 MB.
  expect((await batch()) - before).toBeLessThan(8);
  inspector.close();
});
