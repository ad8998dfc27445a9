// `npm start` builds the Worker and serves it on this machine. `npm run dev` also rebuilds it when a file changes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { parseArgs } from "node:util";
import type { Miniflare } from "miniflare";
import { openGateway, originOf } from "./server/gateway.js";

const USAGE = "Usage: npm start -- [--port 8787] [--ip 127.0.0.1] [--skip-build]";
const BUILD = ["scripts/wrangler.ts", "deploy", "--dry-run", "--outdir", "dist/worker"];
const WATCHED = ["core", "functions", "widget", "docs"];

/** Saving a file, or several, is a burst of changes that should start one build. */
const QUIET_MS = 200;
const PARENT_CHECK_MS = 250;

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function readArguments(): { port: string; ip: string; watch?: boolean; "skip-build"?: boolean } {
  try {
    return parseArgs({
      options: {
        port: { type: "string", default: "8787" },
        ip: { type: "string", default: "127.0.0.1" },
        watch: { type: "boolean" },
        "skip-build": { type: "boolean" },
      },
    }).values;
  } catch {
    return fail(USAGE);
  }
}

const { port, ip, watch: watching, "skip-build": skipBuild } = readArguments();
if (!/^\d+$/.test(port) || Number(port) > 65535) fail(`The port must be a number up to 65535. ${USAGE}`);

// Miniflare stops workerd when this process exits, and `stopping` stops a build.
const stopping = new AbortController();
process.on("exit", () => stopping.abort());
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(0));

// npm runs us in a shell, which ends on a signal without passing it on. That leaves us with another parent.
const parent = process.ppid;
if (process.env.npm_lifecycle_event) setInterval(() => process.ppid === parent || process.exit(0), PARENT_CHECK_MS);

/** Gives true if the build succeeded. Its errors go to the terminal. */
async function build(): Promise<boolean> {
  console.log("Building…");
  const child = spawn(process.execPath, [...process.execArgv, ...BUILD], {
    stdio: ["ignore", "ignore", "inherit"],
    signal: stopping.signal,
  });
  const [code] = await once(child, "exit");
  return code === 0;
}

/** Builds and starts the Worker. If the build fails, the one that is running carries on. */
async function launch(running?: Miniflare): Promise<Miniflare> {
  if (!skipBuild && !(await build())) return running ?? fail("The build failed.");
  // wrangler takes seconds to load, and a wrong argument should be reported before that.
  const { startRuntime } = await import("./server/runtime.js");
  await running?.dispose();
  const started = startRuntime();
  await started.ready;
  console.log(`Ready on ${originOf(gateway)} (Ctrl+C stops it)`);
  return started;
}

// The port is taken before the build, so that a port in use is reported at once. Requests wait for the build.
const gateway = await openGateway(Number(port), ip, async () => (await runtime).ready).catch(({ code }) =>
  fail(
    code === "EADDRINUSE"
      ? `Port ${port} is in use. Stop the program that has it, or choose another with npm start -- --port N.`
      : `Cannot listen on port ${port} of ${ip} (${code}).`,
  ),
);
let runtime: Promise<Miniflare> = launch();

let timer: NodeJS.Timeout | undefined;
for (const folder of watching ? WATCHED : []) {
  watch(folder, { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      runtime = runtime.then(launch);
    }, QUIET_MS);
  });
}
