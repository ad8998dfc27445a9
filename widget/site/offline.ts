// The service worker that lets the site work offline. It holds the site's own files and nothing else: it never stores
// an answer to a page's request, so no grid and no address that carries one can get into its cache.

/** Put in by the build: the paths of the site's files, and a name that changes when any of them does. */
declare const FILES: readonly string[];
declare const EDITION: string;

/** The parts of a service worker's scope that we use. Its own types clash with the DOM's. */
interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
const PREFIX = `repgrid-edge ${scope} `;

async function install(): Promise<void> {
  const cache = await caches.open(PREFIX + EDITION);
  await cache.addAll(FILES.map((path) => new Request(scope + path, { cache: "no-cache" })));
  await self.skipWaiting();
}

/** The edition before this one stays, for the pages that are still open on it. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + EDITION);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** A chunk's file name has a hash of its content, so a cached chunk is always right. Other files try the network first. */
async function answer(request: Request, path: string): Promise<Response> {
  if (path.startsWith("pieces/")) return (await caches.match(scope + path)) ?? fetch(request);
  const fresh = await fetch(request, { cache: "no-cache" }).catch(() => undefined);
  if (fresh && fresh.status < 400) return fresh;
  return (await caches.match(scope + path, { cacheName: PREFIX + EDITION })) ?? fresh ?? Response.error();
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { url, method } = event.request;
  const path = url.slice(scope.length).replace(/(index\.html)?([?#].*)?$/, "");
  const isOurs = method === "GET" && url.startsWith(scope) && (FILES.includes(path) || path.startsWith("pieces/"));
  if (isOurs) event.respondWith(answer(event.request, path));
});

export {};
