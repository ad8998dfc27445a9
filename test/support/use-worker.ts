import { afterAll, beforeAll } from "vitest";
import { startWorker } from "./worker.js";

let shared: ReturnType<typeof startWorker> | undefined;

/** The Worker with the usual settings, for all the files that this process runs. Miniflare stops it with the process. */
export function sharedWorker() {
  shared ??= startWorker();
  return shared;
}

/**
 * A Worker for the tests of one file. Its members are there once the first test starts. With options, even empty ones,
 * the file gets a new Worker, whose cache is empty.
 */
export function useWorker(options) {
  const worker = {};
  beforeAll(async () => {
    Object.assign(worker, await (options ? startWorker(options) : sharedWorker()));
  });
  if (options) afterAll(() => worker.stop());
  return worker;
}
