import { openGateway, originOf } from "../../scripts/server/gateway.js";
import { startRuntime } from "../../scripts/server/runtime.js";

/**
 * Serves the bundle that `npm run build` made, as `npm start` does. It cannot reach the network: pass `outboundService`
 * to mock a host. With `direct`, requests go straight to workerd, which is how a benchmark should time it.
 */
export async function startWorker({ direct = false, ...options } = {}) {
  const miniflare = startRuntime({
    outboundService: () => new Response("No network in tests.", { status: 599 }),
    ...options,
  });
  const runtime = await miniflare.ready;
  const gateway = await openGateway(0, "127.0.0.1", async () => runtime);
  const origin = direct ? runtime.origin : originOf(gateway);
  return {
    origin,
    miniflare,
    get: (path: string, init?: RequestInit) => fetch(origin + path, init),
    post: (path: string, body: BodyInit, init?: RequestInit) => fetch(origin + path, { method: "POST", body, ...init }),
    stop: () => {
      gateway.close().closeAllConnections();
      return miniflare.dispose();
    },
  };
}
