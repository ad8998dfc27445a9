import { RELEASE } from "#release";
import type { RequestContext } from "../env.js";
import { COMMON_HEADERS } from "./headers.js";

/** An address fixes its answer until the next release; a file behind `src` can change at any time. */
const SECONDS = { fixed: 30 * 24 * 3600, fetched: 300 };

interface Cacheable {
  /** The bytes behind `src`, which the address alone does not fix. */
  readonly fetched?: Uint8Array | undefined;
  /** Whether making the answer costs more than looking it up in the Cache API. */
  readonly costly: boolean;
}

async function digest(bytes: Uint8Array): Promise<string> {
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 20);
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Cloudflare marks a tag as weak when it compresses an answer, and If-None-Match compares weakly. */
function holds(ifNoneMatch: string | undefined, etag: string): boolean {
  return ifNoneMatch?.split(",").some((tag) => tag.trim().replace(/^W\//, "") === etag) ?? false;
}

/** Answers a GET with a 304 or from the Cache API if it can, and only otherwise calls `make`. A POST is never kept. */
export async function cached(
  c: RequestContext,
  { fetched, costly }: Cacheable,
  make: (headers: Readonly<Record<string, string>>) => Promise<Response>,
): Promise<Response> {
  if (c.req.method === "POST") return make({ ...COMMON_HEADERS, "cache-control": "no-store" });

  const hash = await digest(
    new TextEncoder().encode(`${RELEASE} ${c.req.url} ${fetched ? await digest(fetched) : ""}`),
  );
  const etag = `"${hash}"`;
  const headers = {
    ...COMMON_HEADERS,
    etag,
    "cache-control": `public, max-age=${fetched ? SECONDS.fetched : SECONDS.fixed}`,
  };
  if (holds(c.req.header("if-none-match"), etag)) return new Response(null, { status: 304, headers });
  if (!costly) return make(headers);

  // The cache is a saving, never a need: it does nothing on workers.dev, and a fault in it must not fail the request.
  const key = new URL(`/cache/${hash}`, c.req.url).href;
  const kept = await caches.default.match(key).catch(() => undefined);
  if (kept) return kept;
  const response = await make(headers);
  c.executionCtx.waitUntil(caches.default.put(key, response.clone()).catch(() => undefined));
  return response;
}
