import { Hono } from "hono";
import { VERSION } from "#release";
import { ROUTES } from "../core/engine/routes.js";
import type { App } from "./env.js";

import { rateLimit } from "./rate-limit.js";
import { cached } from "./respond/cache.js";
import { COMMON_HEADERS } from "./respond/headers.js";
import { handleError } from "./respond/problem.js";
import { gridHandler } from "./routes/grid-route.js";
import { notFound } from "./routes/not-found.js";
import { oembed } from "./routes/oembed.js";
import { openApi } from "./routes/openapi.js";
import { embed, home, host } from "./routes/pages.js";
import { template } from "./routes/template.js";
import { warmUp } from "./warm-up.js";

const app = new Hono<App>();

app.options("*", (c) =>
  c.body(null, 204, {
    ...COMMON_HEADERS,
    "access-control-allow-methods": "GET, HEAD, POST, OPTIONS",
    "access-control-allow-headers": "*",
    "access-control-max-age": "86400",
  }),
);
app.get("/v1/health", (c) =>
  c.json({ status: "ok", version: VERSION }, 200, { ...COMMON_HEADERS, "cache-control": "no-store" }),
);

app.get("/", home);
app.get("/embed", embed);
app.get("/host.json", host);
app.get("/oembed", oembed);

app.use("/v1/*", rateLimit);
for (const route of ROUTES) app.on(["GET", "POST"], `/v1/${route.name}`, gridHandler(route));

app.get("/v1/openapi.json", (c) =>
  cached(c, { costly: false }, async (headers) => Response.json(openApi(new URL(c.req.url).origin), { headers })),
);

app.get("/v1/template.xlsx", template);

app.notFound((c) => notFound(c, app.routes));
app.onError(handleError);

warmUp();

export default { fetch: app.fetch } satisfies ExportedHandler<App["Bindings"]>;
