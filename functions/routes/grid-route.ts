import type { Handler } from "hono";
import { VERSION } from "#release";
import { readGrid } from "../../core/formats/read.js";
import { RepGridError } from "../../core/grid/errors.js";
import type { ViewOutput, ViewRequest } from "../../core/views/view.js";
import type { App } from "../env.js";
import { remoteAddress } from "../input/client.js";
import { readInput } from "../input/input.js";
import { type Query, readQuery } from "../input/query.js";
import { withoutRemoteText } from "../input/source.js";
import { rasterizer } from "../png/rasterizer.js";
import { cached } from "../respond/cache.js";
import { CONTENT_TYPES, disposition, type Format, WARNINGS_HEADER, warningsHeader } from "../respond/headers.js";

export interface RouteRequest extends ViewRequest {
  readonly options: Query["options"];
  /** This server, as the client named it. */
  readonly origin: string;
}

/** An address under /v1 that takes a grid. */
export interface GridRoute {
  readonly view: string;
  readonly format: Format;
  /** The camelCase names of its options. */
  readonly optionKeys: readonly string[];
  readonly write: (request: RouteRequest) => ViewOutput | Promise<ViewOutput>;
}

function isReadable(bytes: Uint8Array, options: Query["options"]): boolean {
  try {
    return Boolean(readGrid(bytes, options));
  } catch {
    return false;
  }
}

/** The stages of a request: query, input, cache, view, headers. */
export function gridHandler({ view, format, optionKeys, write }: GridRoute): Handler<App> {
  return async (c) => {
    const { searchParams, origin } = new URL(c.req.url);
    const query = readQuery(searchParams, optionKeys);
    const { options } = query;
    const { bytes, fetched, fileName } = await readInput(c, query, optionKeys);
    try {
      return await cached(c, { fetched, costly: format === "png" || format === "xlsx" }, async (headers) => {
        const { body, name, warnings } = await write({
          bytes: bytes(),
          options,
          origin,
          rasterize: rasterizer(c),
          version: VERSION,
        });
        return new Response(body, {
          headers: {
            ...headers,
            // Cloudflare's edge compresses answers outside the Worker. wrangler imitates that, which for a client on the
            // same machine saves nothing and takes longer than analysing a large grid.
            ...(typeof body === "string" && !remoteAddress(c) && { "content-encoding": "identity" }),
            "content-type": CONTENT_TYPES[format],
            "content-disposition": disposition(name || fileName || "", `${view}.${format}`, format),
            ...(format !== "json" && warnings.length > 0 && { [WARNINGS_HEADER]: warningsHeader(warnings) }),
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
