import { afterAll, beforeAll } from "vitest";
import { startWorker } from "./worker.js";

/** A Worker for the tests of one file. Its members are there once the first test starts. */
export function useWorker(options) {
  const worker = {};
  beforeAll(async () => {
    Object.assign(worker, await startWorker(options));
  });
  afterAll(() => worker.stop());
  return worker;
}
