import { readdirSync } from "node:fs";
import { Miniflare } from "miniflare";
import { unstable_getMiniflareWorkerOptions } from "wrangler";

const BUNDLE = "dist/worker";

/**
 * Starts the bundle that `npm run build` made in workerd, set up as wrangler.toml says. It cannot reach the network:
 * pass `outboundService` to mock a host.
 */
export async function startWorker({ bindings = {}, ...overrides } = {}) {
  const { workerOptions } = unstable_getMiniflareWorkerOptions("wrangler.toml");
  const wasm = readdirSync(BUNDLE).filter((name) => name.endsWith(".wasm"));
  const miniflare = new Miniflare({
    ...workerOptions,
    cf: false,
    host: "127.0.0.1",
    modulesRoot: BUNDLE,
    modules: [
      { type: "ESModule", path: `${BUNDLE}/index.js` },
      ...wasm.map((name) => ({ type: "CompiledWasm", path: `${BUNDLE}/${name}` })),
    ],
    bindings: { ...workerOptions.bindings, ...bindings },
    outboundService: () => new Response("No network in tests.", { status: 599 }),
    ...overrides,
  });
  const { origin } = await miniflare.ready;
  return {
    origin,
    miniflare,
    get: (path, init) => fetch(origin + path, init),
    post: (path, body, init) => fetch(origin + path, { method: "POST", body, ...init }),
    stop: () => miniflare.dispose(),
  };
}
