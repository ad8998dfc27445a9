import { Hono } from "hono";
import { VERSION } from "#release";
import { quote } from "../core/grid/errors.js";
import { nearest } from "../core/options/nearest.js";
import type { App } from "./env.js";
import { rateLimit } from "./rate-limit.js";
import { COMMON_HEADERS } from "./respond/headers.js";
import { handleError, refuse } from "./respond/problem.js";
import { gridHandler } from "./routes/grid-route.js";
import { LINK_ROUTE } from "./routes/link.js";
import { VIEW_ROUTES } from "./routes/views.js";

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

app.use("/v1/*", rateLimit);
for (const route of [...VIEW_ROUTES, LINK_ROUTE]) {
  app.on(["GET", "POST"], `/v1/${route.view}.${route.format}`, gridHandler(route));
}

app.notFound((c) => {
  const routes = app.routes.filter(({ path }) => !path.includes("*"));
  const allow = routes
    .filter(({ path }) => path === c.req.path)
    .map(({ method }) => method)
    .join(", ");
  if (allow)
    return refuse(c, { status: 405, code: "method-not-allowed", detail: `This address takes ${allow}.` }, { allow });
  const guess = nearest(
    c.req.path,
    routes.map(({ path }) => path),
  );
  return refuse(c, {
    status: 404,
    code: "not-found",
    detail: `There is nothing at ${quote(c.req.path)}. The nearest address is ${guess}.`,
  });
});
app.onError(handleError);

export default { fetch: app.fetch } satisfies ExportedHandler<App["Bindings"]>;
