import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { scriptSizes } from "../support/script-sizes.js";
import { startWorker } from "../support/worker.js";
import { header, median, ROUTES, row, time, USUAL } from "./measure.js";

async function medianOf(runs, measure) {
  const values = [];
  while (values.length < runs) values.push(await measure());
  return median(values);
}

async function firstRequest(route) {
  const worker = await startWorker({ direct: true });
  // Wakes Miniflare's own workers in front of ours, and the connection.
  const idle = await medianOf(9, () => time(() => worker.get("/v1/health")));
  const first = await time(() => worker.post(`/v1/${route}`, USUAL));
  await worker.stop();
  return first - idle;
}

/** What each route costs the first time that an isolate runs it. */
export async function cold() {
  header("Route", "20 × 15, first request, ms");
  for (const route of ROUTES) row(`\`${route}\``, await medianOf(7, () => firstRequest(route)));
}

/** The CPU time of workerd's main thread up to its first answer, in ms. Only Linux tells it. */
async function cpuToFirstAnswer(options) {
  const worker = await startWorker({ ...options, direct: true });
  await time(() => worker.get("/v1/health"));
  const pid = execFileSync("pgrep", ["-n", "-P", String(process.pid), "workerd"], { encoding: "utf8" }).trim();
  const nanoseconds = Number.parseInt(readFileSync(`/proc/${pid}/schedstat`, "utf8"), 10);
  await worker.stop();
  return nanoseconds / 1e6;
}

/** The bundle's size, and how much more CPU workerd takes to start with it than with an empty Worker. */
export async function startup() {
  const empty = {
    modules: [
      { type: "ESModule", path: "dist/worker/empty.js", contents: "export default { fetch: () => new Response() }" },
    ],
  };
  const extra =
    process.platform !== "linux"
      ? "measured on Linux only"
      : await medianOf(11, async () => (await cpuToFirstAnswer()) - (await cpuToFirstAnswer(empty)));
  const files = readdirSync("dist/worker").filter((name) => /\.(js|wasm)$/.test(name));
  const gzipped = (path) => gzipSync(readFileSync(path)).length / 1024;
  header("Measure", "Value");
  row("Start-up, ms", extra);
  row(
    "Worker, KB gzip",
    files.reduce((sum, name) => sum + gzipped(`dist/worker/${name}`), 0),
  );
  for (const [name, bytes] of Object.entries(scriptSizes())) row(`${name}, bytes gzip`, bytes);
}
