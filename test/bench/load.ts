import { crowd } from "../support/crowd.js";
import { startWorker } from "../support/worker.js";
import { header, row } from "./measure.js";

/** Twenty clients at once for 30 seconds. */
export async function load() {
  const worker = await startWorker({ direct: true });
  const end = performance.now() + 30_000;
  const { answers, faults } = await crowd(worker, () => performance.now() < end);
  await worker.stop();
  header("Answers in 30 s", "Failed, or with another client’s data");
  row(String(answers), String(faults.length));
  if (faults.length > 0) process.exitCode = 1;
}
