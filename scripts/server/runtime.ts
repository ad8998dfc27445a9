import { readdirSync } from "node:fs";
import { Miniflare } from "miniflare";
import { unstable_getMiniflareWorkerOptions } from "wrangler";

/** What to set differently from the project's wrangler.toml. */
export interface RuntimeOptions {
  readonly project?: string;
  readonly bindings?: Readonly<Record<string, string>>;
  /** Any other option of Miniflare. */
  readonly [option: string]: unknown;
}

/** Starts a project's built Worker in workerd, Cloudflare's runtime, on a free local port. It needs no network. */
export function startRuntime({ project = ".", bindings, ...overrides }: RuntimeOptions = {}): Miniflare {
  const bundle = `${project}/dist/worker`;
  const { workerOptions } = unstable_getMiniflareWorkerOptions(`${project}/wrangler.toml`);
  const wasm = readdirSync(bundle).filter((name) => name.endsWith(".wasm"));
  return new Miniflare({
    ...workerOptions,
    cf: false,
    host: "127.0.0.1",
    modulesRoot: bundle,
    modules: [
      { type: "ESModule", path: `${bundle}/index.js` },
      ...wasm.map((name) => ({ type: "CompiledWasm" as const, path: `${bundle}/${name}` })),
    ],
    bindings: { ...workerOptions.bindings, ...bindings },
    ...overrides,
  });
}
