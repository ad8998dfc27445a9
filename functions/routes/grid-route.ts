import type { Handler } from "hono";
import { VERSION } from "#release";
import { CONTENT_TYPES } from "../../core/engine/content-types.js";
import { answer } from "../../core/engine/engine.js";
import { type Query, readQuery } from "../../core/engine/query.js";
import type { Route } from "../../core/engine/routes.js";
import { readGrid } from "../../core/formats/read/read.js";
import { RepGridError } from "../../core/grid/errors.js";
import { ENGLISH } from "../../core/text/language.js";
import type { App } from "../env.js";
import { remoteAddress } from "../input/client.js";
import { readInput } from "../input/input.js";
import { withoutRemoteText } from "../input/remote-error.js";
import { rasterizer } from "../png/rasterizer.js";
import { cached } from "../respond/cache.js";
import { disposition, WARNINGS_HEADER, warningsHeader } from "../respond/headers.js";

function isReadable(bytes: Uint8Array, options: Query["options"]): boolean {
  try {
    return Boolean(readGrid(bytes, options));
  } catch {
    return false;
  }
}

/** The stages of a request: query, input, cache, engine, headers. */
export function gridHandler(route: Route): Handler<App> {
  const { format, optionKeys } = route;
  return async (c) => {
    const { searchParams, origin } = new URL(c.req.url);
    const query = readQuery(searchParams, optionKeys);
    const { options } = query;
    const { files, fetched } = await readInput(c, query, optionKeys);
    try {
      return await cached(c, { fetched, costly: format === "png" || format === "xlsx" }, async (headers) => {
        const host = { origin, rasterize: rasterizer(c), version: VERSION, language: ENGLISH };
        const { body, name, warnings } = await answer(route, files(), options, host);
        return new Response(body, {
          headers: {
            ...headers,
            // Cloudflare's edge compresses answers outside the Worker. wrangler imitates that, which for a client on the
            // same machine saves nothing and takes longer than analysing a large grid.
            ...(typeof body === "string" && !remoteAddress(c) && { "content-encoding": "identity" }),
            "content-type": CONTENT_TYPES[format],
            "content-disposition": disposition(name, route.name, format),
            ...(format !== "json" &&
              warnings.length > 0 && { [WARNINGS_HEADER]: warningsHeader(warnings, host.language) }),
          },
        });
      });
    } catch (error) {
      // A readable grid is public through grid.json anyway. Any other remote file must not show through a message.
      throw fetched && error instanceof RepGridError && !isReadable(fetched, options)
        ? withoutRemoteText(error)
        : error;
    }
  };
}
