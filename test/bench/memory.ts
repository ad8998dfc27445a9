import { inspect } from "../support/inspector.js";
import { startWorker } from "../support/worker.js";
import { header, ROUTES, row, time, USUAL } from "./measure.js";

/** What an isolate holds, after garbage collection, over 500 requests that go round all the routes. */
export async function memory() {
  const worker = await startWorker({ inspectorPort: 0 });
  const inspector = await inspect(worker);
  header("Requests", "Heap, MB", "Buffers, MB", "WebAssembly, MB", "In all, MB");
  for (let count = 1; count <= 500; count++) {
    await time(() => worker.post(`/v1/${ROUTES[count % ROUTES.length]}`, USUAL));
    if (count % 100 === 0) row(String(count), ...Object.values(await inspector.memory()));
  }
  inspector.close();
  await worker.stop();
}
