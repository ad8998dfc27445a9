import { CONTENT_TYPES } from "../../core/engine/content-types.js";
import { drawError } from "../../core/figures/shared/error-figure.js";
import { errorJson, RepGridError } from "../../core/grid/errors.js";
import { ENGLISH } from "../../core/text/language.js";
import { msg } from "../../core/text/message.js";
import type { RequestContext } from "../env.js";
import { discardBody } from "../input/discard.js";
import { rasterizer } from "../png/rasterizer.js";
import { COMMON_HEADERS } from "./headers.js";

/** The media type that an Accept header ranks highest; of equals, the first. */
function preferredType(accept: string): string {
  let best = { type: "", weight: 0 };
  for (const range of accept.toLowerCase().split(",")) {
    const weight = Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1);
    if (weight > best.weight) best = { type: range.split(";", 1).join().trim(), weight };
  }
  return best.type;
}

/** An error as problem JSON, or as a picture for a client that asked for one. */
export async function refuse(
  c: RequestContext,
  error: RepGridError<number>,
  extra: Readonly<Record<string, string>> = {},
): Promise<Response> {
  await discardBody(c.req.raw);
  const { status } = error;
  const respond = (body: string | Uint8Array, type: string): Response =>
    new Response(body, {
      status,
      headers: { ...COMMON_HEADERS, ...extra, "content-type": type, "cache-control": "no-store", vary: "Accept" },
    });

  const type = preferredType(c.req.header("accept") ?? "");
  if (!type.startsWith("image/")) return respond(JSON.stringify(errorJson(error, ENGLISH)), "application/problem+json");
  const svg = drawError(error, ENGLISH);
  // A client that is over its rate, or a Worker that has just failed, gets the cheap picture.
  const wantsPng = status < 429 && type !== "image/svg+xml" && (type === "image/png" || c.req.path.endsWith(".png"));
  const raster = wantsPng && (await rasterizer(c)(svg, 1).catch(() => undefined));
  return raster ? respond(raster.png, CONTENT_TYPES.png) : respond(svg, CONTENT_TYPES.svg);
}

/** The one handler of everything thrown. */
export function handleError(error: Error, c: RequestContext): Promise<Response> {
  if (error instanceof RepGridError) return refuse(c, error);
  // A message can quote the grid, so only the kind of error and its place in the code are logged.
  const frames = (error.stack ?? "").replace(error.message, "").match(/^ +at .*$/gm) ?? [];
  console.error([`${error.name} in ${c.req.path}`, ...frames].join("\n"));
  return refuse(
    c,
    new RepGridError(500, "internal-error", msg("The server failed. That is a fault of ours, not of your grid.")),
  );
}
