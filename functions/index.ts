import { Hono } from "hono";
import { RepGridError } from "../core/grid/errors.js";
import { kebabCase, refuseUnknown } from "../core/options/resolve.js";
import { VIEWS } from "../core/views/index.js";

const app = new Hono();
app.get("/v1/health", (c) => c.json({ status: "ok" }));
for (const view of VIEWS) {
  const keys = new Map(Object.keys(view.options.shape).map((key) => [kebabCase(key), key]));
  for (const [format, write] of Object.entries(view.formats)) {
    app.post(`/v1/${view.name}.${format}`, async (c) => {
      const query = c.req.query();
      refuseUnknown(Object.keys(query), [...keys.keys()]);
      const options = Object.fromEntries(Object.entries(query).map(([name, value]) => [keys.get(name), value]));
      const bytes = new Uint8Array(await c.req.arrayBuffer());
      const { body } = await write({ bytes, options, rasterize: () => Promise.reject(new Error("No renderer.")) });
      return new Response(body, { headers: { "access-control-allow-origin": "*" } });
    });
  }
}
app.onError((error) => {
  if (!(error instanceof RepGridError)) throw error;
  const { status, code, message, problems } = error;
  return Response.json({ status, code, detail: message, problems }, { status });
});

export default app;
