import { inventGrid } from "../support/grids.js";
import { inspect } from "../support/inspector.js";
import { startWorker } from "../support/worker.js";
import { header, median, row, time } from "./measure.js";

const grids = Array.from({ length: 200 }, (_, seed) => ({
  ...inventGrid({ constructs: 20, elements: 15, noise: 0.2, seed: seed + 1 }),
  name: `P${seed + 1}`,
}));

/** The largest study: 200 grids of 20 by 15. */
export async function study() {
  const worker = await startWorker({ direct: true, inspectorPort: 0 });
  const inspector = await inspect(worker);
  const file = JSON.stringify({ name: "Invented", grids });
  header("Route", "200 grids, ms", "Heap straight after, MB");
  for (const route of ["study.json", "study.csv", "study.svg", "study.svg?figure=similarity"]) {
    const times = [];
    while (times.length < 5) times.push(await time(() => worker.post(`/v1/${route}`, file)));
    const { usedSize, backingStorageSize } = await inspector.send("Runtime.getHeapUsage");
    row(`\`${route}\``, median(times), (usedSize + backingStorageSize) / 2 ** 20);
  }
  inspector.close();
  await worker.stop();
}
