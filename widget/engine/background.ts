// Runs the engine's jobs in a worker, one at a time.
import type { Rasterize } from "../../core/figures/shared/raster.js";
import type { FromWorker, Job, Outcome, ToWorker } from "./job.js";

/** A worker cannot be started from another origin's address, but a small script of our own can import that address. */
function newWorker(script: string): Worker {
  if (new URL(script).origin === self.origin) return new Worker(script, { type: "module" });
  const source = `import(${JSON.stringify(script)}).catch(() => postMessage({ ready: false }))`;
  const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  try {
    return new Worker(address);
  } finally {
    URL.revokeObjectURL(address);
  }
}

/** A worker that is ready, or `undefined` if the page forbids one or its script cannot be loaded. */
function start(script: string): Promise<Worker | undefined> {
  return new Promise<Worker | undefined>((resolve) => {
    const worker = newWorker(script);
    const settle = (ready: boolean): void => {
      if (!ready) worker.terminate();
      resolve(ready ? worker : undefined);
    };
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => settle("ready" in data && data.ready);
    worker.onerror = (event) => {
      event.preventDefault();
      settle(false);
    };
  }).catch(() => undefined);
}

export class Background {
  readonly #script: string;
  #worker?: Promise<Worker | undefined>;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(script: string) {
    this.#script = script;
  }

  /** The job's outcome, or `undefined` if there is no worker or the job was dropped. */
  run(job: Job, rasterize: Rasterize, signal?: AbortSignal): Promise<Outcome | undefined> {
    const outcome = this.#queue.then(async () => {
      this.#worker ??= start(this.#script);
      const worker = await this.#worker;
      return worker && !signal?.aborted ? this.#send(worker, job, rasterize, signal) : undefined;
    });
    this.#queue = outcome;
    return outcome;
  }

  #send(worker: Worker, job: Job, rasterize: Rasterize, signal?: AbortSignal): Promise<Outcome | undefined> {
    const post = (message: ToWorker): void => worker.postMessage(message);
    return new Promise((resolve) => {
      const finish = (outcome?: Outcome): void => {
        signal?.removeEventListener("abort", drop);
        // Only ending a worker stops its work, or makes it forget a module that failed to load.
        if (!outcome || "crash" in outcome) {
          worker.terminate();
          this.#worker = undefined;
        }
        resolve(outcome);
      };
      const drop = (): void => finish();
      signal?.addEventListener("abort", drop);
      worker.onerror = drop;
      worker.onmessage = async ({ data }: MessageEvent<FromWorker>) => {
        if ("outcome" in data) finish(data.outcome);
        if ("svg" in data) post({ raster: await rasterize(data.svg, data.scale).catch(() => undefined) });
      };
      post({ job });
    });
  }
}
