import type { Handler } from "hono";
import { VERSION } from "#release";
import { readGrid } from "../../core/formats/read.js";
import { RepGridError } from "../../core/grid/errors.js";
import { kebabCase } from "../../core/options/resolve.js";
import type { ViewOutput, ViewRequest } from "../../core/views/view.js";
import type { App } from "../env.js";
import { readInput } from "../input/input.js";
import { type Query, queryReader } from "../input/query.js";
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
  const readQuery = queryReader(optionKeys);
  const optionNames = optionKeys.map(kebabCase);
  return async (c) => {
    const { searchParams, origin } = new URL(c.req.url);
    const query = readQuery(searchParams);
    const { options } = query;
    const { bytes, fetched, fileName } = await readInput(c, query, optionNames);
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
