import { readdirSync } from "node:fs";
import { Miniflare } from "miniflare";
import { unstable_getMiniflareWorkerOptions } from "wrangler";

/**
 * Starts the bundle that `npm run build` made in workerd, set up as wrangler.toml says. It cannot reach the network:
 * pass `outboundService` to mock a host.
 */
export async function startWorker({ project = ".", bindings = {}, ...overrides } = {}) {
  const bundle = `${project}/dist/worker`;
  const { workerOptions } = unstable_getMiniflareWorkerOptions(`${project}/wrangler.toml`);
  const wasm = readdirSync(bundle).filter((name) => name.endsWith(".wasm"));
  const miniflare = new Miniflare({
    ...workerOptions,
    cf: false,
    host: "127.0.0.1",
    modulesRoot: bundle,
    modules: [
      { type: "ESModule", path: `${bundle}/index.js` },
      ...wasm.map((name) => ({ type: "CompiledWasm", path: `${bundle}/${name}` })),
    ],
    bindings: { ...workerOptions.bindings, ...bindings },
    outboundService: () => new Response("No network in tests.", { status: 599 }),
    ...overrides,
  });
  const { origin } = await miniflare.ready;
  return {
    origin,
    miniflare,
    get: (path: string, init?: RequestInit) => fetch(origin + path, init),
    post: (path: string, body: BodyInit, init?: RequestInit) => fetch(origin + path, { method: "POST", body, ...init }),
    stop: () => miniflare.dispose(),
  };
}
